package rholab.journal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.files.SafeFiles;
import rholab.text.Dates;
import rholab.text.Message;
import rholab.text.Refusal;

/** The automatic backups, in the data folder and in a second place. */
@Internal
public final class DailyBackups {
    static final String UNSOUND = "unsound";
    private static final String DAILY = "daily-";

    private final Path data;
    private final Path folder;
    private final Instant now;

    private final Journal journal;

    private DailyBackups(Journal journal, Instant now) {
        this.journal = journal;
        this.data = journal.folder();
        this.folder = Backups.folderOf(data);
        this.now = now;
    }

    /** Makes today's if there is none yet, and copies the newest to the second place if that is there. Does nothing while another run is at it. */
    public static void run(Journal journal, Instant now, Function<Journal, List<Message>> check) {
        Path data = journal.folder();
        DailyBackups backups = new DailyBackups(journal, now);
        try {
            FolderLock lock = FolderLock.take(backups.folder);
            try (lock) {
                try {
                    backups.makeToday(check);
                } finally {
                    backups.copyToSecondPlace();
                }
            }
            BackupStatus.change(data, old -> old.withFailure(null));
        } catch (Refusal refusal) {
            // The window says that the server is away, and the backup is tried again.
            if (!refusal.reason().key().equals("journal.inUse") && !Journal.isUnreachable(refusal)) {
                BackupStatus.change(data, old -> old.withFailure(refusal.reason()));
                throw refusal;
            }
        }
    }

    /** The folder is made at once. Later it counts as there only while it exists, so that an empty mount point is never filled. */
    public static void setSecondPlace(Path data, @Nullable Path place) {
        if (place != null) {
            SafeFiles.createFolder(place);
        }
        BackupStatus.change(
                data,
                old -> new BackupStatus(
                        place == null ? null : place.toAbsolutePath().toString(), old.offDisk(), old.failure(), null));
    }

    /** A journal that fails its check is kept too, as one file that no list offers, and pushes no good backup out. */
    private void makeToday(Function<Journal, List<Message>> check) {
        Path today = folder.resolve(DAILY + Dates.day(now) + ".db");
        if (Files.exists(today)) {
            return;
        }
        Path staging = folder.resolve("in-making");
        SafeFiles.discard(staging);
        SafeFiles.createFolder(staging);
        try {
            try (Database source = journal.database().reader()) {
                source.copyTo(staging.resolve(Journal.FILE));
            }
            List<Message> problems = Restore.problemsOf(staging, check);
            new Pieces(folder)
                    .store(staging.resolve(Journal.FILE), problems.isEmpty() ? today : folder.resolve(UNSOUND + ".db"));
            rotate(folder, problems.isEmpty() ? today : null);
            if (!problems.isEmpty()) {
                throw Refusal.of("backup.journalUnsound", problems.get(0));
            }
        } finally {
            SafeFiles.discard(staging);
        }
    }

    private static void rotate(Path place, @Nullable Path newest) {
        if (newest != null) {
            dailiesIn(place).stream()
                    .filter(file -> !file.equals(newest))
                    .skip(Backups.DAILY_KEPT - 1)
                    .forEach(SafeFiles::discard);
        }
        new Pieces(place).tidy();
    }

    private static List<Path> dailiesIn(Path place) {
        return Backups.in(place).stream()
                .filter(file -> String.valueOf(file.getFileName()).startsWith(DAILY))
                .toList();
    }

    private void copyToSecondPlace() {
        Optional<Path> place = Optional.ofNullable(BackupStatus.of(data).secondPlace())
                .map(Path::of)
                .filter(Files::isDirectory);
        try {
            Optional<Path> newest = dailiesIn(folder).stream().findFirst().filter(Pieces::isList);
            if (place.isPresent() && newest.isPresent() && !Pieces.isCopied(newest.get(), new Pieces(place.get()))) {
                new Pieces(folder).copy(newest.get(), new Pieces(place.get()));
                rotate(place.get(), place.get().resolve(newest.get().getFileName()));
                // It is as old as the backup that was copied.
                BackupStatus.noteCopy(
                        data,
                        place.get(),
                        String.valueOf(newest.get().getFileName())
                                        .contains(Dates.day(now).toString())
                                ? now
                                : Instant.ofEpochMilli(newest.get().toFile().lastModified()));
                BackupStatus.change(data, old -> old.withSecondFailure(null));
            }
        } catch (Refusal refusal) {
            BackupStatus.change(data, old -> old.withSecondFailure(refusal.reason()));
        }
    }
}
