package rholab.app.convert;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rholab.conversion.DensityUnit;
import rholab.method.study.Study;
import rholab.sheet.Cells;
import rholab.sheet.Table;
import rholab.text.Refusal;
import rholab.text.Words;

/** A study's series from a CSV or Excel file with the columns {@code reference} and {@code hydrometer}. */
public final class SeriesFile {
    /** In the order of {@link Series#row}. */
    private enum Part {
        REFERENCE("reference|эталон|опорное значение|пикнометр"),
        TEMPERATURE("reference temperature|температура эталона"),
        PRESSURE("reference pressure|давление эталона"),
        FIRST("hydrometer ?1?|ареометр ?1?"),
        FIRST_TEMPERATURE("(temperature|температура) ?1"),
        SECOND("(hydrometer|ареометр) ?2"),
        SECOND_TEMPERATURE("(temperature|температура) ?2");

        private final Pattern heading;

        Part(String names) {
            this.heading = Pattern.compile("(?:" + names + ")(?<unit>[ ,(\\[].*)?");
        }

        Column quantity() {
            return this == PRESSURE
                    ? Column.PRESSURE
                    : name().endsWith("TEMPERATURE") ? Column.TEMPERATURE : Column.DENSITY;
        }
    }

    /** Headings that belong to a series, and so must not be passed over unread. */
    private static final Pattern RELATED =
            Pattern.compile("(reference|hydrometer|temperature|эталон|ареометр|температура|давление|pressure).*");

    private record Place(Part part, int index, @Nullable Scale scale) {
        Object cell(List<Object> cells) {
            return index < cells.size() ? cells.get(index) : "";
        }

        BigDecimal read(List<Object> cells) {
            if (Cells.isBlank(cell(cells))) {
                throw Refusal.of("series.emptyCell", index + 1);
            }
            BigDecimal value = Cells.number(cell(cells));
            DensityUnit unit = scale == null ? null : scale.densityUnit();
            return unit != null ? unit.toKilograms(value) : scale == null ? value : scale.convert(value);
        }
    }

    private SeriesFile() {}

    /** Each row's numbers, in the order in which a series is typed. */
    public static List<List<BigDecimal>> read(Path file) {
        List<Table> tables = Table.open(file, null, cells -> places(cells).size()).stream()
                .filter(table -> table.sample().stream().anyMatch(line -> isHeading(line.cells())))
                .toList();
        if (tables.size() != 1) {
            throw Refusal.of(tables.isEmpty() ? "series.noColumns" : "series.severalSheets");
        }
        Table.Line headings = tables.get(0).sample().stream()
                .filter(line -> isHeading(line.cells()))
                .findFirst()
                .orElseThrow();
        List<Place> places = places(headings.cells());
        Set<Part> parts = places.stream().map(Place::part).collect(Collectors.toSet());
        boolean unread = IntStream.range(0, headings.cells().size())
                .anyMatch(index -> places.stream().noneMatch(place -> place.index == index)
                        && RELATED.matcher(
                                        Heading.fold(Cells.text(headings.cells().get(index))))
                                .matches());
        if (unread
                || parts.size() != places.size()
                || (parts.size() != Part.values().length
                        && !EnumSet.of(Part.REFERENCE, Part.FIRST, Part.SECOND).containsAll(parts))) {
            throw Refusal.of("series.mixedColumns");
        }
        List<List<BigDecimal>> rows = new ArrayList<>();
        tables.get(0).read((number, cells, progress) -> {
            if (number > headings.number()) {
                rows.add(row(number, cells, places, headings.cells().size()));
            }
            return rows.size() <= Study.MOST_ROWS;
        });
        if (rows.size() > Study.MOST_ROWS) {
            throw Refusal.of("study.tooMany", Study.MOST_ROWS);
        }
        return rows;
    }

    private static List<BigDecimal> row(long number, List<Object> cells, List<Place> places, int width) {
        try {
            if (!cells.stream().skip(width).allMatch(Cells::isBlank)) {
                throw Refusal.of("batch.ragged", cells.size(), width);
            }
            // A reduced result may stand without its parallel.
            return places.stream()
                    .filter(place ->
                            !(places.size() == 3 && place.part == Part.SECOND && Cells.isBlank(place.cell(cells))))
                    .map(place -> place.read(cells))
                    .toList();
        } catch (Refusal refusal) {
            throw Refusal.of("input.inRow", number, refusal.reason());
        }
    }

    private static boolean isHeading(List<Object> cells) {
        return places(cells).stream().map(Place::part).toList().containsAll(List.of(Part.REFERENCE, Part.FIRST));
    }

    private static List<Place> places(List<Object> cells) {
        List<Place> places = new ArrayList<>();
        for (Part part : Part.values()) {
            for (int index = 0; index < cells.size(); index++) {
                Matcher heading = part.heading.matcher(Heading.fold(Words.shorten(Cells.text(cells.get(index)), 100)));
                String unit = heading.matches() ? Objects.requireNonNullElse(heading.group("unit"), "") : "?";
                Optional<Scale> scale = Scale.named(part.quantity(), unit);
                if (unit.isEmpty() || scale.isPresent()) {
                    places.add(new Place(part, index, scale.orElse(null)));
                }
            }
        }
        return places;
    }
}
