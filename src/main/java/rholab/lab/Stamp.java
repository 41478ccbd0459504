package rholab.lab;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who did something, under the name and in the post that they had then, and when. */
public record Stamp(
        long operator, String name, Instant at, @Nullable String post) {
    public Stamp(long operator, String name, Instant at) {
        this(operator, name, at, null);
    }

    public static Stamp of(Operator operator, Instant at) {
        return new Stamp(operator.id(), operator.name(), at, operator.post());
    }
}
