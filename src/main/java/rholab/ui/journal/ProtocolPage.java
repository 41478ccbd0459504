package rholab.ui.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import rholab.app.Protocols;
import rholab.app.life.Grounds;
import rholab.lab.Assessment;
import rholab.lab.Kind;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.method.Revision;
import rholab.protocol.ResultFacts;
import rholab.text.Message;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Loaded;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Paper;
import rholab.ui.kit.Tone;

/** A signed protocol as it is stored, with all that can still be done to it. */
public final class ProtocolPage {
    private final Desk desk;
    private final Measurement measurement;
    private final Life life;
    private final long id;
    private final VBox actions = new VBox(7);

    private final Standing standing;

    /** What the journal knows of a protocol beyond its own record. */
    private record Standing(Optional<Long> correction, Optional<Message> doubt, List<Grounds.Decision> decisions) {}

    private ProtocolPage(Desk desk, Measurement measurement, Standing standing) {
        this.standing = standing;
        this.desk = desk;
        this.measurement = measurement;
        this.life = measurement.life();
        this.id = measurement.id();
    }

    public static Node build(Desk desk, Measurement measurement) {
        return Loaded.from(
                desk,
                () -> new Standing(
                        desk.workspace().protocols().openCorrection(measurement.id()),
                        desk.workspace().grounds().doubtOf(measurement),
                        desk.workspace().grounds().decisionsOn(measurement.id())),
                (standing, reload) -> new ProtocolPage(desk, measurement, standing).node(standing.correction));
    }

    private Node node(Optional<Long> correction) {
        Life.Signing signing = Objects.requireNonNull(life.signing());
        Supplier<byte[]> pdf = () -> desk.workspace().protocols().pdf(id, desk.language());
        addActions(correction, signing, pdf);
        return layOut(signing, pdf);
    }

    private void addActions(Optional<Long> correction, Life.Signing signing, Supplier<byte[]> pdf) {
        boolean approver = life.mayBeApprovedBy(desk.session().operator());
        add(approver, desk.button("life.approve", Feather.CHECK, this::approve, "primary"));
        add(
                approver,
                desk.button(
                        "life.giveBack",
                        Feather.CORNER_UP_LEFT,
                        () -> withReason(
                                "life.giveBack", reason -> protocols().giveBack(desk.session(), id, reason), false)));
        add(
                !approver && measurement.kind().isTest(),
                desk.button(
                        "life.next",
                        Feather.PLUS,
                        () -> desk.go().start(measurement.kind(), Map.of(), null),
                        "primary"));

        add(!life.state().isVoid(), desk.button("action.printDots", Feather.PRINTER, () -> Paper.print(desk, pdf)));
        add(
                !life.state().isVoid(),
                desk.button(
                        "life.saveFiles",
                        Feather.SAVE,
                        () -> desk.host()
                                .picker()
                                .folder(desk.text("life.saveFiles"))
                                .ifPresent(folder -> desk.slowly(
                                        () -> desk.workspace().archive().saveFiles(signing.number(), folder),
                                        desk::saved))));
        add(
                desk.isHead() && measurement.kind() == Kind.STUDY && life.state() == State.ISSUED,
                desk.button("life.applyBias", Feather.SLIDERS, this::applyBias));
        correction.ifPresent(draft -> add(
                true,
                desk.button("life.toCorrection", Feather.EDIT_2, () -> desk.go().open(draft))));
        add(
                life.isInForce() && correction.isEmpty(),
                desk.button(
                        "life.correct",
                        Feather.EDIT_2,
                        () -> withReason(
                                "life.correct", reason -> protocols().correct(desk.session(), id, reason), true)));
        add(
                life.isInForce() && desk.isHead(),
                desk.button(
                        "life.annul",
                        Feather.SLASH,
                        () -> AnnulDialog.open(
                                desk,
                                id,
                                "life.annul",
                                "life.annul.about",
                                () -> desk.go().open(id))));
        add(
                desk.isHead() && life.state() == State.ISSUED && standing.doubt.isPresent(),
                desk.button(
                        "grounds.keep",
                        Feather.CHECK_SQUARE,
                        () -> withReason(
                                "grounds.keep",
                                reason -> {
                                    desk.workspace().grounds().keep(desk.session(), id, reason);
                                    return measurement;
                                },
                                false)));
        add(true, desk.button("history.open", Feather.CLOCK, () -> HistoryPane.open(desk, measurement)));
    }

