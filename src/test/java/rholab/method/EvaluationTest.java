package rholab.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rholab.Checks;
import rholab.app.TestLab;
import rholab.conversion.Edition;
import rholab.conversion.Glass;
import rholab.conversion.Product;
import rholab.json.Json;
import rholab.json.Worksheets;
import rholab.lab.Limits;
import rholab.lab.Material;
import rholab.lab.Series;
import rholab.method.control.ControlPoint;
import rholab.method.control.Signal;
import rholab.method.study.Study;
import rholab.method.study.StudySheet;
import rholab.text.Language;

/** At 20 °C no conversion applies, so the expected figures are plain arithmetic. */
class EvaluationTest {
    private static Evaluation evaluate(String json) {
        return Worksheets.read(Json.parse(json.replace('\'', '"'))).evaluate();
    }

    private static Evaluation hydrometer(String more, String temperature, String readings) {
        return evaluate(
                "{'method':'hydrometer','product':'crude','opaque':false,'hydrometer':{'calibratedAt':20,'division':0.5,'graduation':'lower'},"
                        + more + "'portions':["
                        + Stream.of(readings.split(" "))
                                .map(reading -> "{'temperatureBefore':" + temperature + ",'reading':" + reading
                                        + ",'temperatureAfter':" + temperature + "}")
                                .collect(Collectors.joining(","))
                        + "]}");
    }

