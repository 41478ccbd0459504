package rholab.lab.task;

import java.util.List;
import java.util.stream.Stream;
import rholab.conversion.Edition;
import rholab.lab.Fields;
import rholab.lab.InstrumentType;
import rholab.method.Unit;
import rholab.text.Message;

/** The fields that several tasks have. */
final class SharedFields {
    static final TaskField SAMPLE = TaskField.of(Fields.SAMPLE, TaskField.Type.TEXT);
    static final TaskField MATERIAL = TaskField.of(Fields.MATERIAL, TaskField.Type.PRODUCT);
    static final TaskField OPAQUE = TaskField.choice(
            Fields.OPAQUE, Stream.of("false", "true").map(id -> new TaskField.Option(id, Message.of("opaque." + id))));
    static final TaskField PLACE = TaskField.of(Fields.PLACE, TaskField.Type.TEXT);
    static final TaskField TESTED = TaskField.of(Fields.TESTED, TaskField.Type.DATE);
    static final TaskField EDITION = TaskField.choice(Fields.EDITION, null, Edition.values());
    static final TaskField COMMENT =
            TaskField.of(Fields.COMMENT, TaskField.Type.TEXT).optional();
    static final TaskField RENEWED =
            TaskField.of(Fields.RENEWED, TaskField.Type.TICK).optional();
    static final TaskField TIMER =
            TaskField.of(Fields.TIMER, TaskField.Type.TIMER).optional();

    static final TaskField VAPOUR_PRESSURE =
            TaskField.figure(Fields.VAPOUR_PRESSURE, Message.of("unit.kpa")).optional();
    static final TaskField VISCOSITY =
            TaskField.figure(Fields.VISCOSITY, Message.of("unit.viscosity")).optional();

    static final TaskField BATH = TaskField.reading(Fields.TEMPERATURE, Unit.CELSIUS, InstrumentType.THERMOMETER)
            .labelled("workflow.bath");
    static final TaskField CELL =
            TaskField.reading(Fields.TEMPERATURE, Unit.CELSIUS, null).labelled("workflow.cell");
    static final TaskField LEFT = TaskField.reading("left", Unit.DIVISION, null);
    static final TaskField RIGHT = TaskField.reading("right", Unit.DIVISION, null);

    private SharedFields() {}

    static TaskField mass(String key) {
        return TaskField.reading(key, Unit.GRAM, InstrumentType.BALANCE);
    }

    static List<TaskField> weighing(boolean twoArm) {
        return Stream.of(
                        twoArm ? InstrumentType.TWO_ARM_PYCNOMETER : InstrumentType.PYCNOMETER,
                        InstrumentType.BALANCE,
                        InstrumentType.THERMOMETER,
                        InstrumentType.THERMOSTAT)
                .map(TaskField::instrument)
                .toList();
    }

    static List<TaskField> join(List<TaskField> first, TaskField... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }
}
