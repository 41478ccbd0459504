package rholab.protocol;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.document.Block;
import rholab.document.Block.Line;
import rholab.document.Block.Style;
import rholab.lab.Fields;
import rholab.lab.Limits;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.site.Tonnage;
import rholab.method.Evaluation;
import rholab.method.Result;
import rholab.text.Message;

/** What a buyer reads: the table of results, and the verdict. */
final class ResultContent {
    private static final String NONE = "—";

    private final Measurement measurement;
    private final Evaluation evaluation;
    private final Result result;
    private final Material material;
    private final List<List<Object>> rows = new ArrayList<>();

    ResultContent(Measurement measurement, Evaluation evaluation) {
        this.measurement = measurement;
        this.evaluation = evaluation;
        this.result = Objects.requireNonNull(evaluation.result());
        this.material = Objects.requireNonNull(measurement.basis().material());
    }

    List<Block> blocks(boolean withCrudeType) {
        List<Block> blocks = new ArrayList<>(List.of(new Line(Style.HEADING, Message.of("protocol.result")), table()));
        Limits limits = material.limits();
        if (limits != null) {
            Limits.Conformity conformity = material.conformity(result).orElseThrow();
            blocks.add(new Line(
                    Style.VERDICT,
                    switch (conformity) {
                        case CONFORMS -> Message.of("protocol.conforms", limits.document());
                        case FAILS -> Message.of("protocol.fails", limits.document());
                        default -> conformity;
                    }));
            blocks.add(new Line(
                    Style.SMALL, Message.of("protocol.norm", limits.document(), limits.range(), limits.rule())));
        }
        Message headline = result.headline(measurement.basis().leadingTemperature());
        blocks.add(
                result.delta() == null
                        ? new Line(Style.PLAIN, headline)
                        : new Line(
                                Style.SMALL,
                                Message.of(
                                        "protocol.explained",
                                        headline,
                                        Message.of(
                                                result.expanded()
                                                        ? "protocol.uncertaintyMeaning"
                                                        : measurement.standard().isDefault()
                                                                ? "protocol.errorMeaning"
                                                                : "protocol.ownErrorMeaning",
                                                Objects.requireNonNull(evaluation.precision())
                                                        .source()))));
        material.crudeType(result)
                .filter(type -> withCrudeType)
                .ifPresent(type -> blocks.add(new Line(Style.PLAIN, type)));
        ResultFacts.againstWaybill(measurement, result)
                .forEach(line ->
                        blocks.add(new Line(line.key().equals("waybill.beyond") ? Style.HEADING : Style.PLAIN, line)));
        return blocks;
    }

    private Block table() {
        Optional<Integer> leading = result.leading(measurement.basis().leadingTemperature());
        BigDecimal at = leading.map(BigDecimal::new).orElse(result.temperature().stripTrailingZeros());
        rows.add(List.of(
                new Block.Strong(Message.of("protocol.densityAt", at)),
                measurement.standard().title(),
                norm(at),
                new Block.Strong(leading.flatMap(result::at).orElse(result.density())),
                result.delta() == null ? NONE : Message.of("protocol.plusMinus", result.delta())));
        Result.Reduced reduced = result.reduced();
        if (reduced != null) {
            Stream.of(20, 15)
                    .filter(other -> at.compareTo(BigDecimal.valueOf(other)) != 0)
                    .forEach(other -> add(
                            Message.of("protocol.densityAt", other),
                            reduced.edition(),
                            norm(BigDecimal.valueOf(other)),
                            reduced.at(other)));
            if (reduced.rhoAtVolume() != null) {
                add(
                        Message.of(
                                "protocol.densityAtVolume",
                                measurement.number(Fields.VOLUME_TEMPERATURE).orElseThrow(),
                                measurement.number(Fields.VOLUME_PRESSURE).orElseThrow()),
                        reduced.edition(),
                        NONE,
                        reduced.rhoAtVolume());
            }
        }
        Tonnage.of(measurement, result)
                .ifPresent(tonnage -> add(
                        Message.of("protocol.massOf", tonnage.volume()),
                        Message.of("protocol.massMethod"),
                        NONE,
                        tonnage.tonnes()));
        return new Block.Grid(
                List.of(39, 22, 15, 11, 13),
                Stream.of("protocol.indicator", "journal.method", "protocol.limit", "protocol.result", "register.error")
                        .<Object>map(Message::of)
                        .toList(),
                rows);
    }

    private void add(Message indicator, Object method, Object norm, BigDecimal value) {
        rows.add(List.of(indicator, method, norm, value, NONE));
    }

    private Object norm(BigDecimal temperature) {
        Limits limits = material.limits();
        if (limits == null || temperature.compareTo(BigDecimal.valueOf(limits.temperature())) != 0) {
            return NONE;
        }
        return limits.lowest() == null
                ? Message.of("protocol.atMost", Objects.requireNonNull(limits.highest()))
                : limits.highest() == null
                        ? Message.of("protocol.atLeast", limits.lowest())
                        : Message.of("protocol.between", limits.lowest(), limits.highest());
    }
}
