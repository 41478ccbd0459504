package rholab.ui.shift;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rholab.app.Changes;
import rholab.app.shift.PastedRows;
import rholab.lab.Fields;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.text.Message;
import rholab.text.Refusal;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;
import rholab.ui.workflow.Choices;

/** The rows of the bench sheet, and the cursor's way among them. */
final class SheetGrid extends VBox implements SheetRow.Sheet {
    private final Desk desk;
    private final List<SheetRow> rows = new ArrayList<>();
    private final Listener listener;
    private Choices choices;
    private boolean volumes;
    private Map<String, String> shared = Map.of();
    private @Nullable SheetRow current;
    private String currentField = "";

    /** What the grid leaves to the page. */
    interface Listener {
        void changed();

        /** Enter was pressed in the last open cell. */
        void finished();

        void paste(String text, Optional<Map<Long, Map<String, String>>> cells);
    }

    SheetGrid(Desk desk, Choices choices, Listener listener) {
        this.desk = desk;
        this.choices = choices;
        this.listener = listener;
        setId("sheet");
    }

    static Node headings(Desk desk) {
        HBox line = Kit.styled(new HBox(SheetRow.GAP), "sheet-headings");
        BiConsumer<Message, Integer> add =
                (text, width) -> line.getChildren().add(Kit.wide(width, new Label(desk.format(text))));
        List<String> head = List.of("journal.sample", "summary.place", "field.material", "sheet.instrument");
        IntStream.range(0, head.size())
                .forEach(index -> add.accept(Message.of(head.get(index)), SheetRow.HEAD_WIDTHS.get(index)));
        IntStream.range(0, 2 * RowModel.PORTION_CELLS)
                .forEach(index -> add.accept(
                        Message.of(
                                "sheet.column."
                                        + Kind.HYDROMETER.portionFields().get(index % RowModel.PORTION_CELLS),
                                1 + index / RowModel.PORTION_CELLS),
                        SheetRow.READING_WIDTHS.get(index % RowModel.PORTION_CELLS)));
        Kit.styled(line.getChildren().get(head.indexOf("field.material")), SheetRow.PRODUCT_COLUMN);
        add.accept(Message.of("sheet.timer"), SheetRow.TIMER_WIDTH);
        add.accept(Message.of("sheet.density"), SheetRow.RESULT_WIDTH);
        add.accept(Message.of("journal.verdict"), SheetRow.VERDICT_WIDTH);
        return line;
    }

    List<SheetRow> rows() {
        return rows;
    }

    List<RowModel> models() {
        return rows.stream().map(SheetRow::model).toList();
    }

    /** The rows as the journal last gave them. */
    List<Measurement> stored() {
        return rows.stream().map(row -> row.model().draft().stored()).toList();
    }

    Optional<SheetRow> current() {
        return Optional.ofNullable(current).filter(rows::contains);
    }

    String currentField() {
        return currentField;
    }

    /** Keeps the controls of the rows that stay. */
    void show(List<Measurement> stored, Choices fresh) {
        boolean relisted = !fresh.equals(choices);
        choices = fresh;
        Set<Long> ids = stored.stream().map(Measurement::id).collect(Collectors.toSet());
        rows.removeIf(row -> !ids.contains(row.id()));
        getChildren().retainAll(rows);
        stored.forEach(this::put);
        if (relisted) {
            rows.forEach(SheetRow::relist);
        }
    }

    void put(Measurement stored) {
        rows.stream()
                .filter(row -> row.id() == stored.id())
                .findFirst()
                .ifPresentOrElse(
                        row -> {
                            if (!stored.equals(row.model().draft().stored())) {
                                row.model().draft().accept(stored);
                            }
                        },
                        () -> {
                            SheetRow row = new SheetRow(desk, stored, this);
                            rows.add(row);
                            getChildren().add(row);
                        });
    }

    /** Tells each row what others have done to it, and gives the records that the sheet is to show. A row that they left alone stays as it is here, where it may be newer. */
    List<Measurement> follow(List<Measurement> read, Changes changes) {
        return read.stream()
                .map(fresh -> rows.stream()
                        .filter(row -> row.id() == fresh.id())
                        .findFirst()
                        .map(row -> row.model().draft())
                        .map(draft -> {
                            if (changes.touch(fresh.id()) || SheetData.allChangeWith(changes)) {
                                draft.follow(fresh, changes);
                            }
                            return draft.stored();
                        })
                        .orElse(fresh))
                .toList();
    }

