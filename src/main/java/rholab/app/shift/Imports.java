package rholab.app.shift;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.app.Session;
import rholab.app.Workspace;
import rholab.app.convert.DensimeterExport;
import rholab.conversion.DensityUnit;
import rholab.files.Digests;
import rholab.files.SafeFiles;
import rholab.journal.Event;
import rholab.journal.Shelf;
import rholab.lab.DensimeterCheck;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Instrument;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.lab.Texts;
import rholab.lab.task.ImportedReadings;
import rholab.lab.task.Task;
import rholab.method.Working;
import rholab.method.densimeter.ReferenceCheck;
import rholab.method.standard.Apparatus;
import rholab.method.standard.StandardPresets;
import rholab.text.Language;
import rholab.text.Message;
import rholab.text.Refusal;

/** Turns a densimeter's results into rows of the bench sheet, a row to a sample. No result goes in twice, whatever file it comes in. */
@Internal
public final class Imports {
    public static final int MOST_MEGABYTES = 4;

    private final Workspace workspace;
    private final Session session;
    private final Language language;
    private final BenchSheet sheet;

    /** Each under the start of its hash. */
    private final Shelf<KeptFile> files;

    private final Shelf<String> taken;

    /** A file as it was imported, in Base64. */
    public record KeptFile(String name, String sha256, String content) {
        public static KeptFile read(Path file) {
            byte[] bytes = SafeFiles.read(file, MOST_MEGABYTES);
            return new KeptFile(
                    Texts.line(file.getFileName().toString(), "file"),
                    HexFormat.of().formatHex(Digests.of(bytes)),
                    Base64.getEncoder().encodeToString(bytes));
        }
    }

    /** How many readings were added, and how many were there already. */
    public record Outcome(int added, int known, List<Message> remarks) {}

    public Imports(Workspace workspace, Session session, Language language) {
        this.workspace = workspace;
        this.session = session;
        this.language = language;
        this.sheet = new BenchSheet(workspace, session, language);
        this.files = workspace.journal().shelf("imported-file", KeptFile.class);
        this.taken = workspace.journal().shelf("imported-row", String.class);
    }

    public Optional<KeptFile> kept(String sha256) {
        return files.childrenOf(slot(sha256)).stream()
                .filter(file -> file.sha256.equals(sha256))
                .findFirst();
    }

    /** Takes the results from the given day on, oldest first. */
    public Outcome take(KeptFile file, long densimeter, LocalDate since, DensimeterExport.Read read) {
        return workspace.journal().transaction(() -> {
            Instrument instrument = workspace
                    .register()
                    .find(densimeter)
                    .filter(known -> known.type() == InstrumentType.DENSIMETER)
                    .orElseThrow(() -> Refusal.of("instrument.unknown"));
            Event event = new Event(
                    workspace.actor(session).name(), Event.Action.IMPORTED, file.name + "; SHA-256 " + file.sha256);
            List<Message> remarks = new ArrayList<>(read.remarks());
            List<DensimeterExport.Result> recent = read.results().stream()
                    .filter(result -> !result.at().toLocalDate().isBefore(since))
                    .sorted(Comparator.comparing(DensimeterExport.Result::at))
                    .toList();
            if (recent.size() < read.results().size()) {
                remarks.add(Message.of("import.earlier", read.results().size() - recent.size(), since));
            }
            int added = 0;
            int known = 0;
            for (DensimeterExport.Result result : recent) {
                String key = Digests.chain(
                        result.sample(),
                        result.at().truncatedTo(ChronoUnit.MINUTES).toString(),
                        result.density().stripTrailingZeros().toPlainString(),
                        occurrence(recent, result));
                String moment = Digests.chain(result.sample(), result.at().toString());
                Optional<Measurement> draft = draftFor(result, densimeter);
                Optional<Message> obstacle = obstacle(result, densimeter, draft);
                if (taken.childrenOf(slot(key)).contains(key)) {
                    known++;
                } else if (result.at().getSecond() > 0
                        && taken.childrenOf(slot(moment)).contains(moment)) {
                    remarks.add(Message.of("input.inRow", result.row(), Message.of("import.otherFigure", result.at())));
                } else if (obstacle.isPresent()) {
                    remarks.add(Message.of("input.inRow", result.row(), obstacle.get()));
                } else {
                    enter(draft.orElseGet(() -> start(result, densimeter)), result, instrument, file, event);
                    taken.put(taken.nextId(), slot(key), key, event);
                    taken.put(taken.nextId(), slot(moment), moment, event);
                    added++;
                }
            }
            if (added > 0 && kept(file.sha256).isEmpty()) {
                files.put(files.nextId(), slot(file.sha256), file, event);
            }
            return new Outcome(added, known, remarks);
        });
    }

