package rholab.ui.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import rholab.Internal;
import rholab.lab.Fields;
import rholab.lab.Instrument;
import rholab.lab.InstrumentType;
import rholab.lab.Measurement;
import rholab.lab.task.Task;
import rholab.text.Message;
import rholab.text.Words;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;

/** What the readings are about to be put down to, each as a short labelled value. A click leads to its field. */
@Internal
public final class GivenValues extends FlowPane {
    private final Desk desk;
    private final Consumer<String> change;
    private List<Value> shown = List.of();

    /** The field is the one to change it in. */
    public record Value(String field, Object label, Object text) {}

    public GivenValues(Desk desk, Consumer<String> change) {
        super(5, 3);
        this.desk = desk;
        this.change = change;
        setId("given");
    }

    /** The product, the point, the instruments at the bench, the air, and the day of sampling and the customer where there are any. */
    public static List<Value> of(Measurement measurement) {
        Task task = measurement.kind().task();
        List<Value> values = new ArrayList<>();
        Stream.of(Fields.MATERIAL, Fields.PLACE)
                .flatMap(key -> task.field(key).stream())
                .forEach(field -> values.add(new Value(
                        field.key(),
                        Message.of("given." + field.key()),
                        field.shownIn(measurement).orElse(Message.of("given.none")))));
        for (InstrumentType type : task.instruments()) {
            if (!type.watchesRoom()) {
                values.add(new Value(
                        type.field(),
                        Fields.label(type.field()),
                        measurement
                                .basis()
                                .instrument(type)
                                .map(Instrument::title)
                                .orElse(Message.of("given.none"))));
            }
        }
        if (task.field(Fields.ROOM_TEMPERATURE).isPresent()) {
            values.add(new Value(
                    Fields.ROOM_TEMPERATURE,
                    Message.of("given.air"),
                    Message.of(
                            "given.airFigures",
                            Fields.ROOM.stream()
                                    .map(field -> measurement
                                            .number(field)
                                            .<Object>map(figure -> figure)
                                            .orElse("—"))
                                    .toArray())));
        }
        Stream.of(Fields.SAMPLED, Fields.CUSTOMER)
                .filter(field -> !measurement.text(field).isEmpty())
                .forEach(field -> values.add(new Value(field, Fields.label(field), measurement.text(field))));
        return values;
    }

    public void show(List<Value> values) {
        if (!values.equals(shown)) {
            shown = values;
            getChildren().setAll(values.stream().map(this::button).toList());
        }
        Kit.shown(this, !values.isEmpty());
    }

    private Button button(Value value) {
        Button button = Kit.styled(
                new Button(
                        Words.shorten(desk.format(value.text), 32),
                        Kit.styled(new Label(desk.format(value.label)), "muted")),
                "given");
        button.setMnemonicParsing(false);
        button.setFocusTraversable(false);
        button.setOnAction(event -> change.accept(value.field));
        return Kit.named("given-" + Kit.id(value.field), button);
    }
}
