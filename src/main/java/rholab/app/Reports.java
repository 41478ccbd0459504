package rholab.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rholab.document.Block;
import rholab.document.Block.Line;
import rholab.document.Block.Style;
import rholab.document.PdfReport;
import rholab.document.Plot;
import rholab.document.Report;
import rholab.document.ReportFiles;
import rholab.files.SafeFiles;
import rholab.lab.Filter;
import rholab.lab.Laboratory;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.method.control.ControlPoint;
import rholab.sheet.RowWriter;
import rholab.signing.Certificates;
import rholab.text.Dates;
import rholab.text.Decimals;
import rholab.text.Language;
import rholab.text.Message;
import rholab.text.Named;
import rholab.text.Refusal;
import rholab.text.Translated;

/** The unsigned documents: the journal's list and trend, control charts, and the recovery code. */
public record Reports(Workspace workspace, Language language) {
    private static final int TREND_POINTS = 500;
    private static final int PAGE = 1000;
    private static final List<String> COLUMNS = List.of(
            "journal.number",
            "journal.date",
            "journal.sample",
            "field.material",
            "field.place",
            "journal.method",
            "journal.rho20",
            "journal.rho15",
            "journal.operator",
            "journal.state");

    /** A workbook takes any number of lines; a PDF, as many as are worth printing. */
    public void saveJournal(Filter filter, Path file) {
        if (SafeFiles.extension(file).equals("pdf")) {
            SafeFiles.write(file, journalPdf(filter));
            return;
        }
        RowWriter.save(file, language, out -> {
            out.write(COLUMNS.stream().<Object>map(language::text).toList());
            List<Summary> page = workspace.measurements().latest(filter, PAGE);
            while (!page.isEmpty()) {
                page.forEach(line -> out.write(cells(line).stream()
                        .map(cell -> cell instanceof LocalDate day
                                ? day.atStartOfDay()
                                : cell instanceof Named || cell instanceof Translated ? language.format(cell) : cell)
                        .toList()));
                page = workspace
                        .measurements()
                        .page(filter, page.get(page.size() - 1).id(), PAGE);
            }
        });
    }

    public byte[] journalPdf(Filter filter) {
        List<Summary> lines = workspace.measurements().latest(filter, ReportFiles.MOST_PRINTED_ROWS + 1);
        if (lines.size() > ReportFiles.MOST_PRINTED_ROWS) {
            throw Refusal.of("journal.tooLong", ReportFiles.MOST_PRINTED_ROWS);
        }
        return PdfReport.render(
                report(
                        Message.of("journal.title"),
                        true,
                        List.of(
                                new Line(Style.PLAIN, Message.of("journal.selection", describe(filter), lines.size())),
                                new Block.Grid(
                                        List.of(7, 11, 16, 18, 16, 18, 9, 9, 16, 14),
                                        COLUMNS.stream()
                                                .<Object>map(Message::of)
                                                .toList(),
                                        lines.stream().map(Reports::cells).toList()))),
                Map.of());
    }

    private List<Object> describe(Filter filter) {
        List<Object> parts = new ArrayList<>();
        Stream.of(filter.words(), filter.place())
                .filter(text -> !text.isBlank())
                .forEach(parts::add);
        Stream.ofNullable(filter.from()).forEach(day -> parts.add(Message.of("journal.since", day)));
        Stream.ofNullable(filter.to()).forEach(day -> parts.add(Message.of("journal.until", day)));
        Stream.ofNullable(filter.kind()).forEach(parts::add);
        Stream.ofNullable(filter.state()).forEach(parts::add);
        Stream.ofNullable(filter.material())
                .forEach(id -> workspace.catalogue().material(id).ifPresent(material -> parts.add(material.name())));
        Stream.ofNullable(filter.operator())
                .forEach(id -> parts.add(workspace.people().operators().get(id).name()));
        return parts.isEmpty() ? List.of(Message.of("journal.everything")) : parts;
    }

