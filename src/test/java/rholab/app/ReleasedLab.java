package rholab.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import rholab.files.SafeFiles;

/** A copy of what a release stored; its folder in src/test/released says what is in it. */
public final class ReleasedLab {
    public static final String PASSWORD = "fixture-1.0.0";
    /** After the last record, and no earlier than the day of the drafts in any time zone. */
    public static final Instant LATER = Instant.parse("2026-12-18T12:00:00Z");

    private ReleasedLab() {}

    /** Of 1.0.0. */
    public static DataFolder unpack(Path folder) {
        return unpack("1.0.0", folder);
    }

    public static DataFolder unpack(String version, Path folder) {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("src/test/released", version, "fixtures.zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            files.filter(Files::isRegularFile)
                    .forEach(file ->
                            SafeFiles.write(folder.resolve(file.toString().substring(1)), SafeFiles.read(file, 10)));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return new DataFolder(folder.resolve("data"));
    }
}
