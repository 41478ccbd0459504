package rholab.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rholab.app.convert.TableRange;
import rholab.conversion.Edition;
import rholab.conversion.PrintedTable;
import rholab.conversion.Product;
import rholab.json.Json;
import rholab.method.Span;
import rholab.text.Message;

@Command(name = "table")
final class TableCommand extends Subcommand {
    @Parameters(paramLabel = "NAME")
    private @Nullable PrintedTable table;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true)
    private @Nullable Path output;

    @Option(names = "--product", paramLabel = "P")
    private Product product = Product.CRUDE;

    @Option(names = "--standard", paramLabel = "S")
    private @Nullable Edition edition;

    @Option(names = "--density-from", paramLabel = "D")
    private @Nullable BigDecimal densityFrom;

    @Option(names = "--density-to", paramLabel = "D")
    private @Nullable BigDecimal densityTo;

    @Option(names = "--temperature-from", paramLabel = "T")
    private @Nullable BigDecimal temperatureFrom;

    @Option(names = "--temperature-to", paramLabel = "T")
    private @Nullable BigDecimal temperatureTo;

    @Override
    public Integer call() {
        new TableRange(
                        given(table),
                        Objects.requireNonNullElse(edition, product == Product.CRUDE ? Edition.RMG97 : Edition.DEFAULT),
                        product,
                        span(densityFrom, densityTo, TableRange.usualDensities(product)),
                        span(temperatureFrom, temperatureTo, TableRange.usualTemperatures()))
                .save(given(output), root().language());
        root().answer(
                        () -> Json.object().put("file", given(output).toString()),
                        () -> List.of(Message.of("file.saved", given(output))));
        return Commands.DONE;
    }

    private static Span span(@Nullable BigDecimal from, @Nullable BigDecimal to, Span usual) {
        return new Span(Objects.requireNonNullElse(from, usual.from()), Objects.requireNonNullElse(to, usual.to()));
    }
}
