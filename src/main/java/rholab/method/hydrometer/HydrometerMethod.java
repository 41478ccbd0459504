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
import rholab.method.standard.Parameter;
import rholab.method.standard.TestStandard;
import rholab.text.Clause;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Refusal;

/** Corrects each portion's readings (10.2, 11.2) and states the precision (12). */
final class HydrometerMethod {
    private final TestStandard standard;
    private final boolean guided;

    private final HydrometerSheet sheet;
    private final Hydrometer hydrometer;
    private final Gauge thermometer;
    private final Preparation preparation;
    private final Working working;

    HydrometerMethod(HydrometerSheet sheet, Revision revision) {
        this.working = new Working(revision, sheet.followed());
        this.standard = sheet.followed();
        this.guided = standard.says(Parameter.GUIDANCE);
        this.sheet = sheet;
        this.hydrometer = sheet.hydrometer();
        this.thermometer = Gauge.orUnknown(sheet.thermometer());
        this.preparation = Preparation.orUnknown(sheet.preparation());
    }

    Evaluation evaluate() {
        preparation.implausible().forEach(working::report);
        if (guided) {
            preparation.checkScope(working);
        }
        boolean usable = working.attempt("hydrometer", this::checkHydrometer)
                && working.attempt("thermometer", this::thermometerTable);
        if (!usable || !Acceptance.admits(working, sheet, sheet.portions().size(), "reading")) {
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
        hydrometer
                .exceededDivision(standard)
                .ifPresent(coarsest -> working.report(Finding.warning(
                        "hydrometer",
                        Message.of("hydrometer.coarse", hydrometer.division(), hydrometer.unit(), coarsest))));
        if (sheet.opaque()) {
            BigDecimal meniscus = hydrometer.meniscus(standard);
            hydrometer
                    .tabledMeniscus(standard)
                    .filter(tabled ->
                            hydrometer.graduation() == Hydrometer.Graduation.LOWER && tabled.compareTo(meniscus) != 0)
                    .ifPresent(tabled -> working.report(new Finding(
                            guided ? Finding.Severity.WARNING : Finding.Severity.REMARK,
                            "hydrometer",
                            Message.of("hydrometer.ownMeniscus", meniscus, tabled))));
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
        working.given(Quantity.TEMPERATURE_BEFORE, number, before, Clause.FIRST_TEMPERATURE);
        working.given(Quantity.READING, number, reading, Clause.READING, hydrometer.unit());
        working.given(Quantity.TEMPERATURE_AFTER, number, after, Clause.DRIFT);
        double drift = standard.number(Parameter.DRIFT).orElseThrow().doubleValue();
        if (Decimals.apart(before, after, drift)) {
            working.repeat(
                    Working.field(number, "temperatureAfter"),
                    Message.of("hydrometer.drift", after.subtract(before).abs(), drift));
            return;
        }
        BigDecimal temperature = Gauge.corrected(
                working,
                number,
                Decimals.mean(List.of(before, after)),
                "([t1]+[t2])/2",
                thermometerTable(),
                working.number(Clause.PORTIONS));
        if (guided) {
            preparation.checkTemperature(working, number, temperature);
        }
        standard.span(Parameter.SCALE)
                .filter(scale -> !scale.contains(hydrometer.unit().toKilograms(reading)))
                .ifPresent(scale -> working.report(Finding.warning(
                        Working.field(number, "reading"),
                        Message.of("hydrometer.beyondTable", scale.from(), scale.to()))));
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
                    Clause.CERTIFICATE,
                    unit));
            formula += "+[da]";
        }
        sum = sum.add(working.given(
                Quantity.MENISCUS,
                number,
                sheet.opaque() ? hydrometer.meniscus(standard) : BigDecimal.ZERO,
                sheet.opaque() ? Clause.OPAQUE_MENISCUS : Clause.CLEAR_MENISCUS,
                unit));
        BigDecimal corrected = unit.toKilograms(sum);
        formula = unit.formula("(" + formula + "+[m])");
        if (standard.says(Parameter.READING_ROUNDED)) {
            corrected = working.step(
                    Quantity.CORRECTED_READING,
                    number,
                    Decimals.round(corrected, 1),
                    Clause.PORTIONS,
                    "ROUND(ROUND(" + formula + ",8),1)");
            formula = "[ac]";
        }
        BigDecimal density = corrected.multiply(glass(number, temperature));
        formula += "*[K]";
        if (sheet.bias() != null) {
            density = density.add(
                    working.given(Quantity.BIAS, number, sheet.bias().value().negate(), Clause.BIAS));
            formula += "+[bias]";
        }
        working.step(Quantity.DENSITY, number, density, Clause.PORTIONS, formula);
    }

    /** 11.2, formulas (3) and (4). */
    private BigDecimal glass(int number, BigDecimal temperature) {
        Glass glass = hydrometer.glass();
        Optional<Double> threshold = standard.number(Parameter.GLASS_THRESHOLD).map(BigDecimal::doubleValue);
        boolean always = threshold.isEmpty() || sheet.glassCorrection() == HydrometerSheet.GlassRule.ALWAYS;
        boolean due = threshold.isEmpty() || Decimals.apart(temperature, glass.temperature(), threshold.get());
        if (always && !due && temperature.compareTo(glass.temperature()) != 0) {
            working.report(Finding.remark(Message.of("hydrometer.glassAlways", threshold.orElseThrow())));
        }
        String formula = glass.formula("[t]");
        return working.step(
                Quantity.GLASS,
                number,
                always || due ? BigDecimal.valueOf(glass.factor(temperature.doubleValue())) : BigDecimal.ONE,
                !always && !due ? Clause.PORTIONS : glass == Glass.AT_20 ? Clause.GLASS_AT_20 : Clause.GLASS_AT_15,
                always
                        ? formula
                        : "IF(ROUND(ABS([t]-" + glass.id() + "),6)>" + threshold.orElseThrow() + "," + formula + ",1)");
    }

    /** Tables 4 and 5, 12.3 and the note to 12.4. */
    private Precision precision(int portions) {
        Precision stated = standard.precision(sheet.opaque());
        return whyNoError(portions).map(stated::outside).orElse(stated);
    }

    private Optional<Message> whyNoError(int portions) {
        boolean second = working.follows(Revision.SECOND);
        Optional<Span> left = standard.span(Parameter.STATED_TEMPERATURE)
                .filter(stated ->
                        !working.values(Quantity.TEMPERATURE, portions).stream().allMatch(stated::contains));
        if (left.isPresent() || !guided) {
            return left.map(stated -> Message.of("hydrometer.outsideTables", stated.from(), stated.to()));
        }
        if (preparation.isSolid() && working.follows(Revision.THIRD)) {
            return Optional.of(Message.of("precision.outOfScope"));
        }
        if (preparation.isViscous(working.revision())) {
            return Optional.of(Message.of(
                    preparation.isViscous(Revision.SECOND) ? "hydrometer.viscous" : "hydrometer.viscousProduct"));
        }
        if (second && hydrometer.exceededDivision(standard).isPresent()) {
            return Optional.of(Message.of("precision.coarseScale"));
        }
        return second && !preparation.isInScope() ? Optional.of(Message.of("precision.outOfScope")) : Optional.empty();
    }
}
