package rholab.lab;

import java.time.Instant;

/** Who did something, under the name they had then, and when. */
public record Stamp(long operator, String name, Instant at) {
    public static Stamp of(Operator operator, Instant at) {
        return new Stamp(operator.id(), operator.name(), at);
    }
}
