package rholab.lab;

import static rholab.lab.InstrumentType.BALANCE;
import static rholab.lab.InstrumentType.REFERENCE;
import static rholab.lab.InstrumentType.THERMOMETER;
import static rholab.lab.InstrumentType.THERMOSTAT;
import static rholab.lab.InstrumentType.TWO_ARM_PYCNOMETER;

import java.util.List;
import java.util.Optional;
import rholab.text.Named;

/** The guided tasks. Tests and studies end in a signed document; calibrations and checks are only recorded. */
public enum Kind implements Named {
    HYDROMETER,
    PYCNOMETER,
    SOLID,
    TWO_ARM,
    DENSIMETER,
    WATER_NUMBER,
    TWO_ARM_LINE,
    REFERENCE_CHECK,
    STUDY;

    public static final List<Kind> TESTS = List.of(HYDROMETER, PYCNOMETER, SOLID, TWO_ARM, DENSIMETER);

    public boolean isTest() {
        return TESTS.contains(this);
    }

    public boolean isSigned() {
        return isTest() || this == STUDY;
    }

    public boolean isCalibration() {
        return this == WATER_NUMBER || this == TWO_ARM_LINE;
    }

    public boolean isWeighed() {
        return instruments().contains(BALANCE);
    }

    /** Whether the sample is described as clear or opaque. */
    public boolean asksOpacity() {
        return this == HYDROMETER || this == DENSIMETER || this == STUDY;
    }

    /** The main instrument first. */
    public List<InstrumentType> instruments() {
        return switch (this) {
            case HYDROMETER -> List.of(InstrumentType.HYDROMETER, THERMOMETER, THERMOSTAT);
            case PYCNOMETER, SOLID, WATER_NUMBER ->
                List.of(InstrumentType.PYCNOMETER, BALANCE, THERMOMETER, THERMOSTAT);
            case TWO_ARM, TWO_ARM_LINE -> List.of(TWO_ARM_PYCNOMETER, BALANCE, THERMOMETER, THERMOSTAT);
            case DENSIMETER -> List.of(InstrumentType.DENSIMETER);
            case REFERENCE_CHECK -> List.of(InstrumentType.DENSIMETER, REFERENCE);
            case STUDY -> List.of();
        };
    }

    public boolean requires(InstrumentType type) {
        return this != HYDROMETER || type != THERMOSTAT;
    }

    /** The fields of one portion or calibration point, in the order of the work. */
    public List<String> portionFields() {
        return switch (this) {
            case HYDROMETER -> List.of("temperatureBefore", "reading", "temperatureAfter");
            case PYCNOMETER -> List.of("withSample");
            case SOLID -> List.of("withSample", "withSampleAndWater");
            case TWO_ARM -> List.of("left", "right", "withSample");
            case DENSIMETER -> List.of("noBubbles", "stable", "reading");
            case WATER_NUMBER -> List.of("withWater");
            case TWO_ARM_LINE -> List.of("left", "right", "withWater");
            case REFERENCE_CHECK, STUDY -> List.of();
        };
    }

    /** The task that must come before this one. */
    public Optional<Kind> prerequisite() {
        return switch (this) {
            case PYCNOMETER, SOLID -> Optional.of(WATER_NUMBER);
            case TWO_ARM -> Optional.of(TWO_ARM_LINE);
            case DENSIMETER -> Optional.of(REFERENCE_CHECK);
            default -> Optional.empty();
        };
    }
}
