package rholab.cli;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import rholab.Stopwatch;
import rholab.sheet.RowWriter;
import rholab.sheet.Table;
import rholab.text.Language;

/** A million rows through the batch command, against the same reader and writer with ready text in the result columns. */
public final class BatchBenchmark {
    private static final List<Object> READY =
            List.of("851,6", "848,0", "0,856", "0,761", "0,8520", "34,6", "7,3895", "Р 50.2.076-2010", "нефть", "");

    private BatchBenchmark() {}

    public static void main(String[] arguments) {
        Path out = Path.of(arguments[0], "out.csv");
        Path large = readings(Path.of(arguments[0], "large.csv"), 1_000_000);
        Path small = readings(Path.of(arguments[0], "small.csv"), 250_000);
        Stopwatch batch = new Stopwatch();
        Stopwatch quarter = new Stopwatch();
        Stopwatch copy = new Stopwatch();
        for (int round = 0; round < 5; round++) {
            batch.time(() -> convert(large, out));
            quarter.time(() -> convert(small, out));
            copy.time(() -> RowWriter.save(
                    out,
                    Language.RUSSIAN,
                    writer -> Table.open(large, null, cells -> 0).get(0).read((number, cells, progress) -> {
                        List<Object> row = new ArrayList<>(cells);
                        row.addAll(READY);
                        writer.write(row);
                        return true;
                    })));
        }
        Stopwatch.compare("batch, 1,000,000 rows", batch.median(), "reading and writing alone", copy.median());
        Stopwatch.compare("batch, 1,000,000 rows", batch.median(), "250,000 rows", quarter.median());
    }

    private static void convert(Path in, Path out) {
        if (Commands.run(
                        new String[] {"batch", in.toString(), "-o", out.toString()},
                        System.out,
                        OutputStream.nullOutputStream(),
                        null)
                != 0) {
            throw new IllegalStateException("the batch failed");
        }
    }

    private static Path readings(Path file, int rows) {
        Random random = new Random(1);
        RowWriter.save(file, Language.RUSSIAN, writer -> {
            writer.write(List.of("Резервуар", "Продукт", "Плотность", "Температура"));
            IntStream.range(0, rows)
                    .forEach(row -> writer.write(List.of(
                            "РВС-" + row % 40,
                            "нефть",
                            BigDecimal.valueOf(8000 + random.nextInt(1000), 1),
                            BigDecimal.valueOf(random.nextInt(600) - 100, 1))));
        });
        return file;
    }
}
