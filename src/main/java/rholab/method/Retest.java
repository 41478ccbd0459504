package rholab.method;

import rholab.text.Named;

/** What follows two portions that differ by more than r: ГОСТ Р ИСО 5725-6 5.2. */
public enum Retest implements Named {
    TWO_MORE,
    ONE_MORE
}
