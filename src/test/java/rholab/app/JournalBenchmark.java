package rholab.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import rholab.Stopwatch;
import rholab.lab.Filter;
import rholab.lab.State;

/** The journal's first page and its searches, at 100,000 records against 10,000. */
public final class JournalBenchmark {
    private JournalBenchmark() {}

    public static void main(String[] arguments) {
        Map<String, Filter> filters = new LinkedHashMap<>();
        filters.put("first page", Filter.ALL);
        Stream.of("П-7345", "рвс-7", "нефть лаборант", "нет-такого", "ъ")
                .forEach(words -> filters.put("search " + words, Filter.search(words)));
        filters.put("a rare state", Filter.of(null, State.ISSUED));
        filters.put("a rare product and a common operator", new Filter("", null, null, null, null, 7L, 2L, ""));
        filters.put(
                "a wide period",
                new Filter("", LocalDate.of(2000, 1, 1), LocalDate.of(2100, 1, 1), null, null, null, null, ""));
        filters.put(
                "an empty period",
                new Filter("", LocalDate.of(2000, 1, 1), LocalDate.of(2001, 1, 1), null, null, null, null, ""));

        try (Workspace small = Workspace.read(new DataFolder(Path.of(arguments[0])));
                Workspace large = Workspace.read(new DataFolder(Path.of(arguments[1])))) {
            filters.forEach((name, filter) -> {
                Stopwatch fewer = new Stopwatch();
                Stopwatch more = new Stopwatch();
                for (int round = 0; round < 101; round++) {
                    fewer.time(() -> small.measurements().latest(filter, 101));
                    more.time(() -> large.measurements().latest(filter, 101));
                }
                Stopwatch.compare(name + " at 100,000", more.median(), "at 10,000", fewer.median());
            });
        }
    }
}
