package rholab.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import rholab.document.Block;

/** A small table of labels and figures that changes with each keystroke. It reuses its labels. */
public final class Figures extends GridPane {
    private final Kit kit;
    private final List<List<Label>> cells = new ArrayList<>();

    public Figures(Kit kit) {
        this.kit = kit;
        getStyleClass().add("figures");
        ColumnConstraints first = new ColumnConstraints();
        first.setHgrow(Priority.ALWAYS);
        getColumnConstraints().add(first);
    }

    public Figures showFacts(List<Block.Fact> facts) {
        return show(
                facts.stream().map(fact -> List.of(fact.label(), fact.value())).toList());
    }

    /** Numbers stand out; other cells are muted. */
    public Figures show(List<List<Object>> rows) {
        for (int row = 0; row < Math.max(rows.size(), cells.size()); row++) {
            if (row == cells.size()) {
                cells.add(new ArrayList<>());
            }
            List<Object> values = row < rows.size() ? rows.get(row) : List.of();
            for (int column = 0; column < Math.max(values.size(), cells.get(row).size()); column++) {
                Label label = Kit.shown(cell(row, column), column < values.size());
                label.setText(column < values.size() ? kit.format(values.get(column)) : "");
                label.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("number"),
                        column < values.size() && values.get(column) instanceof Number);
            }
        }
        return Kit.shown(this, !rows.isEmpty());
    }

    private Label cell(int row, int column) {
        if (column == cells.get(row).size()) {
            Label label = kit.label("");
            if (column > 0) {
                label.setMinWidth(USE_PREF_SIZE);
                setHalignment(label, HPos.RIGHT);
            }
            cells.get(row).add(label);
            add(label, column, row);
        }
        return cells.get(row).get(column);
    }
}
