package rholab.method;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import rholab.text.Refusal;

/** An instrument's range, limits included. */
public record Span(BigDecimal from, BigDecimal to) {
    public Span {
        if (from.compareTo(to) >= 0) {
            throw Refusal.of("span.order", from, to);
        }
    }

    public boolean contains(BigDecimal value) {
        return value.compareTo(from) >= 0 && value.compareTo(to) <= 0;
    }

    /** Refuses a value outside a known span; the message gets the value and both limits. */
    public static void check(@Nullable Span span, BigDecimal value, String key) {
        if (span != null && !span.contains(value)) {
            throw Refusal.of(key, value, span.from, span.to);
        }
    }
}
