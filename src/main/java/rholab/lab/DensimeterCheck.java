package rholab.lab;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.method.densimeter.ReferenceCheck;
import rholab.text.Message;

/** A densimeter's recorded check. Its id is that of the task which made it. */
public record DensimeterCheck(
        long id, long densimeter, Stamp stamp, String reference, ReferenceCheck figures, boolean afterRecalibration) {
    /** The last check made up to that moment. The history is in the order of recording, which settles a tie. */
    public static Optional<DensimeterCheck> lastBy(List<DensimeterCheck> history, Instant moment) {
        return history.stream()
                .filter(check -> !check.stamp.at().isAfter(moment))
                .reduce((earlier, later) -> later.stamp.at().isBefore(earlier.stamp.at()) ? earlier : later);
    }

    /** Why samples may not be measured under this check (21.3, 21.7), if they may not. */
    Optional<Message> barsSamples(Instant moment, @Nullable BigDecimal cellTemperature) {
        if (!figures.outcome().admitsSamples()) {
            return Optional.of(Message.of("reference.failed", stamp.at()));
        }
        if (moment.isAfter(stamp.at().plus(ReferenceCheck.VALIDITY))) {
            return Optional.of(Message.of("reference.lapsed", stamp.at()));
        }
        return cellTemperature == null || ReferenceCheck.sameCell(figures.temperature(), cellTemperature)
                ? Optional.empty()
                : Optional.of(Message.of("reference.otherTemperature", figures.temperature(), cellTemperature));
    }

    public Message describe() {
        Message check = Message.of(
                "reference.check",
                afterRecalibration ? Message.of("reference.recalibrated", stamp.at()) : stamp.at(),
                figures.temperature(),
                reference,
                figures.certified(),
                figures.reading());
        return figures.waterReading() == null
                ? Message.of("reference.outcome", check, figures.outcome())
                : Message.of("reference.withWater", check, figures.water(), figures.waterReading(), figures.outcome());
    }
}
