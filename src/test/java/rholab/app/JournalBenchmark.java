package rholab.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rholab.Stopwatch;
import rholab.lab.Filter;
import rholab.lab.State;

/** The journal's first page and its searches, and its check, at 20,000 protocols against 2,000. */
public final class JournalBenchmark {
    private JournalBenchmark() {}

    static Map<String, Filter> filters() {
        Map<String, Filter> filters = new LinkedHashMap<>();
        filters.put("first page", Filter.ALL);
        Stream.of("П-1345", "рвс 7", "нефть лаборант", "заказчик", "нет-такого", "ъы")
                .forEach(words -> filters.put("search " + words, Filter.search(words)));
        filters.put("a rare state", Filter.of(null, State.RECORDED));
        LocalDate longAgo = LocalDate.now(ZoneId.systemDefault()).minusDays(70);
        filters.put("all but the last ten weeks", new Filter("", null, longAgo, null, null, null, null, ""));
        filters.put(
                "all but the last two years", new Filter("", null, longAgo.minusDays(660), null, null, null, null, ""));
        filters.put("a rare product and a common operator", new Filter("", null, null, null, null, 7L, 2L, ""));
        filters.put(
                "a wide period",
                new Filter("", LocalDate.of(2000, 1, 1), LocalDate.of(2100, 1, 1), null, null, null, null, ""));
        filters.put(
                "an empty period",
                new Filter("", LocalDate.of(2000, 1, 1), LocalDate.of(2001, 1, 1), null, null, null, null, ""));

        return filters;
    }

    public static void main(String[] arguments) {
        try (Workspace small = Workspace.read(new DataFolder(Path.of(arguments[0])));
                Workspace large = Workspace.read(new DataFolder(Path.of(arguments[1])))) {
            filters().forEach((name, filter) -> {
                Stopwatch fewer = new Stopwatch();
                Stopwatch more = new Stopwatch();
                for (int round = 0; round < 101; round++) {
                    fewer.time(() -> small.measurements().latest(filter, 101));
                    more.time(() -> large.measurements().latest(filter, 101));
                }
                Stopwatch.compare(name + " at 20,000", more.median(), "at 2,000", fewer.median());
            });
            Stopwatch fewer = new Stopwatch();
            Stopwatch more = new Stopwatch();
            IntStream.range(0, 3)
                    .forEach(round -> fewer.time(() -> small.archive().check()));
            more.time(() -> System.out.println("problems: " + large.archive().check()));
            Stopwatch.compare("the check at 20,000", more.median(), "at 2,000", fewer.median());
        }
    }
}
