package rholab.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rholab.app.convert.Batch;
import rholab.app.convert.Column;
import rholab.app.convert.Converted;
import rholab.app.convert.Request;
import rholab.conversion.DensityUnit;
import rholab.document.Block;
import rholab.lab.site.Tonnage;
import rholab.text.Message;
import rholab.text.Refusal;

@Command(name = "convert")
final class ConvertCommand extends Subcommand {
    @Mixin
    private ConversionOptions options = new ConversionOptions();

    @Option(names = "--volume", paramLabel = "M3")
    private @Nullable BigDecimal volume;

    @Override
    public Integer call() {
        for (Column required : Batch.REQUIRED) {
            if (!options.values().containsKey(required)) {
                throw Refusal.of("cli.missingOption", required.id());
            }
        }
        if (volume != null && options.values().containsKey(Column.TONNES)) {
            throw Refusal.of("cli.volumeOrTonnes");
        }
        if (volume != null) {
            try {
                Tonnage.checkVolume(volume);
            } catch (Refusal refusal) {
                return root().refuse(Message.of("finding.atField", "--volume", refusal.reason()));
            }
        }
        try {
            Converted converted = Request.of(
                            column -> options.values().getOrDefault(column, ""),
                            Objects.requireNonNullElse(options.unit(), DensityUnit.KG_M3))
                    .convert();
            Double weighed = volume == null ? null : converted.tonnesIn(volume.doubleValue());
            Double tonnes = weighed == null ? converted.request().tonnes() : weighed;
            root().answer(
                            () -> weighed == null
                                    ? converted.json(root().language())
                                    : converted.json(root().language()).put("tonnes", weighed),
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
