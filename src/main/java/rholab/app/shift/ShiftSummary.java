package rholab.app.shift;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.app.Reports;
import rholab.app.Workspace;
import rholab.app.life.NamedSamples;
import rholab.document.Report;
import rholab.lab.Filter;
import rholab.lab.Kind;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.site.SamplingPoint;
import rholab.lab.site.Tonnage;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Words;

/**
 * Each tank's latest finished result as of a day, and what was delivered on that day. Drafts and void records are left out.
 *
 * @param tanks with the pipelines
 * @param deliveries with the tankers that were tested one by one
 */
@Internal
public record ShiftSummary(LocalDate day, List<Row> tanks, List<Row> deliveries) {
    private static final int LOOKED_BACK = 50;

    /**
     * The changes are from the point's result before, where both have the figure.
     *
     * @param counted whether it goes into its product's total, which a pipeline's volume does not
     */
    public record Row(
            Summary latest,
            @Nullable BigDecimal densityChange,
            @Nullable BigDecimal massChange,
            boolean beingCorrected,
            boolean counted) {}

    /** One product's mass in tonnes, over those of its lines that have one. */
    public record Total(String product, BigDecimal tonnes, int weighed, int lines) {
        public Message describe() {
            return weighed == lines
                    ? Message.of("summary.total", product, tonnes)
                    : Message.of("summary.partTotal", product, tonnes, weighed, lines);
        }
    }

    /** A retired point is listed only on the day that it was measured. */
    public static ShiftSummary of(Workspace workspace, LocalDate day) {
        List<Summary> ofDay = finished(
                workspace,
                workspace
                        .journal()
                        .measurements()
                        .all(new Filter("", day, day, null, null, null, null, ""), 10 * LOOKED_BACK));
        Map<String, SamplingPoint> points = new HashMap<>();
        workspace.sites().points().forEach(point -> points.putIfAbsent(Words.key(point.name()), point));
        List<Summary> samples =
                ofDay.stream().filter(line -> line.kind().isSample()).toList();
        samples.forEach(line -> points.putIfAbsent(Words.key(line.place()), SamplingPoint.named(line.place(), 0, "")));
        Map<String, List<String>> spellings = Stream.concat(
                        workspace.measurements().places().stream(),
                        points.values().stream().map(SamplingPoint::name))
                .distinct()
                .collect(Collectors.groupingBy(Words::key));
        List<Row> tanks = points.values().stream()
                .filter(SamplingPoint::keepsItsContents)
                .sorted(Comparator.comparing(point -> Words.sortKey(point.name())))
                .flatMap(point ->
                        tank(workspace, point, Objects.requireNonNull(spellings.get(Words.key(point.name()))), day)
                                .stream())
                .toList();
        // Two tests of one sample are one tanker.
        Set<String> seen = new HashSet<>();
        Stream<Summary> tankers = samples.stream()
                .filter(line -> isTanker(workspace, line, Objects.requireNonNull(points.get(Words.key(line.place()))))
                        && !isOfDelivery(workspace, line))
                .sorted(Comparator.comparing(line -> line.details().tonnes() == null))
                .filter(line -> seen.add(line.subject() + "\n" + Words.key(line.place())));
        List<Summary> delivered = Stream.concat(ofDay.stream().filter(line -> line.kind() == Kind.DELIVERY), tankers)
                .sorted(Comparator.comparingLong(Summary::id))
                .toList();
        return new ShiftSummary(
                day,
                tanks,
                workspace.accounts().flagged(delivered).stream()
                        .map(line -> new Row(line, null, null, isBeingCorrected(workspace, line), true))
                        .toList());
    }

    /** The tanks, and then the deliveries. */
    public List<Row> rows() {
        return Stream.concat(tanks.stream(), deliveries.stream()).toList();
    }

    /** By product, for those that have any mass. */
    public static List<Total> totals(List<Row> rows) {
        return rows.stream()
                .filter(Row::counted)
                .map(Row::latest)
                .collect(Collectors.groupingBy(Summary::materialId, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(lines -> {
                    List<BigDecimal> masses = lines.stream()
                            .flatMap(line -> Stream.ofNullable(line.details().tonnes()))
                            .toList();
                    return new Total(
                            lines.get(0).material(), Decimals.sum(masses.stream()), masses.size(), lines.size());
                })
                .filter(total -> total.weighed > 0)
                .toList();
    }

    /** A point without a type may be a rack, so what was sampled there for a delivery does not speak for it. */
    private static Optional<Row> tank(Workspace workspace, SamplingPoint point, List<String> spellings, LocalDate day) {
        List<Summary> results = workspace
                .accounts()
                .flagged(finished(
                                workspace,
                                spellings.stream()
                                        .flatMap(place -> workspace
                                                .measurements()
                                                .latest(
                                                        new Filter("", null, day, null, null, null, null, place),
                                                        LOOKED_BACK)
                                                .stream()))
                        .stream()
                        .filter(line -> line.kind().isSample())
                        .distinct()
                        .sorted(workspace.sites().byMeasuring().reversed())
                        .filter(line -> point.likelyType().isPresent()
                                || !(isOfDelivery(workspace, line) || isTanker(workspace, line, point)))
                        .limit(2)
                        .toList());
        return results.stream()
                .findFirst()
                .filter(latest -> !point.retired() || latest.date().equals(day))
                .map(latest -> {
                    Optional<Summary> before = results.stream()
                            .skip(1)
                            .findFirst()
                            .filter(earlier -> earlier.materialId() == latest.materialId());
                    return new Row(
                            latest,
                            change(latest, before, Summary::rho20),
                            change(latest, before, line -> line.details().tonnes()),
                            isBeingCorrected(workspace, latest),
                            !point.isPipeline());
                });
    }

    /** At a point without a type, a waybill tells it. */
    private static boolean isTanker(Workspace workspace, Summary line, SamplingPoint point) {
        return point.likelyType().isPresent()
                ? !point.keepsItsContents()
                : !workspace
                        .measurements()
                        .get(line.id())
                        .text(Tonnage.WAYBILL_MASS)
                        .isEmpty();
    }

    /** Whether a delivery of any day stands for this sample, or for one that it corrects. */
    private static boolean isOfDelivery(Workspace workspace, Summary line) {
        return Stream.concat(Stream.of(line.id()), originals(workspace, line).stream())
                .anyMatch(id -> !new NamedSamples(workspace).deliveriesOf(id).isEmpty());
    }

    private static boolean isBeingCorrected(Workspace workspace, Summary line) {
        return workspace.protocols().openCorrection(line.id()).isPresent();
    }

    /** A correction counts only once its original is void. */
    private static List<Summary> finished(Workspace workspace, Stream<Summary> lines) {
        return lines.filter(line -> line.state() != State.DRAFT && !line.state().isVoid())
                .filter(line -> originals(workspace, line).stream()
                        .allMatch(id -> workspace
                                .journal()
                                .measurements()
                                .summary(id)
                                .state()
                                .isVoid()))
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
        return reports.report(Message.of("summary.title", day), true, SummaryColumns.blocks(this));
    }
}
