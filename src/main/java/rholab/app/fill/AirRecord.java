package rholab.app.fill;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.app.Session;
import rholab.app.Workspace;
import rholab.app.shift.BenchSheet;
import rholab.journal.Event;
import rholab.journal.Shelf;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Measurement;
import rholab.lab.Stamp;
import rholab.lab.fill.Filler;
import rholab.lab.fill.Origin;
import rholab.lab.task.RoomCheck;

/** The laboratory's dated record of the air. A test takes the latest figures of its own day. */
@Internal
public final class AirRecord {
    private final Workspace workspace;

    /** Each under its day. */
    private final Shelf<Reading> readings;

    /**
     * One figure, with who entered it and when.
     *
     * @param test the one that it was typed into; none where it was typed for the bench sheet
     */
    public record Reading(
            LocalDate day,
            String field,
            String text,
            Stamp stamp,
            @Nullable Long test) {}

    public AirRecord(Workspace workspace) {
        this.workspace = workspace;
        this.readings = workspace.journal().shelf("air", Reading.class);
    }

    public Optional<Reading> latest(LocalDate day, String field) {
        List<Reading> ofDay = readings.childrenOf(day.toEpochDay());
        Collections.reverse(ofDay);
        return ofDay.stream()
                .filter(reading -> reading.field.equals(field) && stillCounts(reading))
                .findFirst();
    }

    /** A test, or its correction, may turn out to be of another day, or to have been made at the sampling site. */
    private boolean stillCounts(Reading reading) {
        return reading.test == null
                || isInTheRoomOn(reading.day, workspace.grounds().latest(reading.test));
    }

    private static boolean isInTheRoomOn(LocalDate day, Measurement test) {
        return !test.notebook().isTicked(Fields.ON_SITE) && day.equals(test.date());
    }

    public void noteForToday(String field, String text, Stamp stamp) {
        note(new Reading(workspace.today(), field, text, stamp, null));
    }

    /** A figure that is typed before a test's readings is the air as it is now. One that is typed later is that test's own, unless the record lacks it or has the same slip. */
    public void noteFrom(Session session, Measurement before, Measurement after, Set<String> typed, Stamp stamp) {
        if (isInTheRoomOn(before.date(), before) && !isInTheRoomOn(before.date(), after)) {
            takeBack(session, before);
        }
        if (isInTheRoomOn(after.date(), after) && after.life().replaces().isEmpty()) {
            Fields.ROOM.stream()
                    .filter(typed::contains)
                    .filter(field -> before.notebook().isUntouched()
                            || latest(after.date(), field)
                                    .filter(known -> !known.text.equals(before.text(field)))
                                    .isEmpty())
                    .map(field -> new Reading(after.date(), field, after.text(field), stamp, after.id()))
                    .filter(this::note)
                    .forEach(reading -> inOtherRows(
                            session,
                            reading,
                            draft -> draft.notebook().isUntouched()
                                    && !draft.text(reading.field).equals(reading.text),
                            filler -> filler.offer(reading.field, reading.text, Origin.AIR)));
        }
    }

    /** The figures that came from this test were not the room's air of that day after all. */
    private void takeBack(Session session, Measurement test) {
        List<Reading> ofDay = readings.childrenOf(test.date().toEpochDay());
        ofDay.stream()
                .filter(reading -> Objects.equals(reading.test, test.id()))
                .filter(reading -> ofDay.stream()
                        .noneMatch(other -> other.field.equals(reading.field)
                                && other.text.equals(reading.text)
                                && stillCounts(other)))
                .forEach(wrong -> inOtherRows(
                        session,
                        wrong,
                        draft -> draft.text(wrong.field).equals(wrong.text),
                        filler -> filler.withdraw(wrong.field)));
    }

    /** Changes those of that day's drafts that have the figure from the record. */
    private void inOtherRows(
            Session session, Reading reading, Predicate<Measurement> concerned, Consumer<Filler> change) {
        BenchSheet.lines(workspace).stream()
                .filter(line -> line.date().equals(reading.day))
                .map(line -> workspace.measurements().get(line.id()))
                .filter(draft -> BenchSheet.shares(draft, reading.field, reading.day)
                        && Optional.ofNullable(draft.notebook().entries().get(reading.field))
                                .map(Entry::holdsFor)
                                .isPresent())
                .filter(concerned)
                .forEach(draft -> {
                    Filler filler = new Filler(workspace.measurements().open(draft.id()), workspace.now());
                    change.accept(filler);
                    workspace
                            .measurements()
                            .fill(
                                    session,
                                    draft.id(),
                                    unused -> filler.draft(),
                                    Event.Action.ENTERED,
                                    reading.field + " = " + filler.draft().text(reading.field));
                });
    }

    /** Says whether it was news. The sheet's word for a figure that a test gave is, since that test may yet take it back. */
    private boolean note(Reading reading) {
        boolean news = RoomCheck.isPossible(reading.field, reading.text)
                && latest(reading.day, reading.field)
                        .filter(known ->
                                known.text.equals(reading.text) && (known.test == null || reading.test != null))
                        .isEmpty();
        if (news) {
            readings.put(
                    readings.nextId(),
                    reading.day.toEpochDay(),
                    reading,
                    new Event(
                            reading.stamp.name(),
                            Event.Action.AIR_READ,
                            reading.day + "; " + reading.field + " = " + reading.text));
        }
        return news;
    }

    /** Gives the draft its day's figures wherever it has none. */
    void offerTo(Filler filler) {
        Fields.ROOM.stream()
                .filter(field -> filler.draft().text(field).isEmpty() && Filler.isOpen(filler.draft(), field))
                .forEach(field -> latest(filler.draft().date(), field)
                        .ifPresent(reading -> filler.offer(field, reading.text, Origin.AIR)));
    }
}
