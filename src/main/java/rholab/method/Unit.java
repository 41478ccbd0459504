package rholab.method;

import rholab.text.Named;

/** Units of the working. */
public enum Unit implements Named {
    NONE,
    CELSIUS,
    GRAM,
    DENSITY,
    DIVISION
}
