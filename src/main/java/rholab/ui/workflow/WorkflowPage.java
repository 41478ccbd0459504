package rholab.ui.workflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.method.Finding;
import rholab.text.Words;
import rholab.ui.journal.AnnulDialog;
import rholab.ui.journal.HistoryPane;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Section;
import rholab.ui.kit.Tone;

/** One page for a whole task: its steps on the left, the current step in the middle, the live result on the right. */
public final class WorkflowPage {
    private final Desk desk;
    private final Draft draft;
    private final Inputs inputs;
    private final StepList steps;
    private final ResultPanel result;
    private final StageExtras extras;
    private final Label subtitle = Kit.named("subtitle", Kit.styled(new Label(), "muted"));
    private final Label stageTitle;
    private final Label hint;
    private final VBox fields = new VBox(8);
    private final BorderPane node = new BorderPane();
    private String stageId = "";

    public WorkflowPage(Desk desk, Measurement measurement, Choices choices, @Nullable Long thenBackTo) {
        this.desk = desk;
        this.draft = new Draft(desk, measurement);
        this.inputs = new Inputs(desk, draft, choices, this::moveOn);
        this.steps = new StepList(
                desk,
                stage -> enter(
                        stage,
                        stage.fields().stream()
                                .findFirst()
                                .filter(field -> !stage.name().equals(Stage.RESULT))));
        this.result = new ResultPanel(desk, measurement.kind());
        this.extras = new StageExtras(desk, draft, new Finisher(desk, draft, thenBackTo, this::reach), this::reach);
        this.stageTitle = Kit.named("stage-title", desk.label("", "heading"));
        this.hint = desk.label("", "muted");
        Label title = Kit.styled(new Label(desk.format(measurement.kind())), "title");
        title.setMinWidth(Region.USE_PREF_SIZE);
        node.setTop(Kit.styled(
                Kit.row(
                        title,
                        subtitle,
                        Kit.spacer(),
                        desk.button("history.open", () -> HistoryPane.open(desk, draft.measurement()), "link"),
                        Kit.shown(
                                desk.button(
                                        "workflow.abandon",
                                        () -> annul("workflow.abandon", "workflow.abandonAbout"),
                                        "link"),
                                draft.isEditable()),
                        Kit.shown(
                                desk.button("life.annul", () -> annul("life.annul", "workflow.withdrawAbout"), "link"),
                                desk.isHead()
                                        && measurement.kind().isCalibration()
                                        && measurement.life().state() == State.RECORDED)),
                "page-head"));
        Kit.readOnly(fields, !draft.isEditable());
        Notes reason = Kit.named("correction", new Notes(desk));
        measurement.life().corrected().ifPresent(old -> reason.show(Tone.WARNING, old.describe()));
        ScrollPane middle = Kit.share(Kit.styled(
                Kit.scroll(Kit.styled(new VBox(10, reason, stageTitle, hint, fields, extras), "inside")), "card-pane"));
        node.setCenter(Kit.styled(
                Kit.beside(
                        Kit.wide(168, Kit.scroll(steps)),
                        middle,
                        Kit.wide(392, Kit.styled(Kit.scroll(result), "card-pane"))),
                "page-body"));
        node.addEventFilter(KeyEvent.KEY_PRESSED, this::turnPage);
        draft.onChange(this::refresh);
    }

    public Node node() {
        return node;
    }

    /** Opens where the work stopped. */
    public void begin() {
        reach(draft.isEditable() ? draft.firstOpen() : Optional.empty());
    }

    /** Stores what is still being typed. */
    public void flush() {
        draft.flush();
    }

    public void leave() {
        flush();
        extras.stop();
    }

    /** Enter was pressed and the field is stored. A wrong value keeps the cursor. */
    private void moveOn(String field) {
        Optional<Finding> blocker = draft.findingAt(field).filter(Finding::blocks);
        Optional<String> next = draft.after(field);
        if (blocker.filter(Assessment::isDrift).isPresent()) {
            extras.focusDiscard();
        } else if (blocker.isPresent() && !Assessment.needsPrerequisite(blocker.get())) {
            reach(Optional.of(field));
        } else if (draft.waitsForPrerequisite(field, next)) {
            extras.focusPrerequisite();
        } else {
            reach(next);
        }
    }

    /** Goes to a field or, without one, to the last step's button. */
    private void reach(Optional<String> field) {
        List<Stage> stages = draft.stages();
        enter(
                stages.stream()
                        .filter(stage -> field.filter(stage.fields()::contains).isPresent())
                        .findFirst()
                        .orElse(stages.get(stages.size() - 1)),
                field);
    }

    private void enter(Stage stage, Optional<String> field) {
        stageId = stage.id();
        desk.go().topic(draft.measurement().kind().id() + "/" + stage.name());
        refresh();
        field.filter(stage.fields()::contains).ifPresentOrElse(inputs::focus, extras::focusFinish);
    }

    private void turnPage(KeyEvent press) {
        int shift = press.getCode() == KeyCode.PAGE_DOWN ? 1 : press.getCode() == KeyCode.PAGE_UP ? -1 : 0;
        List<Stage> stages = draft.stages();
        int next = stages.stream().map(Stage::id).toList().indexOf(stageId) + shift;
        if (shift != 0 && next >= 0 && next < stages.size()) {
            press.consume();
            enter(stages.get(next), stages.get(next).fields().stream().findFirst());
        }
    }

    private void refresh() {
        Measurement measurement = draft.measurement();
        List<Stage> stages = draft.stages();
        Stage stage = stages.stream()
                .filter(candidate -> candidate.id().equals(stageId))
                .findFirst()
                .orElse(stages.get(stages.size() - 1));
        Material material = measurement.basis().material();
        subtitle.setText(Stream.of(
                        measurement.subject(),
                        material == null ? "" : material.name(),
                        measurement.text(Fields.PLACE),
                        measurement.life().replaces().stream()
                                .map(old -> desk.text("workflow.corrects", old.number()))
                                .collect(Collectors.joining(", ")))
                .filter(part -> !part.isEmpty())
                .map(Words::shorten)
                .collect(Collectors.joining(" · ")));
        steps.show(stages, stage, draft.findings());
        stageTitle.setText(desk.format(stage.title()));
        hint.setText(desk.format(
                draft.isEditable()
                        ? stage.hint(measurement.kind())
                        : measurement
                                .life()
                                .describeEnding()
                                .orElse(measurement.life().state().title())));
        List<Node> nodes = stage.fields().stream().map(inputs::show).toList();
        // Only what changed is touched, so that the field being typed in keeps the cursor.
        fields.getChildren().retainAll(nodes);
        IntStream.range(0, nodes.size())
                .filter(index -> !fields.getChildren().contains(nodes.get(index)))
                .forEach(index -> fields.getChildren().add(index, nodes.get(index)));
        extras.show(stage);
        result.show(draft);
    }

    private void annul(String actionKey, String aboutKey) {
        AnnulDialog.open(
                desk,
                draft.measurement().id(),
                actionKey,
                aboutKey,
                () -> desk.go().show(Section.MEASURE));
    }
}
