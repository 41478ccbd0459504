package rholab.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import rholab.files.SafeFiles;
import rholab.journal.Event;
import rholab.journal.Shelf;
import rholab.signing.QuickVaults;
import rholab.signing.Vault;
import rholab.text.Language;

/** The demonstration laboratories that the tests copy. Each is built once in a run, by whichever fork needs it first. */
final class Originals {
    private static final Path FOLDER = Path.of("target", "test-demo");
    private static final String RUN =
            System.getProperty("run", UUID.randomUUID().toString());

    private Originals() {}

    /** Unless it is whole, it has only the tests by Р 50.2.075. */
    static synchronized Path of(Language language, boolean whole) {
        String name = language.code() + (whole ? "-whole" : "");
        Path built = FOLDER.resolve(name);
        Path mark = FOLDER.resolve(name + ".run");
        SafeFiles.createFolder(FOLDER);
        try (FileChannel channel =
                FileChannel.open(FOLDER.resolve(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.lock();
            if (!Files.exists(mark) || !Files.readString(mark).equals(RUN)) {
                SafeFiles.discard(built);
                Demo.fill(new DataFolder(built), 0, language, new TestClock(TestClock.MORNING), whole);
                quicken(new DataFolder(built));
                Files.writeString(mark, RUN);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return built;
    }

    private static void quicken(DataFolder folder) {
        try (Workspace workspace = Workspace.open(folder, new TestClock(TestClock.MORNING.plusSeconds(600)))) {
            Shelf<Vault> vaults = workspace.people().vaults();
            workspace
                    .people()
                    .all()
                    .forEach(operator -> vaults.put(
                            operator.id(),
                            QuickVaults.of(vaults.get(operator.id()), Demo.PASSWORD),
                            new Event(operator.name(), Event.Action.PASSWORD_CHANGED, operator.name())));
        }
    }
}
