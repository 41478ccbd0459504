package rholab.ui.journal;

import rholab.Internal;
import rholab.app.life.Grounds;
import rholab.text.Message;
import rholab.ui.kit.Desk;

/** Asks for the reason of an annulment, and names the protocols that rest on what is annulled. */
@Internal
public final class AnnulDialog {

    private AnnulDialog() {}

    public static void open(Desk desk, long id, String actionKey, String aboutKey, Runnable done) {
        desk.call(
                () -> desk.workspace().grounds().restingOn(id),
                resting -> desk.dialogs()
                        .reason(
                                desk,
                                actionKey,
                                resting.isEmpty()
                                        ? Message.of(aboutKey)
                                        : Message.of(
                                                "grounds.resting",
                                                Message.of(aboutKey),
                                                resting.size(),
                                                Grounds.numbersOf(resting)),
                                "",
                                reason -> desk.workspace().protocols().annul(desk.session(), id, reason),
                                annulled -> done.run()));
    }
}
