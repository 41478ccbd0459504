package rholab.journal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rholab.files.Digests;
import rholab.text.Named;

/** The append-only list of events. Each hash covers the one before, the event, and the content that the event stored. */
public final class AuditTrail {
    /** A time service nudges the clock by less than this. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(2);

    private final Database database;
    private final InstantSource clock;

    /** An event as stored. The subject names a row, as {@code measurement/12}. */
    public record Line(long sequence, Instant at, Event event, String subject, String hash) {}

    /** The last event's number and hash, and the latest time that the journal has seen. */
    record Head(long sequence, String hash, long latest) {}

    AuditTrail(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Inside a transaction. The content is the hash of what was stored, or empty if nothing was. */
    void append(Event event, String subject, String content) {
        Head head = head();
        long at = clock.millis();
        long latest = event.action() == Event.Action.CLOCK_CONFIRMED ? at : Math.max(at, head.latest);
        String action = event.action().id();
        // What SQLite stores is UTF-8, in which half a surrogate pair has no form.
        String detail = new String(event.detail().getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        database.update(
                "INSERT INTO audit VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                head.sequence + 1,
                at,
                latest,
                event.operator(),
                action,
                subject,
                detail,
                content,
                Digests.chain(
                        head.hash, head.sequence + 1, at, latest, event.operator(), action, subject, detail, content));
    }

    Head head() {
        return database.first(
                        "SELECT seq, hash, latest FROM audit ORDER BY seq DESC LIMIT 1",
                        row -> new Head(row.getLong(1), row.getString(2), row.getLong(3)))
                .orElse(new Head(0, "", 0));
    }

    /** The chain's end as {@code number:hash}, which a signed protocol carries. */
    public String mark() {
        Head head = head();
        return head.sequence + ":" + head.hash;
    }

    /** Whether the chain once ended at this mark. */
    public boolean passedThrough(String mark) {
        Matcher parts = Pattern.compile("(\\d{1,18}):(\\w+)").matcher(mark);
        return parts.matches()
                && database.number(
                                "SELECT count(*) FROM audit WHERE seq = ? AND hash = ?",
                                Long.parseLong(parts.group(1)),
                                parts.group(2))
                        == 1;
    }

    /** The latest time in the journal, if the computer's clock is now behind it. */
    public Optional<Instant> clockBehind() {
        Instant latest = Instant.ofEpochMilli(head().latest);
        return clock.instant().plus(CLOCK_TOLERANCE).isBefore(latest) ? Optional.of(latest) : Optional.empty();
    }

    /** Newest first, from before the given number; of one measurement, or of all. */
    public List<Line> page(@Nullable Long measurement, long before, int size) {
        String columns = "SELECT seq, at, operator, action, detail, subject, hash FROM audit WHERE seq < ?";
        Database.Row<Line> reader = row -> new Line(
                row.getLong(1),
                Instant.ofEpochMilli(row.getLong(2)),
                new Event(row.getString(3), Named.parse(Event.Action.class, row.getString(4)), row.getString(5)),
                row.getString(6),
                row.getString(7));
        return measurement == null
                ? database.list(columns + " ORDER BY seq DESC LIMIT ?", reader, before, size)
                : database.list(
                        columns + " AND subject = ? ORDER BY seq DESC LIMIT ?",
                        reader,
                        before,
                        MeasurementStore.subject(measurement),
                        size);
    }
}
