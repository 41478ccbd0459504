package rholab.app.fill;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.app.Session;
import rholab.app.Workspace;
import rholab.app.shift.BenchSheet;
import rholab.journal.Event;
import rholab.journal.Shelf;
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

    /** A test may turn out to be of another day, or to have been made at the sampling site. */
    private boolean stillCounts(Reading reading) {
        return reading.test == null
                || isInTheRoomOn(reading.day, workspace.measurements().get(reading.test));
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
                    .forEach(field -> note(new Reading(after.date(), field, after.text(field), stamp, after.id())));
        }
    }

    /** The figures that came from this test were not the room's air of that day after all, so the samples that got them lose them. */
    private void takeBack(Session session, Measurement test) {
        List<Reading> ofDay = readings.childrenOf(test.date().toEpochDay());
        ofDay.stream()
                .filter(reading -> Objects.equals(reading.test, test.id()))
                .filter(reading -> ofDay.stream()
                        .noneMatch(other -> other.field.equals(reading.field)
                                && other.text.equals(reading.text)
                                && stillCounts(other)))
                .forEach(wrong -> BenchSheet.lines(workspace).stream()
                        .map(line -> workspace.measurements().get(line.id()))
                        .filter(draft -> draft.date().equals(wrong.day)
                                && Filler.isOpen(draft, wrong.field)
                                && draft.text(wrong.field).equals(wrong.text))
                        .forEach(draft -> workspace
                                .measurements()
                                .fill(
                                        session,
                                        draft.id(),
                                        holder -> {
                                            Filler filler = new Filler(holder, workspace.now());
                                            filler.leaveEmpty(wrong.field);
                                            return filler.draft();
                                        },
                                        Event.Action.ENTERED,
                                        wrong.field + " = ")));
    }

    private void note(Reading reading) {
        if (RoomCheck.isPossible(reading.field, reading.text)
                && latest(reading.day, reading.field)
                        .filter(known -> known.text.equals(reading.text))
                        .isEmpty()) {
            readings.put(
                    readings.nextId(),
                    reading.day.toEpochDay(),
                    reading,
                    new Event(
                            reading.stamp.name(),
                            Event.Action.AIR_READ,
                            reading.day + "; " + reading.field + " = " + reading.text));
        }
    }

    /** Gives the draft its day's figures wherever it has none. */
    void offerTo(Filler filler) {
        Fields.ROOM.stream()
                .filter(field -> filler.draft().text(field).isEmpty() && Filler.isOpen(filler.draft(), field))
                .forEach(field -> latest(filler.draft().date(), field)
                        .ifPresent(reading -> filler.offer(field, reading.text, Origin.AIR)));
    }
}
