package rholab.ui.workflow;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rholab.lab.task.WorkflowStep;
import rholab.method.Finding;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;

/** The steps of a task, each with a mark of how it stands. */
final class StepList extends VBox {
    private final Desk desk;
    private final Consumer<WorkflowStep> chosen;
    private final Map<String, Button> buttons = new HashMap<>();

    private enum Mark {
        ERROR(Feather.X_OCTAGON),
        OPEN(Feather.CIRCLE),
        WARNING(Feather.ALERT_TRIANGLE),
        GOOD(Feather.CHECK_CIRCLE),
        /** Nothing is wrong with the step, but nobody has looked at it. */
        UNSEEN(Feather.MINUS);

        private final Feather icon;

        Mark(Feather icon) {
            this.icon = icon;
        }

        static Mark of(Finding.Severity gravest, boolean visited) {
            return switch (gravest) {
                case BLOCKER -> ERROR;
                case MISSING -> OPEN;
                case WARNING -> WARNING;
                default -> visited ? GOOD : UNSEEN;
            };
        }
    }

    StepList(Desk desk, Consumer<WorkflowStep> chosen) {
        super(2);
        this.desk = desk;
        this.chosen = chosen;
        getStyleClass().add("steps");
    }

    void show(List<WorkflowStep> stages, WorkflowStep current, WorkflowNotes notes) {
        List<Button> shown = stages.stream()
                .map(stage -> buttons.computeIfAbsent(stage.id(), id -> create(stage)))
                .toList();
        if (!getChildren().equals(shown)) {
            getChildren().setAll(shown);
        }
        for (int index = 0; index < stages.size(); index++) {
            WorkflowStep stage = stages.get(index);
            Button button = shown.get(index);
            button.setOnAction(event -> chosen.accept(stage));
            button.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), stage.equals(current));
            Mark mark = Mark.of(notes.mark(stage), notes.model().wasVisited(stage));
            if (button.getUserData() != mark) {
                button.setUserData(mark);
                button.setGraphic(Kit.styled(
                        new FontIcon(mark.icon), "mark-" + mark.name().toLowerCase(Locale.ROOT)));
            }
        }
    }

    private Button create(WorkflowStep stage) {
        Button button = Kit.named("stage-" + stage.id(), new Button(desk.format(stage.title())));
        button.setMaxWidth(Double.MAX_VALUE);
        button.setFocusTraversable(false);
        return button;
    }
}