    private static BigDecimal step(Evaluation evaluation, String symbol) {
        return evaluation.steps().stream()
                .filter(step -> step.symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @ParameterizedTest
    @CsvSource({
        "two-more, 830.2 830.3, MEAN, 830.3",
        "two-more, 830.0 830.5, MEAN, 830.3",
        "two-more, 830.0 830.6 830.1 830.1, MEAN, 830.2",
        "two-more, 830.0 830.7 830.1 830.1, MEDIAN, 830.1",
        "one-more, 830.0 830.6 830.3 830.3, MEAN, 830.3",
        "two-more, 830.0 830.6, , ",
        "one-more, 830.0 830.6 830.3, MEAN, 830.3",
        "one-more, 830.0 830.7 830.3, , "
    })
    void portionsAreAcceptedAsIso5725Says(String retest, String readings, Result.Rule rule, BigDecimal rho20) {
        Evaluation evaluation = hydrometer("'retest':'" + retest + "',", "20", readings);
        assertThat(evaluation.status())
                .isEqualTo(rule == null ? Evaluation.Status.MORE_PORTIONS : Evaluation.Status.ACCEPTED);
        assertThat(Optional.ofNullable(evaluation.result())
                        .map(result -> List.of(result.rule(), result.reduced().rho20())))
                .isEqualTo(Optional.ofNullable(rule).map(unused -> List.of(rule, rho20)));
    }

    @ParameterizedTest
    @CsvSource({"threshold, 23.0, 1", "threshold, 23.1, 0.9999225", "always, 23.0, 0.999925"})
    void theGlassCorrectionStartsPastThreeDegrees(String rule, String temperature, double factor) {
        assertThat(step(hydrometer("'glassCorrection':'" + rule + "',", temperature, "830 830"), "K_1")
                        .doubleValue())
                .isCloseTo(factor, within(1e-12));
    }

    /** Each portion is its temperature before, its reading, and its temperature after. */
    private static Evaluation crude(String division, String more, String... portions) {
        return evaluate(
                "{'method':'hydrometer','product':'crude','opaque':true,'hydrometer':{'calibratedAt':20,'graduation':'lower','division':"
                        + division + "}," + more + "'portions':["
                        + Stream.of(portions)
                                .map(portion -> "{'temperatureBefore':%s,'reading':%s,'temperatureAfter':%s}"
                                        .formatted((Object[]) portion.split(" ")))
                                .collect(Collectors.joining(","))
                        + "]}");
    }

    private static Evaluation densimeter(String product, String cell, String first, String second) {
        return evaluate(
                "{'method':'densimeter','product':'%s','opaque':false,'temperature':%s,'portions':[{'reading':%s},{'reading':%s}]}"
                        .formatted(product, cell, first, second));
    }

    private static List<String> deviations(Evaluation evaluation) {
        return evaluation.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .map(finding -> finding.message().key())
                .distinct()
                .toList();
    }

    @Test
    void theDensityAtTwentyDegreesIsRho20() {
        // 850.0 at 19.9 °C is 849.93 at 20 °C; with 850.1 the mean is 850.01.
        Result result = crude("0.5", "", "19.9 849.3 19.9", "20.0 849.4 20.0").result();
        assertThat(result.temperature()).isEqualTo("20.0");
        assertThat(List.of(result.density(), result.reduced().rho20())).containsOnly(new BigDecimal("850.0"));
    }

    @Test
    void theMeanTemperatureIsRoundedOnce() {
        assertThat(crude("0.5", "", "22.4 845.3 22.6", "22.5 845.6 22.6")
                        .result()
                        .temperature())
                .isEqualTo("22.5");
    }

    @Test
    void aCellsTemperatureKeepsItsHundredths() {
        assertThat(Language.ENGLISH.format(
                        densimeter("jet", "20.02", "831.43", "831.45").result().atTestTemperature()))
                .startsWith("ρ20.02 = (831.4");
    }

    @Test
    void aRoundedRangeMeetsARoundedLimit() {
        // The range of 0.76 is within 3.6 · 0.6 / 2.8 = 0.771, though it rounds to 0.8.
        assertThat(crude("0.5", "", "20 845.0 20", "20 845.7 20", "20 845.7 20", "20.5 845.4 20.5")
                        .result()
                        .rule())
                .isEqualTo(Result.Rule.MEAN);
    }

    @Test
    void theTableHasTheDigitsThatItsRangeNeeds() {
        // To two decimals these are 846.42 and 847.07, whose difference would round to 0.7.
        Evaluation evaluation = crude("0.5", "", "20 845.724 20", "20 846.372 20");
        Map<Integer, BigDecimal> shown = evaluation.table().stream()
                .filter(row -> row.first().quantity() == Quantity.RHO20)
                .findFirst()
                .orElseThrow()
                .values();
        assertThat(shown.get(2).scale()).isGreaterThan(2);
        assertThat(shown.get(2).subtract(shown.get(1)).setScale(1, RoundingMode.HALF_UP))
                .isEqualTo(evaluation.comparison().last().range());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0.5|'volatility':'medium'|20|1.5|",
                "0.5|'volatility':'medium'|20.1|1.5|advice.tooWarm",
                "0.5|'vapourPressure':90|24|1.5|advice.tooWarm",
                "0.5|'vapourPressure':90|2|1.5|",
                "0.5|'vapourPressure':110|2||advice.outOfScope",
                "0.5|'volatility':'medium-viscous'|22||",
                "0.5|'volatility':'medium','pourPoint':12|21|1.5|",
                "0.5|'volatility':'medium','pourPoint':12|24|1.5|",
                "0.5|'volatility':'medium','pourPoint':12|24.1|1.5|advice.tooWarm",
                "0.5|'volatility':'medium','pourPoint':12|20|1.5|advice.tooCold",
                "0.5|'volatility':'medium','pourPoint':11|20.1|1.5|advice.tooWarm",
                "0.5|'volatility':'medium','pourPoint':35|44||advice.tooWarm",
                "0.5|'consistency':'viscous'|20||",
                "0.5|'consistency':'viscous','viscosity':150|20|1.5|",
                "0.5|'consistency':'solid','viscosity':150|20||advice.solid",
                "1|'viscosity':200|22|1.5|",
                "5,'meniscusCorrection':2|'viscosity':200|22||hydrometer.coarse",
                "0.5,'meniscusCorrection':0.2|'viscosity':200|22|1.5|hydrometer.ownMeniscus"
            })
    void errorAndDeviationsFollowTheSampleAndTheScale(
            String division, String sample, String t, BigDecimal delta, String deviation) {
        String portion = t + " 850 " + t;
        Evaluation evaluation = crude(division, "'preparation':{" + sample + "},", portion, portion);
        assertThat(evaluation.result().delta()).isEqualTo(delta);
        assertThat(deviations(evaluation))
                .isEqualTo(Stream.ofNullable(deviation).toList());
    }

    @Test
    void aLubricantHasTheLightProductsLimitButNotTheirError() {
        assertThat(densimeter("lubricant", "20", "895.43", "895.45").result().delta())
                .isNull();
        assertThat(densimeter("lubricant", "20", "895.4", "895.6").status()).isEqualTo(Evaluation.Status.MORE_PORTIONS);
    }

    /** The water number is 24.909, so its weighings may span 0.00249. */
    @ParameterizedTest
    @CsvSource({
        "46.3122, ACCEPTED, ",
        "46.3123, ACCEPTED, '0,0003'",
        "46.3144, ACCEPTED, '0,0024'",
        "46.3145, REFUSED, '0,0025'",
        "46.8123, REFUSED, '0,5003'"
    })
    void scatteredWaterIsADeviationAndThenAFailure(String third, Evaluation.Status status, String size) {
        Evaluation evaluation = evaluate(
                "{'method':'pycnometer','kind':'liquid','product':'crude','temperature':20,'repeatability':0.7,'pycnometer':{'calibratedAt':20,'emptyMass':21.4032,'withWater':[46.3120,46.3121,"
                        + third + "]},'portions':[{'withSample':42.4510},{'withSample':42.4530}]}");
        assertThat(evaluation.status()).isEqualTo(status);
        assertThat(evaluation.findings())
                .extracting(finding -> Language.RUSSIAN.format(finding.message()))
                .hasSize(size == null ? 0 : 1)
                .allMatch(text -> text.contains(size));
    }

    @Test
    void noErrorIsStatedOutsideTheTables() {
        assertThat(hydrometer("", "24.5", "830 830").result().delta()).isEqualTo("1.2");
        assertThat(hydrometer("", "24.6", "830 830").result().delta()).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'calibratedAt':20,'division':1.0|840|841.4",
                        "'calibratedAt':20,'division':0.5,'corrections':[{'at':830,'correction':0.1},{'at':850,'correction':0.5}]|840|841.0",
                "'calibratedAt':20,'division':0.0005,'scale':'g/cm3'|0.8400|840.7",
                        "'calibratedAt':15.56,'division':0.0005,'scale':'relative'|0.8400|839.8728",
                "'calibratedAt':15.56,'division':0.1,'scale':'api','meniscusCorrection':-0.1|35.1|849.0136"
            })
    void scalesAndCorrectionsGiveKilograms(String instrument, String reading, double density) {
        String portion = "{'temperatureBefore':18,'reading':" + reading + ",'temperatureAfter':18}";
        Evaluation evaluation =
                evaluate("{'method':'hydrometer','product':'crude','opaque':true,'hydrometer':{'graduation':'lower',"
                        + instrument + "},'portions':[" + portion + "]}");
        assertThat(step(evaluation, "rho_1").doubleValue()).isCloseTo(density, within(0.0001));
    }

