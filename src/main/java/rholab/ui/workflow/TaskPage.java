package rholab.ui.workflow;

import javafx.scene.Node;
import rholab.Internal;

/** The page on which a draft is filled in. */
@Internal
public interface TaskPage {
    Node node();

    /** Opens where the work stopped. */
    void begin();

    void beginAt(String field);

    /** Stores what is still being typed. */
    void flush();

    void leave();
}
