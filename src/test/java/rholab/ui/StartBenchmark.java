package rholab.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.stage.Stage;
import rholab.Main;
import rholab.Stopwatch;

/** From launching the process to the first frame of the login screen, against a bare window with a table. Each has its own class archive. */
public final class StartBenchmark {
    private StartBenchmark() {}

    /** The data folder, a working folder, and then the flags of the JVM. */
    public static void main(String[] arguments) throws IOException {
        Map<Class<?>, Stopwatch> watches = Map.of(Whole.class, new Stopwatch(), Bare.class, new Stopwatch());
        for (Class<?> program : watches.keySet()) {
            makeArchive(program, arguments);
        }
        for (int round = 0; round < 11; round++) {
            watches.forEach((program, watch) -> {
                AtomicReference<Process> process = new AtomicReference<>();
                watch.time(() -> process.set(untilReady(command(program, arguments, archive(program, arguments)))));
                process.get().onExit().join();
            });
        }
        Stopwatch.compare(
                "start",
                watches.get(Whole.class).median(),
                "a bare window",
                watches.get(Bare.class).median());
    }

    /** As installer/linux/rholab does after its first start. */
    private static void makeArchive(Class<?> program, String[] arguments) throws IOException {
        Path classes = Path.of(arguments[1], "classes");
        untilReady(command(program, arguments, "-XX:DumpLoadedClassList=" + classes))
                .onExit()
                .join();
        Files.write(
                classes,
                Files.readAllLines(classes).stream()
                        .filter(line -> !line.matches("@lambda-proxy (?!java|com/sun/|rholab/ui/).*"))
                        .toList());
        Process dump = new ProcessBuilder(command(
                        program,
                        arguments,
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + classes,
                        archive(program, arguments)))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (dump.onExit().join().exitValue() != 0) {
            throw new IllegalStateException("no class archive was made");
        }
    }

    private static String archive(Class<?> program, String[] arguments) {
        return "-XX:SharedArchiveFile=" + Path.of(arguments[1], program.getSimpleName() + ".jsa");
    }

    private static List<String> command(Class<?> program, String[] arguments, String... flags) {
        return Stream.of(
                        List.of("java"),
                        List.of(flags),
                        List.of(arguments).subList(2, arguments.length),
                        List.of(program.getName(), arguments[0]))
                .flatMap(List::stream)
                .toList();
    }

    private static Process untilReady(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Objects.requireNonNull(process.inputReader().readLine(), "the window did not open");
            return process;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Reports once the node has been on the screen for a frame, and ends the program. */
    private static void watchFor(String id) {
        new Thread(() -> {
                    while (!startWatching(id)) {
                        LockSupport.parkNanos(20_000_000);
                    }
                })
                .start();
    }

    private static boolean startWatching(String id) {
        try {
            Platform.runLater(() -> new AnimationTimer() {
                private int frames;

                @Override
                public void handle(long now) {
                    if (Stage.getWindows().stream()
                                    .anyMatch(window -> window.getScene().lookup(id) != null)
                            && ++frames == 2) {
                        System.out.println("ready");
                        Platform.exit();
                    }
                }
            }.start());
            return true;
        } catch (IllegalStateException notStartedYet) {
            return false;
        }
    }

    static final class Whole {
        public static void main(String[] arguments) {
            watchFor("#login-enter");
            Main.main(new String[] {"--data", arguments[0]});
        }
    }

    static final class Bare {
        public static void main(String[] arguments) {
            watchFor("#table");
            Application.launch(BareWindow.class);
        }
    }

    public static final class BareWindow extends Application {
        @Override
        public void start(Stage stage) {
            TableView<String> table = new TableView<>(FXCollections.observableList(Collections.nCopies(100, "845,3")));
            for (int index = 0; index < 5; index++) {
                TableColumn<String, String> column = new TableColumn<>("Плотность");
                column.setCellValueFactory(row -> new SimpleStringProperty(row.getValue()));
                table.getColumns().add(column);
            }
            table.setId("table");
            stage.setScene(new Scene(table, 1280, 720));
            stage.show();
        }
    }
}
