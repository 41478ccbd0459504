package rholab.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.app.listing.JournalList;
import rholab.document.Block;
import rholab.document.Block.Line;
import rholab.document.Block.Style;
import rholab.document.PdfReport;
import rholab.document.Plot;
import rholab.document.Report;
import rholab.files.SafeFiles;
import rholab.lab.Filter;
import rholab.lab.Laboratory;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.method.control.ControlPoint;
import rholab.signing.Certificates;
import rholab.text.Dates;
import rholab.text.Decimals;
import rholab.text.Language;
import rholab.text.Message;
import rholab.text.Refusal;

/** The unsigned documents: the journal's list and trend, control charts, and the recovery code. */
public record Reports(Workspace workspace, Language language) {
    private static final int TREND_POINTS = 500;

    /** A workbook takes any number of lines; a PDF, as many as are worth printing. */
    public void saveJournal(Filter filter, Path file) {
        if (SafeFiles.extension(file).equals("pdf")) {
            SafeFiles.write(file, journalPdf(filter));
            return;
        }
        JournalList.export(workspace, filter, language, file);
    }

    public byte[] journalPdf(Filter filter) {
        List<Summary> lines = JournalList.printedLines(workspace, filter);
        return PdfReport.render(
                report(
                        Message.of("journal.title"),
                        true,
                        List.of(
                                new Line(Style.PLAIN, Message.of("journal.selection", describe(filter), lines.size())),
                                JournalList.grid(lines),
                                signatureLine())),
                Map.of());
    }

    /** For a pen, on a document that has no electronic signature. */
    @Internal
    public static Block signatureLine() {
        return new Block.Signatures(List.of(new Block.Place("", Message.of("journal.signer"), "", List.of())));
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

    /** Under the laboratory's name, with the moment of printing. */
    @Internal
    public Report report(Message title, boolean landscape, List<Block> body) {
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
