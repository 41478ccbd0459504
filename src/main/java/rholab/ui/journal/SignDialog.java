package rholab.ui.journal;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import rholab.Internal;
import rholab.app.life.Preview;
import rholab.lab.Assessment;
import rholab.lab.Measurement;
import rholab.text.Message;
import rholab.text.Refusal;
import rholab.text.Words;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Field;
import rholab.ui.kit.Form;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Paper;

/** The document beside the password field, for the performer and for the approver. */
public final class SignDialog {
    private SignDialog() {}

    /** Signs the record that was shown, unless it is no longer wanted. */
    @Internal
    public interface Signing {
        Measurement sign(Preview shown, String password, BooleanSupplier stillWanted);
    }

    /** The action takes the password and gives the signed record. Its files then go to the protocols folder. */
    public static void open(
            Desk desk, long id, String titleKey, String actionKey, Function<String, Measurement> action) {
        show(desk, id, titleKey, actionKey, (shown, password, stillWanted) -> {
            if (!stillWanted.getAsBoolean()) {
                throw Refusal.of("sign.cancelled");
            }
            return action.apply(password);
        });
    }

    @Internal
    public static void show(Desk desk, long id, String titleKey, String actionKey, Signing action) {
        desk.call(
                () -> desk.workspace().protocols().preview(id),
                shown -> show(desk, shown, titleKey, actionKey, action));
    }

    private static void show(Desk desk, Preview shown, String titleKey, String actionKey, Signing action) {
        Measurement measurement = shown.measurement();
        long id = measurement.id();
        // Whichever of the commit and the cancel button takes this first has its way.
        AtomicBoolean undecided = new AtomicBoolean(true);
        Form form = new Form(
                        desk,
                        Field.password(
                                desk,
                                "password",
                                Message.of(
                                        "sign.password",
                                        Words.shorten(desk.session().operator().name()))))
                .stoppedBy(() -> undecided.getAndSet(false));
        ScrollPane preview =
                Kit.grow(Paper.view(desk, () -> desk.workspace().protocols().pdf(shown, desk.language())));
        Label result = desk.label(
                Assessment.of(measurement, desk.workspace().now())
                        .result()
                        .<Object>map(accepted -> Message.of(
                                "finding.atField",
                                Words.shorten(measurement.subject()),
                                accepted.headline(measurement.basis().rules().leadingTemperature())))
                        .orElse(""),
                "heading");
        Node content = Paper.turnedFrom(
                Kit.column(preview, Kit.row(result, Kit.spacer(), desk.line("sign.scroll", "muted")), form), preview);
        desk.dialogs()
                .form(
                        desk.text(titleKey),
                        900,
                        content,
                        form,
                        actionKey,
                        values -> {
                            try {
                                return action.sign(shown, values.text("password"), () -> undecided.getAndSet(false));
                            } catch (Refusal refusal) {
                                // The dialog may still be open for another try.
                                undecided.set(true);
                                throw refusal;
                            }
                        },
                        signed -> {
                            long number = Objects.requireNonNull(signed.life().signing())
                                    .number();
                            desk.go().open(id);
                            desk.host()
                                    .work()
                                    .inTurn(
                                            () -> desk.workspace()
                                                    .archive()
                                                    .saveFiles(
                                                            number,
                                                            desk.workspace()
                                                                    .folder()
                                                                    .protocols()),
                                            pdf -> desk.go()
                                                    .status(Message.of(
                                                            "sign.saved",
                                                            number,
                                                            desk.workspace()
                                                                    .folder()
                                                                    .protocols())),
                                            refusal -> desk.dialogs()
                                                    .tell(
                                                            "sign.filesFailed",
                                                            Message.of("sign.keptInJournal", refusal.reason())));
                        });
    }
}
