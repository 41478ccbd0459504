package rholab.conversion;

import rholab.text.Named;

/** A row of an edition's table of expansion constants. */
public enum Group implements Named {
    CRUDE,
    GASOLINE,
    TRANSITION,
    JET,
    DIESEL,
    LUBRICANT
}
