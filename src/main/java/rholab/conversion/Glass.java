package rholab.conversion;

import java.math.BigDecimal;
import rholab.text.Decimals;
import rholab.text.Named;
import rholab.text.Refusal;

/** A hydrometer's temperature of graduation, and the correction for the expansion of its glass. */
public enum Glass implements Named {
    AT_20("20"),
    AT_15("15"),
    AT_60F("15.56");

    private final String id;
    private final BigDecimal temperature;

    Glass(String temperature) {
        this.id = temperature;
        this.temperature = new BigDecimal(temperature);
    }

    public static Glass graduatedAt(BigDecimal temperature) {
        for (Glass glass : values()) {
            if (glass.temperature.compareTo(Decimals.round(temperature, 2)) == 0) {
                return glass;
            }
        }
        throw Refusal.of("conversion.graduation", temperature);
    }

    @Override
    public String id() {
        return id;
    }

    public BigDecimal temperature() {
        return temperature;
    }

    /** K of Р 50.2.075 11.2: formula (3) at 20 °C, otherwise formula (4). */
    public double factor(double liquidTemperature) {
        double rise = liquidTemperature - temperature.doubleValue();
        return this == AT_20 ? 1 - 0.000025 * rise : 1 - 0.000023 * rise - 0.00000002 * rise * rise;
    }

    /** The right side of {@link #factor}, around the given expression for the temperature. */
    public String formula(String liquidTemperature) {
        String rise = "(" + liquidTemperature + "-" + id + ")";
        return this == AT_20 ? "1-0.000025*" + rise : "1-0.000023*" + rise + "-0.00000002*" + rise + "^2";
    }

    public int formulaNumber() {
        return this == AT_20 ? 3 : 4;
    }
}
