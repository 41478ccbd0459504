package rholab.lab.task;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import rholab.Internal;
import rholab.method.inline.InlineSheet;
import rholab.text.Decimals;
import rholab.text.Message;

/** An in-line meter's check as its report tabulates it. */
@Internal
public record InlineReport(InlineSheet sheet) implements Reported.Sheet {
    static final List<String> PARTIES = List.of("deliverer", "receiver", "servicer");

    private static final List<Reported.Column> COLUMNS = List.of(
            column("study.number", 4, true),
            column("inline.flow", 9, false),
            column("inline.meterDensity", 11, false),
            column("inline.meterTemperature", 8, false),
            column("inline.meterPressure", 8, false),
            column("inline.labDensity", 11, false),
            column("inline.labTemperature", 8, false),
            column("inline.beta", 8, false),
            column("inline.gamma", 8, false),
            column("inline.reduced", 13, true),
            column("inline.difference", 11, true),
            column("inline.verdict", 13, true));

    private static Reported.Column column(String key, int width, boolean brief) {
        return new Reported.Column(Message.of(key), width, brief);
    }

    @Override
    public Reported report() {
        List<Reported.Row> rows =
                IntStream.range(0, sheet.rows().size()).mapToObj(this::row).toList();
        int passed = (int) rows.stream().filter(Reported.Row::passed).count();
        return new Reported(
                this,
                Message.of("inline.title"),
                Message.of(passed == rows.size() ? "inline.passed" : "inline.failed", passed, rows.size()),
                passed == rows.size(),
                method(),
                COLUMNS,
                rows,
                PARTIES);
    }

    private List<Message> method() {
        List<Message> lines = new ArrayList<>(List.of(
                Message.of("inline.rule", sheet.meterError(), sheet.methodError(), sheet.allowed()),
                Message.of("inline.conversion", sheet.standard(), sheet.product())));
        List<Integer> reduced = IntStream.range(0, sheet.rows().size())
                .filter(index -> sheet.subtracted(sheet.rows().get(index)).signum() != 0)
                .mapToObj(index -> index + 1)
                .toList();
        lines.add(
                reduced.isEmpty()
                        ? Message.of("inline.noBias")
                        : Message.of("inline.bias", Objects.requireNonNull(sheet.bias()), reduced));
        lines.add(Message.of(
                "inline.sources",
                IntStream.range(0, sheet.rows().size())
                        .mapToObj(index -> {
                            InlineSheet.Row row = sheet.rows().get(index);
                            return row.protocol() == null
                                    ? Message.of("inline.typed", index + 1)
                                    : Message.of(
                                            row.corrected() ? "inline.citedCorrected" : "inline.cited",
                                            index + 1,
                                            row.protocol());
                        })
                        .toList()));
        return lines;
    }

    private Reported.Row row(int index) {
        InlineSheet.Row row = sheet.rows().get(index);
        InlineSheet.Compared compared = sheet.compare(row);
        int decimals = Decimals.decimalsToTell(
                compared.difference().abs().doubleValue(),
                sheet.allowed().doubleValue(),
                Math.max(2, row.inline().scale()));
        BigDecimal reduced = Decimals.round(compared.reduced(), decimals);
        return new Reported.Row(
                List.of(
                        index + 1,
                        Objects.requireNonNullElse(row.flow(), "—"),
                        row.inline(),
                        row.inlineTemperature(),
                        row.inlinePressure(),
                        row.density(),
                        row.temperature(),
                        Decimals.round(compared.beta() * 1000, 3),
                        Decimals.round(compared.gamma() * 1000, 3),
                        reduced,
                        row.inline().subtract(reduced),
                        Message.of(compared.passed() ? "inline.within" : "inline.beyond")),
                compared.passed());
    }
}
