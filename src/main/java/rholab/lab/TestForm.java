package rholab.lab;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rholab.conversion.Edition;
import rholab.method.AttestedPrecision;
import rholab.method.Finding;
import rholab.method.Preparation;
import rholab.method.Quantity;
import rholab.method.VolumeConditions;
import rholab.method.Working;
import rholab.method.Worksheet;
import rholab.method.densimeter.DensimeterSheet;
import rholab.method.hydrometer.HydrometerSheet;
import rholab.method.pycnometer.PycnometerSheet;
import rholab.text.Message;

/** Turns a test's entries into its worksheet, and evaluates that. */
final class TestForm {
    private final Measurement measurement;
    private final Form form;
    private final Kind kind;
    private final Basis basis;
    private final Rules rules;
    private final int entered;

    TestForm(Measurement measurement, Form form) {
        this.measurement = measurement;
        this.form = form;
        this.kind = measurement.kind();
        this.basis = measurement.basis();
        this.rules = basis.rules();
        this.entered = measurement.notebook().portions();
    }

    Assessment assess() {
        Preparation preparation = preparation();
        preparation.implausible().forEach(form::report);
        List<Message> advice = switch (kind) {
            case HYDROMETER -> preparation.hydrometerAdvice();
            case PYCNOMETER, TWO_ARM -> preparation.pycnometerAdvice();
            default -> List.of();
        };
        advice.forEach(message -> form.report(Finding.note(message)));
        Worksheet sheet = worksheet(preparation);
        Assessment.Tested tested =
                sheet == null ? null : new Assessment.Tested(sheet, sheet.evaluate(measurement.revision()));
        if (tested != null) {
            tested.evaluation().findings().forEach(this::place);
            tested.evaluation().steps().stream()
                    .filter(step -> step.quantity() == Quantity.TEMPERATURE)
                    .forEach(step ->
                            CalibrationForm.offThermostat(basis, step.value()).ifPresent(form::report));
        }
        int portions =
                Math.max(entered, tested == null ? 2 : tested.evaluation().portionsNeeded());
        requireReadings(portions);
        return new Assessment(form.findings(), portions, tested);
    }

    /** The worksheet holds the sum of the levels; the screen has a field for each arm. */
    private void place(Finding finding) {
        if (!Fields.name(finding.field()).equals("levels")) {
            form.report(finding);
        } else if (finding.severity() != Finding.Severity.MISSING) {
            form.block(Working.field(Fields.portion(finding.field()), "right"), finding.message());
        }
    }

    private void requireReadings(int portions) {
        if (kind != Kind.HYDROMETER) {
            form.number(
                    Fields.TEMPERATURE,
                    kind == Kind.DENSIMETER
                            ? DensimeterSheet::checkCell
                            : basis.gauge(InstrumentType.THERMOMETER)::checkTemperature);
        }
        for (int portion = 1; portion <= portions; portion++) {
            for (String name : kind.portionFields()) {
                String field = Working.field(portion, name);
                if (Fields.isReading(field)
                        ? form.optionalNumber(field) == null
                        : !measurement.notebook().isTicked(field)) {
                    form.report(Finding.missing(field));
                }
            }
        }
    }

    private @Nullable Worksheet worksheet(Preparation preparation) {
        Material material = basis.material();
        Instrument main = basis.instrument(kind.instruments().get(0)).orElse(null);
        if (main != null && kind.isWeighed() && basis.calibration() == null) {
            form.report(
                    Finding.blocker(main.type().field(), Message.of("calibration.none"), Finding.Cure.PREREQUISITE));
        }
        if (material == null || main == null || (kind.asksOpacity() && form.isBlank(Fields.OPAQUE))) {
            return null;
        }
        Edition edition = Objects.requireNonNullElse(form.choice(Fields.EDITION, Edition.class), rules.edition());
        if (kind != Kind.SOLID && !form.attempt(Fields.EDITION, () -> edition.check(material.product()))) {
            return null;
        }
        boolean opaque = measurement.notebook().isTicked(Fields.OPAQUE);
        AttestedPrecision precision = rules.precision(kind, material.id());
        if (kind == Kind.HYDROMETER) {
            return new HydrometerSheet(
                    material.product(),
                    opaque,
                    main.asHydrometer(),
                    portions(number -> new HydrometerSheet.Portion(
                            reading(number, "temperatureBefore"),
                            reading(number, "reading"),
                            reading(number, "temperatureAfter"))),
                    null,
                    basis.gauge(InstrumentType.THERMOMETER),
                    rules.glassRule(),
                    rules.bias(material.id()),
                    preparation,
                    edition,
                    rules.retest(),
                    volume(),
                    precision);
        }
        BigDecimal temperature = form.optionalNumber(Fields.TEMPERATURE);
        if (kind == Kind.DENSIMETER) {
            return new DensimeterSheet(
                    material.product(),
                    opaque,
                    temperature,
                    portions(number -> new DensimeterSheet.Portion(reading(number, "reading"))),
                    main.traits().unit(),
                    main.asGauge(),
                    edition,
                    rules.retest(),
                    volume(),
                    precision);
        }
        return basis.calibration() == null
                ? null
                : new PycnometerSheet(
                        filling(),
                        material.product(),
                        temperature,
                        basis.calibration().figures(),
                        portions(number -> new PycnometerSheet.Portion(
                                reading(number, "withSample"),
                                reading(number, "withSampleAndWater"),
                                kind == Kind.TWO_ARM ? form.levels(number) : null)),
                        basis.gauge(InstrumentType.THERMOMETER),
                        basis.gauge(InstrumentType.BALANCE),
                        rules.pycnometerRepeatability(),
                        preparation,
                        edition,
                        rules.retest(),
                        volume(),
                        precision);
    }

    private PycnometerSheet.Filling filling() {
        return switch (kind) {
            case SOLID -> PycnometerSheet.Filling.SOLID;
            case TWO_ARM -> PycnometerSheet.Filling.TWO_ARM;
            default -> PycnometerSheet.Filling.LIQUID;
        };
    }

    private <P> List<P> portions(IntFunction<P> portion) {
        return IntStream.rangeClosed(1, entered).mapToObj(portion).toList();
    }

    private @Nullable BigDecimal reading(int portion, String name) {
        return form.optionalNumber(Working.field(portion, name));
    }

    private @Nullable VolumeConditions volume() {
        return form.isBlank(Fields.VOLUME_TEMPERATURE) && form.isBlank(Fields.VOLUME_PRESSURE)
                ? null
                : new VolumeConditions(
                        form.optionalNumber(Fields.VOLUME_TEMPERATURE), form.optionalNumber(Fields.VOLUME_PRESSURE));
    }

    private Preparation preparation() {
        Material material = basis.material();
        Preparation.Volatility row = form.choice(Fields.VOLATILITY, Preparation.Volatility.class);
        return new Preparation(
                material == null ? row : material.row().with(row),
                form.optionalNumber(Fields.VAPOUR_PRESSURE),
                form.optionalNumber(Fields.POUR_POINT),
                form.optionalNumber(Fields.CLOUD_POINT),
                form.optionalNumber(Fields.WAX),
                form.optionalNumber(Fields.VISCOSITY),
                form.optionalNumber(Fields.ROOM_TEMPERATURE),
                basis.instrument(InstrumentType.THERMOSTAT).isPresent());
    }
}
