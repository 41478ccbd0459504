package rholab.lab.task;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.conversion.DensityUnit;
import rholab.lab.Assessment;
import rholab.lab.Certificate;
import rholab.lab.Fields;
import rholab.lab.InstrumentType;
import rholab.lab.Measurement;
import rholab.lab.bench.BenchAction;
import rholab.lab.bench.DensimeterActions;
import rholab.method.Finding;
import rholab.method.densimeter.DensimeterSheet;
import rholab.method.densimeter.ReferenceCheck;
import rholab.text.Message;

/** A densimeter's check against a reference (21.5–21.7). Readings count as displayed, without corrections. */
@Internal
public final class ReferenceCheckTask extends Task {
    public ReferenceCheckTask() {
        super(
                Ending.RECORD,
                List.of(
                        WorkflowStep.of(
                                        "instruments",
                                        "hint.instruments.reference-check",
                                        List.of(
                                                TaskField.instrument(InstrumentType.DENSIMETER),
                                                TaskField.instrument(InstrumentType.REFERENCE),
                                                SharedFields.TESTED,
                                                TaskField.of(Fields.RECALIBRATED, TaskField.Type.TICK)
                                                        .optional()))
                                .doing(DensimeterActions.CALIBRATION),
                        WorkflowStep.of(
                                "reference",
                                DensimeterActions.REFERENCE,
                                List.of(
                                        SharedFields.CELL,
                                        TaskField.reading(
                                                Fields.REFERENCE_READING, TaskField.SCALE, InstrumentType.DENSIMETER))),
                        WorkflowStep.of(
                                "water",
                                DensimeterActions.WATER,
                                List.of(TaskField.reading(
                                                Fields.WATER_READING, TaskField.SCALE, InstrumentType.DENSIMETER)
                                        .with(TaskField.Presence.WHEN_ASKED)))),
                null,
                List.of());
    }

    @Override
    public Optional<Ground> gives() {
        return Optional.of(Ground.CHECK);
    }

    @Override
    List<BenchAction> closingActions() {
        return DensimeterActions.AFTER_CHECK;
    }

    @Override
    Assessment assess(Measurement measurement, EntryReader reader, Instant now) {
        measurement
                .basis()
                .check()
                .filter(failed -> !measurement.notebook().isTicked(Fields.RECALIBRATED))
                .ifPresent(failed -> reader.block(
                        Fields.RECALIBRATED,
                        Message.of(
                                "reference.stateRecalibration", failed.stamp().at())));
        DensityUnit unit = measurement
                .mainInstrument()
                .map(densimeter -> densimeter.traits().scale())
                .orElse(DensityUnit.KG_M3);
        BigDecimal temperature = reader.number(Fields.TEMPERATURE, DensimeterSheet::checkCell);
        BigDecimal certified = temperature == null ? null : certified(measurement, reader, temperature);
        BigDecimal reading = reader.number(Fields.REFERENCE_READING, unit::toKilograms);
        if (temperature == null || certified == null || reading == null) {
            return new Assessment(reader.findings(), 0, null);
        }
        ReferenceCheck check = new ReferenceCheck(temperature, certified, unit.toKilograms(reading), null);
        if (check.outcome() == ReferenceCheck.Outcome.WASH) {
            BigDecimal water = reader.number(Fields.WATER_READING, unit::toKilograms);
            check = new ReferenceCheck(
                    temperature, certified, check.reading(), water == null ? null : unit.toKilograms(water));
        }
        if (check.outcome() != ReferenceCheck.Outcome.PASSED) {
            reader.report(Finding.warning(Fields.REFERENCE_READING, Message.of("reference.off", check.deviation())));
        }
        if (check.outcome() == ReferenceCheck.Outcome.RECALIBRATE) {
            reader.report(Finding.warning(
                    Fields.WATER_READING,
                    Message.of(
                            "reference.waterOff",
                            Objects.requireNonNull(check.waterReading()).subtract(check.water()))));
        }
        return new Assessment(reader.findings(), 0, new Assessment.Checked(check));
    }

    private static @Nullable BigDecimal certified(Measurement measurement, EntryReader reader, BigDecimal temperature) {
        Optional<Certificate> passport = measurement
                .basis()
                .instrument(InstrumentType.REFERENCE)
                .flatMap(reference -> reference.certificateOn(measurement.date()));
        Optional<BigDecimal> certified = passport.flatMap(certificate -> certificate.densityAt(temperature));
        if (passport.isPresent() && certified.isEmpty()) {
            reader.block(Fields.TEMPERATURE, Message.of("reference.notCertified", temperature));
        }
        return certified.orElse(null);
    }
}
