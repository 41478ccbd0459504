package rholab.ui.kit;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** A pane that is built from data read off the JavaFX thread, and built anew on demand. */
public final class Loaded<T> extends StackPane {
    private final Desk desk;
    private final Supplier<T> source;
    private final BiFunction<T, Runnable, Node> builder;

    private Loaded(Desk desk, Supplier<T> source, BiFunction<T, Runnable, Node> builder) {
        this.desk = desk;
        this.source = source;
        this.builder = builder;
    }

    /** The builder gets the data, and the means to reload. */
    public static <T> Loaded<T> from(Desk desk, Supplier<T> source, BiFunction<T, Runnable, Node> builder) {
        Loaded<T> pane = new Loaded<>(desk, source, builder);
        pane.setAlignment(Pos.TOP_LEFT);
        pane.reload();
        return pane;
    }

    public void reload() {
        desk.call(source, data -> getChildren().setAll(builder.apply(data, this::reload)));
    }
}
