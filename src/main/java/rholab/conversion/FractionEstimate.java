package rholab.conversion;

import static rholab.conversion.FractionInput.ATOMS;
import static rholab.conversion.FractionInput.CRITICAL_KELVIN;
import static rholab.conversion.FractionInput.DENSITY_20;
import static rholab.conversion.FractionInput.DENSITY_AT_TEMPERATURE;
import static rholab.conversion.FractionInput.DISTILLED;
import static rholab.conversion.FractionInput.FIRST_DENSITY;
import static rholab.conversion.FractionInput.FIRST_PRESSURE;
import static rholab.conversion.FractionInput.MOLAR_MASS;
import static rholab.conversion.FractionInput.PRESSURE;
import static rholab.conversion.FractionInput.REFRACTIVE_INDEX;
import static rholab.conversion.FractionInput.RELATIVE_DENSITY_15;
import static rholab.conversion.FractionInput.SECOND_DENSITY;
import static rholab.conversion.FractionInput.SECOND_PRESSURE;
import static rholab.conversion.FractionInput.TAIT_A;
import static rholab.conversion.FractionInput.TAIT_B;
import static rholab.conversion.FractionInput.TEMPERATURE;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import rholab.text.Message;
import rholab.text.Named;
import rholab.text.Refusal;

/**
 * Engineering estimates from Харченко and Карпенко, «Методы расчета плотности бензиновых нефтяных фракций». Formula
 * numbers are the paper's; docs/metrology.md lists our repairs of its misprints. Pressures here are absolute.
 */
public enum FractionEstimate implements Named {
    REFRACTION,
    SIMILARITY,
    EXPANSION,
    RESIDUE,
    TAIT,
    ISOTHERM,
    PARAFFIN;

    private static final double KELVIN = 273.15;
    private static final double ATMOSPHERE = 0.101325;
    private static final int BISECTIONS = 60;

    public List<FractionInput> inputs() {
        return switch (this) {
            case REFRACTION -> List.of(DENSITY_20, REFRACTIVE_INDEX, MOLAR_MASS, TEMPERATURE);
            case SIMILARITY -> List.of(DENSITY_20, CRITICAL_KELVIN, TEMPERATURE);
            case EXPANSION -> List.of(DENSITY_20, RELATIVE_DENSITY_15, TEMPERATURE);
            case RESIDUE -> List.of(DENSITY_20, DISTILLED);
            case TAIT -> List.of(DENSITY_AT_TEMPERATURE, TEMPERATURE, CRITICAL_KELVIN, TAIT_A, TAIT_B, PRESSURE);
            case ISOTHERM -> List.of(FIRST_PRESSURE, FIRST_DENSITY, SECOND_PRESSURE, SECOND_DENSITY, PRESSURE);
            case PARAFFIN -> List.of(MOLAR_MASS, ATOMS, CRITICAL_KELVIN, TEMPERATURE);
        };
    }

    /** What the formula is for, its range and the error that the paper states. */
    public Message scope() {
        return Message.of("FractionEstimate." + name() + ".scope");
    }

    /** Density in kg/m³. */
    public double density(Map<FractionInput, Double> values) {
        double density = switch (this) {
            case REFRACTION -> refraction(values);
            case SIMILARITY -> similarity(values);
            case EXPANSION -> expansion(values);
            case RESIDUE -> residue(values);
            case TAIT -> tait(values);
            case ISOTHERM -> isotherm(values);
            case PARAFFIN -> paraffin(values);
        };
        if (!(density > 200 && density < 1400)) {
            throw Refusal.of("fraction.noLiquid");
        }
        return density;
    }

    /** (1)–(3), with Eykman's refraction in its true form. */
    private static double refraction(Map<FractionInput, Double> values) {
        double rho20 = DENSITY_20.read(values);
        double index = REFRACTIVE_INDEX.read(values);
        double refraction = (index * index - 1) / ((index + 0.4) * rho20 / 1000);
        double degreesPerUnit = 1.706 - 43.65 / (MOLAR_MASS.read(values) * refraction);
        return degreesPerUnit > 0 ? rho20 - (TEMPERATURE.read(values) - 20) / degreesPerUnit : Double.NaN;
    }

