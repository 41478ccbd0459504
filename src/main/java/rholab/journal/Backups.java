package rholab.journal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import rholab.files.SafeFiles;
import rholab.lab.form.IssuedNumbers;
import rholab.text.Dates;
import rholab.text.Message;
import rholab.text.Refusal;

/** A backup is one SQLite file with everything in it, the encrypted keys included. */
public final class Backups {
    public static final int DAILY_KEPT = 14;
    private static final String DAILY = "daily-";

    private Backups() {}

    public static Path folderOf(Path data) {
        return data.resolve("backups");
    }

    /** The backups in the data folder, newest first. */
    public static List<Path> list(Path data) {
        return SafeFiles.list(folderOf(data)).stream()
                .filter(file -> SafeFiles.extension(file).equals("db"))
                .sorted(Comparator.comparingLong((Path file) -> file.toFile().lastModified())
                        .thenComparing(Comparator.naturalOrder())
                        .reversed())
                .toList();
    }

    /** Makes today's if there is none yet. Old ones go only after the new one proved sound. */
    public static void daily(Path data, Instant now) {
        Path today = folderOf(data).resolve(DAILY + Dates.day(now) + ".db");
        if (!Files.exists(today)) {
            // What a kill in the middle of an earlier backup left behind.
            SafeFiles.list(folderOf(data)).stream()
                    .filter(file -> SafeFiles.extension(file).equals("tmp"))
                    .forEach(SafeFiles::discard);
            copy(data, today);
            list(data).stream()
                    .filter(file -> file.getFileName().toString().startsWith(DAILY) && !file.equals(today))
                    .skip(DAILY_KEPT - 1)
                    .forEach(SafeFiles::discard);
        }
    }

    /** Into any folder, such as a USB drive. */
    public static Path make(Path data, Path target, Instant now) {
        return copy(data, unused(target, "rholab-" + timestamp(now), ".db"));
    }

    static void beforeMigration(Path data, int version, Instant now) {
        copy(data, unused(folderOf(data), "version-" + version + "-" + timestamp(now), ".db"));
    }

    private static Path copy(Path data, Path backup) {
        Path temporary = SafeFiles.temporaryBeside(backup);
        try (Journal source = Journal.read(data)) {
            SafeFiles.createFolder(
                    Objects.requireNonNull(backup.toAbsolutePath().getParent()));
            source.database().update("VACUUM INTO ?", temporary.toAbsolutePath().toString());
            try (Database written = new Database(temporary, true)) {
                Integrity.requireSound(written, backup, "quick_check");
            }
            force(temporary);
            SafeFiles.replace(temporary, backup);
            return backup;
        } catch (Refusal refusal) {
            throw refusal.reason().key().equals("journal.unwritable") ? SafeFiles.unwritable(backup, refusal) : refusal;
        } finally {
            SafeFiles.discard(temporary);
        }
    }

    /**
     * Checks a copy of the backup first, and only then puts it in place. The journal must be closed.
     *
     * @param check what else must hold for the copy; it gives the problems
     * @return the folder that keeps what was replaced
     */
    public static Path restore(
            Path data, Path backup, String operator, InstantSource clock, Function<Journal, List<Message>> check) {
        SafeFiles.requireReadable(backup, Integer.MAX_VALUE);
        FolderLock lock = FolderLock.take(data);
        Path staging = data.resolve("restoring");
        try (lock) {
            SafeFiles.discard(staging);
            Files.copy(backup, Files.createDirectories(staging).resolve(Journal.FILE));
            prepare(staging, backup, reached(data), operator, clock, check);
            Path kept = Files.createDirectories(unused(data.resolve("replaced"), timestamp(clock.instant()), ""));
            for (Path old : List.of(
                    data.resolve(Journal.FILE),
                    data.resolve(Journal.FILE + "-wal"),
                    data.resolve(Journal.FILE + "-shm"))) {
                if (Files.exists(old)) {
                    SafeFiles.replace(old, kept.resolve(old.getFileName()));
                }
            }
            // Until the last move the folder reads as damaged, never as new, and its head keeps the last number.
            SafeFiles.replace(HeadFile.in(staging), HeadFile.in(data));
            SafeFiles.replace(staging.resolve(Journal.FILE), data.resolve(Journal.FILE));
            return kept;
        } catch (IOException fault) {
            throw SafeFiles.unwritable(data, fault);
        } finally {
            SafeFiles.discard(staging);
        }
    }

    private static void prepare(
            Path staging,
            Path backup,
            HeadFile reached,
            String operator,
            InstantSource clock,
            Function<Journal, List<Message>> check) {
        try (Journal copy = Journal.open(staging, clock)) {
            List<Message> problems = copy.audit().head().sequence() == 0
                    ? List.of(Message.of(Journal.DAMAGED, backup))
                    : check.apply(copy);
            if (!problems.isEmpty()) {
                throw Refusal.of("backup.unsound", backup, problems.get(0));
            }
            long floor = Math.max(reached.lastNumber(), copy.protocols().lastNumber());
            IssuedNumbers issued = copy.protocols().issued().with(reached.issued());
            copy.protocols()
                    .putIssued(
                            issued,
                            new Event(
                                    operator,
                                    Event.Action.NUMBER_TAKEN,
                                    issued.runs().stream()
                                            .map(IssuedNumbers.Run::last)
                                            .collect(Collectors.joining("; "))));
            copy.shelf(ProtocolStore.FLOOR, Long.class)
                    .put(
                            1,
                            floor,
                            new Event(
                                    operator,
                                    Event.Action.RESTORED,
                                    backup.getFileName() + "; №"
                                            + copy.protocols().lastNumber() + " → №" + floor));
        } catch (Refusal refusal) {
            throw Journal.isDamage(refusal)
                    ? Refusal.of("backup.damaged", backup).because(refusal)
                    : refusal;
        }
        force(staging.resolve(Journal.FILE));
    }

    /** The numbers known to have been issued, even where the journal cannot be read. */
    private static HeadFile reached(Path data) {
        HeadFile noted = HeadFile.read(data).orElse(new HeadFile("", 0, IssuedNumbers.plain(0)));
        try (Journal current = Journal.read(data)) {
            return new HeadFile(
                    "",
                    Math.max(noted.lastNumber(), current.protocols().lastNumber()),
                    noted.issued().with(current.protocols().issued()));
        } catch (Refusal unreadable) {
            return noted;
        }
    }

    private static void force(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (IOException fault) {
            throw SafeFiles.unwritable(file, fault);
        }
    }

    private static Path unused(Path folder, String name, String extension) {
        Path path = folder.resolve(name + extension);
        for (int copy = 2; Files.exists(path); copy++) {
            path = folder.resolve(name + "-" + copy + extension);
        }
        return path;
    }

    private static String timestamp(Instant now) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss", Locale.ROOT).format(now.atZone(ZoneId.systemDefault()));
    }
}