    @Test
    void aPycnometerAwayFromItsCalibrationUsesFormula8() {
        Evaluation evaluation = evaluate(
                "{'method':'pycnometer','kind':'liquid','product':'crude','temperature':50,'pycnometer':{'calibratedAt':20,'emptyMass':20,'withWater':[44,45,45,45]},'portions':[{'withSample':41},{'withSample':41}]}");
        assertThat(step(evaluation, "rho_1").doubleValue())
                .isCloseTo((0.84 * 998.2067 + 0.192) / 1.0003, within(0.001));
        assertThat(evaluation.result().relativeDensity()).isEqualTo("0.8486");
    }

    @Test
    void aTwoArmPointOffTheLineFailsTheCalibration() {
        Evaluation evaluation = evaluate(
                "{'method':'pycnometer','kind':'two-arm','product':'jet','temperature':20,'portions':[],'pycnometer':{'calibratedAt':20,'emptyMass':18,'division':0.1,"
                        + "'scale':[{'levels':2,'withWater':22.9},{'levels':8,'withWater':23.01},{'levels':14,'withWater':23.1}]}}");
        assertThat(evaluation.findings())
                .extracting(finding -> finding.message().key())
                .contains("pycnometer.offLine");
    }

    @ParameterizedTest
    @CsvSource({
        "jet, false, 830.0, 830.1, ACCEPTED",
        "jet, false, 830.0, 830.11, MORE_PORTIONS",
        "crude, true, 850.0, 850.89, ACCEPTED",
        "crude, true, 850.0, 850.9, MORE_PORTIONS"
    })
    void aDensimeterComparesReadingsAsDisplayed(
            String product, boolean opaque, String first, String second, Evaluation.Status status) {
        assertThat(evaluate("{'method':'densimeter','product':'" + product + "','opaque':" + opaque
                                + ",'temperature':20,'portions':[{'reading':" + first + "},{'reading':" + second
                                + "}]}")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aMisspeltFieldIsNeverDropped() {
        assertThat(Checks.refusal(() -> hydrometer("'thermometerCorection':0.2,", "20", "830 830")))
                .isEqualTo("json.unknown");
        assertThat(Checks.refusal(
                        () -> evaluate("{'method':'densimeter','product':'jet','temperature':20,'portions':[]}")))
                .isEqualTo("json.missing");
        assertThat(Checks.refusal(() -> evaluate("{'a':" + "[".repeat(5000)))).isEqualTo("json.limits");
    }

    @Test
    void adviceFollowsClauses9And10() {
        Preparation waxy = new Preparation(
                Preparation.Volatility.ORDINARY,
                new BigDecimal("45"),
                BigDecimal.TEN,
                null,
                new BigDecimal("7"),
                null,
                new BigDecimal("21"),
                false);
        assertThat(waxy.hydrometerAdvice())
                .extracting(Language.ENGLISH::format)
                .hasSize(4)
                .startsWith("Test at 19–24\u00a0°C")
                .anyMatch(line -> line.contains("19") && line.contains("9.3"))
                .anyMatch(line -> line.contains("40 kPa"));
        assertThat(new Room(new BigDecimal("25"), new BigDecimal("100"), new BigDecimal("60")).dewPoint())
                .isCloseTo(16.7, within(0.05));
    }

    @Test
    void annexAExample() {
        Study study = study(Series.parse(TestLab.annexA()));
        assertThat(List.of(study.bias(), study.s(), study.theta()))
                .zipSatisfy(
                        List.of(0.996, 0.0927, 0.555),
                        (got, printed) -> assertThat(got).isCloseTo(printed, within(0.0005)));
        assertThat(study.typeB()).isCloseTo(0.32, within(0.005));
        assertThat(List.of(study.delta(), study.expandedUncertainty())).containsOnly(new BigDecimal("0.7"));
        assertThat(study.tests())
                .singleElement()
                .satisfies(test -> assertThat(test.statistic()).isCloseTo(1.90, within(0.005)));
    }

    @Test
    void grubbsIsRepeatedAndWidePairsAreVoid() {
        Study study = study(Series.parse("850 850,1\n850 849,9\n".repeat(10) + "850 859\n850 852\n850 850 850,7"));
        assertThat(study.excluded()).containsExactly(21, 22, 23);
        assertThat(study.bias()).isZero();
        // The published two-sided 5 % point for n = 21.
        assertThat(study.tests().get(1).critical()).isCloseTo(2.733, within(0.001));
    }

    @Test
    void parallelDeterminationsAreReducedToTheReference() {
        // Example 3 of ГОСТ 8.602 А.3 gives 835.0 for this reading under these conditions.
        assertThat(study(Series.parse("834 12,9 2,87 830,2 16,8 830,2 16,8\n".repeat(5)))
                        .mean())
                .isCloseTo(1.0, within(0.05));
    }

    private static Study study(List<StudySheet.Row> rows) {
        return new StudySheet(
                        rows,
                        new BigDecimal("0.2"),
                        new BigDecimal("0.5"),
                        new BigDecimal("0.2"),
                        new BigDecimal("0.0008"),
                        new StudySheet.Reducing(Product.CRUDE, Edition.RMG97, Glass.AT_20))
                .evaluate();
    }

    /** With r = 2.8, σ is 1: the centre is 1.128, and the limits 2.834 and 3.686. */
    @ParameterizedTest
    @CsvSource({
        "1 3.7 1, ACTION",
        "1 2.9 1 2.9, WARNING",
        "2.9 1 1 2.9, ",
        "2 1.5 2 1.5 2 1.5 2 1.5 2, SHIFT",
        "2 1.5 2 1.5 2 1.5 2 1.5 1, ",
        "0 0.4 0.8 1.2 1.6 2, TREND",
        "2 1.6 1.2 0.8 0.4 0, TREND",
        "0 0.4 0.8 0.8 1.6 2, "
    })
    void controlSignals(String values, Signal.Cause cause) {
        assertThat(Signal.find(Stream.of(values.split(" "))
                        .map(value -> ControlPoint.ofDifference(1, LocalDate.EPOCH, Double.parseDouble(value), 2.8))
                        .toList()))
                .extracting(Signal::cause)
                .isEqualTo(Stream.ofNullable(cause).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "830.0, 0, CONFORMS",
        "830.1, 1, CONFORMS",
        "848.8, 1, CONFORMS",
        "848.9, 1, UNDECIDED",
        "851.2, 2, UNDECIDED",
        "851.3, 2, FAILS",
        "895.0, 3, FAILS",
        "895.1, 4, FAILS"
    })
    void crudeTypeAndGuardedConformity(String density, long type, Limits.Conformity conformity) {
        Material crude = new Material(
                1,
                "crude",
                Product.CRUDE,
                false,
                new Limits(20, null, new BigDecimal("850.0"), Limits.DecisionRule.GUARDED, "spec"),
                false);
        assertThat(crude.verdicts(hydrometer("", "20", density + " " + density).result()))
                .extracting(verdict -> verdict.arguments().get(0))
                .containsExactly(type, conformity);
    }
}
