package rholab.app.convert;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.sheet.Cells;
import rholab.text.Words;

/**
 * What a column's heading says.
 *
 * @param clear false where a known name is followed by words that may change its meaning, as in «Давление, мм рт. ст.»
 */
record Heading(Column column, @Nullable Scale scale, boolean clear) {
    private static final int LONGEST = 200;

    static Optional<Heading> read(Object cell) {
        if (!(cell instanceof String raw) || raw.length() > LONGEST) {
            return Optional.empty();
        }
        String text = fold(raw);
        return Stream.of(Column.values())
                .flatMap(column -> column.names().stream()
                        .filter(name -> text.startsWith(name)
                                && (text.length() == name.length()
                                        || !Character.isLetterOrDigit(text.charAt(name.length()))))
                        .map(name -> of(column, name, text.substring(name.length())))
                        // A single letter begins too many other headings to be worth a doubt.
                        .flatMap(Optional::stream))
                .max(Comparator.comparing(Heading::clear));
    }

    private static Optional<Heading> of(Column column, String name, String rest) {
        Optional<Scale> scale = Scale.named(column, rest.replaceFirst("^\\.", ""));
        boolean clear = scale.isPresent() || rest.replaceAll("[\\s.:*]", "").isEmpty();
        return clear || name.length() > 1
                ? Optional.of(new Heading(column, scale.orElse(null), clear))
                : Optional.empty();
    }

    /** Where the user has chosen the column, only its unit is taken from the heading: what follows a comma or a bracket. */
    static @Nullable Scale scaleOf(Column column, Object cell) {
        String text = fold(Cells.text(cell));
        return read(cell)
                .filter(heading -> heading.column == column)
                .map(Heading::scale)
                .or(() -> Scale.named(
                        column,
                        text.substring(
                                Math.max(text.lastIndexOf(','), Math.max(text.lastIndexOf('('), text.lastIndexOf('[')))
                                        + 1)))
                .orElse(null);
    }

    static int count(List<Object> cells) {
        return (int) cells.stream()
                .flatMap(cell -> read(cell).stream())
                .filter(Heading::clear)
                .map(Heading::column)
                .distinct()
                .count();
    }

    static String fold(String text) {
        return Words.trim(Words.fold(text).replaceAll("[\\s_-]+", " "));
    }
}
