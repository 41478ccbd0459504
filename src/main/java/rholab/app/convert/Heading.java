package rholab.app.convert;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.sheet.Cells;
import rholab.text.Message;
import rholab.text.Words;

/**
 * What a column's heading says.
 *
 * @param clear false where a known name is followed by words that may change its meaning, as in «Давление, мм рт. ст.»
 */
record Heading(Column column, @Nullable Scale scale, boolean clear) {
    private static final int LONGEST = 200;

    /** Pressures that a laboratory notes for other reasons. */
    private static final Pattern OTHER_PRESSURE =
            Pattern.compile("атмосферн|барометр|паров|днп|atmospheric|barometric|vapou?r");

    /** Signs that a pressure's heading names some unit. */
    private static final Pattern SOME_UNIT = Pattern.compile("[,(\\[]|абс|abs|мм|mm");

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
                .max(Comparator.comparing(Heading::clear))
                // An unread pressure would pass for atmospheric, so its unit alone raises a doubt.
                .or(() -> trailingScale(Column.PRESSURE, text)
                        .filter(scale -> !OTHER_PRESSURE.matcher(text).find())
                        .map(scale -> new Heading(Column.PRESSURE, scale, false)));
    }

    private static Optional<Heading> of(Column column, String name, String rest) {
        Optional<Scale> scale = Scale.named(column, rest.replaceFirst("^\\.", ""));
        boolean clear = scale.isPresent() || rest.replaceAll("[\\s.:*]", "").isEmpty();
        return clear || name.length() > 1
                ? Optional.of(new Heading(column, scale.orElse(null), clear))
                : Optional.empty();
    }

    /** The unit at the end of a chosen column's heading. Refuses a pressure in a unit that it does not know. */
    static Optional<Scale> scaleOf(Column column, Object cell) {
        String text = fold(Words.shorten(Cells.text(cell), LONGEST));
        Optional<Heading> clear = read(cell).filter(heading -> heading.column == column && heading.clear);
        Optional<Scale> scale = clear.isPresent() ? clear.map(Heading::scale) : trailingScale(column, text);
        boolean pressure = column == Column.PRESSURE || column == Column.TO_PRESSURE;
        if (pressure
                && clear.isEmpty()
                && ((scale.isEmpty() && SOME_UNIT.matcher(text).find()) || text.matches(".*(абс|abs).*"))) {
            throw column.refuse(Message.of("batch.pressureUnit", Words.shorten(Cells.text(cell))));
        }
        return scale;
    }

    private static Optional<Scale> trailingScale(Column column, String text) {
        return IntStream.range(1, text.length())
                .filter(at -> " ,([°".indexOf(text.charAt(at)) >= 0)
                .mapToObj(at -> Scale.named(column, text.substring(at)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Whether a row holds the headings' units instead of readings. */
    static boolean areUnits(List<Object> cells) {
        return cells.stream().noneMatch(cell -> Cells.text(cell).matches("[-+−]?[\\d.,]+"))
                && cells.stream()
                        .anyMatch(cell -> Stream.of(Column.values())
                                .anyMatch(column -> Scale.named(column, fold(Words.shorten(Cells.text(cell))))
                                        .isPresent()));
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
