package rholab.ui.journal;

import java.util.Objects;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import rholab.lab.Assessment;
import rholab.lab.Measurement;
import rholab.text.Message;
import rholab.text.Words;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Field;
import rholab.ui.kit.Form;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Paper;

/** The document beside the password field, for the performer and for the approver. */
public final class SignDialog {
    private SignDialog() {}

    /** The action takes the password and gives the signed record. Its files then go to the protocols folder. */
    public static void open(
            Desk desk, long id, String titleKey, String actionKey, Function<String, Measurement> action) {
        Form form = new Form(
                desk,
                Field.password(
                        desk,
                        "password",
                        Message.of(
                                "sign.password",
                                Words.shorten(desk.session().operator().name()))));
        ScrollPane preview =
                Kit.grow(Paper.view(desk, () -> desk.workspace().protocols().pdf(id, desk.language())));
        Label result = desk.label("", "heading");
        desk.call(
                () -> desk.workspace().measurements().open(id),
                measurement -> Assessment.of(measurement, desk.workspace().now())
                        .result()
                        .ifPresent(accepted -> result.setText(desk.text(
                                "finding.atField",
                                Words.shorten(measurement.subject()),
                                accepted.headline(measurement.basis().rules().leadingTemperature())))));
        Node content = Paper.turnedFrom(
                Kit.column(preview, Kit.row(result, Kit.spacer(), desk.line("sign.scroll", "muted")), form), preview);
        desk.dialogs()
                .form(
                        desk.text(titleKey),
                        900,
                        content,
                        form,
                        actionKey,
                        values -> action.apply(values.text("password")),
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
