package rholab.sheet;

import java.io.FilterReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import rholab.files.SafeFiles;
import rholab.files.TextFiles;
import rholab.text.Message;
import rholab.text.Refusal;

/** A text file of rows, in any of the usual encodings and delimiters. */
record CsvTable(Path file, Charset encoding, char delimiter) implements Table {
    /** In order of preference: a comma is more often a decimal mark. */
    private static final List<Character> DELIMITERS = List.of(';', '\t', ',', '|');

    private static final int LONGEST_ROW = 1_000_000;

    static CsvTable detect(Path file, Charset encoding, ToIntFunction<List<Object>> headings) {
        CsvTable best = new CsvTable(file, encoding, DELIMITERS.get(0));
        long bestScore = -1;
        for (char delimiter : DELIMITERS) {
            CsvTable candidate = new CsvTable(file, encoding, delimiter);
            List<Line> lines = candidate.leniently();
            long known = lines.stream()
                    .mapToInt(line -> headings.applyAsInt(line.cells()))
                    .max()
                    .orElse(0);
            // Without known headings: how many rows it splits at all.
            long score = known > 0
                    ? known * (SAMPLE_ROWS + 1)
                    : lines.stream().filter(line -> line.cells().size() > 1).count();
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** The rows before any fault, which a wrong delimiter may well cause. */
    private List<Line> leniently() {
        List<Line> lines = new ArrayList<>();
        try {
            read((number, cells, progress) -> lines.add(new Line(number, cells)) && lines.size() < SAMPLE_ROWS);
            return lines;
        } catch (Refusal fault) {
            return lines;
        }
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public List<Message> notes() {
        return encoding.name().startsWith("UTF") ? List.of() : List.of(Message.of("sheet.encoding", encoding.name()));
    }

    @Override
    public String usualDecimalMark() {
        return delimiter == ',' ? "." : delimiter == ';' ? "," : "?";
    }

    @Override
    public void read(Table.Reader reader) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long last = 0;
        try (FileChannel channel = FileChannel.open(file);
                Bounded text = new Bounded(TextFiles.reader(Channels.newInputStream(channel), encoding));
                CSVParser parser = format.parse(text)) {
            double size = (double) Math.max(1, channel.size());
            double progress = 0;
            for (CSVRecord record : parser) {
                text.sinceRow = 0;
                last = record.getRecordNumber();
                if (record.size() > MOST_COLUMNS) {
                    throw Refusal.of("sheet.wide", last, MOST_COLUMNS);
                }
                progress = last % 1024 == 0 ? (double) channel.position() / size : progress;
                List<Object> cells = Collections.unmodifiableList(Arrays.asList(record.values()));
                if (!isEmpty(cells) && !reader.row(last, cells, progress)) {
                    return;
                }
            }
        } catch (UncheckedIOException fault) {
            if (fault.getCause() instanceof CSVException) {
                throw Refusal.of("sheet.quote", last + 1, LONGEST_ROW).because(fault);
            }
            throw fault;
        } catch (IOException fault) {
            throw SafeFiles.unreadable(file, fault);
        }
    }

    private static boolean isEmpty(List<Object> cells) {
        for (Object cell : cells) {
            if (!Cells.isBlank(cell)) {
                return false;
            }
        }
        return true;
    }

    /** Stops a stray quote from pulling the rest of the file into memory. */
    private static final class Bounded extends FilterReader {
        private long sinceRow;

        Bounded(java.io.Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceRow += count;
            if (sinceRow > LONGEST_ROW) {
                throw new CSVException("row too long");
            }
            return count;
        }
    }
}
