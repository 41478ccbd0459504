package rholab.ui.workflow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rholab.app.Changes;
import rholab.app.Drafts;
import rholab.app.WhoChanged;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.lab.task.WorkflowStep;
import rholab.text.Message;
import rholab.text.Words;
import rholab.ui.journal.AnnulDialog;
import rholab.ui.journal.HistoryPane;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Following;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Section;
import rholab.ui.kit.Tone;

/** One page for a whole task: its steps on the left, the current step in the middle, the live result on the right. */
public final class WorkflowPage {
    private final Desk desk;
    private final WorkflowModel draft;
    private final Inputs inputs;
    private final StepList steps;
    private final ResultPanel result;
    private final StepExtras extras;
    private final Label subtitle = Kit.named("subtitle", Kit.styled(new Label(), "muted"));
    private final Label stageTitle;
    private final Label hint;
    private final VBox fields = new VBox(8);
    private final BorderPane node = new BorderPane();
    private final Label offered;
    private final Notes byOthers;
    private final Button next;
    private String stageId = "";

    public WorkflowPage(Desk desk, Measurement measurement, Choices choices, @Nullable Long thenBackTo) {
        this.desk = desk;
        this.draft = new WorkflowModel(measurement, new JournalStore(desk), desk.workspace()::now);
        this.inputs = new Inputs(desk, draft, choices, this::moveOn);
        this.steps = new StepList(
                desk,
                step -> enter(
                        step, step.keys().stream().findFirst().filter(field -> !step.has(WorkflowStep.Extra.FINISH))));
        this.result = new ResultPanel(desk);
        this.extras = new StepExtras(desk, draft, new Finisher(desk, draft, thenBackTo, this::reach), this::reach);
        this.stageTitle = Kit.named("stage-title", desk.label("", "heading"));
        this.hint = desk.label("", "muted");
        this.offered = Kit.named("offered", desk.label("", "offered"));
        this.byOthers = Kit.named("by-others", new Notes(desk));
        this.next = desk.button("workflow.next", Feather.ARROW_RIGHT, () -> turn(1));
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
                                desk.button(
                                        "life.annul",
                                        () -> annul(
                                                "life.annul",
                                                measurement.kind().isSample()
                                                        ? "workflow.abandonAbout"
                                                        : "workflow.withdrawAbout"),
                                        "link"),
                                desk.isHead()
                                        && (measurement.kind().isCalibration()
                                                || measurement.kind().isSample())
                                        && measurement.life().state() == State.RECORDED)),
                "page-head"));
        next.setFocusTraversable(false);
        Kit.readOnly(fields, !draft.isEditable());
        Notes reason = Kit.named("correction", new Notes(desk));
        measurement.life().corrected().ifPresent(old -> reason.show(Tone.WARNING, old.describe()));
        ScrollPane middle = Kit.share(Kit.styled(
                Kit.scroll(Kit.styled(
                        new VBox(
                                10,
                                reason,
                                byOthers,
                                Kit.row(stageTitle, Kit.spacer(), next),
                                hint,
                                offered,
                                fields,
                                extras),
                        "inside")),
                "card-pane"));
        node.setCenter(Kit.styled(
                Kit.beside(
                        Kit.wide(168, Kit.scroll(steps)),
                        middle,
                        Kit.wide(392, Kit.styled(Kit.scroll(result), "card-pane"))),
                "page-body"));
        node.addEventFilter(KeyEvent.KEY_PRESSED, this::turnPage);
        draft.onChange(this::refresh);
        Following.add(node, this::follow);
    }

    /** A draft that another workstation has finished opens anew, as what it has become. */
    private void follow(Changes changes) {
        long id = draft.stored().id();
        if (changes.touch(id)
                || changes.touch("instrument", "material", "calibration", "check", "standard", "edition")) {
            Drafts drafts = desk.workspace().drafts();
            desk.quietlyInTurn(
                    () -> {
                        Measurement fresh = drafts.current(id);
                        return Map.entry(fresh, new WhoChanged(desk.workspace()).lastEvent(fresh));
                    },
                    read -> {
                        boolean moved = read.getKey().life().state()
                                != draft.stored().life().state();
                        draft.follow(read.getKey(), changes);
                        if (moved && node.getScene() != null) {
                            desk.dialogs()
                                    .interrupt(
                                            "draft.finished",
                                            read.getValue(),
                                            () -> desk.go().open(id));
                        }
                    });
        }
    }

    public Node node() {
        return node;
    }

    /** Opens where the work stopped. */
    public void begin() {
        reach(draft.opening());
    }

    /** Stores what is still being typed. */
    public void flush() {
        draft.flush();
    }

    public void leave() {
        flush();
        extras.stop();
    }

    private void moveOn(String field) {
        WorkflowModel.Move move = draft.afterEnter(field);
        move.button().ifPresentOrElse(extras::focus, () -> reach(move.field()));
    }

    /** Goes to a field or, without one, to the last step's button. */
    private void reach(Optional<String> field) {
        enter(draft.stepOf(field), field);
    }

    private void enter(WorkflowStep stage, Optional<String> field) {
        stageId = stage.id();
        desk.go().topic(draft.measurement().kind().id() + "/" + stage.name());
        refresh();
        field.filter(stage.keys()::contains)
                .ifPresentOrElse(inputs::focus, () -> extras.focus(WorkflowStep.Extra.FINISH));
    }

    private void turnPage(KeyEvent press) {
        int shift = press.getCode() == KeyCode.PAGE_DOWN ? 1 : press.getCode() == KeyCode.PAGE_UP ? -1 : 0;
        if (shift != 0) {
            press.consume();
            turn(shift);
        }
    }

    private void turn(int shift) {
        draft.flush();
        // After the saves, which may add a step.
        desk.call(() -> shift, by -> {
            List<WorkflowStep> stages = draft.steps();
            int index = stages.stream().map(WorkflowStep::id).toList().indexOf(stageId) + by;
            if (index >= 0 && index < stages.size()) {
                enter(stages.get(index), stages.get(index).keys().stream().findFirst());
            }
        });
    }

    private void refresh() {
        WorkflowNotes notes = new WorkflowNotes(draft);
        WorkflowStep stage = draft.step(candidate -> candidate.id().equals(stageId));
        subtitle.setText(
                notes.subtitle().stream().map(desk::format).map(Words::shorten).collect(Collectors.joining(" · ")));
        steps.show(draft.steps(), stage, notes);
        byOthers.show(Notes.all(Tone.WARNING, draft.byOthers()));
        stageTitle.setText(desk.format(stage.title()));
        hint.setText(desk.format(notes.hint(stage)));
        Optional<Message> given = stage.portion() == 1 && draft.isEditable() ? notes.offered() : Optional.empty();
        Kit.shown(offered, given.isPresent()).setText(desk.format(given.orElse(null)));
        next.setVisible(!stage.has(WorkflowStep.Extra.FINISH));
        List<Node> nodes = stage.keys().stream().map(inputs::show).toList();
        // Only what changed is touched, so that the field being typed in keeps the cursor.
        fields.getChildren().retainAll(nodes);
        IntStream.range(0, nodes.size())
                .filter(index -> !fields.getChildren().contains(nodes.get(index)))
                .forEach(index -> fields.getChildren().add(index, nodes.get(index)));
        extras.show(stage);
        result.show(draft);
    }

    private void annul(String actionKey, String aboutKey) {
        draft.flush();
        AnnulDialog.open(
                desk,
                draft.measurement().id(),
                actionKey,
                aboutKey,
                () -> desk.go().show(Section.MEASURE));
    }
}
