package rholab.ui.journal;

import rholab.Internal;
import rholab.app.life.Grounds;
import rholab.app.shift.BenchSheet;
import rholab.text.Message;
import rholab.ui.kit.Desk;

/** Asks for the reason of an annulment, and names the protocols that rest on what is annulled. */
@Internal
public final class AnnulDialog {

    private AnnulDialog() {}

    /** An untouched draft goes with no reason asked. */
    public static void open(Desk desk, long id, String actionKey, String aboutKey, Runnable done) {
        desk.call(
                () -> new BenchSheet(desk.workspace(), desk.session(), desk.language()).dropUntouched(id), dropped -> {
                    if (dropped) {
                        done.run();
                    } else {
                        ask(desk, id, actionKey, aboutKey, done);
                    }
                });
    }

    private static void ask(Desk desk, long id, String actionKey, String aboutKey, Runnable done) {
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
