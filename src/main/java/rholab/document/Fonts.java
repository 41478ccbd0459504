package rholab.document;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;

/** The fonts that every PDF embeds. */
final class Fonts {
    static final BaseFont REGULAR = load("Regular");
    static final BaseFont BOLD = load("Bold");

    private Fonts() {}

    static Phrase phrase(String text, float size, boolean bold) {
        return new Phrase(size * 1.2f, printable(text), new Font(bold ? BOLD : REGULAR, size));
    }

    /** A character that the font lacks is spelt out, since it would otherwise vanish from a signed document. */
    static String printable(String text) {
        StringBuilder printable = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> {
            if (letter == '\n' || (letter <= Character.MAX_VALUE && REGULAR.charExists(letter))) {
                printable.appendCodePoint(letter);
            } else {
                printable.append(String.format(Locale.ROOT, "[U+%04X]", letter));
            }
        });
        return printable.toString();
    }

    private static BaseFont load(String weight) {
        String name = "LiberationSans-" + weight + ".ttf";
        try (InputStream in = Objects.requireNonNull(Fonts.class.getResourceAsStream("/liberation/" + name))) {
            BaseFont font =
                    BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
            // OpenPDF's CIDSet is incomplete, and PDF/A-3 would rather have none.
            font.setIncludeCidSet(false);
            return font;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
