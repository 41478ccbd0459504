package rholab.lab.task;

import java.util.List;
import java.util.Set;
import rholab.Internal;
import rholab.text.Message;

/**
 * One step of a guided task.
 *
 * @param portion from 1; 0 for the other steps
 * @param hint the key of the message that says what to do
 */
@Internal
public record WorkflowStep(String name, int portion, List<TaskField> fields, String hint, Set<Extra> extras) {
    /** What a step shows beside its fields. */
    public enum Extra {
        /** On the sample. */
        ADVICE,
        /** The calibration or check in force, and a button to make one. */
        PREREQUISITE,
        ROOM_LIMITS,
        MENISCUS,
        TIMER,
        DISCARD,
        IMPORT_SERIES,
        /** It is the last step. */
        FINISH
    }

    static WorkflowStep of(String name, String hint, List<TaskField> fields, Extra... extras) {
        return new WorkflowStep(name, 0, fields, hint, Set.of(extras));
    }

    WorkflowStep of(int number) {
        return new WorkflowStep(
                name, number, fields.stream().map(field -> field.of(number)).toList(), hint, extras);
    }

    WorkflowStep with(List<TaskField> others) {
        return new WorkflowStep(name, portion, others, hint, extras);
    }

    public String id() {
        return portion == 0 ? name : name + "-" + portion;
    }

    public Message title() {
        return Message.of("stage." + name, portion);
    }

    public boolean has(Extra extra) {
        return extras.contains(extra);
    }

    public List<String> keys() {
        return fields.stream().map(TaskField::key).toList();
    }
}
