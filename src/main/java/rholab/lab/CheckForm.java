package rholab.lab;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.conversion.DensityUnit;
import rholab.method.Finding;
import rholab.method.densimeter.DensimeterSheet;
import rholab.method.densimeter.ReferenceCheck;
import rholab.text.Message;

/** Turns the entries of a densimeter's check into its figures (21.5–21.7). Readings count as displayed, without corrections. */
final class CheckForm {
    private CheckForm() {}

    static Assessment assess(Measurement measurement, Form form) {
        DensityUnit unit = measurement
                .basis()
                .instrument(InstrumentType.DENSIMETER)
                .map(densimeter -> densimeter.traits().scale())
                .orElse(DensityUnit.KG_M3);
        BigDecimal temperature = form.number(Fields.TEMPERATURE, DensimeterSheet::checkCell);
        BigDecimal certified = temperature == null ? null : certified(measurement, form, temperature);
        BigDecimal reading = form.number(Fields.REFERENCE_READING, unit::toKilograms);
        if (temperature == null || certified == null || reading == null) {
            return new Assessment(form.findings(), 0, null);
        }
        ReferenceCheck check = new ReferenceCheck(temperature, certified, unit.toKilograms(reading), null);
        if (check.outcome() == ReferenceCheck.Outcome.WASH) {
            BigDecimal water = form.number(Fields.WATER_READING, unit::toKilograms);
            check = new ReferenceCheck(
                    temperature, certified, check.reading(), water == null ? null : unit.toKilograms(water));
        }

        if (check.outcome() != ReferenceCheck.Outcome.PASSED) {
            form.report(Finding.warning(Fields.REFERENCE_READING, Message.of("reference.off", check.deviation())));
        }
        if (check.outcome() == ReferenceCheck.Outcome.RECALIBRATE) {
            form.report(Finding.warning(
                    Fields.WATER_READING,
                    Message.of(
                            "reference.waterOff",
                            Objects.requireNonNull(check.waterReading()).subtract(check.water()))));
        }
        return new Assessment(form.findings(), 0, new Assessment.Checked(check));
    }

    private static @Nullable BigDecimal certified(Measurement measurement, Form form, BigDecimal temperature) {
        Optional<Certificate> passport = measurement
                .basis()
                .instrument(InstrumentType.REFERENCE)
                .flatMap(reference -> reference.certificateOn(measurement.date()));
        Optional<BigDecimal> certified = passport.flatMap(certificate -> certificate.densityAt(temperature));
        if (passport.isPresent() && certified.isEmpty()) {
            form.block(Fields.TEMPERATURE, Message.of("reference.notCertified", temperature));
        }
        return certified.orElse(null);
    }
}
