package rholab.method;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rholab.conversion.DensityUnit;
import rholab.conversion.Oil;
import rholab.conversion.Water;
import rholab.text.Decimals;
import rholab.text.Message;

/** Compares the portions and forms the result: 11.2 and ГОСТ Р ИСО 5725-6 5.2, for every method. */
public final class Acceptance {
    static final int MOST_PORTIONS = 4;
    /** The 95 % points of the range of 2, 3 and 4 normal values, in standard deviations. */
    private static final Map<Integer, String> CRITICAL_RANGE = Map.of(2, "2.8", 3, "3.3", 4, "3.6");

    private static final String ISO = "5725-6";

    /** How a method's portions are compared and its result is rounded. */
    public enum Style {
        HYDROMETER(Quantity.RHO20),
        PYCNOMETER(Quantity.DENSITY),
        DENSIMETER(Quantity.DISPLAYED);

        private final Quantity compared;

        Style(Quantity compared) {
            this.compared = compared;
        }
    }

    /** The standard's precision for the first portions, given their density at the test temperature. */
    public interface PrecisionTable {
        Precision at(int portions, BigDecimal density);
    }

    private final Working working;
    private final Worksheet sheet;
    private final Style style;
    private final @Nullable Reduction reduction;

    /** Without a reduction the result stays at the test temperature. */
    public Acceptance(Working working, Worksheet sheet, Style style, @Nullable Reduction reduction) {
        this.working = working;
        this.sheet = sheet;
        this.style = style;
        this.reduction = reduction;
    }

    /** Refuses a list of portions that no rule could use. */
    public static boolean admits(Working working, List<?> portions) {
        if (portions.size() > MOST_PORTIONS) {
            working.report(Finding.blocker("portions", Message.of("check.tooMany", MOST_PORTIONS)));
        }
        return portions.size() <= MOST_PORTIONS;
    }

    public Evaluation conclude(PrecisionTable table) {
        int measured = 0;
        while (reduction == null ? working.has(Quantity.DENSITY, measured + 1) : reduction.has(measured + 1)) {
            measured++;
        }
        if (measured < 2) {
            return working.finish(null, null);
        }
        Comparison comparison =
                compare(measured, precision(table, 2, Decimals.mean(working.values(Quantity.DENSITY, 2))));
        if (!comparison.isSettled() || working.isBlocked()) {
            return working.finish(comparison, null);
        }
        int used = comparison.portionsNeeded();
        if (used > 2) {
            working.report(Finding.remark(Message.of("check.retested")));
        }
        if (measured > used) {
            working.report(Finding.warning("", Message.of("check.unused", used)));
        }
        Result.Rule rule = comparison.last().passed() ? Result.Rule.MEAN : Result.Rule.MEDIAN;
        BigDecimal density = combine(Quantity.RESULT_DENSITY, Quantity.DENSITY, comparison, rule);
        Precision stated = precision(table, used, density);
        stated.remarks().forEach(working::report);
        Precision applied = new Precision(
                comparison.precision().repeatability(),
                stated.reproducibility(),
                stated.delta(),
                stated.source(),
                stated.remarks());
        return working.finish(
                new Comparison(comparison.values(), applied, comparison.checks(), used),
                result(comparison, rule, density, stated));
    }

    private Precision precision(PrecisionTable table, int portions, BigDecimal density) {
        AttestedPrecision attested = sheet.precision();
        return attested == null ? table.at(portions, density) : Precision.of(attested);
    }

    private Comparison compare(int measured, Precision precision) {
        working.given(Quantity.REPEATABILITY, 0, precision.repeatability(), "");
        List<Comparison.Check> checks = new ArrayList<>();
        int needed = 2;
        while (needed <= measured) {
            Comparison.Check check = check(needed, precision.repeatability());
            checks.add(check);
            if (check.passed() || needed == MOST_PORTIONS) {
                break;
            }
            needed = sheet.retest() == Retest.ONE_MORE ? needed + 1 : MOST_PORTIONS;
        }
        return new Comparison(working.values(style.compared, Math.min(measured, needed)), precision, checks, needed);
    }

