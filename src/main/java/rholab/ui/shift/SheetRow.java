package rholab.ui.shift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rholab.app.shift.BenchSheet;
import rholab.lab.Basis;
import rholab.lab.Fields;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.lab.task.Task;
import rholab.lab.task.TaskField;
import rholab.text.Citations;
import rholab.text.Message;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Field;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Notes;
import rholab.ui.workflow.Choices;
import rholab.ui.workflow.FieldMaker;
import rholab.ui.workflow.HoldStart;
import rholab.ui.workflow.JournalStore;
import rholab.ui.workflow.WorkflowModel;

/** The controls of one row of the bench sheet, bound to its model. */
final class SheetRow extends VBox {
    static final double GAP = 3;
    static final List<Integer> HEAD_WIDTHS = List.of(64, 96, 120, 92);
    static final List<Integer> READING_WIDTHS = List.of(47, 58, 47);
    static final int TIMER_WIDTH = 44;
    static final int RESULT_WIDTH = 76;
    static final int VERDICT_WIDTH = 152;

    /** The style of the column that widens where the sheet has room. */
    static final String PRODUCT_COLUMN = "product-column";

    private final Desk desk;
    private final RowModel model;
    private final Sheet sheet;
    private final Map<String, Field> fields = new HashMap<>();
    private final Map<String, Node> labelled = new HashMap<>();
    private final HBox line = new HBox(GAP);
    private final FlowPane second = Kit.styled(new FlowPane(8, 3), "second-line");
    private final Button timer;
    private final List<Node> tail;
    private final Label result = Kit.wide(RESULT_WIDTH, Kit.styled(new Label(), "strong"));
    private final Label verdict = Kit.wide(VERDICT_WIDTH, new Label());
    private List<String> first = List.of();
    private List<String> extras = List.of();
    private @Nullable Basis listed;
    private boolean showing;

    /** What a row asks of the sheet around it. */
    interface Sheet {
        Choices choices();

        boolean showsVolumes();

        /** What stands above the rows. */
        Map<String, String> shared();

        void changed(SheetRow row);

        void focused(SheetRow row, String field);

        void entered(SheetRow row, String field);

        void pressed(SheetRow row, String field, KeyEvent press);
    }

    SheetRow(Desk desk, Measurement stored, Sheet sheet) {
        this.desk = desk;
        this.sheet = sheet;
        this.model = new RowModel(
                new WorkflowModel(stored, new JournalStore(desk), desk.workspace()::now), desk.workspace()::today);
        this.timer = Kit.wide(TIMER_WIDTH, desk.button("sheet.hold", this::startHold, "link", "timer"));
        Button open = Kit.named(
                "open-" + stored.id(),
                desk.button("sheet.open", Feather.MAXIMIZE_2, () -> desk.go().open(stored.id()), "link"));
        open.setTooltip(new Tooltip(open.getText()));
        open.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        Stream.of(timer, open).forEach(button -> button.setFocusTraversable(false));
        timer.setMouseTransparent(!model.hasHold());
        this.tail = List.of(
                timer, Kit.named("result-" + stored.id(), result), Kit.named("verdict-" + stored.id(), verdict), open);
        line.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(line, second);
        Kit.named("row-" + stored.id(), Kit.styled(this, "sheet-row"));
        model.draft().onChange(() -> {
            refresh();
            sheet.changed(this);
        });
        refresh();
    }

    RowModel model() {
        return model;
    }

    long id() {
        return model.measurement().id();
    }

    /** Its cells from left to right, and then those of the second line. */
    List<String> cells() {
        return Stream.concat(first.stream(), extras.stream()).toList();
    }

    void focus(String field) {
        Control control = field(field).control();
        desk.focus(control);
        if (control instanceof TextField input) {
            input.selectAll();
        }
    }

    /** After a change in what its lists offer. */
    void relist() {
        listed = null;
        refresh();
    }

