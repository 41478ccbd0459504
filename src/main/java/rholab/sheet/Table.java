package rholab.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import rholab.files.SafeFiles;
import rholab.files.TextFiles;
import rholab.text.Message;

/** One CSV file, or one sheet of a workbook. It can be read more than once. */
public interface Table {
    int MOST_MEGABYTES = 1024;
    int MOST_COLUMNS = 1000;

    /** The headings must stand within this many rows that are not empty. */
    int SAMPLE_ROWS = 50;

    /** Takes rows that are not empty. */
    interface Reader {
        /**
         * Takes a row, and says whether to go on.
         *
         * @param number the row's number in the file, from 1
         * @param progress the share of the file read so far
         */
        boolean row(long number, List<Object> cells, double progress);
    }

    /** A row with its number in the file. */
    record Line(long number, List<Object> cells) {}

    /** The sheet's name; empty for CSV. */
    String name();

    /** What was assumed about the file's form, for the user to see. */
    default List<Message> notes() {
        return List.of();
    }

    /** The decimal mark that goes with the delimiter; a question mark where none does. */
    default String usualDecimalMark() {
        return "?";
    }

    void read(Reader reader);

    default List<Line> sample() {
        List<Line> lines = new ArrayList<>();
        read((number, cells, progress) -> lines.add(new Line(number, cells)) && lines.size() < SAMPLE_ROWS);
        return lines;
    }

    /**
     * A file's tables, told by its content and not by its name.
     *
     * @param encoding of a CSV file, where the user has named it
     * @param headings how many of a row's cells are known headings, by which the delimiter is chosen
     */
    static List<Table> open(Path file, @Nullable Charset encoding, ToIntFunction<List<Object>> headings) {
        SafeFiles.requireReadable(file, MOST_MEGABYTES);
        try (InputStream in = Files.newInputStream(file)) {
            return switch (HexFormat.of().formatHex(in.readNBytes(4))) {
                case "504b0304" -> XlsxTable.sheetsOf(file);
                case "d0cf11e0" -> XlsTable.sheetsOf(file);
                default ->
                    List.of(CsvTable.detect(file, encoding == null ? TextFiles.encoding(file) : encoding, headings));
            };
        } catch (IOException fault) {
            throw SafeFiles.unreadable(file, fault);
        }
    }
}
