package rholab.ui;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.BorderPane;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import rholab.ui.kit.Drawing;

/** What is wrong with a scene as it stands. To be called on the JavaFX thread. */
record Inspection(Scene scene) {
    /** A message's key, a field's id in quotes, a name in camel case, an unfilled place, or a Java value. */
    private static final Pattern INTERNAL = Pattern.compile(
            "(?<![\\w@/.-])(?!example\\.)[A-Za-z]{3,}(\\.\\d+)?\\.(?!pdf|xlsx|csv|pem|txt|json|log)[a-zA-Z][A-Za-z_]{2,}(?![\\w/])"
                    + "|«[a-z][A-Za-z]+»(?<!«replaced»)|field [“\"][a-z][\\w.-]+[”\"]|\\b[a-z]{2,}[A-Z][a-z]{2,}\\b|\\{[\\d@,]|\\bnull\\b|\\w\\[\\w+=|Optional[.\\[]");

    static Stream<Node> visible(Node node) {
        return !node.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(node),
                        node instanceof Parent parent
                                ? parent.getChildrenUnmodifiable().stream().flatMap(Inspection::visible)
                                : Stream.empty());
    }

    static String texts(Node root) {
        return visible(root)
                .map(node -> node instanceof Labeled label
                        ? label.getText()
                        : node instanceof TextInputControl input
                                ? input.getText()
                                : node instanceof Text text && text.getParent() instanceof TextFlow
                                        ? text.getText()
                                        : null)
                .filter(text -> text != null && !text.isEmpty())
                .collect(Collectors.joining(" | "))
                .replace('\u00A0', ' ');
    }

    /** The words of labels and buttons that show something internal. A table's cells hold data, not messages. */
    List<String> internalWords() {
        return visible(scene.getRoot())
                .filter(node -> node instanceof Labeled && !(node instanceof IndexedCell))
                .map(node -> ((Labeled) node).getText())
                .filter(text -> text != null && showsInternal(text))
                .toList();
    }

    static boolean showsInternal(String text) {
        return INTERNAL.matcher(text).find();
    }

    /** The labels, buttons, fields and figures that are cut short, or that stick out of the place where they can be seen. */
    List<String> cutOff() {
        return visible(scene.getRoot())
                .filter(node -> node instanceof Labeled
                        || node instanceof TextInputControl
                        || node instanceof ComboBoxBase
                        || node instanceof Drawing)
                .filter(node -> isShortened(node) || breaksAWord(node) || sticksOut(node))
                .map(node -> node instanceof Labeled label
                        ? label.getText()
                        : node instanceof TextInputControl input ? node.getId() + " " + input.getText() : node.getId())
                .toList();
    }

    private static boolean isShortened(Node node) {
        if (node instanceof TextField field && node.lookup("Text") instanceof Text text) {
            return field.getWidth() < 36
                    || (isFigure(field.getText())
                            && text.getLayoutBounds().getWidth()
                                    > text.getParent().getLayoutBounds().getWidth() + 1);
        }
        if (!(node instanceof Labeled label)
                || label.getText() == null
                || label.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY) {
            return false;
        }
        // A long name may give way in a table, in a list's box and in the status bar.
        boolean mayGiveWay = node instanceof IndexedCell
                ? !isFigure(label.getText())
                : label.getParent().getStyleClass().contains("column-header")
                        || label.getStyleClass().contains("status-label");
        return !mayGiveWay
                && label.getChildrenUnmodifiable().stream()
                        .anyMatch(child -> child instanceof Text shown
                                && !shown.getText().equals(label.getText())
                                && (shown.getText().endsWith("...")
                                        || shown.getText().isEmpty()));
    }

    /** A path or a hash may have to break. */
    private static boolean breaksAWord(Node node) {
        if (!(node instanceof Label label)
                || !label.isWrapText()
                || label.getText() == null
                || label.getWidth() > 200) {
            return false;
        }
        return Stream.of(label.getText().split("[\\s-]"))
                .filter(word -> word.length() < 20)
                .anyMatch(word -> {
                    Text alone = new Text(word);
                    alone.setFont(label.getFont());
                    return alone.getLayoutBounds().getWidth() > label.getWidth() + 1;
                });
    }

    private static boolean isFigure(String text) {
        return text.matches("[−+-]?[\\d.,:\\s-]+");
    }

    /** Sideways out of any pane that holds it; downwards too, unless it can be scrolled to. */
    private static boolean sticksOut(Node node) {
        Bounds own = node.localToScene(node.getLayoutBounds());
        boolean scrolls = false;
        for (Parent parent = node.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof TableView
                    || parent instanceof ListView
                    || parent.getStyleClass().contains("notification-bar")) {
                return false;
            }
            Bounds room = parent.localToScene(parent.getLayoutBounds());
            boolean frames = parent instanceof ScrollPane
                    || parent instanceof TabPane
                    || parent.getParent() instanceof BorderPane
                    || parent.getParent() == null
                    || Stream.of("card", "panel", "step-card").anyMatch(parent.getStyleClass()::contains);
            scrolls |= parent instanceof ScrollPane;
            if (frames
                    && (own.getMaxX() > room.getMaxX() + 1
                            || own.getMinX() < room.getMinX() - 1
                            || (!scrolls && own.getMaxY() > room.getMaxY() + 1))) {
                return true;
            }
        }
        return false;
    }
}
