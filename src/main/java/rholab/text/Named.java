package rholab.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** An enum constant with a stable identifier for files and commands, and a translated title. */
public interface Named {
    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    default Message title() {
        return Message.of(getClass().getSimpleName() + "." + name());
    }

    static <E extends Enum<E> & Named> Optional<E> find(Class<E> type, String id) {
        for (E constant : type.getEnumConstants()) {
            if (constant.id().equalsIgnoreCase(id)) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }

    /** Refuses an unknown identifier, naming the known ones. */
    static <E extends Enum<E> & Named> E parse(Class<E> type, String id) {
        return find(type, id)
                .orElseThrow(() -> Refusal.of(
                        "input.unknownChoice",
                        Words.shorten(id),
                        Arrays.stream(type.getEnumConstants())
                                .map(constant -> constant.id())
                                .collect(Collectors.joining(", "))));
    }
}
