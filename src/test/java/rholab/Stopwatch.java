package rholab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Times for the benchmarks, in milliseconds. */
public final class Stopwatch {
    private final List<Double> times = Collections.synchronizedList(new ArrayList<>());

    public double time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        double time = (System.nanoTime() - start) / 1e6;
        times.add(time);
        return time;
    }

    public void add(long nanoseconds) {
        times.add(nanoseconds / 1e6);
    }

    public double percentile(int percent) {
        return times.stream().sorted().toList().get((times.size() - 1) * percent / 100);
    }

    public double median() {
        return percentile(50);
    }

    public static void compare(String what, double measured, String against, double baseline) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f ms; %s: %.1f ms; ratio %.2f%n",
                what,
                measured,
                against,
                baseline,
                measured / baseline);
    }
}
