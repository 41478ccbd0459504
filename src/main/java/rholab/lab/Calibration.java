package rholab.lab;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.method.pycnometer.Pycnometer;
import rholab.text.Decimals;
import rholab.text.Message;

/** A pycnometer's recorded calibration. Its id is that of the task which made it. */
public record Calibration(long id, long pycnometer, Stamp stamp, Pycnometer figures) {
    /** The newest at the test temperature, else the newest at 20 °C, else the newest. */
    public static Optional<Calibration> choose(List<Calibration> history, @Nullable BigDecimal testTemperature) {
        return history.stream()
                .max(Comparator.comparing((Calibration calibration) ->
                                testTemperature != null && calibration.isNear(testTemperature))
                        .thenComparing(calibration -> calibration.isNear(BigDecimal.valueOf(20)))
                        .thenComparing(calibration -> calibration.stamp.at())
                        .thenComparing(Calibration::id));
    }

    public Message describe() {
        return figures.scale() == null
                ? Message.of(
                        "calibration.waterNumber",
                        stamp.at(),
                        figures.calibratedAt(),
                        Decimals.round(figures.waterNumber(), 4))
                : Message.of(
                        "calibration.line",
                        stamp.at(),
                        figures.calibratedAt(),
                        figures.line().levels().from(),
                        figures.line().levels().to());
    }

    private boolean isNear(BigDecimal temperature) {
        return !Decimals.apart(figures.calibratedAt(), temperature, 0.5);
    }
}
