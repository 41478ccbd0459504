package rholab.protocol;

import java.util.Map;
import java.util.stream.IntStream;

/** Conversion as the standards print it, solved by bisection. It shares no code with the program. */
record HandConversion(boolean api, double[] constants, double base) {
    /** From, below, K0, K1 and K2, lightest first. */
    private static final Map<String, double[][]> GROUPS = Map.of(
            "false нефть", new double[][] {{611.2, 1163.8, 613.9723, 0, 0}},
            "false смазочные масла", new double[][] {{801.3, 1163.9, 0, 0.6278, 0}},
            "false",
                    new double[][] {
                        {611.2, 770.9, 346.4228, 0.43884, 0},
                        {770.9, 788, 2690.744, 0, -0.0033762},
                        {788, 838.7, 594.5418, 0, 0},
                        {838.7, 1163.9, 186.9696, 0.4862, 0}
                    },
            "true нефть", new double[][] {{610.6, 1163.5, 341.0957, 0, 0}},
            "true смазочные масла", new double[][] {{800.9, 1163.5, 0, 0.34878, 0}},
            "true",
                    new double[][] {
                        {610.6, 770.352, 192.4571, 0.2438, 0},
                        {770.352, 787.5195, 1489.067, 0, -0.0018684},
                        {787.5195, 838.3127, 330.301, 0, 0},
                        {838.3127, 1163.5, 103.872, 0.2701, 0}
                    });

    private static final double[] IPTS = {
        -0.148759, -0.267408, 1.080760, 1.269056, -4.089591, -1.871251, 7.438081, -3.536296
    };

    /** The densest group that holds a root, or else the border below it. */
    static HandConversion of(boolean api, String group, double density, double temperature) {
        double[][] groups = GROUPS.getOrDefault(api + " " + group, GROUPS.get(String.valueOf(api)));
        for (int index = groups.length - 1; ; index--) {
            double[] constants = groups[index];
            double low = constants[0];
            double high = constants[1];
            if (new HandConversion(api, constants, high).at(temperature, 0) <= density) {
                return new HandConversion(api, groups[index + 1], high);
            }
            if (new HandConversion(api, constants, low).at(temperature, 0) <= density) {
                for (int round = 0; round < 60; round++) {
                    double middle = (low + high) / 2;
                    if (new HandConversion(api, constants, middle).at(temperature, 0) > density) {
                        high = middle;
                    } else {
                        low = middle;
                    }
                }
                return new HandConversion(api, constants, low);
            }
        }
    }

    double at(double celsius, double megapascals) {
        if (api) {
            return byApi(celsius, megapascals * 1000 / 6.894757);
        }
        double beta = expansion(base);
        double gamma =
                1e-3 * Math.exp(-1.62080 + 0.00021592 * celsius + (0.87096e6 + 4.2092e3 * celsius) / (base * base));
        return base * Math.exp(-beta * (celsius - 15) * (1 + 0.8 * beta * (celsius - 15))) / (1 - gamma * megapascals);
    }

    private double expansion(double density) {
        return (constants[2] / density + constants[3]) / density + constants[4];
    }

    private double byApi(double celsius, double psi) {
        double fahrenheit = 32
                + 1.8
                        * (celsius
                                - IntStream.range(0, 8)
                                        .mapToDouble(power -> IPTS[power] * Math.pow(celsius / 630, power + 1))
                                        .sum());
        double shift = 0.01374979547;
        double rise = fahrenheit - 60.0068749;
        double a = shift / 2 * expansion(base);
        double b =
                (2 * constants[2] + constants[3] * base) / (constants[2] + (constants[3] + constants[4] * base) * base);
        double shifted = base * (1 + (Math.exp(a * (1 + 0.8 * a)) - 1) / (1 + a * (1 + 1.6 * a) * b));
        double alpha = expansion(shifted);
        double compressibility =
                Math.exp(-1.9947 + 0.00013427 * fahrenheit + (793920 + 2326 * fahrenheit) / (shifted * shifted));
        return base * Math.exp(-alpha * rise * (1 + 0.8 * alpha * (rise + shift))) / (1 - 1e-5 * compressibility * psi);
    }

    double relativeDensity60() {
        return at(140.0 / 9, 0) / (api ? 999.016 : 999.012);
    }

    /** Tanaka (2001), up to 40 °C. */
    static double water(double t) {
        return 999.974950 * (1 - Math.pow(t - 3.983035, 2) * (t + 301.797) / (522528.9 * (t + 69.34881)));
    }
}
