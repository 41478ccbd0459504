package rholab.device;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A stable reading, in g, kg/m³ or °C.
 *
 * @param cellTemperature where a densimeter reports it
 */
public record Captured(
        BigDecimal value,
        Measure unit,
        String raw,
        @Nullable BigDecimal cellTemperature) {
    static Captured of(BigDecimal value, Measure unit, String raw) {
        return unit == Measure.GRAMS_PER_CM3
                ? new Captured(value.movePointRight(3), Measure.DENSITY, raw, null)
                : new Captured(value, unit, raw, null);
    }
}
