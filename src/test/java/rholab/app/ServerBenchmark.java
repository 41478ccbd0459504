package rholab.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rholab.Relay;
import rholab.Stopwatch;
import rholab.TestServer;
import rholab.files.SafeFiles;
import rholab.journal.Server;
import rholab.lab.Fields;
import rholab.lab.Measurement;
import rholab.text.Language;

/** Saving, searching and signing on a server against the same in a file, each with the same large journal; then over a slow cable, and among ten workstations. */
public final class ServerBenchmark {
    private static final String READING = "portions.0.reading";
    private static final int WORKSTATIONS = 10;

    private ServerBenchmark() {}

    /** The large journal, and a scratch folder. */
    public static void main(String[] arguments) throws Exception {
        Path scratch = Path.of(arguments[1]);
        SafeFiles.discard(scratch);
        for (String copy : List.of("file", "moved")) {
            SafeFiles.write(
                    scratch.resolve(copy).resolve("journal.db"),
                    out -> Files.copy(Path.of(arguments[0], "journal.db"), out));
        }
        Server server = TestServer.get().emptyDatabase();
        DataFolder moved = new DataFolder(scratch.resolve("moved"));
        System.out.println("the move took "
                + Math.round(new Stopwatch().time(() -> Sharing.move(moved, server, share -> {})) / 1000) + " s");
        TestServer.get().restrict(server);
        TestServer.get().admin(server.database(), "VACUUM", "CHECKPOINT");
        Rehearsal.run(Language.RUSSIAN);
        try (TestLab file = new TestLab(new DataFolder(scratch.resolve("file")), new TestClock(Instant.now()));
                TestLab remote = new TestLab(moved, TestLab.clock())) {
            compare("saving a value", 501, file, remote, ServerBenchmark::saving);
            JournalBenchmark.filters()
                    .forEach((name, filter) -> compare(
                            name,
                            101,
                            file,
                            remote,
                            lab -> watch -> watch.time(
                                    () -> lab.workspace.measurements().latest(filter, 101))));
            compare("signing", 41, file, remote, lab -> watch -> {
                long id = draft(lab);
                lab.key(lab.technician);
                watch.time(() -> lab.sign(id));
            });
        }
        try (Relay relay = new Relay(server);
                TestLab far = TestLab.workstation(scratch.resolve("far"), relay.end())) {
            Consumer<Stopwatch> saving = saving(far);
            relay.delay(Duration.ofMillis(5));
            Stopwatch watch = new Stopwatch();
            IntStream.range(0, 201).forEach(round -> saving.accept(watch));
            report("saving with 5 ms of delay each way", watch);
        }
        report("saving alone, at a bench's pace", atOnce(1, scratch, server));
        report("saving among ten", atOnce(WORKSTATIONS, scratch, server));
        SafeFiles.discard(scratch);
    }

    private static long draft(TestLab lab) {
        long id = lab.draft("П-" + lab.journal().measurements().nextId());
        Fields.ROOM.forEach(field ->
                lab.enter(id, field, lab.workspace.measurements().get(id).text(field)));
        return id;
    }

    /** As the window saves. A draft takes ten values, so that its history stays as short as a real one. */
    private static Consumer<Stopwatch> saving(TestLab lab) {
        AtomicInteger count = new AtomicInteger();
        AtomicReference<Measurement> shown = new AtomicReference<>();
        return watch -> {
            int round = count.getAndIncrement() % 10;
            if (round == 0) {
                shown.set(lab.workspace.measurements().open(draft(lab)));
            }
            watch.time(() -> shown.set(lab.workspace
                    .drafts()
                    .enter(lab.technician, shown.get(), Drafts.Edit.of(shown.get(), READING, "845," + round + "5"))));
        };
    }

    private static void compare(
            String what, int rounds, TestLab file, TestLab remote, Function<TestLab, Consumer<Stopwatch>> work) {
        Stopwatch inFile = new Stopwatch();
        Stopwatch onServer = new Stopwatch();
        List<Consumer<Stopwatch>> both = Stream.of(file, remote).map(work).toList();
        for (int round = 0; round < rounds; round++) {
            both.get(0).accept(inFile);
            both.get(1).accept(onServer);
        }
        Stopwatch.compare(what + " on the server", onServer.median(), "in the file", inFile.median());
    }

    /** Each follows the others and saves twice a second, and signs after twenty values. */
    private static Stopwatch atOnce(int count, Path scratch, Server server) {
        Stopwatch watch = new Stopwatch();
        ExecutorService benches = Executors.newFixedThreadPool(count);
        IntStream.range(0, count)
                .mapToObj(bench -> CompletableFuture.runAsync(
                        () -> {
                            try (TestLab lab = TestLab.workstation(scratch.resolve("bench-" + bench), server)) {
                                Random random = new Random(bench);
                                Feed feed = new Feed(lab.workspace);
                                Consumer<Stopwatch> saving = saving(lab);
                                for (int round = 1; round <= 60; round++) {
                                    LockSupport.parkNanos(random.nextLong(1_000_000_000));
                                    feed.next();
                                    saving.accept(watch);
                                    if (round % 20 == 0) {
                                        lab.sign(draft(lab));
                                    }
                                }
                            }
                        },
                        benches))
                .toList()
                .forEach(CompletableFuture::join);
        benches.shutdown();
        return watch;
    }

    private static void report(String what, Stopwatch watch) {
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 99th percentile %.1f ms, longest %.1f ms%n",
                what,
                watch.median(),
                watch.percentile(99),
                watch.percentile(100));
    }
}
