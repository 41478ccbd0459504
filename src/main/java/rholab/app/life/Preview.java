package rholab.app.life;

import java.util.List;
import rholab.Internal;
import rholab.lab.Laboratory;
import rholab.lab.Measurement;
import rholab.lab.flag.Account;
import rholab.lab.flag.Flag;
import rholab.text.Message;
import rholab.text.Refusal;

/** All that a protocol would be made from, as it stood when it was shown. Signing refuses where any of it has changed since. */
@Internal
public record Preview(
        Measurement measurement,
        Laboratory laboratory,
        boolean approvalRequired,
        Account account,
        List<Message> cautions) {
    /** What the signer has to acknowledge. */
    public List<Object> questions() {
        return account.reasons(Flag.UNUSUAL);
    }

    /** Refuses where the record is no longer what was shown. */
    public void requireStill(Preview now) {
        if (!now.equals(this)) {
            throw now.measurement.life().equals(measurement.life())
                    ? Refusal.of("sign.changed")
                    : Refusal.of("rights.state", now.measurement.life().state());
        }
    }
}
