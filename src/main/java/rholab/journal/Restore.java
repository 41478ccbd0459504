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
        FAILS_CHECK("backup.unsound");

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

    private static List<Message> unaccepted(Journal journal, Function<Journal, List<Message>> check) {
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
            return kept;
        } finally {
            SafeFiles.discard(staging);
        }
    }

    private void prepare(Path staging) {
        try (Journal copy = Journal.open(staging, clock)) {
            List<Message> problems = copy.audit().head().sequence() == 0
                    ? List.of(Message.of(Journal.DAMAGED, backup))
                    : unaccepted(copy, check);
            if (problems.stream().anyMatch(problem -> problem.key().equals(Journal.DAMAGED))) {
                throw Refusal.of(Journal.DAMAGED, backup);
            }
            boolean foreign = isForeign(copy);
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
            Shelf<String> accepted = copy.shelf(ACCEPTED, String.class);
            problems.stream()
                    .map(Language.ENGLISH::format)
                    .forEach(problem -> accepted.put(
                            accepted.nextId(), problem, new Event(operator, Event.Action.RESTORED_UNSOUND, problem)));
            keepNumbers(copy, foreign ? HeadFile.NONE : reached());
            if (!foreign) {
                keepEndings(copy);
            }
        } catch (Refusal refusal) {
            throw Journal.isDamage(refusal)
                    ? Refusal.of("backup.damaged", backup).because(refusal)
                    : refusal;
        }
        Backups.force(staging.resolve(Journal.FILE));
    }

    private void keepEndings(Journal copy) {
        try (Journal current = Journal.read(data)) {
            Endings.carry(current, copy);
        } catch (Refusal unreadable) {
            // The user is told afterwards what could not be carried over.
        }
    }

    private void keepNumbers(Journal copy, HeadFile reached) {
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
                .put(
                        1,
                        floor,
                        new Event(
                                operator, Event.Action.RESTORED, backup.getFileName() + "; №" + last + " → №" + floor));
    }

    /** A laboratory is known by its certificate. A journal that is empty, or cannot be read, objects to none. */
    private boolean isForeign(Journal copy) {
        Function<Journal, Optional<List<String>>> certificate =
                journal -> journal.shelf("recovery", Vault.class).find(1).map(Vault::chain);
        try (Journal current = Journal.read(data)) {
            return certificate
                    .apply(current)
                    .filter(own -> !certificate.apply(copy).equals(Optional.of(own)))
                    .isPresent();
        } catch (Refusal unreadable) {
            return false;
        }
    }

    /** The numbers known to have been issued, even where the journal cannot be read. */
    private HeadFile reached() {
        HeadFile noted = HeadFile.read(data).orElse(HeadFile.NONE);
        try (Journal current = Journal.read(data)) {
            return new HeadFile(
                    "",
                    Math.max(noted.lastNumber(), current.protocols().lastNumber()),
                    noted.issued().with(current.protocols().issued()));
        } catch (Refusal unreadable) {
            return noted;
        }
    }
}
