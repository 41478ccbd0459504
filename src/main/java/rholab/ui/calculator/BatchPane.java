package rholab.ui.calculator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rholab.app.convert.Batch;
import rholab.app.convert.BatchColumns;
import rholab.app.convert.Column;
import rholab.app.convert.Layout;
import rholab.conversion.DensityUnit;
import rholab.conversion.Edition;
import rholab.conversion.Glass;
import rholab.conversion.Product;
import rholab.files.SafeFiles;
import rholab.method.Unit;
import rholab.sheet.Table;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Named;
import rholab.text.Refusal;
import rholab.text.Words;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Dialogs;
import rholab.ui.kit.Field;
import rholab.ui.kit.Form;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Listing;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Tone;
import rholab.ui.kit.Values;

/** A file of readings: its preview, the mapping of its columns, and the run with progress and cancel. */
final class BatchPane {
    private final Desk desk;
    private final VBox inputs = Kit.column();
    private final StackPane preview = Kit.grow(new StackPane());
    private final Notes outcome;
    private final HBox actions;
    private @Nullable Path file;
    private @Nullable Batch batch;

    private BatchPane(Desk desk) {
        this.desk = desk;
        this.outcome = Kit.named("batch-outcome", new Notes(desk));
        this.actions = Kit.row(
                Kit.spacer(),
                desk.button("batch.toCsv", () -> save("csv")),
                desk.button("batch.toXlsx", () -> save("xlsx"), "primary"));
        actions.setDisable(true);
        preview.getChildren().add(Kit.styled(Kit.column(desk.line("batch.about", "muted", "empty")), "drop"));
    }

    static Node build(Desk desk) {
        BatchPane pane = new BatchPane(desk);
        Button choose = desk.button(
                "batch.choose",
                Feather.FILE_TEXT,
                () -> desk.host()
                        .picker()
                        .open(desk.text("batch.choose"), "csv", "xlsx", "xls", "txt")
                        .ifPresent(pane::open));
        return CalculatorPage.split(
                Kit.column(choose, pane.inputs), Kit.column(pane.preview, pane.outcome, pane.actions));
    }

    private void open(Path chosen) {
        desk.slowly(() -> Layout.of(chosen, null), sheets -> {
            file = chosen;
            VBox mapping = Kit.column();
            Field sheet = Field.choice(
                    desk,
                    "sheet",
                    Message.of("batch.sheet"),
                    IntStream.range(0, sheets.size())
                            .mapToObj(index -> new Field.Option(
                                    String.valueOf(index),
                                    sheets.get(index).table().name()))
                            .toList());
            sheet.onChange(() -> mapping.getChildren().setAll(map(sheets.get(Integer.parseInt(sheet.get())))))
                    .set(0);
            inputs.getChildren()
                    .setAll(
                            desk.label(chosen.getFileName(), "heading"),
                            Kit.shown(sheet.node(), sheets.size() > 1),
                            mapping);
        });
    }

    /** Where the headings leave a doubt, the column stays unchosen until the user decides. */
    private Node map(Layout layout) {
        Form form = new Form(desk).insert(desk.line("batch.columns", "muted"));
        List<Field.Option> options = Stream.concat(
                        Stream.of(new Field.Option("none", desk.text("batch.noSuch"))),
                        IntStream.range(0, layout.names().size())
                                .mapToObj(index -> new Field.Option(
                                        String.valueOf(index),
                                        (index + 1) + ". "
                                                + Words.shorten(layout.names().get(index)))))
                .toList();
        for (Column column : Column.values()) {
            form.add(Field.choice(desk, column.id(), column, options).set(clearColumn(layout, column)));
        }
        form.insert(desk.line("batch.fallbacks", "muted"))
                .add(fallback(Column.PRODUCT, Product.values()))
                .add(fallback(Column.STANDARD, Edition.values()))
                .add(fallback(Column.HYDROMETER, Glass.values()))
                .add(Field.choice(
                        desk,
                        "unit",
                        Message.of("calculator.unit"),
                        Field.orNone(desk.text("batch.byHeading"), Field.options(desk, List.of(DensityUnit.values())))))
                .add(Field.number(desk, "all-" + Column.TEMPERATURE.id(), Column.TEMPERATURE, Unit.CELSIUS))
                .add(Field.number(desk, "all-" + Column.TO_TEMPERATURE.id(), Column.TO_TEMPERATURE, Unit.CELSIUS));
        form.live(values -> plan(layout, values), why -> {
            batch = null;
            actions.setDisable(true);
            show(
                    layout.headings().cells(),
                    layout.firstRows().stream().map(Table.Line::cells).toList());
            outcome.show(Tone.WARNING, Message.of("batch.decide", why));
        });
        return form;
    }

