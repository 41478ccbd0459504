package rholab.method;

import java.math.BigDecimal;
import java.math.MathContext;
import rholab.text.Refusal;

/** Two laboratories' results against R (12.2, 18.2, 25.2) or the critical difference (ГОСТ Р ИСО 5725-6 5.3.2). */
public record Interlaboratory(BigDecimal difference, BigDecimal limit) {
    /** A laboratory's result in kg/m³, the mean of so many determinations. */
    public record Side(BigDecimal result, int determinations) {}

    public static Interlaboratory compare(
            Side ours, Side theirs, BigDecimal repeatability, BigDecimal reproducibility) {
        AttestedPrecision.requireSensible(repeatability, "repeatability");
        AttestedPrecision.requireSensible(reproducibility, "reproducibility");
        if (reproducibility.compareTo(repeatability) < 0) {
            throw Refusal.of("precision.order").at("reproducibility");
        }
        // For two single results the share is zero, and the limit is R itself.
        BigDecimal share = BigDecimal.valueOf(1 - 0.5 / ours.determinations - 0.5 / theirs.determinations);
        BigDecimal limit = reproducibility
                .pow(2)
                .subtract(repeatability.pow(2).multiply(share))
                .sqrt(MathContext.DECIMAL64);
        return new Interlaboratory(ours.result.subtract(theirs.result).abs(), limit);
    }

    public boolean agrees() {
        return difference.compareTo(limit) <= 0;
    }
}
