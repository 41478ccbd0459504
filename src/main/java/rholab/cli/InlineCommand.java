package rholab.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rholab.app.convert.InlineFile;
import rholab.conversion.Edition;
import rholab.conversion.Product;
import rholab.json.Json;
import rholab.method.inline.InlineSheet;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Refusal;

@Command(name = "inline")
final class InlineCommand extends Subcommand {
    @Parameters(paramLabel = "FILE")
    private @Nullable Path file;

    @Option(names = "--product", paramLabel = "P", required = true)
    private @Nullable Product product;

    @Option(names = "--meter-error", paramLabel = "E", required = true)
    private @Nullable BigDecimal meterError;

    @Option(names = "--method-error", paramLabel = "E", required = true)
    private @Nullable BigDecimal methodError;

    @Option(names = "--bias", paramLabel = "B")
    private @Nullable BigDecimal bias;

    @Option(names = "--standard", paramLabel = "S")
    private Edition edition = Edition.DEFAULT;

    private int status = Commands.DONE;

    @Override
    public Integer call() {
        InlineSheet sheet = sheet();
        InlineFile.read(given(file), (number, row) -> status = Math.max(status, answer(sheet, number, row)));
        return status;
    }

    private InlineSheet sheet() {
        try {
            edition.check(given(product));
            return new InlineSheet(given(product), edition, given(meterError), given(methodError), bias, List.of());
        } catch (Refusal refusal) {
            throw Refusal.of("finding.atField", "--" + refusal.field().replace("Error", "-error"), refusal.reason());
        }
    }

    private int answer(InlineSheet sheet, long number, Supplier<InlineSheet.Row> row) {
        try {
            InlineSheet.Compared compared = sheet.compare(row.get());
            int decimals = Decimals.decimalsToTell(
                    compared.difference().abs().doubleValue(), sheet.allowed().doubleValue(), 2);
            root().answer(
                            () -> Json.object()
                                    .put("reduced", compared.reduced())
                                    .put("difference", compared.difference())
                                    .put("allowed", sheet.allowed())
                                    .put("passed", compared.passed()),
                            () -> List.of(Message.of(
                                    "input.inRow",
                                    number,
                                    Message.of(
                                            "inline.line",
                                            Decimals.round(compared.reduced(), decimals),
                                            Decimals.round(compared.difference(), decimals),
                                            sheet.allowed(),
                                            Message.of(compared.passed() ? "inline.within" : "inline.beyond")))));
            return compared.passed() ? Commands.DONE : Commands.FAILED;
        } catch (Refusal refusal) {
            return root().refuse(Message.of("input.inRow", number, refusal.reason()));
        }
    }
}