    private static String clearColumn(Layout layout, Column column) {
        try {
            return layout.find(column).stream()
                    .mapToObj(String::valueOf)
                    .findFirst()
                    .orElse("none");
        } catch (Refusal doubt) {
            return "";
        }
    }

    private Field fallback(Column column, Named... constants) {
        return Field.choice(
                desk, "all-" + column.id(), column, Field.orNone("—", Field.options(desk, List.of(constants))));
    }

    private void plan(Layout layout, Values values) {
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        Map<Column, String> fallbacks = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            if (!values.read(column.id(), text -> text).equals("none")) {
                columns.put(column, (int) values.id(column.id()));
            }
            fallbacks.put(column, values.text("all-" + column.id()));
        }
        Stream.of(Column.TEMPERATURE, Column.TO_TEMPERATURE)
                .forEach(column -> values.optionalNumber("all-" + column.id()));
        Batch.REQUIRED.stream()
                .filter(column -> !columns.containsKey(column)
                        && fallbacks.getOrDefault(column, "").isBlank())
                .findFirst()
                .ifPresent(column -> {
                    throw Refusal.of("batch.needed").at(column.id());
                });
        Batch planned = new Batch(layout, columns, fallbacks, values.optionalChoice("unit", DensityUnit.class));
        BatchColumns results = planned.results(desk.language());
        List<Object> headings = new ArrayList<>(List.of(desk.text("figure.at", 20), desk.text("convert.message")));
        headings.addAll(results.own());
        show(
                headings,
                planned.preview().stream()
                        .map(row -> Stream.concat(
                                        Stream.<Object>of(
                                                row.converted() == null
                                                        ? ""
                                                        : Decimals.round(
                                                                row.converted().rho20(), 1),
                                                Objects.requireNonNullElse(row.error(), "")),
                                        row.cells().stream())
                                .toList())
                        .toList());
        outcome.show(Notes.all(
                Tone.INFO,
                Stream.concat(Stream.of(Message.of("batch.previewed")), planned.notes().stream())
                        .toList()));
        batch = planned;
        actions.setDisable(false);
    }

    private void show(List<Object> headings, List<List<Object>> rows) {
        Listing<List<Object>> table = new Listing<>(desk, "preview", "batch.noRows");
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        IntStream.range(0, Math.min(headings.size(), 40))
                .forEach(column -> table.titled(
                        desk.format(headings.get(column)),
                        headings.get(column).equals(desk.text("convert.message")) ? 260 : 110,
                        row -> column < row.size() ? row.get(column) : ""));
        preview.getChildren().setAll(table.fill(rows));
    }

    private void save(String extension) {
        Batch planned = Objects.requireNonNull(batch);
        Path source = Objects.requireNonNull(file);
        desk.host()
                .picker()
                .save(
                        desk.text("action.save"),
                        source.getFileName().toString().replaceFirst("\\.\\w+$", "") + "-rho." + extension)
                .ifPresent(target -> {
                    AtomicBoolean cancelled = new AtomicBoolean();
                    AtomicInteger percent = new AtomicInteger();
                    ProgressBar bar = new ProgressBar(0);
                    bar.setMaxWidth(Double.MAX_VALUE);
                    Runnable close = desk.dialogs()
                            .open(
                                    desk.text("batch.running"),
                                    Dialogs.USUAL_WIDTH,
                                    bar,
                                    unused -> List.of(desk.button("action.cancel", () -> cancelled.set(true))));
                    desk.host()
                            .work()
                            .aside(
                                    () -> {
                                        SafeFiles.requireDifferent(source, target);
                                        return planned.save(target, desk.language(), row -> {}, share -> {
                                            if (cancelled.get()) {
                                                throw Refusal.of("batch.cancelled");
                                            }
                                            if (percent.getAndSet((int) (100 * share)) != (int) (100 * share)) {
                                                Platform.runLater(() -> bar.setProgress(share));
                                            }
                                        });
                                    },
                                    totals -> {
                                        close.run();
                                        outcome.show(List.of(
                                                new Notes.Note(
                                                        totals.refused() == 0 ? Tone.GOOD : Tone.WARNING,
                                                        Message.of("batch.done", totals.rows(), totals.refused())),
                                                new Notes.Note(Tone.GOOD, Message.of("file.saved", target))));
                                    },
                                    refusal -> {
                                        close.run();
                                        outcome.show(Tone.ERROR, refusal.reason());
                                    });
                });
    }
}
