package rholab.conversion;

import rholab.text.Decimals;

/** API MPMS 11.1-2004, procedure 11.1.6.1, on the base ρ60. It works in °F of IPTS-68 and in psi. */
final class ApiEquation implements Equation {
    private static final double SHIFT = 0.01374979547;
    private static final double BASE_FAHRENHEIT = 60.0068749;
    private static final double PSI_PER_MPA = 1000 / 6.894757;
    private static final double SLOPE_STEP = 1e-3;
    /** The polynomial from ITS-90 to IPTS-68, highest power first. */
    private static final double[] SCALE_SHIFT = {
        -3.536296, 7.438081, -1.871251, -4.089591, 1.269056, 1.080760, -0.267408, -0.148759
    };

    @Override
    public double density(Band band, double base, Conditions conditions) {
        double shifted = shifted(band, base);
        double alpha = band.expansion(shifted);
        double rise = fahrenheit68(conditions.temperature()) - BASE_FAHRENHEIT;
        double compression = conditions.pressure() > 0
                ? perMegapascal(shifted, conditions.temperature()) * conditions.pressure()
                : 0;
        return base * Math.exp(-alpha * rise * (1 + 0.8 * alpha * (rise + SHIFT))) / (1 - compression);
    }

    @Override
    public double expansion(Band band, double base, double temperature) {
        double alpha = band.expansion(shifted(band, base));
        return 1.8 * alpha * (1 + 0.8 * alpha * (2 * (fahrenheit68(temperature) - BASE_FAHRENHEIT) + SHIFT));
    }

    @Override
    public double compressibility(Band band, double base, double temperature) {
        return perMegapascal(shifted(band, base), temperature);
    }

    @Override
    public double correction(Band band, double guess, double observed, Conditions conditions) {
        double density = density(band, guess, conditions);
        return (observed - density) * SLOPE_STEP / (density(band, guess + SLOPE_STEP, conditions) - density);
    }

    @Override
    public double floor(Band band, Conditions conditions) {
        return density(band, band.from(), conditions);
    }

    @Override
    public double firstGuess(Band band, double observed, Conditions conditions) {
        return observed;
    }

    @Override
    public String formula(Band band, String base, String temperature, double pressure) {
        String difference = "0";
        for (double coefficient : SCALE_SHIFT) {
            difference = "(" + difference + "+" + Decimals.literal(coefficient) + ")*" + temperature + "/630";
        }
        String fahrenheit = "(1.8*(" + temperature + "-" + difference + ")+32)";
        // ρ*/ρ is within 10⁻⁵ of 1, so its first-order form is enough for a formula that people read.
        String shifted = "(" + base + "*(1+" + Decimals.literal(SHIFT / 2) + "*" + band.expansionFormula(base) + "))";
        String alpha = band.expansionFormula(shifted);
        String rise = "(" + fahrenheit + "-" + BASE_FAHRENHEIT + ")";
        String density = base + "*EXP(-" + alpha + "*" + rise + "*(1+0.8*" + alpha + "*(" + rise + "+" + SHIFT + ")))";
        return pressure <= 0
                ? density
                : density + "/(1-" + Decimals.literal(1e-5 * PSI_PER_MPA * pressure) + "*EXP(-1.9947+0.00013427*"
                        + fahrenheit + "+(793920+2326*" + fahrenheit + ")/" + shifted + "^2))";
    }

    private static double perMegapascal(double shifted, double temperature) {
        double fahrenheit = fahrenheit68(temperature);
        return 1e-5
                * PSI_PER_MPA
                * Math.exp(-1.9947 + 0.00013427 * fahrenheit + (793920 + 2326 * fahrenheit) / (shifted * shifted));
    }

    /** The base density on the IPTS-68 scale, ρ*. */
    private static double shifted(Band band, double base) {
        double a = SHIFT / 2 * band.expansion(base);
        double b = (2 * band.k0() + band.k1() * base) / (band.k0() + (band.k1() + band.k2() * base) * base);
        return base * (1 + Math.expm1(a * (1 + 0.8 * a)) / (1 + a * (1 + 1.6 * a) * b));
    }

    private static double fahrenheit68(double celsius) {
        double difference = 0;
        for (double coefficient : SCALE_SHIFT) {
            difference = (difference + coefficient) * (celsius / 630);
        }
        return 1.8 * (celsius - difference) + 32;
    }
}
