package rholab.lab;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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

    /** A deviation where the timer was started, and the last weighing came before it ran out. */
    static Optional<Finding> shortfall(Measurement measurement, int portion) {
        List<String> fields = measurement.kind().portionFields();
        String weighing = fields.get(fields.size() - 1);
        return start(measurement, portion)
                .flatMap(start ->
                        entry(measurement, portion, weighing).map(weighed -> Duration.between(start, weighed.at())))
                .filter(held -> !held.isNegative() && held.compareTo(DURATION) < 0)
                .map(held -> Finding.warning(
                        Working.field(portion, weighing),
                        Message.of("hold.short", portion, held.toMinutes(), DURATION.toMinutes())));
    }

    private static Optional<Entry> entry(Measurement measurement, int portion, String name) {
        return Optional.ofNullable(measurement.notebook().entries().get(Working.field(portion, name)))
                .filter(entry -> !entry.text().isEmpty());
    }
}