    /** Two portions may well give one figure within a minute. A row that is there twice to the second is one result. */
    private static long occurrence(List<DensimeterExport.Result> all, DensimeterExport.Result result) {
        return all.stream()
                .filter(other -> other.sample().equals(result.sample())
                        && other.density().compareTo(result.density()) == 0
                        && other.at().isBefore(result.at())
                        && other.at()
                                .truncatedTo(ChronoUnit.MINUTES)
                                .equals(result.at().truncatedTo(ChronoUnit.MINUTES)))
                .map(DensimeterExport.Result::at)
                .distinct()
                .count();
    }

    private static long slot(String hash) {
        return Long.parseLong(hash.substring(0, 15), 16);
    }

    private Stream<Measurement> rowsOf(String sample) {
        return BenchSheet.lines(workspace).stream()
                .filter(line -> line.subject().equals(sample))
                .map(line -> workspace.measurements().open(line.id()));
    }

    private Optional<Measurement> draftFor(DensimeterExport.Result result, long densimeter) {
        return rowsOf(result.sample())
                .filter(row -> row.kind() == Kind.DENSIMETER
                        && row.text(InstrumentType.DENSIMETER.field()).equals(String.valueOf(densimeter))
                        && row.date().equals(result.at().toLocalDate()))
                .findFirst();
    }

    private Optional<Message> obstacle(DensimeterExport.Result result, long densimeter, Optional<Measurement> draft) {
        Instant at = result.at().atZone(workspace.zone()).toInstant();
        if (at.isAfter(workspace.now())) {
            return Optional.of(Message.of("import.future", result.at()));
        }
        if (draft.filter(row -> row.notebook().portions() >= Task.MOST_PORTIONS).isPresent()) {
            return Optional.of(Message.of("import.manyPortions", Task.MOST_PORTIONS));
        }
        Optional<Message> otherCell = draft.flatMap(row -> row.number(Fields.TEMPERATURE))
                .filter(cell -> !ReferenceCheck.sameCell(result.temperature(), cell))
                .map(cell -> Message.of("import.otherCell", result.temperature(), cell));
        return otherCell.or(() -> DensimeterCheck.lastBy(workspace.register().countedChecksOf(densimeter), at)
                .map(check -> check.barsSamples(
                        draft.map(Measurement::standard).orElseGet(() -> StandardPresets.usual(Apparatus.DENSIMETER)),
                        at,
                        result.temperature()))
                .orElse(Optional.of(Message.of("reference.none")))
                .map(why -> Message.of("import.noCheck", result.at(), why)));
    }

    /** An empty row that waits for this sample gives its point, and goes. The file says nothing of when the sample was taken. */
    private Measurement start(DensimeterExport.Result result, long densimeter) {
        Optional<Measurement> waiting = rowsOf(result.sample())
                .filter(row -> row.notebook().isUntouched())
                .findFirst();
        waiting.ifPresent(row -> sheet.dropUntouched(row.id()));
        long id = sheet.add(
                        Kind.DENSIMETER,
                        waiting.map(row -> row.text(Fields.PLACE)).orElse(""),
                        Map.of())
                .id();
        Map<String, String> entries = new LinkedHashMap<>(Map.of(
                Fields.SAMPLE,
                result.sample(),
                InstrumentType.DENSIMETER.field(),
                String.valueOf(densimeter),
                Fields.TESTED,
                language.format(result.at().toLocalDate()),
                Fields.SAMPLED,
                "",
                Fields.RECEIVED,
                ""));
        entries.forEach((field, text) -> workspace.measurements().enter(session, id, field, text));
        if (!result.at().toLocalDate().equals(workspace.today())) {
            Fields.ROOM.forEach(field -> workspace.measurements().share(session, id, field, ""));
        }
        return workspace.measurements().open(id);
    }

    private void enter(
            Measurement draft, DensimeterExport.Result result, Instrument densimeter, KeptFile file, Event event) {
        Function<BigDecimal, Entry> imported = value -> new Entry(
                language.format(value),
                Entry.Source.IMPORTED,
                result.at().atZone(workspace.zone()).toInstant(),
                ImportedReadings.origin(file.name, result.sample(), file.sha256));
        Map<String, Entry> entries = new TreeMap<>(Map.of(
                Working.field(draft.notebook().portions() + 1, "reading"),
                imported.apply(
                        densimeter.traits().scale() == DensityUnit.G_CM3
                                ? result.density().movePointLeft(3)
                                : result.density())));
        if (draft.text(Fields.TEMPERATURE).isEmpty()) {
            entries.put(Fields.TEMPERATURE, imported.apply(result.temperature()));
        }
        workspace.measurements().takeImported(session, draft.id(), entries, event);
    }
}
