package rholab.text;

import java.util.List;

/** Something to say, as a code with arguments; a {@link Language} turns it into words. */
public record Message(String key, List<Object> arguments) {
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }
}
