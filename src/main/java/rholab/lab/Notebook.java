package rholab.lab;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.method.Comparison;
import rholab.text.Refusal;

/** Everything entered for a measurement, with the readings that were changed or set aside. */
public record Notebook(Map<String, Entry> entries, List<Change> changes, List<Discarded> discarded) {
    private static final int LONGEST_SERIES = 200_000;

    /**
     * A reading that was typed over.
     *
     * @param slip whether the old text could not have been a reading at all
     */
    public record Change(String field, String from, String to, boolean slip, Stamp stamp) {}

    /** The pair is how the first two portions compared at that moment, if both had been measured. */
    public record Discarded(
            int portion, Map<String, Entry> readings, String reason, Stamp stamp, Comparison.@Nullable Check pair) {}

    public static Notebook of(Map<String, Entry> entries) {
        return new Notebook(entries, List.of(), List.of());
    }

    public String text(String field) {
        Entry entry = entries.get(field);
        return entry == null ? "" : entry.text();
    }

    public boolean isTicked(String field) {
        return Boolean.parseBoolean(text(field));
    }

    /** The highest portion with a reading. */
    public int portions() {
        return entries.keySet().stream()
                .filter(field -> Fields.isReading(field) && !text(field).isEmpty())
                .mapToInt(Fields::portion)
                .max()
                .orElse(0);
    }

    /** When each portion's reading was entered, earliest first. */
    List<Instant> readingTimes() {
        return entries.entrySet().stream()
                .filter(entry -> Fields.portion(entry.getKey()) > 0
                        && Fields.isReading(entry.getKey())
                        && !entry.getValue().text().isEmpty())
                .map(entry -> entry.getValue().at())
                .sorted()
                .toList();
    }

    /** Without a trace in the changes: for what is being typed but not yet entered. */
    public Notebook with(String field, Entry entry) {
        Map<String, Entry> changed = new TreeMap<>(entries);
        changed.put(field, entry);
        return new Notebook(changed, changes, discarded);
    }

    /** Enters a value; a reading that it replaces is kept. The raw line is that of a captured value. */
    public Notebook enter(String field, String typed, @Nullable String raw, boolean oldWasSlip, Stamp stamp) {
        String text =
                field.equals(Fields.SERIES) ? Texts.limited(typed, LONGEST_SERIES, field) : Texts.line(typed, field);
        Entry old = entries.get(field);
        if (old != null && raw == null && old.text().equals(text) && old.source() != Entry.Source.OFFERED) {
            return this;
        }
        boolean replacesReading = old != null
                && Fields.isReading(field)
                && !old.text().isEmpty()
                && !old.text().equals(text);
        // Mending a reading does not measure it anew, so it keeps its time.
        Instant at = old != null && replacesReading && !oldWasSlip ? old.at() : stamp.at();
        Entry entry = Entry.typed(text, at);
        if (raw != null) {
            entry = new Entry(text, Entry.Source.CAPTURED, stamp.at(), raw);
        } else if (old != null && old.raw() != null) {
            entry = new Entry(text, Entry.Source.CHANGED, at, old.raw());
        }
        return new Notebook(
                with(field, entry).entries,
                replacesReading ? append(changes, new Change(field, text(field), text, oldWasSlip, stamp)) : changes,
                discarded);
    }

    /** Clears a portion for a new measurement, and keeps its readings with the reason. */
    public Notebook discard(int portion, String reason, Stamp stamp, Comparison.@Nullable Check pair) {
        Map<String, Entry> kept = new TreeMap<>();
        Map<String, Entry> removed = new TreeMap<>();
        entries.forEach((field, entry) -> (Fields.portion(field) == portion ? removed : kept).put(field, entry));
        removed.keySet()
                .removeIf(field -> !Fields.isReading(field) || text(field).isEmpty());
        if (removed.isEmpty()) {
            throw Refusal.of("portion.empty");
        }
        return new Notebook(
                kept,
                changes,
                append(discarded, new Discarded(portion, removed, Texts.required(reason, "reason"), stamp, pair)));
    }

    private static <T> List<T> append(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
