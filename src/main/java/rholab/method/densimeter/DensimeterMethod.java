package rholab.method.densimeter;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import rholab.conversion.DensityUnit;
import rholab.conversion.Product;
import rholab.method.Acceptance;
import rholab.method.Correction;
import rholab.method.Evaluation;
import rholab.method.Finding;
import rholab.method.Gauge;
import rholab.method.Precision;
import rholab.method.Quantity;
import rholab.method.Reduction;
import rholab.method.Revision;
import rholab.method.Span;
import rholab.method.Working;
import rholab.text.Decimals;
import rholab.text.Message;

/** The result of clause 23 and its precision (25). No glass correction applies. */
final class DensimeterMethod {
    private final DensimeterSheet sheet;
    private final DensityUnit unit;
    private final Gauge densimeter;
    private final Working working;

    DensimeterMethod(DensimeterSheet sheet, Revision revision) {
        this.working = new Working(revision);
        this.sheet = sheet;
        this.unit = Objects.requireNonNullElse(sheet.unit(), DensityUnit.KG_M3);
        this.densimeter = Gauge.orUnknown(sheet.densimeter());
    }

    Evaluation evaluate() {
        if (unit.isRelative()) {
            working.report(Finding.blocker("unit", Message.of("densimeter.unit")));
            return working.finish(null, null);
        }
        if (!working.attempt("densimeter", this::certificate) || !Acceptance.admits(working, sheet.portions())) {
            return working.finish(null, null);
        }
        BigDecimal temperature = working.checked("temperature", sheet.temperature(), DensimeterSheet::checkCell);
        if (temperature != null) {
            working.given(Quantity.TEMPERATURE, 0, temperature, "22.5");
        }
        Reduction reduction = new Reduction(working, sheet);
        for (int number = 1; number <= sheet.portions().size(); number++) {
            int portion = number;
            working.checked(
                    Working.field(number, "reading"),
                    sheet.portions().get(number - 1).reading(),
                    reading -> {
                        addDensity(portion, reading);
                        if (temperature != null) {
                            reduction.reduce(portion);
                        }
                    });
        }
        return new Acceptance(working, sheet, Acceptance.Style.DENSIMETER, reduction)
                .conclude((portions, density) -> precision(density));
    }

    private List<Correction> certificate() {
        List<Correction> table = densimeter.table(null, Gauge.largestCorrection(unit));
        // A densimeter is also verified with air, so only the table's densest point shows its unit.
        table.stream()
                .reduce((lighter, denser) -> denser)
                .filter(point -> table.size() > 1 && (point.at().doubleValue() < 10) != (unit == DensityUnit.G_CM3))
                .ifPresent(point -> unit.toKilograms(point.at()));
        return table;
    }

    private void addDensity(int number, BigDecimal reading) {
        BigDecimal displayed = unit.toKilograms(reading);
        Span.check(densimeter.range(), reading, "densimeter.offRange");
        working.given(Quantity.READING, number, reading, "23.1", unit);
        working.step(Quantity.DISPLAYED, number, displayed, "23.1", unit.formula("[a]"));
        if (certificate().isEmpty()) {
            working.step(Quantity.DENSITY, number, displayed, "23.1", "[x]");
        } else {
            BigDecimal correction = working.given(
                    Quantity.CERTIFICATE_CORRECTION,
                    number,
                    Correction.interpolate(certificate(), reading),
                    "20",
                    unit);
            working.step(
                    Quantity.DENSITY,
                    number,
                    unit.toKilograms(reading.add(correction)),
                    "23.1",
                    unit.formula("([a]+[da])"));
        }
    }

    /** Tables 7 and 8, 25.3 and 25.4. R of table 8 is taken as linear between its ends. */
    private Precision precision(BigDecimal density) {
        Message source = Message.of("precision.clause", "25");
        if (!sheet.opaque() && sheet.product() != Product.CRUDE) {
            BigDecimal repeatability = Decimals.of("0.1");
            if (sheet.product() == Product.LUBRICANT && working.follows(Revision.SECOND)) {
                return Precision.notEstablished(repeatability, source, Message.of("densimeter.lubricant"));
            }
            return Decimals.within(density, 680, 970)
                    ? new Precision(repeatability, Decimals.of("0.5"), Decimals.of("0.6"), source, List.of())
                    : Precision.notEstablished(repeatability, source, Message.of("precision.outsideDensity", 680, 970));
        }
        BigDecimal repeatability =
                Decimals.of("0.00105").multiply(Decimals.mean(working.values(Quantity.DISPLAYED, 2)));
        BigDecimal reproducibility = Decimals.within(density, 700, 950)
                ? Decimals.round(2.9 + 0.9 * (density.doubleValue() - 700) / 250, 2)
                : null;
        Precision precision = new Precision(
                repeatability,
                reproducibility,
                null,
                source,
                List.of(Finding.remark(Message.of("densimeter.noDelta"))));
        return Decimals.within(density, 750, 950)
                ? precision
                : precision.with(Finding.remark(Message.of("densimeter.nearestR", 750, 950)));
    }
}
