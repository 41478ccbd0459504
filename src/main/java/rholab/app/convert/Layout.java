package rholab.app.convert;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rholab.sheet.Cells;
import rholab.sheet.Table;
import rholab.text.Message;
import rholab.text.Refusal;
import rholab.text.Words;

/** A file of readings as the program sees it: the table, its headings and its first rows. */
public record Layout(Table table, Table.Line headings, List<Table.Line> firstRows) {
    /** Every sheet that has any rows. */
    public static List<Layout> of(Path file, @Nullable Charset encoding) {
        List<Layout> layouts = new ArrayList<>();
        for (Table table : Table.open(file, encoding, Heading::count)) {
            List<Table.Line> sample = table.sample();
            // The first of the rows with most known headings; without any, the first of the widest.
            sample.stream()
                    .max(Comparator.comparingInt((Table.Line line) -> Heading.count(line.cells()))
                            .thenComparingLong(line -> line.cells().stream()
                                    .filter(cell -> !Cells.isBlank(cell))
                                    .count()))
                    .ifPresent(headings -> layouts.add(
                            of(table, headings, sample.subList(sample.indexOf(headings) + 1, sample.size()))));
        }
        if (layouts.isEmpty()) {
            throw Refusal.of("batch.empty", file);
        }
        return layouts;
    }

    /** A row of units under the headings becomes part of them. */
    private static Layout of(Table table, Table.Line headings, List<Table.Line> rows) {
        if (rows.isEmpty() || !Heading.areUnits(rows.get(0).cells())) {
            return new Layout(table, headings, rows);
        }
        List<Object> units = rows.get(0).cells();
        List<Object> joined = IntStream.range(0, headings.cells().size())
                .<Object>mapToObj(index -> Cells.text(headings.cells().get(index))
                        + (index < units.size() && !Cells.text(units.get(index)).matches("[-–—]?")
                                ? ", " + Cells.text(units.get(index))
                                : ""))
                .toList();
        return new Layout(table, new Table.Line(rows.get(0).number(), joined), rows.subList(1, rows.size()));
    }

    /** The named sheet, or the only one with readings. */
    public static Layout choose(List<Layout> sheets, @Nullable String name) {
        List<Layout> fitting = sheets.stream()
                .filter(sheet -> name == null
                        ? Heading.count(sheet.headings.cells()) > 0
                        : sheet.table.name().equalsIgnoreCase(name))
                .toList();
        if (fitting.size() == 1 || (name == null && sheets.size() == 1)) {
            return fitting.isEmpty() ? sheets.get(0) : fitting.get(0);
        }
        throw Refusal.of(
                "batch.whichSheet",
                sheets.stream().map(sheet -> sheet.table.name()).toList());
    }

    public List<String> names() {
        return headings.cells().stream().map(Cells::text).toList();
    }

    /** The column whose heading clearly names this input. Refuses where the headings leave a doubt. */
    public OptionalInt find(Column column) {
        List<Integer> named = IntStream.range(0, headings.cells().size())
                .filter(index -> heading(index)
                        .filter(heading -> heading.column() == column)
                        .isPresent())
                .boxed()
                .toList();
        List<Integer> clear = named.stream()
                .filter(index -> heading(index).orElseThrow().clear())
                .toList();
        if (clear.size() == 1 || named.isEmpty()) {
            return clear.stream().mapToInt(Integer::intValue).findFirst();
        }
        throw column.refuse(Message.of(
                clear.isEmpty() ? "batch.doubtful" : "batch.twice",
                column,
                (clear.isEmpty() ? named : clear)
                        .stream()
                                .map(index -> Words.shorten(names().get(index)))
                                .toList(),
                column.id()));
    }

    /** By its number from 1, or by its heading. */
    public int indexOf(String numberOrHeading) {
        int index = numberOrHeading.matches("\\d{1,4}")
                ? Integer.parseInt(numberOrHeading) - 1
                : names().stream().map(Heading::fold).toList().indexOf(Heading.fold(numberOrHeading));
        if (index < 0 || index >= headings.cells().size()) {
            throw Refusal.of(
                    "batch.noSuchColumn",
                    Words.shorten(numberOrHeading),
                    Words.shorten(String.join("; ", names()), 200));
        }
        return index;
    }

    private Optional<Heading> heading(int index) {
        return Heading.read(headings.cells().get(index));
    }
}
