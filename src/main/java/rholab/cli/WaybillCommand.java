package rholab.cli;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rholab.json.Json;
import rholab.method.mass.Waybill;
import rholab.text.Message;
import rholab.text.Refusal;

@Command(name = "waybill")
final class WaybillCommand extends Subcommand {
    @Option(names = "--stated", paramLabel = "KG", required = true)
    private @Nullable BigDecimal stated;

    @Option(names = "--measured", paramLabel = "KG", required = true)
    private @Nullable BigDecimal measured;

    @Option(names = "--error", paramLabel = "PERCENT", required = true)
    private @Nullable BigDecimal error;

    @Override
    public Integer call() {
        try {
            Waybill waybill = new Waybill(given(stated), given(measured), given(error));
            root().answer(
                            () -> Json.object()
                                    .put("difference", waybill.difference())
                                    .put("allowed", waybill.allowed())
                                    .put("within", waybill.isWithin()),
                            () -> List.of(waybill.describe()));
            return waybill.isWithin() ? Commands.DONE : Commands.FAILED;
        } catch (Refusal refusal) {
            return root().refuse(Message.of("finding.atField", "--" + refusal.field(), refusal.reason()));
        }
    }
}
