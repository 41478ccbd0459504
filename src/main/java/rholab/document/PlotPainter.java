package rholab.document;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import rholab.text.Decimals;
import rholab.text.Language;

/** Lays a {@link Plot} out and draws it with any pen. The origin is the top left corner. */
public final class PlotPainter {
    private static final int[] ROUND_STEPS = {1, 2, 5, 10};

    /** What a surface can draw. Colours are 0xRRGGBB; the anchor is 0 for a text's left edge, 1 for its right. */
    public interface Pen {
        void line(List<double[]> points, int colour, double width, double dash);

        void circle(double x, double y, double radius, int colour, boolean filled);

        void text(String text, double x, double y, double anchor);

        double widthOf(String text);
    }

    private record Axis(double from, double to, BigDecimal step) {
        static Axis over(DoubleSummaryStatistics values, int ticks, double leastStep) {
            double low = values.getCount() == 0 ? 0 : values.getMin();
            double span = values.getCount() == 0 ? 0 : values.getMax() - low;
            double margin = span == 0 ? Math.max(0.5, leastStep) : span * 0.04;
            double rough = Math.max((span + 2 * margin) / ticks, leastStep);
            int power = (int) Math.floor(Math.log10(rough));
            int digit = IntStream.of(ROUND_STEPS)
                    .filter(candidate -> candidate * Math.pow(10, power) >= rough * 0.999)
                    .findFirst()
                    .orElse(10);
            return new Axis(
                    low - margin,
                    low + span + margin,
                    BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros());
        }

        List<BigDecimal> ticks() {
            return LongStream.rangeClosed(
                            (long) Math.ceil(from / step.doubleValue()), (long) Math.floor(to / step.doubleValue()))
                    .mapToObj(index -> step.multiply(BigDecimal.valueOf(index)))
                    .toList();
        }

        double share(double value) {
            return (value - from) / (to - from);
        }
    }

    private final Plot plot;
    private final Language language;
    private final double em;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;
    private final Axis across;
    private final Axis up;

    /** The em is the size of the pen's font. */
    public PlotPainter(Plot plot, Language language, double width, double height, double em) {
        this.plot = plot;
        this.language = language;
        this.em = em;
        this.left = 4.4 * em;
        this.right = width - (plot.days().isEmpty() ? 1.2 : 3.6) * em;
        this.top = 1.9 * em;
        this.bottom =
                height - (plot.traces().stream().allMatch(trace -> trace.name().isEmpty()) ? 3 : 4.4) * em;
        boolean whole = dots().allMatch(dot -> dot.x() == Math.rint(dot.x()));
        this.across = Axis.over(
                dots().mapToDouble(Plot.Dot::x).summaryStatistics(),
                Math.max(2, (int) (width / em / 7)),
                whole ? 1 : 1e-6);
        this.up = Axis.over(
                dots().mapToDouble(Plot.Dot::y).summaryStatistics(), Math.max(3, (int) (height / em / 2.8)), 1e-6);
    }

    public void paint(Pen pen) {
        for (BigDecimal tick : up.ticks()) {
            double y = y(tick.doubleValue());
            pen.line(List.of(new double[] {left, y}, new double[] {right, y}), 0xE1E6EA, 0.06 * em, 0);
            pen.text(language.format(tick), left - 0.4 * em, y + 0.35 * em, 1);
        }
        for (BigDecimal tick : across.ticks()) {
            double x = x(tick.doubleValue());
            pen.line(List.of(new double[] {x, top}, new double[] {x, bottom}), 0xE1E6EA, 0.06 * em, 0);
            String label = tickLabel(tick);
            pen.text(label, Math.min(x, right + em - pen.widthOf(label) / 2), bottom + 1.3 * em, 0.5);
        }
        pen.line(
                List.of(new double[] {left, top}, new double[] {left, bottom}, new double[] {right, bottom}),
                0x5B6770,
                0.08 * em,
                0);
        pen.text(plot.vertical(), 0.3 * em, 1.1 * em, 0);
        pen.text(plot.horizontal(), right, bottom + 2.6 * em, 1);
        double legend = 0.3 * em;
        for (Plot.Trace trace : plot.traces()) {
            draw(
                    pen,
                    trace.look(),
                    trace.dots().stream()
                            .map(dot -> new double[] {x(dot.x()), y(dot.y())})
                            .toList(),
                    false);
            if (!plot.days().isEmpty()
                    && EnumSet.of(Plot.Look.CENTRE, Plot.Look.WARNING, Plot.Look.LIMIT)
                            .contains(trace.look())) {
                double level = trace.dots().get(trace.dots().size() - 1).y();
                pen.text(language.format(Decimals.round(level, 2)), right + 0.3 * em, y(level) + 0.35 * em, 0);
            }
            if (!trace.name().isEmpty()) {
                double y = bottom + 3.6 * em;
                draw(
                        pen,
                        trace.look(),
                        List.of(new double[] {legend, y}, new double[] {legend + 0.8 * em, y}, new double[] {
                            legend + 1.6 * em, y
                        }),
                        true);
                pen.text(trace.name(), legend + 2 * em, y + 0.35 * em, 0);
                legend += 3.2 * em + pen.widthOf(trace.name());
            }
        }
    }

    private String tickLabel(BigDecimal tick) {
        int point = tick.intValue();
        if (plot.days().isEmpty()) {
            return language.format(plot.horizontal().isEmpty() ? LocalDate.ofEpochDay(tick.longValue()) : tick);
        }
        return point >= 1 && point <= plot.days().size()
                ? language.format(plot.days().get(point - 1))
                : "";
    }

    /** The record behind the point under the pointer. */
    public OptionalLong recordAt(double x, double y) {
        ToDoubleFunction<Plot.Dot> distance = dot -> Math.hypot(x(dot.x()) - x, y(dot.y()) - y);
        return dots().filter(dot -> dot.id() != 0 && distance.applyAsDouble(dot) <= em)
                .sorted(Comparator.comparingDouble(distance))
                .mapToLong(Plot.Dot::id)
                .findFirst();
    }

    static int colour(Plot.Look look) {
        return switch (look) {
            case CENTRE -> 0x5B6770;
            case WARNING -> 0xB26A00;
            case LIMIT, MARKS -> 0xB3261E;
            default -> 0x14607A;
        };
    }

    private void draw(Pen pen, Plot.Look look, List<double[]> points, boolean sample) {
        boolean marks = look == Plot.Look.MARKS;
        if (look != Plot.Look.DOTS && !marks && points.size() > 1) {
            pen.line(
                    points,
                    colour(look),
                    (look == Plot.Look.LINE || look == Plot.Look.LIMIT ? 0.14 : 0.09) * em,
                    look == Plot.Look.WARNING ? 0.45 * em : 0);
        }
        if (marks || look == Plot.Look.DOTS || look == Plot.Look.JOINED_DOTS) {
            (sample ? points.subList(1, 2) : points)
                    .forEach(point -> pen.circle(point[0], point[1], (marks ? 0.55 : 0.27) * em, colour(look), !marks));
        }
    }

    private Stream<Plot.Dot> dots() {
        return plot.traces().stream().flatMap(trace -> trace.dots().stream());
    }

    private double x(double value) {
        return left + across.share(value) * (right - left);
    }

    private double y(double value) {
        return bottom - up.share(value) * (bottom - top);
    }
}
