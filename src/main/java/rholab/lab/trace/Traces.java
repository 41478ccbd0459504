package rholab.lab.trace;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.lab.Assessment;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.Stamp;
import rholab.method.Finding;
import rholab.text.Dates;
import rholab.text.Translated;

/** Keeps a draft from losing in silence a reading that it once accepted, or a deviation that it once had. */
@Internal
public final class Traces {
    private Traces() {}

    /** Marks the readings that are true ones as the draft stands, so that no later choice of instrument can make slips of them. */
    public static Measurement markReadings(Measurement draft, Assessment assessment) {
        Notebook notebook = draft.notebook();
        for (Map.Entry<String, Entry> field : draft.notebook().entries().entrySet()) {
            Entry entry = field.getValue();
            if (!entry.wasTaken()
                    && Fields.isReading(field.getKey())
                    && !entry.text().isEmpty()
                    && !assessment.isSlip(field.getKey())) {
                notebook = notebook.with(field.getKey(), entry.asTaken());
            }
        }
        return draft.with(notebook);
    }

    /** The draft's next state, with its traces. There is no stamp where the register or the settings changed under it. */
    public static Measurement follow(Measurement before, Measurement after, @Nullable Stamp stamp, Instant now) {
        Assessment assessment = Assessment.of(after, now);
        Notebook notebook = markReadings(after, assessment).notebook();
        List<Translated> present =
                deviations(assessment).map(finding -> words(after, finding)).toList();
        Stream<Notebook.Lifted> vanished = deviations(Assessment.of(before, now))
                .filter(finding -> counted(before, after, finding))
                .map(finding -> words(before, finding))
                .distinct()
                .map(words -> new Notebook.Lifted(words, stamp));
        return after.with(new Notebook(
                notebook.entries(),
                notebook.changes().stream()
                        .map(change -> reconsidered(change, after, now))
                        .toList(),
                notebook.discarded(),
                Stream.concat(notebook.lifted().stream(), vanished)
                        .filter(lifted -> !present.contains(lifted.deviation()))
                        .toList()));
    }

    /** With the reasons for stating no error, since losing one puts a ± on the protocol. */
    private static Stream<Finding> deviations(Assessment assessment) {
        return Stream.concat(
                assessment.findings().stream().filter(finding -> finding.severity() == Finding.Severity.WARNING),
                assessment.result().flatMap(result -> assessment.comparison()).stream()
                        .flatMap(comparison -> comparison.precision().remarks().stream()));
    }

    private static Translated words(Measurement draft, Finding finding) {
        return Translated.of(Dates.in(draft.zone(), finding.message()));
    }

    /** Before the first reading the work is still being set up, and only a typed figure is a fact. A series keeps its own trace. */
    private static boolean counted(Measurement before, Measurement after, Finding finding) {
        Notebook notebook = before.notebook();
        Entry entry = notebook.entries().get(finding.field());
        return (entry != null && entry.source() != Entry.Source.OFFERED && Fields.isStatedFigure(finding.field()))
                || notebook.portions() > 0
                || (!before.text(Fields.SERIES).isEmpty()
                        && before.text(Fields.SERIES).equals(after.text(Fields.SERIES)));
    }

    /** What was no reading on one instrument may be one on the instrument that is chosen now. */
    private static Notebook.Change reconsidered(Notebook.Change change, Measurement draft, Instant now) {
        if (!change.slip()
                || draft.basis().material() == null
                || draft.kind().instruments().stream()
                        .anyMatch(type -> draft.kind().requires(type)
                                && draft.basis().instrument(type).isEmpty())) {
            return change;
        }
        Measurement putBack = draft.with(draft.notebook().with(change.field(), Entry.typed(change.from(), now)));
        return new Notebook.Change(
                change.field(),
                change.from(),
                change.to(),
                Assessment.of(putBack, now).isSlip(change.field()),
                change.stamp());
    }
}
