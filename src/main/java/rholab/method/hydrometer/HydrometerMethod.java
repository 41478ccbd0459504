package rholab.method.hydrometer;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import rholab.conversion.DensityUnit;
import rholab.conversion.Glass;
import rholab.method.Acceptance;
import rholab.method.Correction;
import rholab.method.Evaluation;
import rholab.method.Finding;
import rholab.method.Gauge;
import rholab.method.Precision;
import rholab.method.Preparation;
import rholab.method.Quantity;
import rholab.method.Reduction;
import rholab.method.Revision;
import rholab.method.Span;
import rholab.method.Working;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Refusal;

/** Corrects each portion's readings (10.2, 11.2) and states the precision (12). */
final class HydrometerMethod {
    private static final double LARGEST_DRIFT = 0.5;
    private static final double GLASS_THRESHOLD = 3.0;
    private static final double COLDEST_STATED = -2;
    private static final double WARMEST_STATED = 24.5;
    private static final double LIGHTEST_SCALE = 600;
    private static final double DENSEST_SCALE = 1100;

    private final HydrometerSheet sheet;
    private final Hydrometer hydrometer;
    private final Gauge thermometer;
    private final Preparation preparation;
    private final Working working;

    HydrometerMethod(HydrometerSheet sheet, Revision revision) {
        this.working = new Working(revision);
        this.sheet = sheet;
        this.hydrometer = sheet.hydrometer();
        this.thermometer = Gauge.orUnknown(sheet.thermometer());
        this.preparation = Preparation.orUnknown(sheet.preparation());
    }

    Evaluation evaluate() {
        preparation.implausible().forEach(working::report);
        preparation.checkScope(working);
        boolean usable = working.attempt("hydrometer", this::checkHydrometer)
                && working.attempt("thermometer", this::thermometerTable);
        if (!usable || !Acceptance.admits(working, sheet.portions())) {
            return working.finish(null, null);
        }
        if (sheet.bias() != null) {
            working.report(Finding.remark(Message.of(
                    "hydrometer.bias",
                    Decimals.round(sheet.bias().value().negate(), 2),
                    sheet.bias().document())));
        }
        Reduction reduction = new Reduction(working, sheet);
        for (int number = 1; number <= sheet.portions().size(); number++) {
            measure(number, sheet.portions().get(number - 1), reduction);
        }
        return new Acceptance(working, sheet, Acceptance.Style.HYDROMETER, reduction)
                .conclude((portions, density) -> precision(portions));
    }

    private void checkHydrometer() {
        if (hydrometer.division().signum() <= 0) {
            throw Refusal.of("instrument.division");
        }
        hydrometer.glass();
        hydrometer.certificate();
        if (hydrometer.isCoarse()) {
            working.report(Finding.warning(
                    "hydrometer",
                    Message.of(
                            "hydrometer.coarse",
                            hydrometer.division(),
                            hydrometer.unit(),
                            hydrometer.coarsestDivision())));
        }
        if (sheet.opaque()) {
            BigDecimal meniscus = hydrometer.meniscus();
            hydrometer
                    .tabledMeniscus()
                    .filter(tabled ->
                            hydrometer.graduation() == Hydrometer.Graduation.LOWER && tabled.compareTo(meniscus) != 0)
                    .ifPresent(tabled -> working.report(
                            Finding.warning("hydrometer", Message.of("hydrometer.ownMeniscus", meniscus, tabled))));
        } else if (hydrometer.graduation() == Hydrometer.Graduation.UPPER) {
            working.report(Finding.note(Message.of("hydrometer.readUpper")));
        }
    }

    private List<Correction> thermometerTable() {
        return thermometer.table(sheet.thermometerCorrection(), Gauge.LARGEST_CELSIUS);
    }

