package rholab.method;

import rholab.Internal;
import rholab.text.Named;

/** How a product usually is at 20 °C. It stands in for a viscosity that nobody has entered. */
@Internal
public enum Consistency implements Named {
    FLUID,
    /** As fuel oil. */
    VISCOUS,
    /** As bitumen, in which no hydrometer floats. */
    SOLID
}
