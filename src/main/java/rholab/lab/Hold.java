package rholab.lab;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.method.Finding;
import rholab.method.Working;
import rholab.text.Message;

/** A pycnometer's 30 minutes in the thermostat (15.2, 16.1, 16.3.3). Its start is an entry, so it survives a restart. */
public final class Hold {
    public static final Duration DURATION = Duration.ofMinutes(30);

    private Hold() {}

    public static Optional<Instant> start(Measurement measurement, int portion) {
        return entry(measurement, portion, Fields.TIMER).map(Entry::at);
    }

    /** When the filling left the thermostat, as its first reading after the hold shows. */
    @Internal
    public static Optional<Instant> end(Measurement measurement, int portion) {
        // A solid is weighed once before its water goes in.
        return measurement.kind().portionFields().stream()
                .skip(measurement.kind() == Kind.SOLID ? 1 : 0)
                .flatMap(name ->
                        Stream.ofNullable(measurement.notebook().entries().get(Working.field(portion, name))))
                .filter(Entry::wasTaken)
                .map(Entry::at)
                .min(Comparator.naturalOrder());
    }

    /** A deviation for each filling whose timer was started, and had not run out when it was read. */
    @Internal
    public static List<Finding> shortfalls(Measurement measurement) {
        return IntStream.rangeClosed(1, measurement.notebook().portions())
                .boxed()
                .flatMap(portion -> shortfall(measurement, portion).stream())
                .toList();
    }

    private static Optional<Finding> shortfall(Measurement measurement, int portion) {
        List<String> fields = measurement.kind().portionFields();
        String weighing = fields.get(fields.size() - 1);
        return start(measurement, portion)
                .flatMap(start -> end(measurement, portion)
                        .or(() -> entry(measurement, portion, weighing).map(Entry::at))
                        .map(end -> Duration.between(start, end)))
                .filter(held -> held.compareTo(DURATION) < 0)
                .map(held -> Finding.warning(
                        Working.field(portion, weighing),
                        held.isNegative()
                                ? Message.of("hold.afterwards", portion)
                                : Message.of("hold.short", portion, held.toMinutes(), DURATION.toMinutes())));
    }

    private static Optional<Entry> entry(Measurement measurement, int portion, String name) {
        return Optional.ofNullable(measurement.notebook().entries().get(Working.field(portion, name)))
                .filter(entry -> !entry.text().isEmpty());
    }
}
