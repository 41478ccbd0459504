package rholab.ui.shift;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rholab.app.Changes;
import rholab.app.Reports;
import rholab.app.shift.ShiftSummary;
import rholab.document.PdfReport;
import rholab.document.Report;
import rholab.document.ReportFiles;
import rholab.lab.flag.Brief;
import rholab.text.Message;
import rholab.text.Refusal;
import rholab.ui.journal.Marks;
import rholab.ui.kit.DayField;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Following;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Listing;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Paper;
import rholab.ui.kit.Tone;

/** Each point's latest result, as of a day. */
final class SummaryPane {
    private final Desk desk;
    private final Listing<ShiftSummary.Row> rows;
    private final DayField day;
    private final Notes problem;
    private @Nullable ShiftSummary shown;

    private SummaryPane(Desk desk) {
        this.desk = desk;
        this.rows = Kit.styled(new Listing<>(desk, "summary", "summary.empty"), "dense");
        this.problem = new Notes(desk);
        this.day = new DayField(desk, "day", Message.of("journal.date"), this::load);
        ShiftSummary.COLUMNS.forEach(column -> rows.column(
                column.key(),
                column.width(),
                row -> column.value().apply(row) instanceof Brief brief
                        ? Marks.cell(brief)
                        : column.value().apply(row)));
        rows.sortable(sorted -> {}).onOpen(row -> desk.go().open(row.latest().id()));
    }

    static Node build(Desk desk) {
        SummaryPane pane = new SummaryPane(desk);
        pane.day.set(desk.workspace().today());
        return Kit.page(
                Kit.row(
                        desk.line("summary.asOf"),
                        pane.day.node(),
                        Kit.spacer(),
                        desk.button(
                                "action.printDots",
                                Feather.PRINTER,
                                () -> pane.withReport(
                                        report -> Paper.print(desk, () -> PdfReport.render(report, Map.of())))),
                        desk.button("action.savePdf", () -> pane.save("pdf")),
                        desk.button("action.saveXlsx", () -> pane.save("xlsx"))),
                pane.problem,
                Kit.grow(Following.add(pane.rows, pane::follow)),
                desk.line("summary.about", "muted"));
    }

    private void load() {
        try {
            LocalDate asOf =
                    Objects.requireNonNullElse(day.day(), desk.workspace().today());
            problem.clear();
            desk.call(() -> ShiftSummary.of(desk.workspace(), asOf), summary -> {
                shown = summary;
                rows.fill(summary.rows());
            });
        } catch (Refusal unfinished) {
            problem.show(Tone.INFO, unfinished.reason());
        }
    }

    private void follow(Changes changes) {
        ShiftSummary before = shown;
        if (before != null && changes.touch("measurement", "point")) {
            desk.quietly(() -> ShiftSummary.of(desk.workspace(), before.day()), summary -> {
                if (before.equals(shown)) {
                    shown = summary;
                    rows.refresh(summary.rows(), row -> row.latest().place());
                }
            });
        }
    }

    private void withReport(Consumer<Report> then) {
        Optional.ofNullable(shown)
                .ifPresent(summary ->
                        desk.call(() -> summary.report(new Reports(desk.workspace(), desk.language())), then));
    }

    private void save(String extension) {
        withReport(report -> desk.save(
                "shift-" + Objects.requireNonNull(shown).day() + "." + extension,
                file -> ReportFiles.save(report, file)));
    }
}
