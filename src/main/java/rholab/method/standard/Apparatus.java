package rholab.method.standard;

import rholab.Internal;
import rholab.text.Named;

/** What a density is measured with. */
@Internal
public enum Apparatus implements Named {
    HYDROMETER,
    PYCNOMETER,
    DENSIMETER
}
