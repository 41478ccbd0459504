package rholab.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rholab.document.Block;
import rholab.document.Block.Fact;
import rholab.document.Block.Line;
import rholab.document.Block.Style;
import rholab.document.Plot;
import rholab.lab.Assessment;
import rholab.method.study.Study;
import rholab.method.study.StudySheet;
import rholab.text.Decimals;
import rholab.text.Language;
import rholab.text.Message;

/** An error study's part of its report (А.4). */
public final class StudyContent {
    private StudyContent() {}

    public static Message headline(Study study) {
        return Message.of("study.headline", study.delta(), study.expandedUncertainty());
    }

    public static List<Fact> figures(Study study) {
        return List.of(
                new Fact(Message.of("study.n"), study.n()),
                figure("study.mean", study.mean(), meanDecimals(study)),
                figure("study.s", study.s(), 4),
                figure("study.student", study.student(), 3),
                figure("study.significance", study.significance(), meanDecimals(study)),
                figure("study.theta", study.theta(), 4),
                figure("study.typeA", study.typeA(), 4),
                figure("study.typeB", study.typeB(), 4));
    }

    private static int meanDecimals(Study study) {
        return Decimals.decimalsToTell(Math.abs(study.mean()), study.significance(), 3);
    }

    /** Each round of Grubbs' test, the void pairs, and the verdict on the bias. */
    public static List<Message> findings(Study study) {
        List<Message> findings = new ArrayList<>();
        List<Integer> voided = study.lines().stream()
                .filter(line -> line.fate() == Study.Fate.VOID)
                .map(Study.Line::number)
                .toList();
        if (!voided.isEmpty()) {
            findings.add(Message.of("study.void", voided));
        }
        for (Study.GrubbsTest test : study.tests()) {
            int decimals = Decimals.decimalsToTell(test.statistic(), test.critical(), 3);
            findings.add(Message.of(
                    test.rejects() ? "study.rejected" : "study.kept",
                    test.row(),
                    Decimals.round(test.statistic(), decimals),
                    Decimals.round(test.critical(), decimals),
                    test.n()));
        }
        findings.add(Message.of(
                study.isSignificant() ? "study.significant" : "study.insignificant", Decimals.round(study.mean(), 2)));
        if (study.isSignificant()) {
            findings.add(Message.of("study.afterBias"));
        }
        return findings;
    }

    public static Plot plot(Study study, Language language) {
        int count = study.lines().size();
        double band = study.tests().get(study.tests().size() - 1).critical() * study.s();
        return new Plot(
                language.text("study.plot"),
                language.text("study.number"),
                language.text("study.difference"),
                List.of(
                        new Plot.Trace("", Plot.Look.DOTS, dots(study.lines().stream())),
                        Plot.Trace.level(language.text("plot.mean"), Plot.Look.CENTRE, 1, count, study.mean()),
                        Plot.Trace.level(language.text("study.band"), Plot.Look.WARNING, 1, count, study.mean() + band),
                        Plot.Trace.level("", Plot.Look.WARNING, 1, count, study.mean() - band),
                        new Plot.Trace(
                                language.text("study.excluded"),
                                Plot.Look.MARKS,
                                dots(study.lines().stream().filter(line -> line.fate() != Study.Fate.KEPT)))));
    }

    static List<Block> blocks(Assessment.Studied studied, Language language) {
        Study study = studied.study();
        StudySheet sheet = studied.sheet();
        List<Block> blocks = new ArrayList<>(List.of(
                new Line(Style.HEADING, Message.of("protocol.method")),
                new Line(
                        Style.PLAIN,
                        Message.of(
                                "study.method",
                                sheet.referenceError(),
                                sheet.hydrometerError(),
                                sheet.thermometerError(),
                                sheet.beta()))));
        if (sheet.reduction() != null && sheet.rows().stream().anyMatch(row -> row.temperature() != null)) {
            blocks.add(new Line(
                    Style.PLAIN,
                    Message.of(
                            "study.reduced",
                            sheet.reduction().standard(),
                            sheet.reduction().hydrometer())));
        }

        blocks.add(new Block.Grid(
                List.of(30, 6, 14, 14, 14, 20),
                Stream.of(
                                "study.readings",
                                "study.number",
                                "study.reference",
                                "study.hydrometer",
                                "study.difference",
                                "study.fate")
                        .<Object>map(Message::of)
                        .toList(),
                study.lines().stream()
                        .map(line -> List.<Object>of(
                                readings(sheet.rows().get(line.number() - 1)),
                                line.number(),
                                line.reference(),
                                Decimals.roundBetween(line.hydrometer(), 2, 4),
                                Decimals.roundBetween(line.hydrometer().subtract(line.reference()), 2, 4),
                                line.fate()))
                        .toList()));
        blocks.add(new Block.Figure(plot(study, language)));
        blocks.add(new Line(Style.HEADING, Message.of("protocol.result")));
        blocks.add(new Line(Style.RESULT, headline(study)));
        blocks.add(new Line(Style.SMALL, Message.of("study.meaning")));
        blocks.add(new Block.Facts(figures(study)));
        findings(study).forEach(finding -> blocks.add(new Line(Style.PLAIN, finding)));
        return blocks;
    }

    private static Object readings(StudySheet.Row row) {
        List<Object> readings = row.determinations().stream()
                .<Object>map(one -> one.temperature() == null
                        ? one.density()
                        : Message.of("study.reading", one.density(), one.temperature()))
                .toList();
        return row.temperature() == null || row.pressure() == null
                ? readings
                : Message.of("study.reducedTo", readings, row.temperature(), row.pressure());
    }

    private static List<Plot.Dot> dots(Stream<Study.Line> lines) {
        return lines.map(line -> Plot.Dot.at(line.number(), line.difference())).toList();
    }

    private static Fact figure(String key, double value, int decimals) {
        return new Fact(Message.of(key), Decimals.round(value, decimals));
    }
}