    private static List<Object> cells(Summary line) {
        return List.of(
                Objects.requireNonNullElse(line.number(), ""),
                line.date(),
                line.subject(),
                line.material(),
                line.place(),
                line.method(),
                Objects.requireNonNullElse(line.rho20(), ""),
                Objects.requireNonNullElse(line.rho15(), ""),
                line.operator(),
                line.standing());
    }

    /** ρ20 of the latest issued protocols under the filter, which must name a product or a place. */
    public Plot trend(Filter filter) {
        if (filter.material() == null && filter.place().isEmpty()) {
            throw Refusal.of("journal.trendNeeds");
        }
        Filter issued = new Filter(
                filter.words(),
                filter.from(),
                filter.to(),
                filter.kind(),
                State.ISSUED,
                filter.material(),
                filter.operator(),
                filter.place());
        List<Plot.Dot> dots = workspace.measurements().latest(issued, TREND_POINTS).stream()
                .sorted(Comparator.comparing(Summary::date).thenComparing(Summary::id))
                .flatMap(line -> Stream.ofNullable(line.rho20())
                        .map(density ->
                                new Plot.Dot((double) line.date().toEpochDay(), density.doubleValue(), line.id())))
                .toList();
        if (dots.isEmpty()) {
            throw Refusal.of("journal.trendEmpty");
        }
        return new Plot(
                language.text("journal.trendOf", describe(filter)),
                "",
                language.text("journal.rho20"),
                List.of(new Plot.Trace("", Plot.Look.JOINED_DOTS, dots)));
    }

    public Report charts(LocalDate from, LocalDate to) {
        List<Block> blocks = new ArrayList<>();
        for (ControlCharts.Chart chart : workspace.charts().between(from, to)) {
            blocks.add(new Block.Figure(chart.plot(language)));
            chart.signals()
                    .forEach(signal ->
                            blocks.add(new Line(Style.PLAIN, Dates.in(workspace.zone(), chart.describe(signal)))));
            if (chart.signals().isEmpty()) {
                blocks.add(new Line(Style.PLAIN, Message.of("chart.noSignals")));
            }
            blocks.add(new Block.Grid(
                    List.of(10, 16, 18, 18, 18, 18),
                    Stream.of(
                                    "study.number",
                                    "journal.date",
                                    chart.twoSided() ? "chart.deviation" : "chart.difference",
                                    "chart.centre",
                                    "chart.warning",
                                    "chart.action")
                            .<Object>map(Message::of)
                            .toList(),
                    IntStream.range(0, chart.points().size())
                            .mapToObj(index -> {
                                ControlPoint point = chart.points().get(index);
                                return List.<Object>of(
                                        index + 1,
                                        point.date(),
                                        Decimals.round(point.value(), 3),
                                        Decimals.round(point.centre(), 3),
                                        Decimals.round(point.warning(), 3),
                                        Decimals.round(point.action(), 3));
                            })
                            .toList()));
        }
        return report(
                Message.of("chart.title", from, to),
                false,
                blocks.isEmpty() ? List.of(new Line(Style.PLAIN, Message.of("chart.none"))) : blocks);
    }

    public byte[] recoveryCode(String code) {
        return PdfReport.render(
                report(
                        Message.of("recovery.title"),
                        false,
                        List.of(
                                new Line(Style.RESULT, code),
                                new Line(Style.PLAIN, Message.of("recovery.keep")),
                                new Line(
                                        Style.PLAIN,
                                        Message.of(
                                                "recovery.fingerprint",
                                                Certificates.fingerprint(
                                                        workspace.people().laboratoryCertificate()))))),
                Map.of());
    }

    private Report report(Message title, boolean landscape, List<Block> body) {
        Laboratory laboratory = workspace.catalogue().laboratory();
        List<Block> blocks =
                new ArrayList<>(List.of(new Line(Style.CENTRED, laboratory.name()), new Line(Style.TITLE, title)));
        blocks.addAll(body);
        blocks.add(new Line(
                Style.SMALL,
                Message.of("program.printed", Program.version(), workspace.now().atZone(workspace.zone()))));
        return new Report(
                language.format(title),
                language,
                workspace.now(),
                landscape,
                laboratory.demonstration() ? language.text("protocol.demonstrationMark") : "",
                blocks);
    }
}
