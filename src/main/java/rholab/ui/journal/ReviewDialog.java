package rholab.ui.journal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import rholab.Internal;
import rholab.app.SeveralProtocols;
import rholab.app.life.Preview;
import rholab.app.shift.BenchSheet;
import rholab.lab.Assessment;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.text.Message;
import rholab.text.Refusal;
import rholab.text.Words;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Field;
import rholab.ui.kit.Form;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Paper;
import rholab.ui.kit.Tone;

/** Several records in one list, to be signed, recorded, approved or returned together. */
@Internal
public final class ReviewDialog {
    private final Desk desk;
    private final Runnable done;
    private final Map<Review, CheckBox> ticks = new LinkedHashMap<>();
    private final AtomicBoolean wanted = new AtomicBoolean(true);

    private ReviewDialog(Desk desk, List<Review> reviews, Runnable done) {
        this.desk = desk;
        this.done = done;
        for (Review review : reviews) {
            CheckBox tick = Kit.named(
                    "review-" + review.shown().measurement().id(),
                    new CheckBox(review.title().stream().map(desk::format).collect(Collectors.joining(" · "))));
            tick.setMnemonicParsing(false);
            tick.setWrapText(true);
            tick.setMinHeight(Region.USE_PREF_SIZE);
            // Ticking a questioned record is the answer to its questions. One with a caution is not taken unread
            // either.
            tick.setSelected(!review.isQuestioned() && review.shown().cautions().isEmpty());
            ticks.put(review, tick);
        }
    }

    /** Signs the ready tests among these drafts, and records the operational measurements. */
    public static void sign(Desk desk, List<Long> drafts, Runnable done) {
        desk.call(
                () -> drafts.stream()
                        .map(id -> desk.workspace().protocols().preview(id))
                        .filter(shown -> shown.measurement().life().state() == State.DRAFT
                                && Assessment.of(
                                                shown.measurement(),
                                                desk.workspace().now())
                                        .isReady())
                        .map(shown -> Review.of(shown, desk.workspace().now()))
                        .toList(),
                reviews -> {
                    if (reviews.isEmpty()) {
                        desk.refuse(Refusal.of("review.noneReady"));
                    } else {
                        new ReviewDialog(desk, reviews, done).forSigning();
                    }
                });
    }

    /** All that this head may approve, oldest first. */
    public static void approve(Desk desk, Runnable done) {
        desk.call(
                () -> ProtocolStanding.toApprove(
                                desk.workspace(), desk.session().operator())
                        .stream()
                        .map(line -> {
                            Review review = Review.of(
                                    desk.workspace().protocols().preview(line.id()),
                                    desk.workspace().now());
                            Measurement waiting = review.shown().measurement();
                            return new Review(
                                    review.shown(),
                                    review.title(),
                                    review.result(),
                                    Stream.concat(
                                                    review.notes().stream(),
                                                    Notes.all(
                                                            Tone.WARNING,
                                                            desk.workspace()
                                                                    .protocols()
                                                                    .differences(waiting))
                                                            .stream())
                                            .toList(),
                                    review.questions());
                        })
                        .toList(),
                reviews -> {
                    if (reviews.isEmpty()) {
                        desk.refuse(Refusal.of("review.noneWaiting"));
                    } else {
                        new ReviewDialog(desk, reviews, done).forApproval();
                    }
                });
    }

    private void forSigning() {
        boolean signs = ticks.keySet().stream()
                .anyMatch(review -> review.shown().measurement().kind().isSigned());
        show(
                signs ? "review.signTitle" : "review.recordTitle",
                signs ? "review.sign" : "review.record",
                signs,
                List.of(),
                (chosen, password) -> {
                    List<Preview> tests = chosen.stream()
                            .filter(shown -> shown.measurement().kind().isSigned())
                            .toList();
                    SeveralProtocols.Outcome outcome = tests.isEmpty()
                            ? new SeveralProtocols.Outcome(new ArrayList<>(), new ArrayList<>())
                            : desk.workspace()
                                    .protocols()
                                    .several()
                                    .sign(desk.session(), tests, password, desk.language(), wanted::get);
                    chosen.stream()
                            .filter(shown -> !tests.contains(shown) && wanted.get())
                            .forEach(shown -> outcome.done()
                                    .add(new BenchSheet(desk.workspace(), desk.session(), desk.language())
                                            .record(shown)));
                    return outcome;
                });
    }

    private void forApproval() {
        show(
                "review.approveTitle",
                "review.approve",
                true,
                List.of("review.giveBack"),
                (chosen, password) ->
                        desk.workspace().protocols().several().approve(desk.session(), chosen, password, wanted::get));
    }

    private List<Preview> chosen() {
        return ticks.entrySet().stream()
                .filter(tick -> tick.getValue().isSelected())
                .map(tick -> tick.getKey().shown())
                .toList();
    }

