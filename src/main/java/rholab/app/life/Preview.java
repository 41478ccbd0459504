package rholab.app.life;

import java.time.Instant;
import java.util.List;
import rholab.Internal;
import rholab.lab.Assessment;
import rholab.lab.Laboratory;
import rholab.lab.Measurement;
import rholab.lab.site.Questions;
import rholab.text.Message;

/** All that a protocol would be made from, as it stood when it was shown. Signing refuses where any of it has changed since. */
@Internal
public record Preview(
        Measurement measurement, Laboratory laboratory, boolean approvalRequired, List<Message> cautions) {
    /** What the signer has to acknowledge. */
    public List<Message> questions(Instant now) {
        return Questions.of(measurement, Assessment.of(measurement, now));
    }
}
