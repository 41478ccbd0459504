package rholab.app.convert;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.conversion.DensityUnit;
import rholab.lab.Texts;
import rholab.sheet.Cells;
import rholab.text.Dates;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Named;
import rholab.text.Refusal;
import rholab.text.Words;

/** The results in a densimeter's own file. Its density and temperature are found and read as in any other. */
@Internal
public final class DensimeterExport {
    private static final int MOST_ROWS = 20_000;
    private static final Pattern MOMENT = Pattern.compile(
            "(?<day>\\S+?)[T ,]+(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?\\s*(?<half>[AP]M)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern VALID = Pattern.compile("valid|ok|passed|годен|годно|верно|действительно|норма");

    /** What an import needs beside the density and the temperature. */
    public enum Part implements Named {
        SAMPLE("sample( name| id| no)?|name|проба|номер пробы|имя пробы|образец"),
        DATE("date( ?(and|/|&)? ?time)?|timestamp|дата( ?(и|/)? ?время)?"),
        TIME("time|время"),
        STATUS("(density |master )?(condition|status|state)|статус|состояние");

        private final String names;

        Part(String names) {
            this.names = names;
        }

        /** The column whose heading is this part's, if there is just one. */
        public OptionalInt in(Layout layout) {
            int[] found = IntStream.range(0, layout.names().size())
                    .filter(index -> Heading.fold(layout.names().get(index)).matches(names))
                    .toArray();
            return found.length == 1 ? OptionalInt.of(found[0]) : OptionalInt.empty();
        }
    }

    /** In kg/m³ and °C, at the laboratory's own time. */
    public record Result(long row, String sample, LocalDateTime at, BigDecimal density, BigDecimal temperature) {}

    /** The remarks name each row that was not taken, and why. */
    public record Read(List<Result> results, List<Message> remarks) {}

    private final Layout layout;
    private final Map<Column, Integer> columns;
    private final Map<Part, Integer> parts;
    private final Units units;

    /** The time may stand in the date's column. Nothing else may be missing. */
    public DensimeterExport(
            Layout layout, Map<Column, Integer> columns, Map<Column, String> chosenUnits, Map<Part, Integer> parts) {
        Stream.of(Part.SAMPLE, Part.DATE, Part.STATUS)
                .filter(part -> !parts.containsKey(part))
                .findFirst()
                .ifPresent(part -> {
                    throw Refusal.of("import.needs." + part.id()).at(part.id());
                });
        Stream.of(Column.DENSITY, Column.TEMPERATURE)
                .filter(column -> !columns.containsKey(column))
                .findFirst()
                .ifPresent(column -> {
                    throw column.refuse(Message.of("import.needsColumn"));
                });
        this.layout = layout;
        this.columns = columns;
        this.parts = parts;
        this.units = new Units(layout, columns, chosenUnits);
    }

    public Read read() {
        Read read = new Read(new ArrayList<>(), new ArrayList<>());
        Readings.Count count = Readings.walk(
                layout,
                (number, cells, share) -> {
                    if (read.results.size() + read.remarks.size() >= MOST_ROWS) {
                        throw Refusal.of("import.tooLong", MOST_ROWS);
                    }
                    try {
                        read.results.add(result(number, cells));
                    } catch (Refusal refusal) {
                        read.remarks.add(Message.of("input.inRow", number, Batch.explain(refusal)));
                    }
                    return true;
                },
                skipped -> {});
        read.remarks.addAll(count.remarks());
        return read;
    }

    private Result result(long number, List<Object> cells) {
        NamedColumns.requireWithin(layout.names().size(), cells);
        String status = Cells.text(cell(cells, parts.get(Part.STATUS)));
        if (!VALID.matcher(Heading.fold(status)).matches()) {
            throw Refusal.of("import.notValid", Words.shorten(status));
        }
        String sample = Texts.line(Cells.text(cell(cells, parts.get(Part.SAMPLE))), Part.SAMPLE.id());
        if (sample.isEmpty()) {
            throw Refusal.of("import.noSample");
        }
        Scale density = units.in(Column.DENSITY, cells);
        Scale temperature = units.in(Column.TEMPERATURE, cells);
        BigDecimal degrees = Request.number(Column.TEMPERATURE, cell(cells, columns.get(Column.TEMPERATURE)));
        return new Result(
                number,
                sample,
                moment(cells),
                (density == null ? DensityUnit.KG_M3 : Objects.requireNonNull(density.densityUnit()))
                        .toKilograms(Request.number(Column.DENSITY, cell(cells, columns.get(Column.DENSITY)))),
                temperature == null || temperature.isUsual()
                        ? degrees
                        : Decimals.round(temperature.convert(degrees), 3));
    }

    private LocalDateTime moment(List<Object> cells) {
        Object day = cell(cells, parts.get(Part.DATE));
        Object time = cell(cells, parts.get(Part.TIME));
        if (day instanceof LocalDateTime whole
                && Cells.isBlank(time)
                && !whole.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return whole;
        }
        String text = (day instanceof LocalDateTime date ? date.toLocalDate() : Cells.text(day)) + " "
                + (time instanceof LocalDateTime clock ? clock.toLocalTime() : Cells.text(time));
        Matcher moment = MOMENT.matcher(text.strip());
        try {
            if (moment.matches()) {
                int hour = Integer.parseInt(moment.group("hour"));
                return Dates.parse(moment.group("day"))
                        .atTime(
                                moment.group("half") == null
                                        ? hour
                                        : hour % 12 + (moment.group("half").equalsIgnoreCase("PM") ? 12 : 0),
                                Integer.parseInt(moment.group("minute")),
                                Integer.parseInt(Objects.requireNonNullElse(moment.group("second"), "0")));
            }
            throw Refusal.of("input.noMoment", Words.shorten(text.strip()));
        } catch (DateTimeException noSuchTime) {
            throw Refusal.of("input.noMoment", Words.shorten(text)).because(noSuchTime);
        }
    }

    private static Object cell(List<Object> cells, @Nullable Integer index) {
        return index == null || index >= cells.size() ? "" : cells.get(index);
    }
}
