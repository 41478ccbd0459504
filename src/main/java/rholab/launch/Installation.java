package rholab.launch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import rholab.Internal;

/** The program's dealings with its package and its launcher. */
@Internal
public final class Installation {
    private Installation() {}

    /** Left alone, the libraries unpack their native code into a temporary folder that others can write to. */
    public static void useOwnNatives() {
        Path natives = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0])
                .toAbsolutePath()
                .resolveSibling("lib")
                .resolve("native");
        if (Files.isDirectory(natives)) {
            Stream.of("org.sqlite.lib.path", "jSerialComm.library.path", "java.library.path")
                    .forEach(property -> System.setProperty(property, natives + File.separator));
        }
    }

    /** A launcher has no console, and shows in a message box what it finds in the file that it named. */
    public static void reportFailure(String why) {
        System.err.println(why);
        String file = System.getenv("RHOLAB_FAILURE");
        try {
            if (file != null) {
                Files.writeString(Path.of(file), why.replaceAll("\\R", " "), StandardCharsets.UTF_16LE);
            }
        } catch (IOException unwritable) {
            Logger.getLogger("rholab").log(Level.WARNING, "The launcher was not told", unwritable);
        }
    }
}
