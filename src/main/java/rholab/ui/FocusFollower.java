package rholab.ui;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;

/** Scrolls the focused control into view, which JavaFX does only for the Tab key. */
final class FocusFollower {
    /** Room for the message under a field. */
    private static final double MARGIN = 48;

    private FocusFollower() {}

    static void reveal(@Nullable Node focused) {
        for (Node parent = focused == null ? null : focused.getParent();
                focused != null && parent != null;
                parent = parent.getParent()) {
            if (parent instanceof ScrollPane scroll) {
                Bounds place = scroll.getContent().sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
                double view = scroll.getViewportBounds().getHeight();
                double hidden = scroll.getContent().getLayoutBounds().getHeight() - view;
                if (hidden > 0 && view > place.getHeight() + MARGIN) {
                    double top = Math.min(
                            Math.max(scroll.getVvalue() * hidden, place.getMaxY() + MARGIN - view),
                            place.getMinY() - MARGIN);
                    scroll.setVvalue(Math.max(0, Math.min(1, top / hidden)));
                }
                return;
            }
        }
    }
}