    void showVolumes(boolean shown) {
        volumes = shown;
        rows.forEach(SheetRow::refresh);
    }

    /** Takes the cursor to the first cell that waits for a value, if there is one. */
    boolean focusOpen() {
        return focusOpen(rows);
    }

    private boolean focusOpen(List<SheetRow> among) {
        for (SheetRow row : among) {
            Optional<String> open = row.cells().stream()
                    .filter(field -> row.model().blocks(field)
                            && row.model().draft().text(field).isEmpty())
                    .findFirst();
            if (open.isPresent()) {
                row.focus(open.get());
                return true;
            }
        }
        return false;
    }

    void showShared(Map<String, String> values) {
        if (!values.equals(shared)) {
            shared = values;
            rows.forEach(SheetRow::refresh);
        }
    }

    @Override
    public Map<String, String> shared() {
        return shared;
    }

    @Override
    public Choices choices() {
        return choices;
    }

    @Override
    public boolean showsVolumes() {
        return volumes;
    }

    @Override
    public void changed(SheetRow row) {
        listener.changed();
    }

    @Override
    public void focused(SheetRow row, String field) {
        current().ifPresent(old -> old.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), false));
        current = row;
        currentField = field;
        row.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), true);
        listener.changed();
    }

    /** Along the row to its next empty cell, and then to the next row that has one. */
    @Override
    public void entered(SheetRow row, String field) {
        if (row.model().keepsCursor(field)) {
            row.focus(field);
            return;
        }
        Optional<String> next = row.cells().stream()
                .dropWhile(cell -> !cell.equals(field))
                .skip(1)
                .filter(cell -> row.model().draft().text(cell).isEmpty()
                        || row.model().draft().text(cell).equals("false"))
                .findFirst();
        List<SheetRow> onwards = new ArrayList<>(rows);
        Collections.rotate(onwards, -rows.indexOf(row) - 1);
        if (next.isPresent()) {
            row.focus(next.get());
        } else if (!focusOpen(onwards)) {
            listener.finished();
        }
    }

    /** The arrows move between rows, also from a list, whose choice they would otherwise change unseen. */
    @Override
    public void pressed(SheetRow row, String field, KeyEvent press) {
        int step = press.isAltDown() ? 0 : press.getCode() == KeyCode.DOWN ? 1 : press.getCode() == KeyCode.UP ? -1 : 0;
        if (step != 0) {
            press.consume();
            Stream.iterate(rows.indexOf(row) + step, index -> index >= 0 && index < rows.size(), index -> index + step)
                    .map(rows::get)
                    .filter(other -> other.cells().contains(field))
                    .findFirst()
                    .ifPresent(other -> other.focus(field));
        } else if (press.isShortcutDown() && press.getCode() == KeyCode.ENTER) {
            press.consume();
            desk.go().open(row.id());
        } else if ((press.isShortcutDown() && press.getCode() == KeyCode.V)
                || (press.isShiftDown() && press.getCode() == KeyCode.INSERT)) {
            String text =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            if (text.strip().matches("(?s).*[\\t\\n].*")) {
                press.consume();
                listener.paste(
                        text,
                        Fields.portion(field) > 0
                                ? Optional.of(block(row, field, PastedRows.cells(text)))
                                : Optional.empty());
            }
        }
    }

    /** As a spreadsheet would lay the block down, from this cell to the right and downwards. */
    private Map<Long, Map<String, String>> block(SheetRow corner, String field, List<List<String>> lines) {
        Map<Long, Map<String, String>> cells = new LinkedHashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            int index = rows.indexOf(corner) + line;
            List<String> fields = index >= rows.size()
                    ? List.of()
                    : rows.get(index).cells().stream()
                            .filter(Fields::isReading)
                            .filter(cell -> Fields.portion(cell) > 0)
                            .dropWhile(cell -> !cell.equals(field))
                            .toList();
            if (lines.get(line).size() > fields.size()) {
                throw Refusal.of("paste.beyond", line + 1);
            }
            for (int column = 0; column < lines.get(line).size(); column++) {
                if (!lines.get(line).get(column).isEmpty()) {
                    cells.computeIfAbsent(rows.get(index).id(), id -> new LinkedHashMap<>())
                            .put(fields.get(column), lines.get(line).get(column));
                }
            }
        }
        return cells;
    }
}
