package rholab.conversion;

import java.util.Map;
import rholab.text.Named;
import rholab.text.Refusal;

/** An input of a {@link FractionEstimate}, with the range in which it makes physical sense. */
public enum FractionInput implements Named {
    DENSITY_20(500, 1100),
    DENSITY_AT_TEMPERATURE(400, 1100),
    RELATIVE_DENSITY_15(0.5, 1.1),
    TEMPERATURE(-190, 450),
    CRITICAL_KELVIN(350, 1100),
    MOLAR_MASS(50, 1000),
    REFRACTIVE_INDEX(1.3, 1.7),
    DISTILLED(0, 100),
    PRESSURE(0.1, 60),
    TAIT_A(0.01, 0.2),
    TAIT_B(1, 300),
    FIRST_PRESSURE(0.1, 60),
    FIRST_DENSITY(300, 1100),
    SECOND_PRESSURE(0.1, 60),
    SECOND_DENSITY(300, 1100),
    ATOMS(14, 200);

    private final double from;
    private final double to;

    FractionInput(double from, double to) {
        this.from = from;
        this.to = to;
    }

    double read(Map<FractionInput, Double> values) {
        return read(values, from, to);
    }

    double read(Map<FractionInput, Double> values, double lowest, double highest) {
        Double value = values.get(this);
        if (value == null) {
            throw Refusal.of("input.emptyNumber").at(id());
        }
        if (!(value >= lowest && value <= highest)) {
            throw Refusal.of("input.range", lowest, highest).at(id());
        }
        return value;
    }
}
