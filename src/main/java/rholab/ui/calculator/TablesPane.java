package rholab.ui.calculator;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rholab.app.convert.Column;
import rholab.app.convert.TableRange;
import rholab.conversion.Edition;
import rholab.conversion.PrintedTable;
import rholab.conversion.Product;
import rholab.method.Unit;
import rholab.text.Message;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Field;
import rholab.ui.kit.Form;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Listing;
import rholab.ui.kit.Tone;
import rholab.ui.kit.Values;

/** The printed tables: a window of columns to browse, and any range to export. */
final class TablesPane {
    private static final int COLUMNS = 8;

    private final Desk desk;
    private final Form form;
    private final Form jump;
    private final Label note;
    private final Label found;
    private final StackPane sheet = Kit.grow(new StackPane());
    private @Nullable TableRange range;
    private int firstColumn;

    private TablesPane(Desk desk) {
        this.desk = desk;
        this.note = desk.label("", "muted");
        this.found = Kit.named("cell", desk.label("", "heading"));
        this.form = new Form(
                desk,
                Field.choice(desk, "table", Message.of("tables.table"), PrintedTable.values())
                        .set(PrintedTable.V3)
                        .under(new Region()),
                Field.choice(desk, "product", Column.PRODUCT, Product.values()),
                Field.choice(desk, "standard", Column.STANDARD, Edition.values()),
                Field.number(desk, "densityFrom", Message.of("tables.densityFrom"), Unit.DENSITY),
                Field.number(desk, "densityTo", Message.of("tables.densityTo"), Unit.DENSITY),
                Field.number(desk, "temperatureFrom", Message.of("tables.temperatureFrom"), Unit.CELSIUS)
                        .set(TableRange.usualTemperatures().from()),
                Field.number(desk, "temperatureTo", Message.of("tables.temperatureTo"), Unit.CELSIUS)
                        .set(TableRange.usualTemperatures().to()));
        this.jump = new Form(
                desk,
                Field.number(desk, "atDensity", Column.DENSITY, Unit.DENSITY),
                Field.number(desk, "atTemperature", Column.TEMPERATURE, Unit.CELSIUS));
        form.field("product")
                .onChange(() -> {
                    Product product = form.values().choice("product", Product.class);
                    form.field("standard").set(product == Product.CRUDE ? Edition.RMG97 : Edition.DEFAULT);
                    form.field("densityFrom")
                            .set(TableRange.usualDensities(product).from());
                    form.field("densityTo")
                            .set(TableRange.usualDensities(product).to());
                })
                .set(Product.CRUDE);
    }

    static Node build(Desk desk) {
        TablesPane pane = new TablesPane(desk);
        pane.form.live(pane::show, why -> {
            pane.range = null;
            pane.sheet.getChildren().setAll(Tone.INFO.apply(desk.label(why)));
        });
        pane.jump.live(pane::jumpTo, why -> pane.found.setText(""));
        return CalculatorPage.split(
                Kit.column(
                        pane.form,
                        Kit.flow(
                                pane.export("action.savePdf", "pdf"),
                                pane.export("action.saveXlsx", "xlsx"),
                                pane.export("action.saveCsv", "csv")),
                        desk.line("tables.jump", "heading"),
                        pane.jump,
                        pane.found),
                Kit.column(
                        pane.note,
                        pane.sheet,
                        Kit.row(
                                desk.button("tables.lighter", () -> pane.draw(pane.firstColumn - COLUMNS)),
                                Kit.spacer(),
                                desk.button("tables.denser", () -> pane.draw(pane.firstColumn + COLUMNS)))));
    }

    private Button export(String key, String extension) {
        return desk.button(
                key,
                () -> Optional.ofNullable(range)
                        .ifPresent(chosen -> desk.save(
                                "table-" + chosen.table().id() + "." + extension,
                                file -> chosen.save(file, desk.language()))));
    }

    private void show(Values values) {
        TableRange chosen = new TableRange(
                values.choice("table", PrintedTable.class),
                values.choice("standard", Edition.class),
                values.choice("product", Product.class),
                values.span("densityFrom", "densityTo"),
                values.span("temperatureFrom", "temperatureTo"));
        range = chosen;
        note.setText(desk.text("tables.note", chosen.table(), chosen.note()));
        Stream.of("temperatureFrom", "temperatureTo")
                .forEach(name -> form.field(name).control().setDisable(chosen.table() == PrintedTable.A1));
        jump.reveal("atTemperature", chosen.table() != PrintedTable.A1);
        found.setText("");
        draw(0);
    }

    /** Only the rows in view are computed, for the columns in view. */
    private Optional<Listing<BigDecimal>> draw(int wanted) {
        return Optional.ofNullable(range).map(whole -> {
            firstColumn = Math.max(0, Math.min(wanted, whole.columns().size() - COLUMNS));
            TableRange window = whole.columns(firstColumn, COLUMNS);
            Listing<BigDecimal> table = Kit.styled(new Listing<>(desk, "table", "journal.nothing"), "numbers");
            Map<BigDecimal, List<Object>> rows = new HashMap<>();
            List<Object> headings = window.headings(desk.language());
            IntStream.range(0, headings.size())
                    .forEach(column -> table.titled(
                            desk.format(headings.get(column)),
                            80,
                            key -> rows.computeIfAbsent(key, unused -> window.row(key, desk.language()))
                                    .get(column)));
            table.getSelectionModel().setCellSelectionEnabled(true);
            table.getItems().setAll(window.rows());
            sheet.getChildren().setAll(table);
            return table;
        });
    }

    private void jumpTo(Values values) {
        TableRange whole = range;
        if (whole == null) {
            return;
        }
        boolean factors = whole.table() == PrintedTable.A1;
        int density = whole.indexOf(factors ? whole.rows() : whole.columns(), values.number("atDensity"), "atDensity");
        int row = factors ? density : whole.indexOf(whole.rows(), values.number("atTemperature"), "atTemperature");
        draw(factors ? 0 : density - COLUMNS / 2).ifPresent(table -> {
            TableColumn<BigDecimal, ?> column = table.getColumns().get(factors ? 1 : density - firstColumn + 1);
            table.getSelectionModel().select(row, column);
            table.scrollTo(Math.max(0, row - 5));
            found.setText(desk.text(
                    "tables.found",
                    table.getColumns().get(0).getCellData(row),
                    column.getText(),
                    column.getCellData(row)));
        });
    }
}
