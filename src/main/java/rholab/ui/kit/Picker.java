package rholab.ui.kit;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file or a folder. The system's dialogs are behind this, so that tests can answer instead. */
public interface Picker {
    Optional<Path> open(String title, String... extensions);

    /** The name ends in the extension that the file must have. */
    Optional<Path> save(String title, String name);

    Optional<Path> folder(String title);
}
