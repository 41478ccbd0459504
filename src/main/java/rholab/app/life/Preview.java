package rholab.app.life;

import rholab.Internal;
import rholab.lab.Laboratory;
import rholab.lab.Measurement;

/** All that a protocol would be made from, as it stood when it was shown. Signing refuses where any of it has changed since. */
@Internal
public record Preview(Measurement measurement, Laboratory laboratory, boolean approvalRequired) {}
