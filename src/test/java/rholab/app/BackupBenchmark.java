package rholab.app;

import java.nio.file.Path;
import java.util.function.Supplier;
import rholab.Stopwatch;
import rholab.files.SafeFiles;
import rholab.journal.Backups;
import rholab.ui.WorkBenchmark;

/** Typing and signing, while a large journal is backed up again and again in the same process. A whole first backup and a whole later one are timed before that. */
public final class BackupBenchmark {
    private BackupBenchmark() {}

    /** The large journal, the small one, and a scratch folder. */
    public static void main(String[] arguments) throws Exception {
        Workspace large = Workspace.read(new DataFolder(Path.of(arguments[0])));
        SafeFiles.discard(Backups.folderOf(large.folder().path()));
        Supplier<Long> backUp = () -> {
            Archive.backups(large.folder()).forEach(SafeFiles::discard);
            return Math.round(new Stopwatch().time(large.archive()::backUpDaily) / 1000);
        };
        System.out.println("the first backup: " + backUp.get() + " s; a later one: " + backUp.get() + " s");
        Thread backups = new Thread(() -> {
            while (true) {
                backUp.get();
            }
        });
        backups.setDaemon(true);
        backups.start();
        SigningBenchmark.main(new String[] {arguments[1], arguments[2]});
        WorkBenchmark.main(new String[] {"keystroke", arguments[2]});
    }
}
