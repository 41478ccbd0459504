package rholab.device;

import rholab.text.Named;

/** The units in which instruments report. */
public enum Measure implements Named {
    GRAM("g"),
    DENSITY("kg/m3"),
    GRAMS_PER_CM3("g/cm3"),
    CELSIUS("C");

    private final String id;

    Measure(String id) {
        this.id = id;
    }

    @Override
    public String id() {
        return id;
    }
}
