package rholab.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Hold;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.text.Message;

/** Says which requirements the line about deviations speaks for. One that lacked its data is not named. */
final class CheckedRequirements {
    private CheckedRequirements() {}

    static Message of(Measurement measurement, Assessment assessment) {
        if (!(assessment.outcome() instanceof Assessment.Tested tested)) {
            return Message.of("checked.study");
        }
        List<Message> checked = new ArrayList<>();
        BiConsumer<Boolean, String> add = (held, key) -> {
            if (held) {
                checked.add(Message.of(key));
            }
        };
        Kind kind = measurement.kind();
        add.accept(!measurement.notebook().isTicked(Fields.ON_SITE), "checked.room");
        add.accept(true, "checked.instruments");
        add.accept(kind == Kind.HYDROMETER, "checked.hydrometer");
        add.accept(
                kind == Kind.HYDROMETER && !measurement.text(Fields.POUR_POINT).isEmpty(), "checked.pourPoint");
        add.accept(
                kind != Kind.DENSIMETER
                        && kind != Kind.SOLID
                        && !(measurement.text(Fields.VAPOUR_PRESSURE) + measurement.text(Fields.VISCOSITY)).isEmpty(),
                "checked.scope");
        add.accept(kind.isWeighed(), "checked.pycnometer");
        add.accept(
                kind.isWeighed()
                        && IntStream.rangeClosed(1, assessment.portions())
                                .allMatch(portion ->
                                        Hold.start(measurement, portion).isPresent()),
                "checked.hold");
        add.accept(kind == Kind.DENSIMETER, "checked.densimeter");
        add.accept(tested.evaluation().comparison() != null, "checked.repeatability");
        return Message.of("checked.list", checked);
    }
}
