package rholab.app;

import java.nio.file.Path;
import rholab.Stopwatch;
import rholab.files.SafeFiles;
import rholab.ui.WorkBenchmark;

/** Typing and signing, while a large journal is backed up again and again in the same process. */
public final class BackupBenchmark {
    private BackupBenchmark() {}

    /** The large journal, the small one, and a scratch folder. */
    public static void main(String[] arguments) throws Exception {
        Workspace large = Workspace.read(new DataFolder(Path.of(arguments[0])));
        Thread backups = new Thread(() -> {
            while (true) {
                Archive.backups(large.folder()).forEach(SafeFiles::discard);
                Stopwatch watch = new Stopwatch();
                watch.time(large.archive()::backUpDaily);
                System.out.println("a backup took " + Math.round(watch.median() / 1000) + " s");
            }
        });
        backups.setDaemon(true);
        backups.start();
        SigningBenchmark.main(new String[] {arguments[1], arguments[2]});
        WorkBenchmark.main(new String[] {"keystroke", arguments[2]});
    }
}
