package rholab.conversion;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The solver to 10⁻⁶ against the standard's plain substitution to 0.01, on the same readings. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(SolverBenchmark.READINGS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(2)
public class SolverBenchmark {
    static final int READINGS = 1024;

    @Param({"CRUDE", "PRODUCTS"})
    public Product product;

    private final double[] densities = new Random(1).doubles(READINGS, 720, 920).toArray();
    private final double[] temperatures =
            new Random(2).doubles(READINGS, -10, 50).toArray();

    @Benchmark
    public double solver() {
        double sum = 0;
        for (int index = 0; index < READINGS; index++) {
            sum += Edition.R50_2_076
                    .observe(product, densities[index], Conditions.at(temperatures[index]))
                    .base();
        }
        return sum;
    }

    /** РМГ 97 4.6 at no pressure, capped because it can cycle at a border. */
    @Benchmark
    public double substitution() {
        double sum = 0;
        for (int index = 0; index < READINGS; index++) {
            double base = densities[index];
            double last = 0;
            for (int step = 0; step < 20 && Math.abs(base - last) > 0.01; step++) {
                double warming = expansion(base) * (temperatures[index] - 15);
                last = base;
                base = densities[index] * Math.exp(warming * (1 + 0.8 * warming));
            }
            sum += base;
        }
        return sum;
    }

    private double expansion(double base) {
        if (product == Product.CRUDE) {
            return 613.9723 / (base * base);
        }
        if (base < 788) {
            return base < 770.9 ? (346.4228 + 0.43884 * base) / (base * base) : 2690.7440 / (base * base) - 0.0033762;
        }
        return (base < 838.7 ? 594.5418 : 186.9696 + 0.4862 * base) / (base * base);
    }
}
