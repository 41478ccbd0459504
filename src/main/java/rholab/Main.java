package rholab;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import rholab.app.DataFolder;
import rholab.cli.Commands;
import rholab.launch.Installation;
import rholab.ui.Window;

/** Opens the window, or runs a command. Kept apart from the JavaFX application, so that commands never load it. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Libraries report through java.util.logging, and their chatter is not for users.
        Logger.getLogger("").setLevel(Level.OFF);
        System.setProperty("org.apache.xml.security.ignoreLineBreaks", "true");
        // AWT only draws and prints pages. Its own link to the display would clash with that of JavaFX.
        System.setProperty("java.awt.headless", "true");
        Installation.useOwnNatives();
        if (arguments.length == 0) {
            Window.open(DataFolder.usual(), null);
        } else if (arguments.length == 2
                && arguments[0].equals("--data")
                && arguments[1].chars().allMatch(letter -> letter != 0xFFFD)) {
            // The usual start skips building the command parser, which takes a fifth of a second.
            Window.open(new DataFolder(Path.of(arguments[1])), null);
        } else {
            System.exit(Commands.run(
                    arguments,
                    new FileOutputStream(FileDescriptor.out),
                    new FileOutputStream(FileDescriptor.err),
                    (folder, language) -> Window.open(folder, language)));
        }
    }
}
