package rholab.ui.kit;

import rholab.text.Named;

/** The side bar's entries. */
public enum Section implements Named {
    MEASURE,
    JOURNAL,
    REGISTER,
    CALCULATOR,
    QUALITY,
    SETTINGS,
    /** On its own for a guest; inside the journal for an operator. */
    VERIFY
}
