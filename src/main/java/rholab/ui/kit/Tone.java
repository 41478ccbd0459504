package rholab.ui.kit;

import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rholab.method.Finding;

/** How serious a message is. Each tone has an icon, so that colour is never the only signal. */
public enum Tone {
    GOOD(Feather.CHECK_CIRCLE),
    INFO(Feather.INFO),
    WARNING(Feather.ALERT_TRIANGLE),
    ERROR(Feather.X_OCTAGON);

    private final Feather icon;

    Tone(Feather icon) {
        this.icon = icon;
    }

    public static Tone of(Finding.Severity severity) {
        return switch (severity) {
            case NOTE, REMARK, MISSING -> INFO;
            case WARNING -> WARNING;
            case BLOCKER -> ERROR;
        };
    }

    /** Does nothing where the label has this tone already, which keeps a keystroke cheap. */
    public Label apply(Label label) {
        mark(label);
        return label;
    }

    void mark(Labeled label) {
        if (label.getUserData() != this) {
            remove(label);
            label.setUserData(this);
            label.getStyleClass().addAll("toned", "tone-" + name().toLowerCase(Locale.ROOT));
            label.setGraphic(new FontIcon(icon));
        }
    }

    static void remove(Labeled label) {
        if (label.getUserData() != null) {
            label.setUserData(null);
            label.getStyleClass().removeIf(style -> style.startsWith("tone"));
            label.setGraphic(null);
        }
    }
}
