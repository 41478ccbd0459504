package rholab.conversion;

import rholab.text.Decimals;

/** A group's range of base density and its expansion constants. */
record Band(Group group, double from, double to, double k0, double k1, double k2) {
    /** The expansion coefficient at the base temperature: РМГ 97 4.2, formula (1), with a constant term. */
    double expansion(double base) {
        return (k0 + k1 * base) / (base * base) + k2;
    }

    String expansionFormula(String base) {
        return "((" + Decimals.literal(k0) + "/" + base + "+" + Decimals.literal(k1) + ")/" + base + "+"
                + Decimals.literal(k2) + ")";
    }

    double clamp(double base) {
        return base < from ? from : base > to ? to : base;
    }
}
