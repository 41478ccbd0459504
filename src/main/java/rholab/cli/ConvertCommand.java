package rholab.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import rholab.app.convert.Batch;
import rholab.app.convert.Column;
import rholab.app.convert.Converted;
import rholab.app.convert.Request;
import rholab.conversion.DensityUnit;
import rholab.document.Block;
import rholab.text.Refusal;

@Command(name = "convert")
final class ConvertCommand extends Subcommand {
    @Mixin
    private ConversionOptions options = new ConversionOptions();

    @Override
    public Integer call() {
        for (Column required : Batch.REQUIRED) {
            if (!options.values().containsKey(required)) {
                throw Refusal.of("cli.missingOption", required.id());
            }
        }
        try {
            Converted converted = Request.of(
                            column -> options.values().getOrDefault(column, ""),
                            Objects.requireNonNullElse(options.unit(), DensityUnit.KG_M3))
                    .convert();
            Double tonnes = converted.request().tonnes();
            root().answer(
                            () -> converted.json(root().language()),
                            () -> Stream.of(
                                            converted.densities(),
                                            List.of(new Block.Fact(
                                                    Column.STANDARD,
                                                    converted.request().edition())),
                                            converted.details(),
                                            tonnes == null ? List.of() : converted.ofMass(tonnes),
                                            converted.warnings())
                                    .flatMap(List::stream)
                                    .toList());
            return Commands.DONE;
        } catch (Refusal refusal) {
            return root().refuse(Batch.explain(refusal));
        }
    }
}