    void refresh() {
        List<String> onLine =
                Stream.concat(model.head().stream(), model.readings().stream()).toList();
        if (!onLine.equals(first)) {
            first = onLine;
            layOut();
        }
        List<String> more = model.extras(
                sheet.showsVolumes(),
                extras.stream()
                        .filter(field -> Fields.portion(field) == 0
                                && (field(field).control().isFocused()
                                        || model.draft().isBeingTyped(field)
                                        || (!BenchSheet.SHARED.contains(field)
                                                && !model.draft().text(field).isEmpty())))
                        .collect(Collectors.toSet()),
                sheet.shared());
        boolean relisted = !more.equals(extras) || !model.measurement().basis().equals(listed);
        if (!more.equals(extras)) {
            extras = more;
            List<Node> nodes = more.stream()
                    .map(field -> labelled.computeIfAbsent(field, this::withLabel))
                    .toList();
            // Only what changed is touched, so that the cell being typed in keeps the cursor.
            second.getChildren().retainAll(nodes);
            IntStream.range(0, nodes.size())
                    .filter(index -> !second.getChildren().contains(nodes.get(index)))
                    .forEach(index -> second.getChildren().add(index, nodes.get(index)));
        }
        Kit.shown(second, !extras.isEmpty());
        listed = model.measurement().basis();
        showing = true;
        for (String name : cells()) {
            if (relisted && definition(name).isChosen()) {
                offerChoices(name);
            }
            Control control = field(name).set(model.draft().text(name)).control();
            control.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), model.isWrong(name));
            control.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("kept"), model.draft().isKept(name));
            control.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("by-others"), model.draft().isChangedByOthers(name));
        }
        showing = false;
        result.setText(desk.format(model.result()));
        Notes.Note said = model.verdict();
        said.tone().apply(verdict).setText(desk.format(said.text()));
        tick();
    }

    void tick() {
        timer.setText(model.timer(desk.workspace().now())
                .map(RowModel::clock)
                .orElse(model.hasHold() && model.openPortion().isPresent() ? desk.text("sheet.hold") : ""));
    }

    private void layOut() {
        List<Node> cells = new ArrayList<>();
        IntStream.range(0, HEAD_WIDTHS.size())
                .forEach(index -> cells.add(Kit.wide(
                        HEAD_WIDTHS.get(index), field(model.head().get(index)).control())));
        int whole = READING_WIDTHS.stream().mapToInt(width -> width).sum();
        for (int portion = 1; portion <= 2; portion++) {
            List<String> names = model.portion(portion);
            boolean underHeadings = model.measurement().kind().instruments().contains(InstrumentType.HYDROMETER)
                    || names.size() == RowModel.PORTION_CELLS;
            for (int index = 0; index < names.size(); index++) {
                // A densimeter's two ticks stand around its reading's column.
                int column = model.measurement().kind().takes(Task.Ground.CHECK)
                        ? List.of(0, 2, 1).get(index)
                        : index;
                cells.add(Kit.wide(
                        underHeadings
                                ? READING_WIDTHS.get(column)
                                : (whole + GAP * (RowModel.PORTION_CELLS - names.size())) / names.size(),
                        field(names.get(index)).control()));
            }
            IntStream.range(
                            underHeadings || names.isEmpty() ? names.size() : RowModel.PORTION_CELLS,
                            RowModel.PORTION_CELLS)
                    .forEach(index -> cells.add(Kit.wide(READING_WIDTHS.get(index), new Region())));
        }
        cells.addAll(tail);
        line.getChildren().setAll(cells);
    }

    /** A hydrometer is told from others by its scale, so in a narrow cell that comes first. */
    private void offerChoices(String name) {
        field(name)
                .offer(sheet.choices().options(definition(name), model.measurement()).stream()
                        .map(option -> new Field.Option(
                                option.id(),
                                desk.format(
                                        name.equals(InstrumentType.HYDROMETER.field())
                                                        && option.label() instanceof Message ranged
                                                        && ranged.key().equals("workflow.ranged")
                                                ? Message.of(
                                                        "sheet.ranged",
                                                        ranged.arguments().toArray())
                                                : option.label())))
                        .toList());
    }

    private Node withLabel(String name) {
        TaskField definition = definition(name);
        boolean figure = definition.type() != TaskField.Type.TEXT && !definition.isChosen();
        Object label = Fields.portion(name) > 0 && model.measurement().kind() == Kind.HYDROMETER
                ? Message.of("sheet.column." + Fields.name(name), Fields.portion(name))
                : definition.unitIn(model.measurement()).equals("")
                        ? Fields.fullLabel(name)
                        : Message.of("step.label", Fields.fullLabel(name), definition.unitIn(model.measurement()));
        HBox pair = Kit.row(
                Kit.styled(new Label(desk.format(Citations.NONE.in(label))), "muted"),
                Kit.wide(
                        !figure ? 220 : Fields.portion(name) > 0 ? 58 : 84,
                        field(name).control()));
        pair.setSpacing(4);
        return pair;
    }

    private TaskField definition(String name) {
        return model.measurement().kind().task().field(name).orElseThrow();
    }

    private Field field(String name) {
        return fields.computeIfAbsent(name, this::create);
    }

    private Field create(String name) {
        TaskField definition = definition(name);
        WorkflowModel draft = model.draft();
        Object label = draft.cited(Fields.fullLabel(name));
        Field field = definition.isChosen()
                ? new FieldMaker(desk).make(definition, label)
                : definition.type() == TaskField.Type.TICK
                        ? Field.check(desk, name, "")
                        : Field.text(desk, name, label);
        Control control = Kit.named("cell-" + id() + "-" + Kit.id(name), field.control());
        if (name.equals(Fields.MATERIAL)) {
            Kit.styled(control, PRODUCT_COLUMN);
        }
        if (!field.isTyped() || model.measurement().kind() != Kind.HYDROMETER) {
            control.setTooltip(new Tooltip(desk.format(label)));
        }
        field.onChange(() -> {
            if (!showing) {
                draft.type(name, field.get());
                if (!field.isTyped()) {
                    draft.commit(name, () -> {});
                }
            }
        });
        control.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                sheet.focused(this, name);
            } else if (draft.isBeingTyped(name)) {
                draft.commit(name, () -> {});
            }
        });
        control.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (!(control instanceof ComboBox<?> box && box.isShowing())) {
                sheet.pressed(this, name, press);
            }
        });
        field.onEnter(() -> {
            if (control instanceof CheckBox) {
                field.set(true);
            }
            draft.commit(name, () -> sheet.entered(this, name));
        });
        return field;
    }

    private void startHold() {
        model.openPortion().ifPresent(portion -> new HoldStart(desk, model.draft()).start(portion, () -> {}));
    }
}
