package rholab.journal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.files.SafeFiles;
import rholab.lab.Laboratory;
import rholab.lab.form.IssuedNumbers;
import rholab.signing.Vault;
import rholab.text.Language;
import rholab.text.Message;
import rholab.text.Refusal;

/** Puts a backup in the journal's place, once a copy of it has been checked. The journal must be closed. */
@Internal
public record Restore(
        Path data,
        Path backup,
        String operator,
        InstantSource clock,
        Function<Journal, List<Message>> check,
        Set<Objection> overruled) {
    /** The problems that a restore was told to accept, as they read in English. */
    private static final String ACCEPTED = "accepted-problem";

    /** What stops a restore unless someone says to go on. */
    public enum Objection {
        OTHER_LABORATORY("backup.foreign"),
        FAILS_CHECK("backup.unsound"),
        LEAVES_SERVER("backup.leavesServer");

        private final String key;

        Objection(String key) {
            this.key = key;
        }

        public static Optional<Objection> in(Refusal refusal) {
            return Stream.of(values())
                    .filter(objection -> objection.key.equals(refusal.reason().key()))
                    .findFirst();
        }
    }

    /** What keeps the journal in this folder from being restored unasked. A problem that a head has accepted no longer does, though the journal's check goes on naming it. */
    static List<Message> problemsOf(Path folder, Function<Journal, List<Message>> check) {
        try (Journal journal = Journal.read(folder)) {
            return unaccepted(journal, check);
        }
    }

    static List<Message> unaccepted(Journal journal, Function<Journal, List<Message>> check) {
        List<Message> problems = check.apply(journal);
        List<String> accepted = problems.isEmpty()
                ? List.of()
                : journal.shelf(ACCEPTED, String.class).all();
        return problems.stream()
                .filter(problem -> !accepted.contains(Language.ENGLISH.format(problem)))
                .toList();
    }

    /** Gives the folder that keeps what was replaced. */
    public Path run() {
        SafeFiles.requireReadable(backup, Integer.MAX_VALUE);
        FolderLock lock = FolderLock.take(data);
        Path staging = data.resolve("restoring");
        try (lock) {
            SafeFiles.discard(staging);
            // By its content, so that the copy of a read-only file can be written.
            SafeFiles.write(staging.resolve(Journal.FILE), out -> {
                if (Pieces.isList(backup)) {
                    Pieces.beside(backup).assemble(backup, out);
                } else {
                    Files.copy(backup, out);
                }
            });
            prepare(staging);
            Path kept = Backups.unused(data.resolve("replaced"), Backups.timestamp(clock.instant()), "");
            SafeFiles.createFolder(kept);
            Stream.of("", "-wal", "-shm")
                    .map(ending -> data.resolve(Journal.FILE + ending))
                    .filter(Files::exists)
                    .forEach(old -> SafeFiles.replace(old, kept.resolve(old.getFileName())));
            // Until the last move the folder reads as damaged, never as new, and its head keeps the last number.
            SafeFiles.replace(HeadFile.in(staging), HeadFile.in(data));
            SafeFiles.replace(staging.resolve(Journal.FILE), data.resolve(Journal.FILE));
            new Workstation(data).leave();
            return kept;
        } finally {
            SafeFiles.discard(staging);
        }
    }

    private void prepare(Path staging) {
        try (Journal copy = Journal.openFile(staging, clock, true);
                Journal current = current()) {
            List<Message> problems = copy.audit().head().sequence() == 0
                    ? List.of(Message.of(Journal.DAMAGED, backup))
                    : unaccepted(copy, check);
            if (problems.stream().anyMatch(problem -> problem.key().equals(Journal.DAMAGED))) {
                throw Refusal.of(Journal.DAMAGED, backup);
            }
            boolean foreign = from(current, false, journal -> isForeign(journal, copy));
            if (foreign && !overruled.contains(Objection.OTHER_LABORATORY)) {
                throw Refusal.of(
                        "backup.foreign",
                        backup,
                        copy.shelf("laboratory", Laboratory.class).get(1).name());
            }
            if (!problems.isEmpty() && !overruled.contains(Objection.FAILS_CHECK)) {
                throw Refusal.of(
                        "backup.unsound", backup, Message.of("backup.problems", problems.size(), problems.get(0)));
            }
            if (new Workstation(data).isJoined() && !overruled.contains(Objection.LEAVES_SERVER)) {
                throw Refusal.of(
                        "backup.leavesServer",
                        backup,
                        from(
                                current,
                                Message.of("backup.serverUnknown"),
                                journal -> Message.of(
                                        "backup.serverAhead",
                                        Math.max(
                                                0,
                                                journal.audit().length()
                                                        - copy.audit().length()))));
            }
            Shelf<String> accepted = copy.shelf(ACCEPTED, String.class);
            problems.stream()
                    .map(Language.ENGLISH::format)
                    .forEach(problem -> accepted.put(
                            accepted.nextId(), problem, new Event(operator, Event.Action.RESTORED_UNSOUND, problem)));
            keepNumbers(
                    copy,
                    foreign ? HeadFile.NONE : reached(current, copy),
                    operator,
                    String.valueOf(backup.getFileName()));
            if (!foreign) {
                from(current, false, journal -> {
                    Endings.carry(journal, copy);
                    return true;
                });
            }
        } catch (Refusal refusal) {
            throw Journal.isDamage(refusal)
                    ? Refusal.of("backup.damaged", backup).because(refusal)
                    : refusal;
        }
        Backups.force(staging.resolve(Journal.FILE));
    }

    /** The journal that is to be replaced, if it opens. */
    private @Nullable Journal current() {
        try {
            return Journal.read(data);
        } catch (Refusal unreadable) {
            return null;
        }
    }

    /** A journal that cannot be read stops no restore. The user is told afterwards what could not be carried over. */
    private static <T> T from(@Nullable Journal current, T otherwise, Function<Journal, T> read) {
        try {
            return current == null ? otherwise : read.apply(current);
        } catch (Refusal unreadable) {
            return otherwise;
        }
    }

    /** No number that is known to have been issued is given again. */
    static void keepNumbers(Journal copy, HeadFile reached, String operator, String source) {
        long last = copy.protocols().lastNumber();
        long floor = Math.max(reached.lastNumber(), last);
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
                .put(1, floor, new Event(operator, Event.Action.RESTORED, source + "; №" + last + " → №" + floor));
    }

    /** A laboratory is known by its certificate. A journal that is empty objects to none. */
    private static boolean isForeign(Journal current, Journal copy) {
        Function<Journal, Optional<List<String>>> certificate =
                journal -> journal.shelf("recovery", Vault.class).find(1).map(Vault::chain);
        return certificate
                .apply(current)
                .filter(own -> !certificate.apply(copy).equals(Optional.of(own)))
                .isPresent();
    }

    /** The numbers known to have been issued, even where the journal cannot be read. */
    private HeadFile reached(@Nullable Journal current, Journal copy) {
        return Stream.of(HeadFile.in(data), HeadFile.onServer(data, copy.audit()))
                .flatMap(file -> HeadFile.read(file).stream())
                .reduce(from(current, HeadFile.NONE, HeadFile::of), HeadFile::with);
    }
}
