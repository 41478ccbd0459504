package rholab.ui.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rholab.app.convert.SeriesFile;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.method.Finding;
import rholab.method.Working;
import rholab.method.pycnometer.Pycnometer;
import rholab.protocol.History;
import rholab.text.Message;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Tone;

/** What a step shows under its fields: advice, pictures, timers and its own buttons. */
final class StageExtras extends VBox {
    private final Desk desk;
    private final Draft draft;
    private final Kind kind;
    private final Consumer<Optional<String>> reach;
    private final Notes notes;
    private final MeniscusDrawing meniscus;
    private final HoldTimer timer;
    private final Button discard;
    private final Button prerequisite;
    private final Button importSeries;
    private final Button addWeighing;
    private final Button finish;
    private final Notes differences;
    private @Nullable Measurement compared;
    private int portion;

    StageExtras(Desk desk, Draft draft, Finisher finisher, Consumer<Optional<String>> reach) {
        super(10);
        this.desk = desk;
        this.draft = draft;
        this.reach = reach;
        this.kind = draft.measurement().kind();
        this.notes = Kit.named("advice", new Notes(desk));
        this.differences = Kit.named("differences", new Notes(desk));
        this.meniscus = new MeniscusDrawing(desk);
        this.timer = new HoldTimer(desk, draft);
        this.discard = desk.button("workflow.discard", Feather.ROTATE_CCW, this::discard);
        this.prerequisite = Kit.named(
                "prerequisite",
                desk.button(
                        kind == Kind.DENSIMETER ? "workflow.check" : "workflow.calibrate", this::startPrerequisite));
        this.importSeries = desk.button("workflow.import", Feather.UPLOAD, this::importSeries);
        this.addWeighing = desk.button("workflow.addWeighing", Feather.PLUS, this::addWeighing);
        this.finish = Kit.named(
                "finish",
                desk.button(
                        kind.isSigned() ? "workflow.sign" : "workflow.record",
                        kind.isSigned() ? Feather.EDIT_3 : Feather.CHECK,
                        finisher::finish,
                        "primary"));
        getChildren()
                .addAll(
                        differences,
                        notes,
                        timer,
                        meniscus,
                        Kit.shown(
                                Kit.flow(finish, addWeighing, prerequisite, importSeries, discard),
                                draft.isEditable()));
    }

    void show(Stage stage) {
        Measurement measurement = draft.measurement();
        boolean last = stage.name().equals(Stage.RESULT);
        boolean instruments = stage.name().equals(Stage.INSTRUMENTS);
        portion = stage.portion();
        List<Notes.Note> lines = new ArrayList<>();
        if (stage.name().equals(Stage.PREPARATION)) {
            lines.addAll(Notes.all(Tone.INFO, draft.assessment().messages(Finding.Severity.NOTE)));
        } else if (instruments && kind.isTest()) {
            Stream.ofNullable(measurement.basis().calibration())
                    .forEach(calibration -> lines.add(
                            new Notes.Note(Tone.INFO, Message.of("protocol.calibration", calibration.describe()))));
            measurement
                    .basis()
                    .check()
                    .ifPresent(check ->
                            lines.add(new Notes.Note(Tone.INFO, Message.of("protocol.check", check.describe()))));
        } else if (last) {
            lines.addAll(Notes.all(Tone.INFO, History.of(measurement.notebook(), false)));
        }
        notes.show(lines);
        showDifferences(last && !measurement.life().replaces().isEmpty() ? measurement : null);
        Kit.shown(meniscus, portion > 0 && kind == Kind.HYDROMETER).show(measurement);
        timer.show(kind.isWeighed() && draft.isEditable() ? portion : 0);
        Kit.shown(discard, portion > 0);
        Kit.shown(prerequisite, instruments && kind.prerequisite().isPresent());
        Kit.shown(importSeries, stage.name().equals(Stage.SERIES));
        Kit.shown(
                addWeighing,
                (last
                                || portion
                                        >= Math.max(
                                                Pycnometer.FEWEST_WEIGHINGS,
                                                draft.assessment().portions()))
                        && kind.isCalibration()
                        && draft.assessment().portions() < Pycnometer.MOST_WEIGHINGS);
        Kit.shown(finish, last);
    }

    private void showDifferences(@Nullable Measurement correction) {
        if (correction == null) {
            differences.clear();
        } else if (!correction.equals(compared)) {
            desk.host()
                    .work()
                    .aside(
                            () -> desk.workspace().protocols().differences(correction),
                            found -> {
                                if (correction.equals(compared)) {
                                    differences.show(Notes.all(Tone.WARNING, found));
                                }
                            },
                            desk::refuse);
        }
        compared = correction;
    }

    void focusFinish() {
        desk.focus(finish);
    }

    void focusDiscard() {
        desk.focus(discard);
    }

    void focusPrerequisite() {
        desk.focus(prerequisite);
    }

    void stop() {
        timer.show(0);
    }

    private void discard() {
        int number = portion;
        boolean drifted = draft.findings().stream()
                .anyMatch(finding -> Fields.portion(finding.field()) == number && Assessment.isDrift(finding));
        desk.dialogs()
                .reason(
                        desk,
                        "workflow.discard",
                        Message.of("workflow.discardAbout"),
                        drifted ? desk.text("workflow.drifted") : "",
                        reason -> desk.workspace()
                                .measurements()
                                .discard(desk.session(), draft.measurement().id(), number, reason),
                        saved -> {
                            draft.accept(saved);
                            reach.accept(Optional.of(
                                    Working.field(number, kind.portionFields().get(0))));
                        });
    }

    private void startPrerequisite() {
        Measurement measurement = draft.measurement();
        desk.go()
                .start(
                        kind.prerequisite().orElseThrow(),
                        kind.instruments().stream()
                                .map(InstrumentType::field)
                                .filter(field -> !measurement.text(field).isEmpty())
                                .collect(Collectors.toMap(field -> field, measurement::text)),
                        measurement.id());
    }

    private void addWeighing() {
        int number = draft.assessment().portions() + 1;
        draft.addPortion();
        reach.accept(Optional.of(Working.field(number, kind.portionFields().get(0))));
    }

    /** The file's rows go after those already typed, so that nothing is lost. */
    private void importSeries() {
        desk.host()
                .picker()
                .open(desk.text("workflow.import"), "csv", "xlsx", "xls", "txt")
                .ifPresent(file -> desk.slowly(() -> SeriesFile.read(file), rows -> {
                    draft.type(
                            Fields.SERIES,
                            Stream.concat(
                                            draft.text(Fields.SERIES).lines(),
                                            rows.stream()
                                                    .map(row -> row.stream()
                                                            .map(desk::format)
                                                            .collect(Collectors.joining("  "))))
                                    .collect(Collectors.joining("\n")));
                    draft.commit(Fields.SERIES, () -> {});
                }));
    }
}
