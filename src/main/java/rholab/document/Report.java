package rholab.document;

import java.time.Instant;
import java.util.List;
import rholab.text.Language;

/**
 * A document, already in its language.
 *
 * @param title stands on every page
 * @param watermark empty for none
 */
public record Report(
        String title, Language language, Instant created, boolean landscape, String watermark, List<Block> blocks) {
    public static Report plain(
            String title, Language language, Instant created, boolean landscape, List<Block> blocks) {
        return new Report(title, language, created, landscape, "", blocks);
    }
}
