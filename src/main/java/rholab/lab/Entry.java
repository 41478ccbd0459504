package rholab.lab;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rholab.text.Named;

/**
 * A field's text exactly as entered, even where it is wrong, so that nothing typed is lost.
 *
 * @param raw the instrument's line that the value was, or first was, taken from
 */
public record Entry(
        String text, Source source, Instant at, @Nullable String raw) {
    public enum Source implements Named {
        TYPED,
        /** Carried over from the last measurement. */
        OFFERED,
        CAPTURED,
        /** Captured, then typed over. */
        CHANGED
    }

    public static Entry typed(String text, Instant at) {
        return new Entry(text, Source.TYPED, at, null);
    }
}
