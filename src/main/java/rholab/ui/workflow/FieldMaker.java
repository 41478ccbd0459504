package rholab.ui.workflow;

import java.util.List;
import org.controlsfx.control.textfield.CustomTextField;
import rholab.Internal;
import rholab.lab.Measurement;
import rholab.lab.task.TaskField;
import rholab.text.Message;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Field;

/** Makes the control for a task's field, and keeps its list or its unit up to date. */
@Internal
public record FieldMaker(Desk desk) {
    public Field make(TaskField definition, Object label) {
        String key = definition.key();
        Field field = switch (definition.type()) {
            case TEXT, DATE, TIME, TIMER -> Field.text(desk, key, label);
            case LINES -> Field.area(desk, key, label, 11);
            case FIGURE, READING -> Field.number(desk, key, label, "");
            case TICK -> Field.check(desk, key, label);
            case CHOICE, PRODUCT, INSTRUMENT, STANDARD, CITED_TEST, CITED_STUDY ->
                Field.choice(desk, key, label, List.<Field.Option>of());
        };
        boolean optional = definition.presence() == TaskField.Presence.OPTIONAL;
        if (definition.type() == TaskField.Type.READING && !optional) {
            field.control().getStyleClass().add("reading");
        }
        return optional && field.isTyped() ? field.hint(Message.of("field.optional")) : field;
    }

    public void refresh(Field field, TaskField definition, Measurement measurement, Choices choices) {
        if (definition.isChosen()) {
            field.offer(choices.options(definition, measurement).stream()
                    .map(option -> new Field.Option(option.id(), desk.format(option.label())))
                    .toList());
        } else if (field.control() instanceof CustomTextField) {
            field.unit(definition.unitIn(measurement));
        }
    }
}
