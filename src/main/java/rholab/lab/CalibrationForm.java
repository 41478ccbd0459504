package rholab.lab;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.conversion.Water;
import rholab.method.Correction;
import rholab.method.Finding;
import rholab.method.Gauge;
import rholab.method.Working;
import rholab.method.pycnometer.Pycnometer;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Refusal;

/** Turns the entries of a pycnometer's calibration into its figures (15.2, 16.3.2). */
final class CalibrationForm {
    private final Measurement measurement;
    private final Form form;
    private final Gauge balance;
    private final boolean twoArm;

    CalibrationForm(Measurement measurement, Form form) {
        this.measurement = measurement;
        this.form = form;
        this.balance = measurement.basis().gauge(InstrumentType.BALANCE);
        this.twoArm = measurement.kind() == Kind.TWO_ARM_LINE;
    }

    Assessment assess() {
        int count = Math.max(Pycnometer.FEWEST_WEIGHINGS, measurement.notebook().portions());
        BigDecimal temperature = temperature();
        BigDecimal empty = mass(Fields.EMPTY_MASS, null);
        List<Pycnometer.Point> points = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            BigDecimal levels = twoArm ? form.levels(number) : BigDecimal.ZERO;
            BigDecimal mass = mass(Working.field(number, "withWater"), empty);
            if (levels != null && mass != null) {
                points.add(new Pycnometer.Point(levels, mass));
            }
        }
        Traits traits = measurement
                .basis()
                .instrument(measurement.kind().instruments().get(0))
                .map(Instrument::traits)
                .orElse(null);
        if (temperature == null || empty == null || traits == null || points.size() < count) {
            return new Assessment(form.findings(), count, null);
        }
        Pycnometer figures = new Pycnometer(
                temperature,
                empty,
                twoArm ? null : points.stream().map(Pycnometer.Point::withWater).toList(),
                twoArm ? points : null,
                traits.division(),
                traits.glassExpansion());
        offThermostat(measurement.basis(), temperature).ifPresent(form::report);
        String last = Working.field(count, "withWater");
        if (!form.attempt(last, twoArm ? figures::line : figures::waterNumber)) {
            return new Assessment(form.findings(), count, null);
        }
        if (twoArm) {
            try {
                figures.line().check();
            } catch (Refusal offLine) {
                form.report(Finding.blocker(last, offLine.reason(), Finding.Cure.MEASURE_MORE));
            }
        } else {
            figures.scatterFailure()
                    .map(why -> Finding.blocker(last, Message.of("calibration.failed", why), Finding.Cure.MEASURE_MORE))
                    .or(() -> figures.scatterWarning()
                            .map(warning -> Finding.warning(last, Message.of("calibration.weighMore", warning))))
                    .ifPresent(form::report);
        }
        return new Assessment(form.findings(), count, new Assessment.Calibrated(figures));
    }

    /** 14.4 asks for a balance that shows 0.1 mg. One mass may end in a zero that was not typed, but hardly all. */
    static Optional<Finding> coarseMasses(Measurement measurement) {
        List<BigDecimal> masses = measurement.notebook().entries().keySet().stream()
                .filter(field -> Fields.name(field).startsWith("with"))
                .flatMap(field -> measurement.number(field).stream())
                .toList();
        return masses.size() > 1 && masses.stream().allMatch(mass -> mass.scale() < 4)
                ? Optional.of(Finding.warning(InstrumentType.BALANCE.field(), Message.of("balance.coarse")))
                : Optional.empty();
    }

    static Optional<Finding> offThermostat(Basis basis, BigDecimal temperature) {
        return basis.instrument(InstrumentType.THERMOSTAT)
                .map(Instrument::range)
                .filter(range -> !range.contains(temperature))
                .map(range -> Finding.warning(
                        InstrumentType.THERMOSTAT.field(),
                        Message.of("thermostat.offRange", range.from(), range.to())));
    }

    /** What a test that takes this calibration must print, beside the scatter. */
    static List<Finding> deviations(Measurement calibration, Pycnometer figures) {
        return Stream.of(
                        Hold.shortfalls(calibration).stream(),
                        coarseMasses(calibration).stream(),
                        offThermostat(calibration.basis(), figures.calibratedAt()).stream())
                .flatMap(findings -> findings)
                .toList();
    }

    private @Nullable BigDecimal temperature() {
        Gauge thermometer = measurement.basis().gauge(InstrumentType.THERMOMETER);
        UnaryOperator<BigDecimal> corrected =
                reading -> Decimals.round(corrected(reading, thermometer, Gauge.LARGEST_CELSIUS), 1);
        BigDecimal reading = form.number(Fields.TEMPERATURE, value -> {
            thermometer.checkTemperature(value);
            Water.density(corrected.apply(value).doubleValue());
        });
        return reading == null ? null : corrected.apply(reading);
    }

    private @Nullable BigDecimal mass(String field, @Nullable BigDecimal empty) {
        BigDecimal mass = form.number(field, value -> {
            balance.checkMass(value);
            if (empty != null) {
                Pycnometer.checkFilled(value, empty);
            }
        });
        return mass == null ? null : corrected(mass, balance, Gauge.LARGEST_GRAMS);
    }

    private static BigDecimal corrected(BigDecimal reading, Gauge gauge, double largest) {
        return reading.add(Correction.interpolate(gauge.table(null, largest), reading));
    }
}
