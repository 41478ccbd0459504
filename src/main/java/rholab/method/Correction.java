package rholab.method;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rholab.text.Decimals;
import rholab.text.Refusal;

/** A certificate's correction at one point of an instrument's scale, in that scale's unit. */
public record Correction(BigDecimal at, BigDecimal correction) {
    private static final int DECIMALS = 6;

    /** One correction for the whole scale, or a table of them, or neither. */
    public static List<Correction> table(@Nullable BigDecimal constant, @Nullable List<Correction> points) {
        if (constant != null && points != null && !points.isEmpty()) {
            throw Refusal.of("correction.both");
        }
        return constant != null
                ? List.of(new Correction(BigDecimal.ZERO, constant))
                : sorted(Objects.requireNonNullElse(points, List.of()));
    }

    public static List<Correction> sorted(List<Correction> points) {
        List<Correction> sorted =
                points.stream().sorted(Comparator.comparing(Correction::at)).toList();
        for (int index = 1; index < sorted.size(); index++) {
            if (sorted.get(index).at.compareTo(sorted.get(index - 1).at) == 0) {
                throw Refusal.of("correction.twice", sorted.get(index).at);
            }
        }
        return sorted;
    }

    /** Refuses a table with a correction too large to be one, such as a true value typed in its place. */
    public static List<Correction> limited(List<Correction> points, double largest) {
        for (Correction point : points) {
            if (!Decimals.within(point.correction, -largest, largest)) {
                throw Refusal.of("correction.large", point.correction, largest);
            }
        }
        return points;
    }

    /** Linear between the points of a sorted table; beyond its ends, the nearest point's. */
    public static BigDecimal interpolate(List<Correction> table, BigDecimal reading) {
        Correction below = null;
        for (Correction above : table) {
            if (reading.compareTo(above.at) <= 0) {
                if (below == null) {
                    return above.correction;
                }
                BigDecimal share = Decimals.divide(reading.subtract(below.at), above.at.subtract(below.at));
                BigDecimal value = below.correction.add(share.multiply(above.correction.subtract(below.correction)));
                return Decimals.round(value, DECIMALS).stripTrailingZeros();
            }
            below = above;
        }
        return below == null ? BigDecimal.ZERO : below.correction;
    }
}