    /** (4)–(6). */
    private static double similarity(Map<FractionInput, Double> values) {
        DoubleUnaryOperator reduced = tau -> 1.2979 - 0.54957 * tau - 0.09247 * tau * tau;
        return DENSITY_20.read(values)
                / reduced.applyAsDouble((20 + KELVIN) / CRITICAL_KELVIN.read(values))
                * reduced.applyAsDouble(reducedTemperature(values));
    }

    /** (7) and (8), with the lost minus signs of lg A and lg B. */
    private static double expansion(Map<FractionInput, Double> values) {
        double rho20 = DENSITY_20.read(values);
        double relative = RELATIVE_DENSITY_15.read(values);
        double kelvin = TEMPERATURE.read(values) + KELVIN;
        double beta =
                Math.pow(10, -3.91 + 0.70 / relative) + 2 * Math.pow(10, -8.69 + 2.10 / relative) * (kelvin - 288);
        return rho20 / (1 + beta * (kelvin - 293.15));
    }

    /** (10). */
    private static double residue(Map<FractionInput, Double> values) {
        return DENSITY_20.read(values) * (1 + 0.204 * Math.pow(DISTILLED.read(values) / 100, 0.8));
    }

    /** (11) and (12), with the last term of (12) negative. The paper's range is 233…473 K. */
    private static double tait(Map<FractionInput, Double> values) {
        double atmospheric = DENSITY_AT_TEMPERATURE.read(values);
        TEMPERATURE.read(values, -40.15, 199.85);
        double tau = reducedTemperature(values);
        double b = TAIT_B.read(values) * (-1.4927 + 0.9078 / tau + 0.5252 / (tau * tau) - 0.1038 / (tau * tau * tau));
        return b > 0
                ? atmospheric / (1 - TAIT_A.read(values) * Math.log((b + PRESSURE.read(values)) / (b + ATMOSPHERE)))
                : Double.NaN;
    }

    /** (17) as P = Kρ² + Lρ⁸, with K and L from two points of the isotherm. */
    private static double isotherm(Map<FractionInput, Double> values) {
        double first = FIRST_DENSITY.read(values) / 1000;
        double second = SECOND_DENSITY.read(values) / 1000;
        double firstPressure = FIRST_PRESSURE.read(values);
        double secondPressure = SECOND_PRESSURE.read(values);
        double pressure = PRESSURE.read(values);
        double l = (secondPressure / (second * second) - firstPressure / (first * first))
                / (Math.pow(second, 6) - Math.pow(first, 6));
        if (!((second - first) * (secondPressure - firstPressure) > 0 && l > 0)) {
            throw Refusal.of("fraction.isotherm").at(SECOND_DENSITY.id());
        }
        double k = firstPressure / (first * first) - l * Math.pow(first, 6);
        double low = 0;
        double high = 2;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (k * middle * middle + l * Math.pow(middle, 8) < pressure) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return 1000 * low;
    }

    /** (26), which gives g/cm³. */
    private static double paraffin(Map<FractionInput, Double> values) {
        double perAtom = MOLAR_MASS.read(values) / ATOMS.read(values);
        double tau = reducedTemperature(values);
        return 1000 * perAtom * (0.21349 - 0.09134 * tau - 2.0423 / (548.15 - 507.85 * tau));
    }

    private static double reducedTemperature(Map<FractionInput, Double> values) {
        double tau = (TEMPERATURE.read(values) + KELVIN) / CRITICAL_KELVIN.read(values);
        if (tau > 0.99) {
            throw Refusal.of("fraction.critical").at(TEMPERATURE.id());
        }
        return tau;
    }
}
