package rholab.app.shift;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rholab.Internal;
import rholab.app.Session;
import rholab.app.Workspace;
import rholab.app.life.Preview;
import rholab.journal.Event;
import rholab.lab.Assessment;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Filter;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.method.Finding;
import rholab.text.Language;
import rholab.text.Refusal;

/** The samples in hand: every draft of a sample that corrects no protocol. */
@Internal
public record BenchSheet(Workspace workspace, Session session, Language language) {
    public static final int MOST_ROWS = 100;

    /** The fields that the sheet has once for all its rows. */
    public static final List<String> SHARED = List.of(
            Fields.ROOM_TEMPERATURE,
            Fields.ROOM_PRESSURE,
            Fields.ROOM_HUMIDITY,
            InstrumentType.THERMOMETER.field(),
            Fields.SAMPLER,
            Fields.SAMPLING_STANDARD);

    /** Oldest first. Of more drafts than it holds, the latest. */
    public List<Measurement> rows() {
        return rows(Map.of());
    }

    /** The rows that are given are not read again. */
    public List<Measurement> rows(Map<Long, Measurement> unchanged) {
        return workspace.reading(() -> lines(workspace).stream()
                .map(line -> Objects.requireNonNullElseGet(
                        unchanged.get(line.id()), () -> workspace.measurements().open(line.id())))
                .toList());
    }

    public static List<Summary> lines(Workspace workspace) {
        return workspace.measurements().latest(Filter.of(null, State.DRAFT), 2 * MOST_ROWS).stream()
                .filter(line -> line.kind().isSample() && line.corrects() == null)
                .limit(MOST_ROWS)
                .sorted(Comparator.comparingLong(Summary::id))
                .toList();
    }

    /** The corrections of samples' protocols, which are made step by step. */
    public List<Summary> corrections() {
        return workspace.measurements().latest(Filter.of(null, State.DRAFT), 2 * MOST_ROWS).stream()
                .filter(line -> line.kind().isSample() && line.corrects() != null)
                .toList();
    }

    /** The new row gets the shared values that are in sight on the sheet. */
    public Measurement add(Kind kind, String place, Map<String, String> shared) {
        return workspace.journal().transaction(() -> {
            if (lines(workspace).size() >= MOST_ROWS) {
                throw Refusal.of("sheet.full", MOST_ROWS);
            }
            Measurement row = workspace
                    .measurements()
                    .startAfresh(session, kind, language, place.isEmpty() ? Map.of() : Map.of(Fields.PLACE, place));
            for (Map.Entry<String, String> value : shared.entrySet()) {
                if (!value.getValue().isEmpty() && takes(row, value.getKey(), value.getValue(), false)) {
                    row = workspace.measurements().share(session, row.id(), value.getKey(), value.getValue());
                }
            }
            return row;
        });
    }

    /** Gives a shared value to the rows that take it, and returns those. */
    public List<Measurement> share(List<Long> rows, String field, String text, boolean measuredToo) {
        return workspace
                .journal()
                .transaction(() -> rows.stream()
                        .map(workspace.measurements()::open)
                        .filter(row -> takes(row, field, text, measuredToo))
                        .map(row -> workspace.measurements().share(session, row.id(), field, text))
                        .toList());
    }

    /** A row keeps what was typed for it alone. Once it has readings, it also keeps the sound values that it was measured under, unless those are being mended. */
    public boolean takes(Measurement row, String field, String text, boolean measuredToo) {
        Entry entry = row.notebook().entries().get(field);
        if (row.life().state() != State.DRAFT
                || row.kind().task().field(field).isEmpty()
                || hasOwnAir(row, field, workspace.today())) {
            return false;
        }
        if (entry == null || entry.text().isEmpty()) {
            return !text.isEmpty();
        }
        boolean unsound = Assessment.of(row, workspace.now())
                .at(field)
                .filter(Finding::blocks)
                .isPresent();
        return entry.source() == Entry.Source.OFFERED
                && (unsound || (!entry.text().equals(text) && (row.notebook().isUntouched() || measuredToo)));
    }

    /** Today's air in the laboratory is not that of a sampling site, or of another day's test. */
    public static boolean hasOwnAir(Measurement row, String field, LocalDate today) {
        return Fields.ROOM.contains(field)
                && (row.notebook().isTicked(Fields.ON_SITE) || !row.date().equals(today));
    }

    /** Drops a draft that has never held a reading, and says whether it did. */
    public boolean dropUntouched(long id) {
        return workspace.journal().transaction(() -> {
            Measurement draft = workspace.measurements().get(id);
            boolean untouched = draft.life().state() == State.DRAFT
                    && draft.life().replaces().isEmpty()
                    && draft.notebook().isUntouched();
            if (untouched) {
                workspace.protocols().annul(session, id, language.text("sheet.untouched"));
            }
            return untouched;
        });
    }

    /** Records an operational measurement, with its questions noted as answered. */
    public Measurement record(Preview shown) {
        long id = shown.measurement().id();
        return workspace.journal().transaction(() -> {
            if (!workspace.measurements().open(id).equals(shown.measurement())) {
                throw Refusal.of("sign.changed");
            }
            shown.questions()
                    .forEach(question -> workspace
                            .journal()
                            .note(
                                    new Event(
                                            workspace.actor(session).name(),
                                            Event.Action.ACKNOWLEDGED,
                                            language.format(question)),
                                    id));
            return workspace.measurements().record(session, id);
        });
    }

    /** Whole rows from a spreadsheet. Each fills its point's empty row, or adds one. All go in, or none. */
    public void pasteRows(String text, Map<String, String> shared) {
        List<PastedRows.Row> pasted = PastedRows.read(
                text, workspace.sites().points(), workspace.catalogue().materials());
        workspace
                .journal()
                .write(() -> pasted.forEach(row -> {
                    Measurement target = rows().stream()
                            .filter(open -> open.kind() == Kind.HYDROMETER
                                    && open.notebook().isUntouched()
                                    && open.text(Fields.PLACE).equals(row.place()))
                            .findFirst()
                            .orElseGet(() -> add(Kind.HYDROMETER, row.place(), shared));
                    row.entries()
                            .forEach((field, value) ->
                                    workspace.measurements().enter(session, target.id(), field, value));
                }));
    }

    /** A block of cells, each for the field that it lands on. It overwrites no reading. */
    public void pasteCells(Map<Long, Map<String, String>> cells) {
        workspace
                .journal()
                .write(() -> cells.forEach((id, values) -> values.forEach((field, value) -> {
                    Measurement row = workspace.measurements().get(id);
                    if (!row.text(field).isEmpty() && !row.text(field).equals(value)) {
                        throw Refusal.of("paste.overwrites", row.subject(), Fields.fullLabel(field));
                    }
                    workspace.measurements().enter(session, id, field, value);
                })));
    }
}
