package rholab.conversion;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rholab.text.Decimals;
import rholab.text.Named;

/** Tables В.1–В.10 of ГОСТ 8.602 (5.1) and А.1 of ГОСТ 8.595, computed instead of copied. */
public enum PrintedTable implements Named {
    V1,
    V2,
    V3,
    V4,
    V5,
    V6,
    V7,
    V8,
    V9,
    V10,
    A1;

    /** The printed range, ГОСТ 8.602 5.3. */
    public static final int LIGHTEST = 760;

    public static final int DENSEST = 914;
    public static final int COLDEST = 0;
    public static final int HOTTEST = 100;

    private static final int BAND = 5;

    /** Whether a cell stands for a band of densities and temperatures, and holds a coefficient × 10³. */
    public boolean isBanded() {
        return this == V1 || this == V2;
    }

    public BigDecimal densityStep() {
        return isBanded() ? BigDecimal.valueOf(BAND) : this == A1 ? Decimals.of("0.1") : BigDecimal.ONE;
    }

    public BigDecimal temperatureStep() {
        return isBanded() ? BigDecimal.valueOf(BAND) : Decimals.of("0.2");
    }

    /** A cell of В.1–В.10, rounded as printed. A banded cell is computed at the middle of its bands. */
    public BigDecimal cell(Edition edition, Product product, double density, double temperature) {
        if (isBanded()) {
            Oil oil = edition.observe(product, middle(density), Conditions.at(middle(temperature)));
            return Decimals.round(1000 * (this == V1 ? oil.expansion() : oil.compressibility()), 3);
        }
        Conditions row = Conditions.at(temperature);
        Oil oil = new Reading(product, density, startsAtStandard() ? standard() : row, hydrometer()).in(edition);
        return Decimals.round(oil.densityAt(startsAtStandard() ? row : standard()), 1);
    }

    /** A row of А.1: ρ15, K15, ρ60/60, K60/60 × 10³, °API, KAPI and Kbbl (ГОСТ 8.595 4.1–4.4). */
    public static List<BigDecimal> factors(Oil oil) {
        double rho20 = oil.densityAt(Conditions.AT_20);
        double rho15 = oil.densityAt(Conditions.AT_15);
        return List.of(
                Decimals.round(rho15, 2),
                Decimals.round(rho15 / rho20, 6),
                Decimals.round(oil.relativeDensity60(), 5),
                Decimals.round(1000 * oil.relativeDensity60() / rho20, 6),
                Decimals.round(oil.api(), 2),
                Decimals.round(oil.api() / rho20, 5),
                Decimals.round(oil.barrelsPerTonne(), 4));
    }

    boolean startsAtStandard() {
        return this == V7 || this == V8;
    }

    Conditions standard() {
        return switch (this) {
            case V4, V6, V8, V10 -> Conditions.AT_15;
            default -> Conditions.AT_20;
        };
    }

    @Nullable
    Glass hydrometer() {
        return switch (this) {
            case V3, V4 -> Glass.AT_20;
            case V5, V6 -> Glass.AT_15;
            default -> null;
        };
    }

    private static double middle(double value) {
        return (Math.floor(value / BAND) + 0.5) * BAND;
    }
}
