package rholab.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rholab.Checks;

/** The figures are the standards' own. */
class WorkedExamplesTest {
    private static Reading crude(double density, double temperature, double pressure, Glass glass) {
        return new Reading(Product.CRUDE, density, new Conditions(temperature, pressure), glass);
    }

    @Test
    void rmg97() {
        Reading reading = crude(836.15, 27.3, 2.45, null);
        Conditions target = new Conditions(16.32, 1.28);
        Oil oil = reading.in(Edition.RMG97);
        assertThat(oil.densityAt(Conditions.AT_15)).isCloseTo(843.50, within(0.005));
        assertThat(oil.compressibility()).isCloseTo(7.951e-4, within(0.0005e-4));
        assertThat(oil.densityAt(target)).isCloseTo(843.34, within(0.005));
        HandMethod.Worked worked = HandMethod.APPROXIMATIONS.apply(reading, target);
        assertThat(worked.steps())
                .extracting(step -> step.arguments().get(3).toString())
                .containsExactly("843.62", "843.50", "843.50");
        assertThat(worked.density()).isEqualTo("843.34");
    }

    @Test
    void gost8602AnnexA1() {
        assertThat(PrintedTable.V1.cell(Edition.RMG97, Product.CRUDE, 827.3, 28.5))
                .isEqualTo("0.892");
        // The printed В.2 is up to 2 % off the standard's own formula.
        assertThat(PrintedTable.V2
                        .cell(Edition.RMG97, Product.CRUDE, 827.3, 28.5)
                        .doubleValue())
                .isCloseTo(0.810, within(0.02 * 0.810));
    }

    @ParameterizedTest
    @CsvSource({
        "822.7, 27.5, AT_20, 20, 828.1",
        "806.3, 32.2, AT_20, 15, 819.0",
        "843.6, 37.9, AT_15, 20, 856.0",
        "856.2, 32, AT_15, 15, 867.9",
        "828.7, 20, , 7.4, 838.0",
        "842.3, 15, , 22.7, 836.7",
        "796.7, 62.8, , 20, 828.7",
        "856.2, 37.3, , 15, 872.0"
    })
    void gost8602AnnexA2(double density, double temperature, Glass glass, double to, BigDecimal printed) {
        Reading reading = crude(density, temperature, 0, glass);
        assertThat(HandMethod.TABLE_LOOKUP.apply(reading, Conditions.at(to)).density())
                .isEqualTo(printed);
        assertThat(reading.in(Edition.RMG97).densityAt(Conditions.at(to)))
                .isCloseTo(printed.doubleValue(), within(0.15));
    }

    @ParameterizedTest
    @CsvSource({
        "818.9, 18.4, 0.44, , 20, 0, 817.4",
        "832.7, 21.1, 2.44, , 18.7, 0.87, 833.4",
        "830.2, 16.8, 0, AT_20, 12.9, 2.87, 835.0"
    })
    void gost8602AnnexA3(
            double density,
            double temperature,
            double pressure,
            Glass glass,
            double toTemperature,
            double toPressure,
            BigDecimal printed) {
        assertThat(HandMethod.FORMULA_8
                        .apply(crude(density, temperature, pressure, glass), new Conditions(toTemperature, toPressure))
                        .density())
                .isEqualTo(printed);
    }

    @Test
    void gost8595() {
        Oil oil = crude(832.17, 20, 0, null).in(Edition.RMG97);
        assertThat(oil.densityAt(Conditions.AT_15)).isCloseTo(835.85, within(0.005));
        assertThat(oil.relativeDensity60()).isCloseTo(0.83627, within(0.000005));
        assertThat(oil.api()).isCloseTo(37.70, within(0.005));
        List<BigDecimal> row = PrintedTable.factors(crude(832.2, 20, 0, null).in(Edition.RMG97));
        assertThat(List.of(row.get(1), row.get(5), row.get(6)))
                .extracting(BigDecimal::toString)
                .containsExactly("1.004419", "0.04530", "7.5285");
        assertThat(row.get(3).doubleValue()).isCloseTo(1.004923, within(0.000003));
        assertThat(70 * row.get(6).doubleValue()).isCloseTo(527.00, within(0.0051));
    }

    @ParameterizedTest
    @CsvSource({"15, 999.1026", "20, 998.2072", "50, 988.0350", "80, 971.7904"})
    void waterFollowsIapws95(double temperature, double density) {
        assertThat(Water.density(temperature)).isCloseTo(density, within(0.005));
    }

    @Test
    void handMethodsKeepToTheirRanges() {
        assertThat(Checks.refusal(() -> HandMethod.FORMULA_8.apply(crude(830, 25.1, 0, null), Conditions.AT_20)))
                .isEqualTo("hand.formula8Range");
        assertThat(Checks.refusal(() -> HandMethod.FORMULA_5.apply(crude(830, 30.1, 0, Glass.AT_20), Conditions.AT_20)))
                .isEqualTo("hand.formula5Range");
        assertThat(Checks.refusal(() -> HandMethod.TABLE_LOOKUP.apply(crude(930, 25, 0, null), Conditions.AT_20)))
                .isEqualTo("hand.printedRange");
        // Formula (5) on example 3 of ГОСТ 8.602 А.3, which is the same calculation.
        assertThat(HandMethod.FORMULA_5
                        .apply(crude(830.2, 16.8, 0, Glass.AT_20), new Conditions(12.9, 2.87))
                        .density())
                .isEqualTo("835.0");
    }

    /** Against a reference equation for n-heptane, within each formula's stated error. */
    @ParameterizedTest
    @CsvSource({
        "SIMILARITY, 683.82 540.13 60, 649.41, 0.7",
        "EXPANSION, 683.82 0.6885 60, 649.41, 4.0",
        "REFRACTION, 683.82 1.3876 100.202 60, 649.41, 1.5",
        "TAIT, 649.41 60 540.13 0.0831 45.2 10, 661.08, 0.1",
        "ISOTHERM, 0.101 683.82 60 726.51 20, 700.72, 1.4",
        "PARAFFIN, 100.202 23 540.13 50.928, 657.3, 3.3",
        "RESIDUE, 850 100, 1023.4, 0.01"
    })
    void fractionEstimates(FractionEstimate estimate, String inputs, double reference, double error) {
        Iterator<String> values = List.of(inputs.split(" ")).iterator();
        assertThat(estimate.density(estimate.inputs().stream()
                        .collect(Collectors.toMap(input -> input, input -> Double.valueOf(values.next())))))
                .isCloseTo(reference, within(error));
    }
}
