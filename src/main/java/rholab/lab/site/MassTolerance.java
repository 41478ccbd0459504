package rholab.lab.site;

import java.math.BigDecimal;
import rholab.Internal;
import rholab.lab.Texts;
import rholab.method.mass.Waybill;
import rholab.text.Message;
import rholab.text.Refusal;

/** By how much a mass may differ from its waybill, in per cent of the measured mass, and the document that says so. */
@Internal
public record MassTolerance(BigDecimal percent, String document) {
    public MassTolerance {
        Refusal.inField("percent", () -> Waybill.checkError(percent));
        document = Texts.required(document, "document");
    }

    public Message describe() {
        return Message.of("waybill.tolerance", percent, document);
    }
}
