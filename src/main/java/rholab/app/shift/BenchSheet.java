package rholab.app.shift;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rholab.Internal;
import rholab.app.Session;
import rholab.app.Workspace;
import rholab.app.fill.AirRecord;
import rholab.app.life.Preview;
import rholab.journal.Event;
import rholab.lab.Assessment;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Filter;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.lab.Stamp;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.Texts;
import rholab.lab.fill.FillTable;
import rholab.lab.fill.Filler;
import rholab.lab.fill.Origin;
import rholab.method.Finding;
import rholab.text.Language;
import rholab.text.Refusal;

/** The samples in hand: every draft of a sample that corrects no protocol. */
@Internal
public record BenchSheet(Workspace workspace, Session session, Language language) {
    public static final int MOST_ROWS = 100;

    /** The fields that the sheet has once for all its rows. */
    public static final List<String> SHARED = FillTable.fieldsOf(Origin.SHEET);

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

    /** The new row gets the shared values that are in sight on the sheet, apart from the air, which comes from its day's record. */
    public Measurement add(Kind kind, String place, Map<String, String> shared) {
        return workspace.journal().transaction(() -> {
            if (lines(workspace).size() >= MOST_ROWS) {
                throw Refusal.of("sheet.full", MOST_ROWS);
            }
            Measurement row = workspace
                    .measurements()
                    .startAfresh(session, kind, language, place.isEmpty() ? Map.of() : Map.of(Fields.PLACE, place));
            for (Map.Entry<String, String> value : shared.entrySet()) {
                if (!value.getValue().isEmpty()
                        && !Fields.ROOM.contains(value.getKey())
                        && takes(row, value.getKey(), value.getValue(), false)) {
                    row = offer(row.id(), value.getKey(), value.getValue(), Origin.SHEET);
                }
            }
            return row;
        });
    }

    /** Gives a shared value to the rows that take it, and returns those. A figure of the air also goes into today's record. */
    public List<Measurement> share(List<Long> rows, String field, String typed, boolean measuredToo) {
        String text = Texts.line(typed, field);
        return workspace.journal().transaction(() -> {
            if (Fields.ROOM.contains(field)) {
                new AirRecord(workspace).noteForToday(field, text, Stamp.of(workspace.actor(session), workspace.now()));
            }
            return rows.stream()
                    .map(workspace.measurements()::open)
                    .filter(row -> takes(row, field, text, measuredToo))
                    .map(row -> offer(row.id(), field, text, Origin.SHEET))
                    .toList();
        });
    }

    Measurement offer(long row, String field, String text, Origin origin) {
        return workspace.measurements().offer(session, row, field, text, origin);
    }

    /** A row with readings takes a value only when a person says so, or where the sheet has asked for it: it has none, or an impossible figure of the air. */
    public boolean takes(Measurement row, String field, String text, boolean measuredToo) {
        if (!shares(row, field, workspace.today())) {
            return false;
        }
        boolean askedFor = (row.text(field).isEmpty() || Fields.ROOM.contains(field))
                && Assessment.of(row, workspace.now())
                        .at(field)
                        .filter(Finding::blocks)
                        .isPresent();
        return row.text(field).equals(text)
                ? askedFor && !text.isEmpty()
                : askedFor || measuredToo || row.notebook().isUntouched();
    }

    /** Whether the row has this field from the sheet, and not as its own. What holds for a day is shared by today's rows only. */
    public static boolean shares(Measurement row, String field, LocalDate today) {
        return row.life().state() == State.DRAFT
                && FillTable.allows(row, field, Origin.SHEET)
                && Filler.isOpen(row, field)
                && FillTable.lapse(row, field).isEmpty()
                && (FillTable.holds(field) != FillTable.Holds.DAY
                        || FillTable.dayOf(row, field).equals(today));
    }

    /** Orders rows so that the greatest has the value that was shared last. A row without readings always follows the sheet. */
    public static Comparator<Measurement> bySharing(String field) {
        return Comparator.comparing((Measurement row) -> row.notebook().isUntouched())
                .thenComparing(
                        row -> Optional.ofNullable(row.notebook().entries().get(field))
                                .filter(entry -> !entry.text().isEmpty())
                                .map(Entry::at)
                                .orElse(Instant.MIN));
    }

    /** What stands above the rows, for a row that is added from elsewhere. */
    Map<String, String> sharedNow() {
        List<Measurement> rows = rows();
        return SHARED.stream()
                .collect(Collectors.toMap(
                        field -> field,
                        field -> rows.stream()
                                .filter(row -> shares(row, field, workspace.today()))
                                .max(bySharing(field))
                                .map(row -> row.text(field))
                                .orElse("")));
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
            // The row before it in the list may have just registered their point, which changes nothing that was shown.
            Measurement now = workspace.measurements().open(id);
            if (now.life().state() != State.DRAFT
                    || !now.with(now.basis().at(shown.measurement().basis().site()))
                            .equals(shown.measurement())
                    || !workspace.accounts().of(now).equals(shown.account())) {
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

    /** Pastes whole rows where there is nobody to ask, so whatever clashes stays as it is. */
    public void pasteRows(String text, Map<String, String> shared) {
        Intake paste = new Pastes(this).ofRows(text, shared);
        paste.carryOut(paste.plan(), Set.of());
    }
}
