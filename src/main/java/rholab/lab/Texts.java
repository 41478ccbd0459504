package rholab.lab;

import java.text.Normalizer;
import java.util.regex.Pattern;
import rholab.text.Refusal;
import rholab.text.Words;

/** The rules for text that users store. */
public final class Texts {
    public static final int LONGEST_LINE = 1000;

    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private Texts() {}

    /** One trimmed line; pasted line breaks become spaces. */
    public static String line(String typed, String field) {
        return limited(
                Words.trim(BREAKS.matcher(Normalizer.normalize(typed, Normalizer.Form.NFC))
                        .replaceAll(" ")),
                LONGEST_LINE,
                field);
    }

    public static String required(String typed, String field) {
        String text = line(typed, field);
        if (text.isEmpty()) {
            throw Refusal.of("finding.missing").at(field);
        }
        return text;
    }

    static String limited(String text, int longest, String field) {
        if (text.length() > longest) {
            throw Refusal.of("input.tooLong", longest).at(field);
        }
        return text;
    }
}
