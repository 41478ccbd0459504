package rholab.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rholab.Internal;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.Stamp;
import rholab.lab.Texts;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Words;

/** A notebook's discarded portions, changed readings and lifted deviations, in words. */
public final class History {
    private History() {}

    /** Slips are texts that could not have been readings, such as 0,8452 for 845,2. The protocol leaves them to the journal. */
    public static List<Message> of(Notebook notebook, boolean withSlips) {
        List<Message> lines = new ArrayList<>();
        for (Notebook.Discarded portion : notebook.discarded()) {
            List<Message> readings = portion.readings().entrySet().stream()
                    .sorted(Comparator.comparing(reading -> reading.getValue().at()))
                    .map(reading -> Message.of(
                            "finding.atField",
                            Fields.label(reading.getKey()),
                            shown(reading.getValue().text())))
                    .toList();
            lines.add(Message.of(
                    "history.discarded",
                    portion.portion(),
                    readings,
                    portion.reason(),
                    portion.stamp().name(),
                    portion.stamp().at()));
        }
        // Once a field's change is told, so are its later ones, or the account would end at a value that was refused.
        Set<String> told = new HashSet<>();
        notebook.changes().stream()
                .filter(change -> {
                    if (withSlips || !change.slip()) {
                        told.add(change.field());
                    }
                    return told.contains(change.field());
                })
                .forEach(change -> lines.add(Message.of(
                        "history.changed",
                        Fields.fullLabel(change.field()),
                        change.words() == null
                                ? shown(change.from())
                                : change.words().get(0),
                        change.words() == null
                                ? shown(change.to())
                                : change.words().get(1),
                        change.stamp().name(),
                        change.stamp().at())));
        lines.addAll(lifted(notebook));
        return lines;
    }

    /** The deviations and failures that the record once had. */
    @Internal
    public static List<Message> lifted(Notebook notebook) {
        List<Message> lines = new ArrayList<>();
        for (Notebook.Lifted lifted : notebook.lifted()) {
            Stamp stamp = lifted.stamp();
            lines.add(
                    stamp == null
                            ? Message.of("history.liftedOutside", lifted.deviation())
                            : notebook.discarded().stream()
                                            .anyMatch(portion -> portion.stamp().equals(stamp))
                                    ? Message.of("history.inAttempt", lifted.deviation())
                                    : Message.of("history.lifted", lifted.deviation(), stamp.name(), stamp.at()));
        }
        return lines;
    }

    /** Of a record that may be unfinished. While it has no outcome, or waits for a field, its deviations are unknown and not lifted. */
    @Internal
    public static List<Message> soFar(Measurement measurement, Assessment assessment, boolean withSlips) {
        Notebook notebook = measurement.notebook();
        return of(
                assessment.isReady()
                        ? notebook
                        : new Notebook(notebook.entries(), notebook.changes(), notebook.discarded()),
                withSlips);
    }

    /** A figure gets the language's decimal mark, whichever was typed. */
    private static Object shown(String text) {
        return text.matches("-?(0|[1-9]\\d{0,8})[.,]\\d{1,9}")
                ? Decimals.parse(text)
                : text.isEmpty() ? "—" : Words.shorten(text, Texts.LONGEST_LINE);
    }
}
