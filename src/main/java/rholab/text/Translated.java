package rholab.text;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rholab.Internal;

/** Words that were stored as they read at the time, by the code of each language. */
@Internal
public record Translated(Map<String, String> texts) {
    public static Translated of(Object value) {
        return new Translated(Stream.of(Language.values())
                .collect(Collectors.toMap(Language::code, language -> language.format(value))));
    }
}
