package rholab.protocol;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rholab.document.Block;
import rholab.document.Block.Line;
import rholab.document.Block.Style;
import rholab.lab.Certificate;
import rholab.lab.Fields;
import rholab.lab.Instrument;
import rholab.lab.Measurement;
import rholab.lab.task.Reported;
import rholab.text.Message;

/** The part of a report that a task with a table of verdicts supplies. */
final class ReportContent {
    private ReportContent() {}

    static List<Block> blocks(Measurement measurement, Reported report) {
        List<Block> blocks = new ArrayList<>(
                measurement.basis().instruments().isEmpty()
                        ? List.of()
                        : List.of(
                                new Line(Style.HEADING, Message.of("protocol.instruments")),
                                new Block.Grid(
                                        List.of(30, 13, 21, 12, 12, 14),
                                        Stream.of(
                                                        "register.instrument",
                                                        "register.serial",
                                                        "register.certificate",
                                                        "register.verified",
                                                        "register.until",
                                                        "register.error")
                                                .<Object>map(Message::of)
                                                .toList(),
                                        measurement.basis().instruments().stream()
                                                .map(ReportContent::row)
                                                .toList()),
                                new Line(Style.HEADING, Message.of("protocol.method"))));
        report.method().forEach(line -> blocks.add(new Line(Style.PLAIN, line)));
        blocks.add(new Line(Style.HEADING, Message.of("protocol.result")));
        blocks.add(new Block.Grid(
                report.columns().stream().map(Reported.Column::width).toList(),
                report.columns().stream().<Object>map(Reported.Column::heading).toList(),
                report.rows().stream().map(Reported.Row::cells).toList()));
        blocks.add(new Line(Style.RESULT, report.headline()));
        return blocks;
    }

    /** A line for each party's ink. */
    static List<Block> parties(Measurement measurement, Reported report) {
        return report.parties().stream()
                .<Block>map(field -> new Line(
                        Style.HEADING,
                        Message.of(
                                "protocol.party",
                                Fields.label(field),
                                measurement.text(field).isEmpty() ? "______________" : measurement.text(field))))
                .toList();
    }

    private static List<Object> row(Instrument instrument) {
        Certificate certificate = instrument.certificates().get(0);
        BigDecimal error = instrument.traits().error();
        return List.of(
                Message.of("protocol.instrument", instrument.type(), instrument.model()),
                instrument.serial(),
                certificate.number(),
                certificate.from(),
                certificate.until(),
                error == null
                        ? "—"
                        : Message.of(
                                "register.plusMinus", error, instrument.traits().scale()));
    }
}