    private void measure(int number, HydrometerSheet.Portion portion, Reduction reduction) {
        BigDecimal before = working.checked(
                Working.field(number, "temperatureBefore"), portion.temperatureBefore(), thermometer::checkTemperature);
        BigDecimal reading = working.checked(Working.field(number, "reading"), portion.reading(), value -> {
            hydrometer.unit().toKilograms(value);
            Span.check(hydrometer.range(), value, "hydrometer.offScale");
        });
        BigDecimal after = working.checked(
                Working.field(number, "temperatureAfter"), portion.temperatureAfter(), thermometer::checkTemperature);
        if (before == null || reading == null || after == null) {
            return;
        }
        working.given(Quantity.TEMPERATURE_BEFORE, number, before, "10.2.3");
        working.given(Quantity.READING, number, reading, "10.2.7", hydrometer.unit());
        working.given(Quantity.TEMPERATURE_AFTER, number, after, "10.2.10");
        if (Decimals.apart(before, after, LARGEST_DRIFT)) {
            working.repeat(
                    Working.field(number, "temperatureAfter"),
                    Message.of("hydrometer.drift", after.subtract(before).abs(), LARGEST_DRIFT));
            return;
        }
        BigDecimal temperature = Gauge.corrected(
                working, number, Decimals.mean(List.of(before, after)), "([t1]+[t2])/2", thermometerTable(), "11.2");
        preparation.checkTemperature(working, number, temperature);
        if (!Decimals.within(hydrometer.unit().toKilograms(reading), LIGHTEST_SCALE, DENSEST_SCALE)) {
            working.report(Finding.warning(
                    Working.field(number, "reading"),
                    Message.of("hydrometer.beyondTable", LIGHTEST_SCALE, DENSEST_SCALE)));
        }
        working.attempt(Working.field(number, "reading"), () -> {
            correct(number, reading, temperature);
            reduction.reduce(number);
        });
    }

    private void correct(int number, BigDecimal reading, BigDecimal temperature) {
        DensityUnit unit = hydrometer.unit();
        BigDecimal sum = reading;
        String formula = "[a]";
        List<Correction> certificate = hydrometer.certificate();
        if (!certificate.isEmpty()) {
            sum = sum.add(working.given(
                    Quantity.CERTIFICATE_CORRECTION,
                    number,
                    Correction.interpolate(certificate, reading),
                    "8.3",
                    unit));
            formula += "+[da]";
        }
        sum = sum.add(working.given(
                Quantity.MENISCUS,
                number,
                sheet.opaque() ? hydrometer.meniscus() : BigDecimal.ZERO,
                sheet.opaque() ? "10.2.9" : "10.2.8",
                unit));
        BigDecimal density = unit.toKilograms(sum).multiply(glass(number, temperature));
        formula = unit.formula("(" + formula + "+[m])") + "*[K]";
        if (sheet.bias() != null) {
            density = density.add(
                    working.given(Quantity.BIAS, number, sheet.bias().value().negate(), "11.7"));
            formula += "+[bias]";
        }
        working.step(Quantity.DENSITY, number, density, "11.2", formula);
    }

    /** 11.2, formulas (3) and (4). */
    private BigDecimal glass(int number, BigDecimal temperature) {
        Glass glass = hydrometer.glass();
        boolean always = sheet.glassCorrection() == HydrometerSheet.GlassRule.ALWAYS;
        boolean due = Decimals.apart(temperature, glass.temperature(), GLASS_THRESHOLD);
        boolean applies = always || due;
        if (applies && !due && temperature.compareTo(glass.temperature()) != 0) {
            working.report(Finding.remark(Message.of("hydrometer.glassAlways", GLASS_THRESHOLD)));
        }
        String formula = glass.formula("[t]");
        return working.step(
                Quantity.GLASS,
                number,
                applies ? BigDecimal.valueOf(glass.factor(temperature.doubleValue())) : BigDecimal.ONE,
                applies ? "11.2 (" + glass.formulaNumber() + ")" : "11.2",
                always
                        ? formula
                        : "IF(ROUND(ABS([t]-" + glass.id() + "),6)>" + GLASS_THRESHOLD + "," + formula + ",1)");
    }

    /** Tables 4 and 5, 12.3 and the note to 12.4. */
    private Precision precision(int portions) {
        Precision stated = HydrometerSheet.statedPrecision(sheet.opaque());
        return whyNoError(portions)
                .map(why -> Precision.notEstablished(stated.repeatability(), stated.source(), why))
                .orElse(stated);
    }

    private Optional<Message> whyNoError(int portions) {
        boolean second = working.follows(Revision.SECOND);
        if (!working.values(Quantity.TEMPERATURE, portions).stream()
                .allMatch(t -> Decimals.within(t, COLDEST_STATED, WARMEST_STATED))) {
            return Optional.of(Message.of("hydrometer.outsideTables", COLDEST_STATED, WARMEST_STATED));
        }
        if (second ? preparation.isViscous() : preparation.isViscousByFigure()) {
            return Optional.of(Message.of("hydrometer.viscous"));
        }
        if (second && hydrometer.isCoarse()) {
            return Optional.of(Message.of("precision.coarseScale"));
        }
        return second && !preparation.isInScope() ? Optional.of(Message.of("precision.outOfScope")) : Optional.empty();
    }
}
