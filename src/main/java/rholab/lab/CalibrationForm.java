package rholab.lab;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rholab.conversion.Water;
import rholab.method.Correction;
import rholab.method.Finding;
import rholab.method.Gauge;
import rholab.method.Working;
import rholab.method.pycnometer.Pycnometer;
import rholab.text.Decimals;
import rholab.text.Message;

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
        String last = Working.field(count, "withWater");
        if (!form.attempt(last, twoArm ? figures::line : figures::waterNumber)) {
            return new Assessment(form.findings(), count, null);
        }
        if (twoArm) {
            form.attempt(last, figures.line()::check);
        } else {
            figures.scatterWarning()
                    .ifPresent(warning ->
                            form.report(Finding.warning(last, Message.of("calibration.weighMore", warning))));
        }
        return new Assessment(form.findings(), count, new Assessment.Calibrated(figures));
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
