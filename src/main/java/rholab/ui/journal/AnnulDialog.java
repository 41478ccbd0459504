package rholab.ui.journal;

import java.util.List;
import java.util.stream.Collectors;
import rholab.Internal;
import rholab.lab.Summary;
import rholab.text.Message;
import rholab.ui.kit.Desk;

/** Asks for the reason of an annulment, and names the protocols that rest on what is annulled. */
@Internal
public final class AnnulDialog {
    private static final int MOST_NAMED = 40;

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
                                                numbers(resting)),
                                "",
                                reason -> desk.workspace().protocols().annul(desk.session(), id, reason),
                                annulled -> done.run()));
    }

    public static String numbers(List<Summary> protocols) {
        return protocols.stream()
                .limit(MOST_NAMED)
                .map(line -> String.valueOf(line.number()))
                .collect(Collectors.joining(", ", "", protocols.size() > MOST_NAMED ? "…" : ""));
    }
}
