package rholab.ui.kit;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.text.Message;
import rholab.text.Words;

/** A number that is typed while the cursor is on a tick or a button goes nowhere. This says so, and keeps the number's Enter from ticking or pressing. */
@Internal
public final class StrayDigits {
    private final StringBuilder typed = new StringBuilder();
    private @Nullable Node on;

    private StrayDigits() {}

    /** For all that is within the node. */
    public static void guard(Node node, Consumer<Message> tell) {
        StrayDigits stray = new StrayDigits();
        node.addEventFilter(KeyEvent.ANY, key -> stray.watch(key, tell));
    }

    private void watch(KeyEvent key, Consumer<Message> tell) {
        if (!key.getTarget().equals(on)) {
            typed.setLength(0);
        }
        if (!(key.getTarget() instanceof ButtonBase button) || key.isShortcutDown()) {
            return;
        }
        on = button;
        if (key.getEventType() == KeyEvent.KEY_TYPED && key.getCharacter().matches("[\\d.,-]")) {
            typed.append(key.getCharacter());
            tell.accept(Message.of(
                    button instanceof CheckBox ? "stray.onTick" : "stray.onButton", Words.shorten(typed.toString())));
        } else if (key.getEventType() == KeyEvent.KEY_PRESSED && key.getCode() == KeyCode.ENTER && !typed.isEmpty()) {
            typed.setLength(0);
            key.consume();
        }
    }
}
