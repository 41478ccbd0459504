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
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import rholab.Main;
import rholab.Stopwatch;
import rholab.app.DataFolder;
import rholab.app.Demo;
import rholab.app.Workspace;
import rholab.launch.ClassArchive;
import rholab.signing.Vault;

/** From launching the process to the filled start page, less the password's key derivation, against a bare window with a table. Each has its own class archive. */
public final class StartBenchmark {
    private StartBenchmark() {}

    /** The data folder, a working folder, and then the flags of the JVM. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Map<Class<?>, Stopwatch> watches = Map.of(Whole.class, new Stopwatch(), Bare.class, new Stopwatch());
        for (Class<?> program : watches.keySet()) {
            makeArchive(program, arguments);
        }
        Stopwatch derivation = new Stopwatch();
        for (int round = 0; round < 11; round++) {
            watches.forEach((program, watch) -> {
                AtomicReference<Process> process = new AtomicReference<>();
                watch.time(() -> process.set(untilReady(command(program, arguments, archive(program, arguments)))));
                process.get().onExit().join();
            });
            Process alone =
                    new ProcessBuilder(command(Derivation.class, arguments, archive(Whole.class, arguments))).start();
            derivation.add(Long.parseLong(alone.inputReader().readLine()));
            alone.waitFor();
        }
        System.out.println("the key derivation: " + Math.round(derivation.median()) + " ms");
        Stopwatch.compare(
                "start",
                watches.get(Whole.class).median() - derivation.median(),
                "a bare window",
                watches.get(Bare.class).median());
    }

    /** As the launchers do after their first start. */
    private static void makeArchive(Class<?> program, String[] arguments) throws IOException, InterruptedException {
        Path classes = Path.of(arguments[1], "classes");
        untilReady(command(program, arguments, "-XX:DumpLoadedClassList=" + classes))
                .onExit()
                .join();
        Path archive = Path.of(arguments[1], program.getSimpleName() + ".jsa");
        Files.deleteIfExists(archive);
        ClassArchive.main(Stream.concat(
                        Stream.of(classes.toString(), archive.toString()),
                        Stream.of(arguments).skip(2))
                .toArray(String[]::new));
        if (!Files.exists(archive)) {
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
                    Stage.getWindows().forEach(window -> logIn(window.getScene()));
                    if (Stage.getWindows().stream()
                                    .anyMatch(window -> window.getScene().lookup(id) != null)
                            && ++frames == 2) {
                        System.out.println("ready");
                        Runtime.getRuntime().halt(0);
                    }
                }
            }.start());
            return true;
        } catch (IllegalStateException notStartedYet) {
            return false;
        }
    }

    /** As soon as there is a login screen, and with no time for typing. */
    private static void logIn(Scene scene) {
        if (scene.lookup("#field-password") instanceof TextField password
                && password.getText().isEmpty()) {
            ((ComboBox<?>) scene.lookup("#field-operator")).getSelectionModel().selectLast();
            password.setText(Demo.PASSWORD);
            ((Button) scene.lookup("#login-enter")).fire();
        }
    }

    static final class Whole {
        public static void main(String[] arguments) {
            watchFor("#waiting");
            Main.main(new String[] {"--data", arguments[0]});
        }
    }

    /** The first derivation of a process, as at a login, but with nothing beside it and with its classes loaded. */
    static final class Derivation {
        public static void main(String[] arguments) {
            try (Workspace workspace = Workspace.read(new DataFolder(Path.of(arguments[0])))) {
                Vault vault = workspace.journal().shelf("vault", Vault.class).get(2);
                vault.rehearse();
                long start = System.nanoTime();
                vault.open("not the password, so that no key is read");
                System.out.println(System.nanoTime() - start);
            }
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
