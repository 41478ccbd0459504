package rholab.lab.task;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.conversion.DensityUnit;
import rholab.lab.Fields;
import rholab.lab.Measurement;
import rholab.lab.site.SamplingPoint;
import rholab.lab.site.Site;
import rholab.lab.site.Tonnage;
import rholab.method.Result;
import rholab.method.Unit;
import rholab.method.VolumeConditions;
import rholab.method.mass.Waybill;
import rholab.text.Decimals;
import rholab.text.Message;

/** The volume that a sample stands for, and the waybill that came with it. */
final class QuantityFields {
    private static final TaskField MASS =
            TaskField.figure(Tonnage.WAYBILL_MASS, Message.of("unit.kg")).optional();

    /** The last step of a task whose result is converted. */
    static final List<TaskField> LAST_STEP = List.of(
            TaskField.figure(Tonnage.VOLUME, Message.of("unit.cubicMetres")).optional(),
            TaskField.reading(Fields.VOLUME_TEMPERATURE, Unit.CELSIUS, null).optional(),
            TaskField.reading(Fields.VOLUME_PRESSURE, Message.of("unit.mpa"), null)
                    .optional(),
            MASS,
            TaskField.figure(Tonnage.WAYBILL_ERROR, "%").optional(),
            TaskField.figure(Tonnage.WAYBILL_DENSITY, Unit.DENSITY).optional(),
            TaskField.choice(
                            Tonnage.WAYBILL_AT,
                            Stream.of(
                                    new TaskField.Option("20", "20 °C"),
                                    new TaskField.Option("15", "15 °C"),
                                    new TaskField.Option(Tonnage.VOLUME, Message.of("waybill.atVolume"))))
                    .with(TaskField.Presence.WHEN_ASKED),
            SharedFields.EDITION,
            SharedFields.COMMENT);

    private QuantityFields() {}

    static @Nullable VolumeConditions conditions(EntryReader reader) {
        return reader.isBlank(Fields.VOLUME_TEMPERATURE) && reader.isBlank(Fields.VOLUME_PRESSURE)
                ? null
                : new VolumeConditions(
                        reader.optionalNumber(Fields.VOLUME_TEMPERATURE),
                        reader.optionalNumber(Fields.VOLUME_PRESSURE));
    }

    /** A waybill comes with a delivery, so its fields wait for a volume that is not a tank's. */
    static boolean shows(Measurement measurement, TaskField field) {
        SamplingPoint point = Site.of(measurement).point();
        return !Tonnage.WAYBILL.contains(field.key())
                || Tonnage.WAYBILL.stream()
                        .anyMatch(key -> !measurement.text(key).isEmpty())
                || (!measurement.text(Tonnage.VOLUME).isEmpty()
                        && (point == null || point.type() != SamplingPoint.Type.TANK));
    }

    static void check(Measurement measurement, EntryReader reader, Optional<Result> result) {
        optional(reader, Tonnage.VOLUME, Tonnage::checkVolume);
        optional(reader, Tonnage.WAYBILL_ERROR, Waybill::checkError);
        optional(reader, Tonnage.WAYBILL_DENSITY, DensityUnit.KG_M3::toKilograms);
        BigDecimal stated = optional(reader, MASS.key(), Waybill::checkMass);
        if (!reader.isBlank(MASS.key())) {
            Stream.of(Tonnage.VOLUME, Tonnage.WAYBILL_ERROR).forEach(reader::require);
        }
        if (!reader.isBlank(Tonnage.WAYBILL_DENSITY)
                && reader.require(Tonnage.WAYBILL_AT)
                && !List.of("15", "20", Tonnage.VOLUME).contains(measurement.text(Tonnage.WAYBILL_AT))) {
            reader.block(Tonnage.WAYBILL_AT, Message.of("finding.missing"));
        }
        if (!reader.isBlank(Tonnage.VOLUME)
                || (!reader.isBlank(Tonnage.WAYBILL_DENSITY)
                        && measurement.text(Tonnage.WAYBILL_AT).equals(Tonnage.VOLUME))) {
            Stream.of(Fields.VOLUME_TEMPERATURE, Fields.VOLUME_PRESSURE).forEach(reader::require);
        }
        result.flatMap(found -> Tonnage.of(measurement, found))
                .filter(tonnage -> stated != null
                        && Decimals.within(tonnage.tonnes(), stated.doubleValue() / 2, stated.doubleValue() * 2))
                .ifPresent(tonnage -> reader.block(MASS.key(), Message.of("waybill.inTonnes")));
    }

    private static @Nullable BigDecimal optional(EntryReader reader, String field, Consumer<BigDecimal> check) {
        return reader.isBlank(field) ? null : reader.number(field, check);
    }
}
