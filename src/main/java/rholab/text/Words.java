package rholab.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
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

    /** The form in which names are compared: «рвс 3» is «РВС-3», also with Latin look-alikes, but 1-2 is not 12. */
    @Internal
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        boolean parted = false;
        String folded = fold(name.replace("№", " "));
        boolean cyrillic = folded.matches("(?s).*[а-я].*") || folded.matches("(?s)pbc.*");
        for (int at = 0; at < folded.length(); at++) {
            char letter = folded.charAt(at);
            if (Character.isLetterOrDigit(letter)) {
                int twin = cyrillic ? "abcehkmoptxy".indexOf(letter) : -1;
                boolean betweenNumbers = parted
                        && Character.isDigit(letter)
                        && !key.isEmpty()
                        && Character.isDigit(key.charAt(key.length() - 1));
                key.append(betweenNumbers ? "-" : "").append(twin < 0 ? letter : "авсенкмортху".charAt(twin));
            }
            parted = !Character.isLetterOrDigit(letter);
        }
        return key.isEmpty() ? folded : key.toString();
    }

    /** Orders names as people do, with 2 before 10. */
    @Internal
    public static String sortKey(String name) {
        return Pattern.compile("\\d{1,18}")
                .matcher(fold(name))
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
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
