package rholab.app;

import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import rholab.journal.Event;
import rholab.journal.Journal;
import rholab.journal.ProtocolStore;
import rholab.lab.Assessment;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.text.Language;

/**
 * Makes the benchmarks' journal: the demonstration, and so many more issued protocols, 20 a day. Signing each would take an hour, so each gets the files of a real one, and as many events as a real one has.
 */
public final class YearsOfWork {
    private static final int A_DAY = 20;
    private static final int TRANSACTION = 500;

    private YearsOfWork() {}

    public static void main(String[] arguments) {
        DataFolder folder = new DataFolder(Path.of(arguments[0]));
        int count = Integer.parseInt(arguments[1]);
        Demo.fill(folder, 0, Language.RUSSIAN, InstantSource.system());
        try (Workspace workspace = Workspace.open(folder, InstantSource.system())) {
            ProtocolStore.Stored files = workspace.journal().protocols().get(18);
            Measurement model = workspace.measurements().get(files.measurement());
            for (int from = 0; from < count; from += TRANSACTION) {
                IntStream numbers = IntStream.range(from, Math.min(count, from + TRANSACTION));
                workspace
                        .journal()
                        .write(() -> numbers.forEach(index -> add(
                                workspace,
                                model,
                                files,
                                index,
                                workspace.today().minusDays((count - index) / A_DAY))));
            }
        }
    }

    private static void add(
            Workspace workspace, Measurement model, ProtocolStore.Stored files, int index, LocalDate day) {
        Journal journal = workspace.journal();
        Random random = new Random(index);
        Notebook notebook = model.notebook();
        for (Map.Entry<String, String> entry : Map.of(
                        Fields.SAMPLE,
                        "П-" + (100 + index),
                        Fields.PLACE,
                        "РВС-" + (1 + index % 12),
                        Fields.TESTED,
                        day.toString(),
                        "portions.1.reading",
                        "847," + random.nextInt(10))
                .entrySet()) {
            notebook = notebook.with(entry.getKey(), Entry.typed(entry.getValue(), workspace.now()));
        }
        Life.Signing signing = model.life().signing();
        long number = journal.protocols().lastNumber() + 1;
        Measurement test = new Measurement(
                journal.measurements().nextId(),
                model.kind(),
                model.created(),
                notebook,
                model.basis(),
                new Life(
                        State.ISSUED,
                        new Life.Signing(number, signing.stamp(), true, signing.language(), signing.auditHead()),
                        model.life().approval(),
                        null,
                        List.of()));
        Event event = new Event(signing.stamp().name(), Event.Action.ENTERED, "portions.1.reading = 847,8");
        IntStream.range(0, 14).forEach(step -> journal.note(event, test.id()));
        journal.measurements().put(test, Summary.of(test, Assessment.of(test, workspace.now())), event);
        journal.protocols().put(new ProtocolStore.Stored(number, test.id(), files.pdf(), files.workbook()), event);
    }
}
