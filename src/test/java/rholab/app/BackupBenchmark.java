package rholab.app;

import java.nio.file.Path;
import rholab.files.SafeFiles;
import rholab.journal.Backups;
import rholab.ui.WorkBenchmark;

/** Typing and signing, while a large journal is backed up again and again in the same process.  */
public final class BackupBenchmark {
    private BackupBenchmark() {}

    /** The large journal, the small one, and a scratch folder. */
    public static void main(String[] arguments) throws Exception {
        Workspace large = Workspace.read(new DataFolder(Path.of(arguments[0])));
        SafeFiles.discard(Backups.folderOf(large.folder().path()));
        Runnable backUp = () -> {
            Archive.backups(large.folder()).forEach(SafeFiles::discard);
            large.archive().backUpDaily();
        };
        Thread backups = new Thread(() -> {
            while (true) {
                backUp.run();
            }
        });
        backups.setDaemon(true);
        backups.start();
        SigningBenchmark.main(new String[] {arguments[1], arguments[2]});
        WorkBenchmark.main(new String[] {"keystroke", arguments[2]});
    }
}