    private Node layOut(Life.Signing signing, Supplier<byte[]> pdf) {
        Label state = Kit.named(
                "state",
                (life.state().isVoid()
                                ? Tone.ERROR
                                : life.state() == State.SIGNED || standing.doubt.isPresent() ? Tone.WARNING : Tone.GOOD)
                        .apply(desk.label(life.state(), "verdict")));
        state.setMaxWidth(Double.MAX_VALUE);
        VBox side = Kit.styled(
                new VBox(
                        10,
                        desk.label(Message.of("life.number", signing.number()), "title"),
                        state,
                        desk.label(
                                Message.of(
                                        "life.signedBy",
                                        signing.stamp().name(),
                                        signing.stamp().at()),
                                "muted")),
                "inside");
        Stream.ofNullable(life.approval())
                .forEach(stamp -> side.getChildren()
                        .add(desk.label(Message.of("life.approvedBy", stamp.name(), stamp.at()), "muted")));
        life.describeEnding().ifPresent(ending -> side.getChildren().add(desk.label(ending)));
        side.getChildren().addAll(Kit.named("doubts", new Notes(desk).show(notes())), actions);
        // In turn, so that keys typed ahead wait until the page is in the window.
        desk.call(() -> true, placed -> desk.focus(actions.getChildren().get(0)));
        ScrollPane paper = Kit.share(Paper.view(desk, pdf));
        return Paper.turnedFrom(
                Kit.styled(Kit.beside(paper, Kit.wide(290, Kit.styled(Kit.scroll(side), "card-pane"))), "page"), paper);
    }

    private List<Notes.Note> notes() {
        List<Notes.Note> notes = new ArrayList<>();
        standing.doubt.ifPresent(why -> notes.add(new Notes.Note(Tone.WARNING, Message.of("grounds.doubt", why))));
        standing.decisions.forEach(decision -> notes.add(new Notes.Note(Tone.INFO, decision.describe())));
        if (life.isInForce()
                && measurement.revision() != Revision.CURRENT
                && Assessment.of(measurement, desk.workspace().now()).outcome() instanceof Assessment.Tested tested) {
            Optional.ofNullable(tested.evaluation().result())
                    .flatMap(issued -> ResultFacts.otherwise(
                            issued,
                            tested.sheet().evaluate(),
                            measurement.basis().rules().leadingTemperature()))
                    .ifPresent(today -> notes.add(new Notes.Note(Tone.INFO, Message.of("verify.earlierRules", today))));
        }
        return notes;
    }

    private void add(boolean offered, Button button) {
        if (offered) {
            button.setMaxWidth(Double.MAX_VALUE);
            button.setAlignment(Pos.CENTER_LEFT);
            actions.getChildren().add(button);
        }
    }

    private void approve() {
        SignDialog.show(
                desk,
                id,
                "life.approveTitle",
                "life.approveNow",
                (shown, password, stillWanted) -> protocols().approve(desk.session(), id, password, stillWanted));
    }

    private void withReason(String key, Function<String, Measurement> action, boolean openResult) {
        desk.dialogs()
                .reason(
                        desk,
                        key,
                        Message.of(key + ".about"),
                        "",
                        action,
                        result -> desk.go().open(openResult ? result.id() : id));
    }

    private void applyBias() {
        desk.call(
                () -> {
                    desk.workspace().catalogue().applyBias(desk.session(), id);
                    return Objects.requireNonNull(measurement.basis().material())
                            .name();
                },
                product -> desk.dialogs().tell("life.biasApplied", Message.of("life.biasAbout", product)));
    }

    private Protocols protocols() {
        return desk.workspace().protocols();
    }
}
