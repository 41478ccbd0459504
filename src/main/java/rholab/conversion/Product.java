package rholab.conversion;

import rholab.text.Named;

/** What the user calls the liquid. The edition turns it into a {@link Group}. */
public enum Product implements Named {
    CRUDE,
    PRODUCTS,
    LUBRICANT,
    GASOLINE,
    JET,
    DIESEL
}
