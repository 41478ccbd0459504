package rholab.text;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Pattern;
import java.math.RoundingMode;

/** Reading, rounding and averaging of decimal numbers. */
public final class Decimals {
    private static final int LONGEST = 40;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("([+-]?\\d{1,3}(?:\\h\\d{3})+)([.,]\\d+)?"
            + "|([+-]?\\d{1,3}(?:,\\d{3})+)(\\.\\d+)|([+-]?\\d{1,3}(?:\\.\\d{3})+)(,\\d+)");

    private Decimals() {}

    /** Takes a comma or a dot as the decimal mark, any dash as a minus, and thousands marks where they are certain. */
    public static BigDecimal parse(String typed) {
        String text = Words.trim(typed).replace('−', '-').replace('–', '-').replace('—', '-').replace('‐', '-');
        if (text.isEmpty()) {
            throw Refusal.of("input.emptyNumber");
        }
        if (text.length() <= LONGEST) {
            String plain = text.replace(',', '.');
            if (PLAIN.matcher(plain).matches()) {
                return new BigDecimal(plain);
            }
            Matcher grouped = GROUPED.matcher(text);
            if (grouped.matches()) {
                return ungroup(grouped);
            }
        }
        throw Refusal.of("input.notNumber", Words.shorten(text));
    }

    private static BigDecimal ungroup(Matcher grouped) {
        int whole = grouped.group(1) != null ? 1 : grouped.group(3) != null ? 3 : 5;
        String fraction = Objects.requireNonNullElse(grouped.group(whole + 1), "");
        return new BigDecimal(grouped.group(whole).replaceAll("[^\\d+-]", "") + fraction.replace(',', '.'));
    }

    public static BigDecimal of(String literal) {
        return new BigDecimal(literal);
    }

    /** A number as it stands in a spreadsheet formula. */
    public static String literal(double value) {
        String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return value < 0 ? "(" + digits + ")" : digits;
    }

    /** Half away from zero. */
    public static BigDecimal round(BigDecimal value, int decimals) {
        return value.setScale(decimals, RoundingMode.HALF_UP);
    }

    public static BigDecimal round(double value, int decimals) {
        return round(BigDecimal.valueOf(value), decimals);
    }

    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, MathContext.DECIMAL128);
    }

    public static BigDecimal mean(List<BigDecimal> values) {
        return divide(values.stream().reduce(BigDecimal.ZERO, BigDecimal::add), BigDecimal.valueOf(values.size()));
    }

    public static BigDecimal median(List<BigDecimal> values) {
        List<BigDecimal> sorted = values.stream().sorted().toList();
        return mean(List.of(sorted.get((sorted.size() - 1) / 2), sorted.get(sorted.size() / 2)));
    }

    public static BigDecimal range(List<BigDecimal> values) {
        return Collections.max(values).subtract(Collections.min(values));
    }

    /** Both limits are included. */
    public static boolean within(BigDecimal value, double from, double to) {
        return value.compareTo(BigDecimal.valueOf(from)) >= 0 && value.compareTo(BigDecimal.valueOf(to)) <= 0;
    }

    /** Whether two values lie more than the limit apart. */
    public static boolean apart(BigDecimal one, BigDecimal other, double limit) {
        return !within(one.subtract(other), -limit, limit);
    }
}