    private Comparison.Check check(int portions, BigDecimal repeatability) {
        String clause = portions == 2 ? "11.2" : ISO;
        String values = Working.references(style.compared, 1, portions, ",");
        BigDecimal exact = Decimals.range(working.values(style.compared, portions));
        // A densimeter's readings are compared as displayed; its formula rounds only to shed binary noise.
        boolean asDisplayed = style == Style.DENSIMETER;
        BigDecimal range = working.step(
                Quantity.RANGE,
                portions,
                asDisplayed ? exact : Decimals.round(exact, 1),
                clause,
                "ROUND(MAX(" + values + ")-MIN(" + values + ")," + (asDisplayed ? 6 : 1) + ")");
        String factor = Objects.requireNonNull(CRITICAL_RANGE.get(portions));
        BigDecimal limit = working.step(
                Quantity.LIMIT,
                portions,
                Decimals.divide(repeatability.multiply(Decimals.of(factor)), Decimals.of("2.8")),
                clause,
                portions == 2 ? "[r]" : "ROUND(" + factor + "*[r]/2.8,9)");
        Comparison.Check check = new Comparison.Check(portions, range, limit);
        working.step(
                Quantity.PASSED,
                portions,
                check.passed() ? BigDecimal.ONE : BigDecimal.ZERO,
                clause,
                "IF([range]<=[limit],1,0)");
        return check;
    }

    private Result result(Comparison comparison, Result.Rule rule, BigDecimal density, Precision precision) {
        int used = comparison.portionsNeeded();
        BigDecimal temperature = Decimals.round(Decimals.mean(working.values(Quantity.TEMPERATURE, used)), 1);
        Result.Reduced reduced = reduction == null ? null : reduced(reduction, comparison, rule);
        BigDecimal relative = reduced != null && style != Style.PYCNOMETER
                ? reduced.relativeDensity60()
                : Decimals.round(
                        rule.of(working.values(Quantity.DENSITY, used)).doubleValue()
                                / Water.density(temperature.doubleValue()),
                        4);
        return new Result(rule, used, density, temperature, relative, precision.delta(), reduced);
    }

    private Result.Reduced reduced(Reduction oils, Comparison comparison, Result.Rule rule) {
        BigDecimal rho20 = combine(Quantity.RESULT_RHO20, Quantity.RHO20, comparison, rule);
        BigDecimal rho15 = combine(Quantity.RESULT_RHO15, Quantity.RHO15, comparison, rule);
        BigDecimal atVolume = working.has(Quantity.RHO_VOLUME, 1)
                ? combine(Quantity.RESULT_VOLUME, Quantity.RHO_VOLUME, comparison, rule)
                : null;
        List<Oil> used = IntStream.rangeClosed(1, comparison.portionsNeeded())
                .mapToObj(oils::oil)
                .toList();
        double relative = rule.of(used.stream()
                        .map(oil -> BigDecimal.valueOf(oil.relativeDensity60()))
                        .toList())
                .doubleValue();
        // Portions may straddle a border; the group named is that of the portion nearest to the result.
        Oil nearest =
                Collections.min(used, Comparator.comparingDouble(oil -> Math.abs(oil.relativeDensity60() - relative)));
        return new Result.Reduced(
                sheet.edition(),
                nearest.group(),
                rho15,
                rho20,
                atVolume,
                Decimals.round(relative, 4),
                Decimals.round(DensityUnit.api(relative), 1));
    }

    /** The mean or median of unrounded values, rounded once (11.5, 23.3). */
    private BigDecimal combine(Quantity result, Quantity source, Comparison comparison, Result.Rule rule) {
        int used = comparison.portionsNeeded();
        String formula = used == MOST_PORTIONS ? "MEDIAN(" + Working.references(source, 1, used, ",") + ")" : "NA()";
        for (int index = comparison.checks().size() - 1; index >= 0; index--) {
            int portions = comparison.checks().get(index).portions();
            formula = "IF([passed_" + portions + "]=1,AVERAGE(" + Working.references(source, 1, portions, ",") + "),"
                    + formula + ")";
        }
        BigDecimal exact = rule.of(working.values(source, used));
        BigDecimal rounded =
                style == Style.DENSIMETER && Decimals.round(exact, 1).precision() > 4
                        ? Decimals.round(exact, 0)
                        : Decimals.round(exact, 1);
        return working.step(
                result,
                0,
                rounded,
                style == Style.DENSIMETER ? "23.3" : "11.5",
                "ROUND(" + formula + "," + rounded.scale() + ")");
    }
}
