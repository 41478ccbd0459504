package rholab.ui.workflow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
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
            Finding.Severity gravest = notes.mark(stage);
            if (button.getUserData() != gravest) {
                button.setUserData(gravest);
                button.setGraphic(mark(gravest));
            }
        }
    }

    private static Node mark(Finding.Severity gravest) {
        return switch (gravest) {
            case BLOCKER -> Kit.styled(new FontIcon(Feather.X_OCTAGON), "mark-error");
            case MISSING -> new FontIcon(Feather.CIRCLE);
            case WARNING -> Kit.styled(new FontIcon(Feather.ALERT_TRIANGLE), "mark-warning");
            default -> Kit.styled(new FontIcon(Feather.CHECK_CIRCLE), "mark-good");
        };
    }

    private Button create(WorkflowStep stage) {
        Button button = Kit.named("stage-" + stage.id(), new Button(desk.format(stage.title())));
        button.setMaxWidth(Double.MAX_VALUE);
        button.setFocusTraversable(false);
        return button;
    }
}
