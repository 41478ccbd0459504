package rholab.app.shift;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.app.Reports;
import rholab.app.Workspace;
import rholab.app.life.Accounts;
import rholab.document.Block;
import rholab.document.Report;
import rholab.lab.Filter;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.flag.Brief;
import rholab.lab.site.SamplingPoint;
import rholab.text.Message;
import rholab.text.Words;

/** Each point's latest finished result as of a day. Drafts and void records are left out. */
@Internal
public record ShiftSummary(LocalDate day, List<Row> rows) {
    private static final int LOOKED_BACK = 50;

    /** The changes are from the point's result before, where both have the figure.  */
    public record Row(
            Summary latest,
            @Nullable BigDecimal densityChange,
            @Nullable BigDecimal massChange,
            boolean beingCorrected) {}

    /** The width is a share of the page. */
    public record Column(String key, int width, Function<Row, @Nullable Object> value) {}

    public static final List<Column> COLUMNS = List.of(
            new Column("summary.place", 104, row -> row.latest.place()),
            new Column("field.material", 126, row -> row.latest.material()),
            new Column("journal.date", 82, row -> row.latest.date()),
            new Column("summary.rho20", 56, row -> row.latest.rho20()),
            new Column("summary.densityChange", 54, Row::densityChange),
            new Column(
                    "summary.testTemperature", 62, row -> row.latest.details().temperature()),
            new Column(
                    "summary.tankTemperature", 62, row -> row.latest.details().volumeTemperature()),
            new Column("summary.tankDensity", 62, row -> row.latest.details().volumeDensity()),
            new Column("summary.tonnes", 82, row -> row.latest.details().tonnes()),
            new Column("summary.massChange", 76, Row::massChange),
            new Column("journal.verdict", 162, row -> row.latest.details().brief()),
            new Column(
                    "summary.source",
                    150,
                    row -> row.latest.number() == null
                            ? row.latest.kind()
                            : Message.of(
                                    row.beingCorrected
                                            ? "summary.beingCorrected"
                                            : row.latest.state() == State.ISSUED ? "life.number" : "summary.unapproved",
                                    row.latest.label())));

    /** A tanker or a retired point is listed only on the day that it was measured. */
    public static ShiftSummary of(Workspace workspace, LocalDate day) {
        List<Row> rows = new ArrayList<>();
        Accounts accounts = workspace.accounts();
        Map<String, SamplingPoint> points = workspace.sites().points().stream()
                .collect(Collectors.toMap(point -> Words.key(point.name()), point -> point, (first, second) -> first));
        Map<String, List<String>> spellings = workspace.measurements().places().stream()
                .sorted(Comparator.comparing(Words::sortKey))
                .collect(Collectors.groupingBy(Words::key, LinkedHashMap::new, Collectors.toList()));
        spellings.forEach((key, places) -> {
            List<Summary> results = accounts.flagged(results(workspace, places, day));
            SamplingPoint point = points.get(key);
            boolean standing = point != null && !point.retired() && point.keepsItsContents();
            if (!results.isEmpty() && (standing || results.get(0).date().equals(day))) {
                Optional<Summary> before = results.stream()
                        .skip(1)
                        .findFirst()
                        .filter(earlier -> standing
                                && earlier.materialId() == results.get(0).materialId());
                rows.add(new Row(
                        results.get(0),
                        change(results.get(0), before, Summary::rho20),
                        change(results.get(0), before, line -> line.details().tonnes()),
                        workspace
                                .protocols()
                                .openCorrection(results.get(0).id())
                                .isPresent()));
            }
        });
        return new ShiftSummary(day, rows);
    }

    /** The last two that were measured. A correction counts only once its original is void. */
    private static List<Summary> results(Workspace workspace, List<String> places, LocalDate day) {
        List<Summary> finished = places.stream()
                .flatMap(
                        place -> workspace
                                .measurements()
                                .latest(new Filter("", null, day, null, null, null, null, place), LOOKED_BACK)
                                .stream())
                .filter(line -> line.kind().isSample()
                        && line.state() != State.DRAFT
                        && !line.state().isVoid())
                .toList();
        return finished.stream()
                .filter(line -> originals(workspace, line).stream()
                        .allMatch(id -> workspace
                                .journal()
                                .measurements()
                                .summary(id)
                                .state()
                                .isVoid()))
                .sorted(workspace.sites().byMeasuring().reversed())
                .limit(2)
                .toList();
    }

    private static List<Long> originals(Workspace workspace, Summary line) {
        return line.corrects() == null
                ? List.of()
                : workspace.measurements().get(line.id()).life().replaces().stream()
                        .flatMap(old -> Stream.concat(
                                Stream.of(old.measurement()),
                                originals(
                                        workspace,
                                        workspace.journal().measurements().summary(old.measurement()))
                                        .stream()))
                        .distinct()
                        .toList();
    }

    private static @Nullable BigDecimal change(
            Summary latest, Optional<Summary> before, Function<Summary, @Nullable BigDecimal> figure) {
        BigDecimal now = figure.apply(latest);
        return now == null ? null : before.map(figure).map(now::subtract).orElse(null);
    }

    public Report report(Reports reports) {
        return reports.report(
                Message.of("summary.title", day),
                true,
                List.of(
                        new Block.Grid(
                                COLUMNS.stream().map(column -> column.width / 6).toList(),
                                COLUMNS.stream()
                                        .<Object>map(column -> Message.of(column.key))
                                        .toList(),
                                rows.stream()
                                        .map(row -> COLUMNS.stream()
                                                .map(column ->
                                                        Objects.<Object>requireNonNullElse(column.value.apply(row), ""))
                                                .map(cell -> cell instanceof Brief brief ? brief.whole() : cell)
                                                .toList())
                                        .toList()),
                        new Block.Line(Block.Style.SMALL, Message.of("summary.about")),
                        Reports.signatureLine()));
    }
}
