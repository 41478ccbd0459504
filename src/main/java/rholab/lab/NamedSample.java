package rholab.lab;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.text.Message;
import rholab.text.Words;

/**
 * What the number of a sample, as a delivery has it, stands for. The figures of a sample that has a result are among the delivery's cited tests.
 *
 * @param test the id of its record, or 0 where there is no single one
 * @param usedIn the number of another delivery that has taken its density
 */
@Internal
public record NamedSample(
        String name, long test, Standing standing, @Nullable String usedIn) {
    public enum Standing {
        UNKNOWN,
        SEVERAL,
        WITHOUT_PROTOCOL,
        UNFINISHED,
        READY,
        SIGNED
    }

    /** Why it gives no wagon a density that could be signed. */
    public Optional<Message> obstacle() {
        return switch (standing) {
            case UNKNOWN ->
                Optional.of(Message.of(
                        name.startsWith("№") ? "delivery.protocolUnknown" : "delivery.sampleUnknown",
                        Words.shorten(name)));
            case SEVERAL -> Optional.of(Message.of("delivery.sampleSeveral", Words.shorten(name)));
            case WITHOUT_PROTOCOL -> Optional.of(Message.of("delivery.sampleOperational", Words.shorten(name)));
            case UNFINISHED -> Optional.of(Message.of("delivery.sampleUnfinished", Words.shorten(name)));
            case READY, SIGNED -> Optional.empty();
        };
    }

    public boolean isAwaited() {
        return standing == Standing.UNKNOWN || standing == Standing.UNFINISHED;
    }
}
