package rholab.text;

import java.text.Normalizer;
import java.util.Locale;
import rholab.Internal;

/** Text as people type it. */
public final class Words {
    private static final int QUOTED_LENGTH = 40;

    private Words() {}

    /** The form in which text is compared: lower case, composed, with ё as е. */
    public static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е');
    }

    /** Like {@link String#strip()}, but also for no-break and zero-width spaces. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Cuts text that a message quotes. */
    public static String shorten(String text) {
        return shorten(text, QUOTED_LENGTH);
    }

    public static String shorten(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length)) + "…";
    }

    /** Cuts the middle, for names that differ at their ends. */
    @Internal
    public static String shortenInside(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : shorten(text, length / 2) + text.substring(text.offsetByCodePoints(text.length(), -(length / 2)));
    }

    private static boolean isSpace(char letter) {
        return letter <= ' '
                || (letter >= 0xA0 && (Character.isSpaceChar(letter) || letter == 0xFEFF || letter == 0x200B));
    }
}
