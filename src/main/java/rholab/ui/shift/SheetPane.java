package rholab.ui.shift;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import rholab.app.Changes;
import rholab.app.WhoChanged;
import rholab.app.shift.BenchSheet;
import rholab.app.shift.Intake;
import rholab.app.shift.Pastes;
import rholab.journal.AuditTrail;
import rholab.lab.Fields;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.lab.fill.InSight;
import rholab.text.Message;
import rholab.text.Words;
import rholab.ui.journal.AnnulDialog;
import rholab.ui.journal.ReviewDialog;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Following;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Notes;
import rholab.ui.kit.StrayTyping;
import rholab.ui.kit.Tone;
import rholab.ui.workflow.Choices;
import rholab.ui.workflow.GivenValues;
import rholab.ui.workflow.WorkflowNotes;

/** The bench sheet: the points to tick, the shared values, the grid, and what the current row has to say. */
final class SheetPane extends VBox implements SheetGrid.Listener {
    private static final double ROOMY = 1075;

    private final Desk desk;
    private final BenchSheet sheet;
    private final SheetGrid grid;
    private final SharedValues sharing;
    private final SharedStrip strip;
    private final FlowPane points = Kit.named("points", new FlowPane(14, 0));
    private final Map<String, CheckBox> ticks = new LinkedHashMap<>();
    private final CheckBox operational;
    private final Notes details;
    private final GivenValues given;
    private final Notes warning;
    private final Button sign;
    private final Button discard;
    private final Button remove;
    private final Node empty;
    private LocalDate day;
    private final Timeline clock = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1), event -> tick()));

    SheetPane(Desk desk, SheetData stored) {
        super(6);
        this.desk = desk;
        this.day = desk.workspace().today();
        this.sheet = new BenchSheet(desk.workspace(), desk.session(), desk.language());
        this.grid = new SheetGrid(desk, stored.choices(), this);
        this.details = Kit.named("row-details", new Notes(desk));
        this.sharing = new SharedValues(desk, sheet, grid, details, this::toOpenCell);
        this.strip = sharing.strip();
        this.given = new GivenValues(
                desk, field -> grid.current().ifPresent(row -> desk.go().openAt(row.id(), field)));
        this.warning = new Notes(desk);
        this.empty = desk.line("sheet.empty", "muted", "empty");
        this.operational = Kit.named("operational", new CheckBox(desk.text("sheet.operational")));
        this.sign = desk.button("sheet.sign", Feather.EDIT_3, this::sign, "primary");
        this.discard = desk.button("sheet.discard", this::discard);
        this.remove = desk.button("sheet.remove", () -> grid.current().ifPresent(this::remove));
        CheckBox volumes = Kit.named("volumes", new CheckBox(desk.text("sheet.volumes")));
        volumes.setOnAction(event -> grid.showVolumes(volumes.isSelected()));
        ScrollPane pointList = Kit.share(Kit.snugScroll(points));
        pointList.setMaxHeight(72);
        pointList.setMinHeight(USE_PREF_SIZE);
        ScrollPane said = Kit.scroll(details);
        said.setMinHeight(44);
        said.setPrefHeight(44);
        VBox panel = Kit.styled(new VBox(2, said, given), "row-details", "row-panel");
        ScrollPane rows = Kit.grow(Kit.styled(Kit.scroll(new VBox(grid, empty)), "card-pane"));
        rows.setPrefHeight(100);
        getChildren()
                .addAll(
                        warning,
                        Kit.row(pointList, operational),
                        strip,
                        Kit.grow(new VBox(SheetGrid.headings(desk), rows)),
                        panel,
                        Kit.row(
                                desk.button("sheet.addRow", Feather.PLUS, () -> add("", true)),
                                desk.button(
                                        "sheet.paste",
                                        () -> paste(
                                                Objects.requireNonNullElse(
                                                        Clipboard.getSystemClipboard()
                                                                .getString(),
                                                        ""),
                                                Optional.empty())),
                                desk.button("import.open", () -> ImportDialog.open(desk, () -> reload(() -> {}))),
                                discard,
                                remove,
                                volumes,
                                Kit.spacer(),
                                sign));
        getStyleClass().add("sheet");
        StrayTyping.guard(grid, message -> details.show(Tone.ERROR, message));
        widthProperty()
                .addListener((property, old, width) ->
                        pseudoClassStateChanged(PseudoClass.getPseudoClass("roomy"), width.doubleValue() >= ROOMY));
        addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.F9) {
                press.consume();
                sign();
            }
        });
        points.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ENTER && press.getTarget() instanceof CheckBox) {
                press.consume();
                begin();
            }
        });
        clock.setCycleCount(Animation.INDEFINITE);
        clock.play();
        sceneProperty().addListener((property, old, scene) -> {
            if (scene == null) {
                clock.stop();
            } else {
                clock.play();
            }
        });
        show(stored);
        Following.add(this, this::follow);
    }

    private void follow(Changes changes) {
        List<Measurement> rows = grid.stored();
        Choices choices = grid.choices();
        desk.quietlyInTurn(() -> SheetData.after(changes, desk, rows, choices), read -> {
            Optional<SheetRow> current = grid.current();
            strip.follow(changes);
            show(new SheetData(
                    grid.follow(read.rows(), changes), read.choices(), read.lacksApprover(), read.corrections()));
            // Or the next reading would land in whatever cell the cursor fell to.
            current.filter(row ->
                            grid.current().isEmpty() && !changes.of(row.id()).isEmpty())
                    .ifPresent(gone -> {
                        List<AuditTrail.Line> events = changes.of(gone.id());
                        desk.focus(grid);
                        desk.dialogs()
                                .interrupt(
                                        "sheet.rowGone",
                                        Message.of(
                                                "finding.atField",
                                                gone.model().measurement().subject(),
                                                WhoChanged.describe(
                                                        events.get(events.size() - 1),
                                                        gone.model().measurement())),
                                        () -> {});
                    });
        });
    }

    /** The cursor goes where the work stopped; on an empty sheet, to the first point. */
    void begin() {
        if (grid.rows().isEmpty()) {
            desk.focus(points.getChildren().get(0));
        } else if (!strip.focusOpen()) {
            toOpenCell();
        }
    }

    void flush() {
        strip.flush();
        grid.rows().forEach(row -> row.model().draft().flush());
    }

    private void toOpenCell() {
        if (!grid.focusOpen()) {
            finished();
        }
    }

    private void tick() {
        if (!day.equals(desk.workspace().today())) {
            day = desk.workspace().today();
            strip.forgetTheDay();
            sharing.show();
        }
        grid.rows().forEach(SheetRow::tick);
    }

    private void reload(Runnable then) {
        desk.call(() -> SheetData.read(desk), stored -> {
            show(stored);
            then.run();
        });
    }

    private void show(SheetData stored) {
        warning.show(Notes.all(Tone.WARNING, stored.warnings()));
        List<String> names = stored.choices().names(Fields.PLACE);
        if (points.getChildren().isEmpty() || !names.equals(List.copyOf(ticks.keySet()))) {
            ticks.clear();
            names.forEach(name -> ticks.put(name, tickOf(name)));
            points.getChildren().setAll(ticks.values());
            points.getChildren()
                    .add(desk.button(
                            "sites.newPoint",
                            () -> SiteDialogs.point(desk, null, added -> reload(() -> add(added.name(), false))),
                            "link"));
        }
        grid.show(stored.rows(), stored.choices());
        sharing.show();
        changed();
    }

    private CheckBox tickOf(String name) {
        CheckBox tick = Kit.named("point-" + ticks.size(), new CheckBox(Words.shorten(name, 24)));
        tick.setMnemonicParsing(false);
        tick.setOnAction(event -> {
            if (tick.isSelected()) {
                add(name, false);
            } else {
                // It stays ticked until its row is gone, which may need a reason.
                tick.setSelected(true);
                rowsAt(name).reduce((earlier, later) -> later).ifPresent(this::remove);
            }
        });
        return tick;
    }

    private Stream<SheetRow> rowsAt(String place) {
        return grid.rows().stream()
                .filter(row -> row.model().measurement().text(Fields.PLACE).equals(place));
    }

    private void add(String place, boolean takeCursor) {
        flush();
        Kind kind = operational.isSelected() ? Kind.OPERATIONAL : Kind.HYDROMETER;
        Map<String, String> shared = strip.values();
        desk.host()
                .work()
                .inTurn(
                        () -> sheet.add(kind, place, shared),
                        added -> {
                            grid.put(added);
                            sharing.show();
                            changed();
                            if (takeCursor) {
                                grid.rows().get(grid.rows().size() - 1).focus(Fields.PLACE);
                            }
                        },
                        refusal -> {
                            changed();
                            desk.refuse(refusal);
                        });
    }

    @Override
    public void changed() {
        Set<String> places = grid.models().stream()
                .map(row -> row.measurement().text(Fields.PLACE))
                .collect(Collectors.toSet());
        ticks.forEach((name, tick) -> tick.setSelected(places.contains(name)));
        sign.setText(desk.text(
                "sheet.sign",
                grid.models().stream().filter(row -> row.draft().isReady()).count(),
                grid.rows().size()));
        Kit.shown(empty, grid.rows().isEmpty());
        Optional<RowModel> current = grid.current().map(SheetRow::model);
        details.show(
                current.map(RowModel::details).orElse(List.of(new Notes.Note(Tone.INFO, Message.of("sheet.hint")))));
        // The row and the strip above it show the rest.
        given.show(current.stream()
                .flatMap(row -> InSight.of(row.measurement()).stream()
                        .filter(value -> value.fields().stream()
                                .noneMatch(field -> row.head().contains(field) || row.shares(field))))
                .toList());
        remove.setDisable(current.isEmpty());
        discard.setDisable(
                current.filter(row -> row.measurement().kind().isTest() && Fields.portion(grid.currentField()) > 0)
                        .isEmpty());
    }

    @Override
    public void finished() {
        if (!strip.focusOpen()) {
            desk.focus(sign);
        }
    }

    @Override
    public void paste(String text, Optional<Map<Long, Map<String, String>>> cells) {
        flush();
        Map<String, String> shared = strip.values();
        Intake intake = cells.map(new Pastes(sheet)::ofCells).orElseGet(() -> new Pastes(sheet).ofRows(text, shared));
        desk.call(intake::plan, plan -> PlanDialog.open(desk, intake, plan, entered -> reload(this::begin)));
    }

    private void sign() {
        flush();
        ReviewDialog.sign(
                desk,
                grid.rows().stream().map(SheetRow::id).toList(),
                () -> reload(() -> {
                    if (!desk.dialogs().isOpen()) {
                        begin();
                    }
                }));
    }

    private void remove(SheetRow row) {
        flush();
        AnnulDialog.open(desk, row.id(), "workflow.abandon", "workflow.abandonAbout", () -> reload(() -> {}));
    }

    private void discard() {
        int portion = Fields.portion(grid.currentField());
        flush();
        grid.current()
                .ifPresent(row -> desk.dialogs()
                        .reason(
                                desk,
                                "workflow.discard",
                                Message.of(
                                        "sheet.discardAbout",
                                        portion,
                                        row.model().measurement().subject(),
                                        Message.of("workflow.discardAbout")),
                                desk.format(new WorkflowNotes(row.model().draft()).reasonToDiscard(portion)),
                                reason -> desk.workspace()
                                        .measurements()
                                        .discard(desk.session(), row.id(), portion, reason),
                                saved -> {
                                    row.model().draft().acceptDiscarded(saved);
                                    row.model().portion(portion).stream()
                                            .findFirst()
                                            .ifPresent(row::focus);
                                }));
    }
}