    private void show(
            String titleKey,
            String actionKey,
            boolean needsPassword,
            List<String> returnKeys,
            BiFunction<List<Preview>, String, SeveralProtocols.Outcome> action) {
        // Cancelling stops before the next record; the dialog stays to say which were done.
        Form form = new Form(desk).stoppedBy(() -> {
            wanted.set(false);
            return false;
        });
        if (needsPassword) {
            form.add(Field.password(
                    desk,
                    "password",
                    Message.of(
                            "sign.password",
                            Words.shorten(desk.session().operator().name()))));
        }
        Label count = Kit.named("review-count", desk.label("", "muted"));
        Runnable recount = () -> count.setText(desk.text("review.count", chosen().size(), ticks.size()));
        ticks.values().forEach(tick -> tick.selectedProperty().addListener((property, old, selected) -> recount.run()));
        recount.run();
        VBox rows = Kit.named(
                "review",
                new VBox(ticks.entrySet().stream()
                        .map(tick -> row(tick.getKey(), tick.getValue()))
                        .toArray(Node[]::new)));
        desk.dialogs()
                .open(desk.text(titleKey), 1080, Kit.column(Kit.grow(Kit.snugScroll(rows)), count, form), close -> {
                    Consumer<SeveralProtocols.Outcome> finish = outcome -> {
                        close.run();
                        report(outcome);
                    };
                    Runnable submit = () -> {
                        List<Preview> chosen = chosen();
                        wanted.set(true);
                        form.submit(values -> action.apply(nonEmpty(chosen), values.text("password")), finish);
                    };
                    form.onSubmit(submit);
                    return Stream.<Stream<Node>>of(
                                    Stream.of(desk.button(actionKey, submit, "primary")),
                                    returnKeys.stream().map(key -> desk.button(key, () -> giveBack(finish))),
                                    Stream.of(form.cancelButton(close)))
                            .flatMap(buttons -> buttons)
                            .toList();
                });
        if (needsPassword) {
            desk.focus(form.field("password").control());
        }
        // An unanswered question takes the cursor, so that it is seen also at the foot of a long list.
        ticks.entrySet().stream()
                .filter(tick -> tick.getKey().isQuestioned())
                .findFirst()
                .ifPresent(tick -> desk.focus(tick.getValue()));
        // Enter would tick the box, which only the space bar or a click may do.
        rows.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ENTER) {
                press.consume();
                desk.focus(
                        needsPassword
                                ? form.field("password").control()
                                : rows.getScene().lookup("#" + Kit.id(actionKey)));
            }
        });
    }

    private static List<Preview> nonEmpty(List<Preview> chosen) {
        if (chosen.isEmpty()) {
            throw Refusal.of("review.noneTicked");
        }
        return chosen;
    }

    private Node row(Review review, CheckBox tick) {
        Measurement measurement = review.shown().measurement();
        Button paper = desk.button(
                "review.paper",
                () -> desk.dialogs()
                        .show(
                                tick.getText(),
                                900,
                                Paper.view(
                                        desk, () -> desk.workspace().protocols().pdf(review.shown(), desk.language()))),
                "link");
        paper.setFocusTraversable(false);
        paper.setVisible(measurement.kind().isSigned());
        List<Notes.Note> notes = new ArrayList<>(review.withQuestions());
        if (review.isQuestioned()) {
            notes.add(new Notes.Note(Tone.INFO, Message.of("review.tickToAnswer")));
        }
        if (notes.isEmpty() && measurement.kind().isTest()) {
            notes.add(new Notes.Note(Tone.GOOD, Message.of("review.plain")));
        }
        return Kit.styled(
                Kit.row(
                        Kit.wide(270, tick),
                        Kit.wide(250, desk.label(review.result(), "strong")),
                        Kit.share(new VBox(new Notes(desk).show(notes))),
                        paper),
                "review-row");
    }

    private void giveBack(Consumer<SeveralProtocols.Outcome> finish) {
        List<Preview> chosen = chosen();
        desk.dialogs()
                .reason(
                        desk,
                        "review.giveBack",
                        Message.of(
                                "review.giveBackAbout",
                                chosen.stream()
                                        .map(shown -> Objects.requireNonNull(shown.measurement()
                                                        .life()
                                                        .signing())
                                                .label())
                                        .toList()),
                        "",
                        reason -> desk.workspace()
                                .protocols()
                                .several()
                                .giveBack(desk.session(), nonEmpty(chosen), reason),
                        finish);
    }

    private void report(SeveralProtocols.Outcome outcome) {
        done.run();
        if (outcome.refused().isEmpty()) {
            desk.dialogs().notice(Message.of("review.done", outcome.done().size()));
        } else {
            desk.dialogs()
                    .show(
                            desk.text(
                                    "review.partly",
                                    outcome.done().size(),
                                    outcome.refused().size()),
                            700,
                            Kit.snugScroll(Kit.named(
                                    "dialog-message", new Notes(desk).show(Notes.all(Tone.ERROR, outcome.refused())))));
        }
        SignDialog.saveFiles(desk, outcome.done());
    }
}
