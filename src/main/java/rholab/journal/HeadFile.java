package rholab.journal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A note beside the journal of how far it had come. It shows a journal cut short, and keeps numbers from repeating after a restore. */
record HeadFile(String mark, long lastNumber) {
    private static final String NAME = "journal.head";

    /** Empty where there is none, or where a power cut spoiled it. */
    static Optional<HeadFile> read(Path folder) {
        try {
            Matcher line = Pattern.compile("(\\d+:\\w{64}) (\\d{1,18})\\s*")
                    .matcher(Files.readString(folder.resolve(NAME), StandardCharsets.ISO_8859_1));
            return line.matches()
                    ? Optional.of(new HeadFile(line.group(1), Long.parseLong(line.group(2))))
                    : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Written after the commit, so it may lag but never leads. Its failure does not undo what is stored. */
    void write(Path folder) {
        try {
            Path next = Files.writeString(folder.resolve(NAME + ".new"), mark + " " + lastNumber + "\n");
            Files.move(next, folder.resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException fault) {
            Logger.getLogger("rholab").log(Level.WARNING, "Could not write " + NAME, fault);
        }
    }

    static Path in(Path folder) {
        return folder.resolve(NAME);
    }
}
