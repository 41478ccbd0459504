package rholab.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import rholab.Stopwatch;
import rholab.app.DataFolder;
import rholab.app.Demo;
import rholab.files.SafeFiles;
import rholab.text.Language;

/** Works in the real window by key events: the time of a keystroke, or the memory over 200 protocols. */
public final class WorkBenchmark {
    private static final String READINGS = "22,4\n845,3\n22,6\n22,5\n845,6\n22,6\n";

    private final Frame frame;

    private WorkBenchmark(DataFolder folder) {
        frame = onFx(() -> {
            Frame made = new Frame(new Opening(folder, Language.RUSSIAN, InstantSource.system()), null, 1280, 720);
            Stage stage = new Stage();
            stage.setScene(made.scene());
            stage.show();
            return made;
        });
        settle();
        type("Лаб\n" + Demo.PASSWORD + "\n");
    }

    public static void main(String[] arguments) throws Exception {
        SafeFiles.discard(Path.of(arguments[1]));
        new ProcessBuilder("java", "-jar", "target/rholab.jar", "demo", "--data", arguments[1])
                .start()
                .waitFor();
        Logger.getLogger("").setLevel(Level.OFF);
        Platform.startup(() -> {});
        WorkBenchmark work = new WorkBenchmark(new DataFolder(Path.of(arguments[1])));
        if (arguments[0].equals("memory")) {
            work.memory();
        } else if (arguments[0].equals("sheet")) {
            work.sheet();
        } else {
            work.keystrokes();
        }
        Platform.exit();
    }

    /** Each keystroke changes a reading, and with it the result. The time runs until the scene is styled and laid out. */
    private void keystrokes() {
        enterTest();
        press(KeyCode.PAGE_UP);
        time(onFx(() -> (TextField) frame.scene().lookup("#field-portions-1-reading")), "#headline");
    }

    private void enterTest() {
        press(KeyCode.F5);
        type("рвс1\n\n");
        onFx(() -> {
            ((ButtonBase) frame.scene().lookup("#stage-portion-1")).fire();
            return frame;
        });
        settle();
        type(READINGS);
    }

    /** The same, in the last row of a bench sheet of 100 rows. */
    private void sheet() {
        press(KeyCode.F4);
        Parent rows = onFx(() -> (Parent) frame.scene().lookup("#sheet"));
        int more = 100 - onFx(() -> rows.getChildrenUnmodifiable().size());
        onFx(() -> {
            Clipboard.getSystemClipboard()
                    .setContent(Map.of(
                            DataFormat.PLAIN_TEXT,
                            ("РВС-1\t" + READINGS.strip().replace('\n', '\t') + "\n").repeat(more)));
            ((Button) frame.scene().lookup("#sheet-paste")).fire();
            return rows;
        });
        settle();
        onFx(() -> {
            ((ButtonBase) frame.scene().lookup("#plan-carryOut")).fire();
            return rows;
        });
        settle();
        String id = onFx(() -> rows.getChildrenUnmodifiable().get(99).getId().substring("row-".length()));
        time(onFx(() -> (TextField) frame.scene().lookup("#cell-" + id + "-portions-1-reading")), "#rho20-" + id);
    }

    private void time(TextField reading, String result) {
        onFx(() -> {
            reading.requestFocus();
            return reading;
        });
        // The scene's own pulses are timed. A call of applyCss would restyle every node, which no pulse does.
        AtomicLong spent = new AtomicLong();
        onFx(() -> {
            frame.scene().addPreLayoutPulseListener(() -> spent.addAndGet(-System.nanoTime()));
            frame.scene().addPostLayoutPulseListener(() -> spent.addAndGet(System.nanoTime()));
            return spent;
        });
        Stopwatch watch = new Stopwatch();
        for (int stroke = 0; stroke < 500; stroke++) {
            String digit = String.valueOf(stroke % 9);
            onFx(() -> {
                reading.selectRange(4, 5);
                spent.set(-System.nanoTime());
                reading.fireEvent(
                        new KeyEvent(KeyEvent.KEY_TYPED, digit, "", KeyCode.UNDEFINED, false, false, false, false));
                return spent.addAndGet(System.nanoTime());
            });
            LockSupport.parkNanos(50_000_000);
            watch.add(onFx(spent::get));
        }
        System.out.println(onFx(() -> ((Label) frame.scene().lookup(result)).getText()));
        Stopwatch.compare("a keystroke, median", watch.median(), "a frame", 16);
        Stopwatch.compare("a keystroke, 99th percentile", watch.percentile(99), "a frame", 16);
    }

    private void memory() throws IOException {
        for (int protocol = 1; protocol <= 200; protocol++) {
            enterTest();
            type("\n" + Demo.PASSWORD + "\n");
            Objects.requireNonNull(onFx(() -> frame.scene().lookup("#life-next")), "no protocol was signed");
            if (protocol % 25 == 0) {
                System.out.println(protocol + " protocols: "
                        + Files.readAllLines(Path.of("/proc/self/status")).stream()
                                .filter(line -> line.startsWith("VmRSS"))
                                .findFirst()
                                .orElseThrow());
            }
        }
    }

    private void type(String text) {
        text.chars().forEach(letter -> {
            if (letter == '\n') {
                press(KeyCode.ENTER);
            } else {
                fire(new KeyEvent(
                        KeyEvent.KEY_TYPED,
                        Character.toString(letter),
                        "",
                        KeyCode.UNDEFINED,
                        false,
                        false,
                        false,
                        false));
            }
        });
    }

    private void press(KeyCode code) {
        fire(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
        settle();
    }

    private void fire(KeyEvent key) {
        Platform.runLater(() -> frame.scene().getFocusOwner().fireEvent(key));
    }

    private void settle() {
        do {
            LockSupport.parkNanos(20_000_000);
        } while (!onFx(() -> frame.work().isIdle()));
    }

    private static <T> T onFx(Supplier<T> action) {
        return CompletableFuture.supplyAsync(action, Platform::runLater).join();
    }
}
