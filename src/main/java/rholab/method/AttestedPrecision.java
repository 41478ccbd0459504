package rholab.method;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.method.standard.Parameter;
import rholab.text.Decimals;
import rholab.text.Refusal;

/**
 * r, R and δ in kg/m³ from the laboratory's own attested procedure.
 *
 * @param errorOf the figure that δ belongs to; where nobody has said, the measured density
 */
public record AttestedPrecision(
        BigDecimal repeatability,
        BigDecimal reproducibility,
        BigDecimal delta,
        String document,
        @Internal Parameter.@Nullable ErrorOf errorOf) {
    private static final int LARGEST = 20;

    public AttestedPrecision {
        requireSensible(repeatability, "repeatability");
        requireSensible(reproducibility, "reproducibility");
        requireSensible(delta, "delta");
        if (reproducibility.compareTo(repeatability) < 0) {
            throw Refusal.of("precision.order").at("reproducibility");
        }
        if (document.isBlank()) {
            throw Refusal.of("precision.document").at("document");
        }
    }

    public AttestedPrecision(BigDecimal repeatability, BigDecimal reproducibility, BigDecimal delta, String document) {
        this(repeatability, reproducibility, delta, document, null);
    }

    public static void requireSensible(BigDecimal figure, String field) {
        if (!Decimals.within(figure, 0.01, LARGEST)) {
            throw Refusal.of("input.range", 0.01, LARGEST).at(field);
        }
    }
}
