package rholab.conversion;

import org.jspecify.annotations.Nullable;

/**
 * A density in kg/m³ as it was observed.
 *
 * @param hydrometer set when the value was read off a hydrometer, and so lacks the glass correction
 */
public record Reading(
        Product product,
        double density,
        Conditions conditions,
        @Nullable Glass hydrometer) {
    /** РМГ 97 4.7, formula (5). */
    public double trueDensity() {
        return hydrometer == null ? density : density * hydrometer.factor(conditions.temperature());
    }

    public Oil in(Edition edition) {
        return edition.observe(product, trueDensity(), conditions);
    }
}
