package rholab.lab.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rholab.Internal;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Measurement;
import rholab.text.Message;

/** What a protocol says of readings from an instrument's file, and of where the record departs from that file. */
@Internal
public final class ImportedReadings {
    private static final String HASH = "], SHA-256 ";

    private ImportedReadings() {}

    /** The raw line of an imported reading. */
    public static String origin(String file, String sample, String sha256) {
        return file + " [" + sample + HASH + sha256;
    }

    static List<Message> remarks(Measurement measurement) {
        Map<String, Entry> entries = measurement.notebook().entries();
        List<String> origins = entries.values().stream()
                .map(Entry::raw)
                .filter(raw -> raw != null && raw.contains(HASH))
                .distinct()
                .sorted()
                .toList();
        List<Message> remarks = new ArrayList<>();
        origins.forEach(origin -> remarks.add(Message.of("import.file", origin)));
        if (origins.stream().anyMatch(origin -> !origin.contains(" [" + measurement.text(Fields.SAMPLE) + HASH))) {
            remarks.add(Message.of("import.renamed"));
        }
        entries.forEach((field, entry) -> {
            if (!origins.isEmpty()
                    && Fields.isReading(field)
                    && !entry.text().isEmpty()
                    && (entry.source() == Entry.Source.TYPED || entry.source() == Entry.Source.CHANGED)) {
                remarks.add(Message.of("import.byHand", Fields.fullLabel(field)));
            }
        });
        return remarks;
    }
}
