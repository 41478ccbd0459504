package rholab.ui.workflow;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.controlsfx.control.textfield.CustomTextField;
import rholab.conversion.DensityUnit;
import rholab.conversion.Edition;
import rholab.conversion.Glass;
import rholab.lab.Fields;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.method.Preparation;
import rholab.method.Unit;
import rholab.text.Message;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Field;

/** Chooses the control for each of a measurement's fields. */
record FieldMaker(Desk desk, Kind kind) {
    private static final Set<String> TEXTS = Set.of(
            Fields.SAMPLE,
            Fields.PLACE,
            Fields.CUSTOMER,
            Fields.ROOM_REASON,
            Fields.COMMENT,
            Fields.SUBJECT,
            Fields.PARTICIPANTS,
            Fields.SAMPLED,
            Fields.RECEIVED,
            Fields.TESTED);
    private static final Set<String> CHECKS =
            Set.of(Fields.ON_SITE, Fields.RECALIBRATED, Fields.RENEWED, "noBubbles", "stable");
    private static final Set<String> OPTIONAL = Set.of(
            Fields.CUSTOMER,
            Fields.COMMENT,
            Fields.VAPOUR_PRESSURE,
            Fields.POUR_POINT,
            Fields.CLOUD_POINT,
            Fields.WAX,
            Fields.VISCOSITY,
            Fields.VOLUME_TEMPERATURE,
            Fields.VOLUME_PRESSURE);

    Field make(String name) {
        Message label = name.equals(Fields.TEMPERATURE)
                ? Message.of(kind.isWeighed() ? "workflow.bath" : "workflow.cell")
                : Fields.label(name);
        Field field = switch (name) {
            case Fields.OPAQUE ->
                Field.choice(
                        desk,
                        name,
                        label,
                        Stream.of("false", "true")
                                .map(id -> new Field.Option(id, desk.text("opaque." + id)))
                                .toList());
            case Fields.VOLATILITY ->
                Field.choice(
                        desk,
                        name,
                        label,
                        Field.orNone(
                                desk.text("workflow.asProduct"),
                                Field.options(
                                        desk,
                                        List.of(Preparation.Volatility.values())
                                                .subList(1, Preparation.Volatility.values().length))));
            case Fields.EDITION -> Field.choice(desk, name, label, Edition.values());
            case Fields.GLASS ->
                Field.choice(
                        desk,
                        name,
                        Message.of("workflow.studyGlass"),
                        Field.orNone(
                                desk.text("workflow.alreadyReduced"),
                                Field.options(desk, List.of(Glass.AT_20, Glass.AT_15))));
            case Fields.SERIES -> Field.area(desk, name, label, 11);
            default -> other(name, label);
        };
        return OPTIONAL.contains(name) ? field.hint(Message.of("field.optional")) : field;
    }

    private Field other(String name, Message label) {
        if (name.equals(Fields.MATERIAL) || typeOf(name).isPresent()) {
            return Field.choice(desk, name, label, List.<Field.Option>of());
        }
        if (CHECKS.contains(Fields.name(name))) {
            return Field.check(desk, name, label);
        }
        Field field = TEXTS.contains(name) ? Field.text(desk, name, label) : Field.number(desk, name, label, "");
        if (Fields.isReading(name) && !OPTIONAL.contains(name)) {
            field.control().getStyleClass().add("reading");
        }
        return field;
    }

    /** The type of instrument that a field names, if it names one. */
    Optional<InstrumentType> typeOf(String field) {
        return kind.instruments().stream()
                .filter(type -> type.field().equals(field))
                .findFirst();
    }

    /** Brings a field's list or unit up to date with the record. */
    void refresh(Field field, Measurement measurement, Choices choices) {
        String name = field.name();
        if (name.equals(Fields.MATERIAL)) {
            field.offer(choices.materials(measurement.text(name)));
        } else if (field.control() instanceof CustomTextField) {
            field.unit(unit(name, measurement));
        }
        typeOf(name).ifPresent(type -> {
            List<Field.Option> options = choices.instruments(type, measurement.text(name), desk.language());
            field.offer(kind.requires(type) ? options : Field.orNone(desk.text("workflow.notUsed"), options));
        });
    }

    private Object unit(String field, Measurement measurement) {
        return switch (Fields.name(field)) {
            case "reading", Fields.REFERENCE_READING, Fields.WATER_READING ->
                measurement
                        .basis()
                        .instrument(kind.instruments().get(0))
                        .map(instrument -> instrument.traits().scale())
                        .orElse(DensityUnit.KG_M3);
            case Fields.EMPTY_MASS, "withWater", "withSample", "withSampleAndWater" -> Unit.GRAM;
            case "left", "right" -> Unit.DIVISION;
            case Fields.REFERENCE_ERROR, Fields.HYDROMETER_ERROR -> Unit.DENSITY;
            case Fields.ROOM_PRESSURE, Fields.VAPOUR_PRESSURE -> Message.of("unit.kpa");
            case Fields.VOLUME_PRESSURE -> Message.of("unit.mpa");
            case Fields.VISCOSITY -> Message.of("unit.viscosity");
            case Fields.ROOM_HUMIDITY, Fields.WAX -> "%";
            case Fields.BETA -> "1/°C";
            default -> Unit.CELSIUS;
        };
    }
}
