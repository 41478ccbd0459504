package rholab.journal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.files.SharedFolders;
import rholab.json.Json;
import rholab.text.Message;
import rholab.text.Refusal;

/** A laboratory's records in one SQLite file. Every write is audited, and durable once its transaction returns. */
public final class Journal implements AutoCloseable {
    static final String FILE = "journal.db";
    static final String DAMAGED = "journal.damaged";
    private static final String CUT_SHORT = "journal.cutShort";

    private final Path folder;
    private final Database database;
    private final @Nullable FolderLock lock;
    private final AuditTrail audit;

    private Journal(Path folder, Database database, @Nullable FolderLock lock, InstantSource clock) {
        this.folder = folder;
        this.database = database;
        this.lock = lock;
        this.audit = new AuditTrail(database, clock);
    }

    /** Opens for work, creating or migrating the journal as needed. */
    public static Journal open(Path folder, InstantSource clock) {
        FolderLock lock = FolderLock.take(folder);
        Path file = folder.resolve(FILE);
        Database database = null;
        try {
            Optional<HeadFile> head = HeadFile.read(folder);
            if (head.isPresent() && !Files.exists(file)) {
                throw Refusal.of(DAMAGED, file);
            }
            database = new Database(file, false);
            // SQLite gives its side files the mode of this one.
            SharedFolders.admitGroup(file);
            int version = Schema.versionOf(database, file, Schema.VERSION);
            if (head.isPresent() && version == 0) {
                throw Refusal.of(DAMAGED, file);
            }
            database.execute("PRAGMA journal_mode = WAL");
            database.execute("PRAGMA synchronous = FULL");
            Schema.migrate(
                    database,
                    version,
                    Schema.VERSION,
                    Schema::script,
                    () -> Backups.beforeMigration(folder, version, clock.instant()));
            Journal journal = new Journal(folder, database, lock, clock);
            if (head.isPresent() && !journal.audit.passedThrough(head.get().mark())) {
                throw Refusal.of(CUT_SHORT);
            }
            return journal;
        } catch (RuntimeException fault) {
            try (lock) {
                if (database != null) {
                    database.close();
                }
            }
            throw fault;
        }
    }

    /** Opens for reading only, which is possible while the program is at work. */
    public static Journal read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!exists(folder)) {
            throw Refusal.of("journal.absent", folder);
        }
        if (!Files.exists(file)) {
            throw Refusal.of(DAMAGED, file);
        }
        Database database = new Database(file, true);
        try {
            if (Schema.versionOf(database, file, Schema.VERSION) == 0) {
                throw Refusal.of(DAMAGED, file);
            }
            return new Journal(folder, database, null, InstantSource.system());
        } catch (Refusal refusal) {
            database.close();
            throw refusal;
        }
    }

    public static boolean exists(Path folder) {
        return Files.exists(folder.resolve(FILE)) || Files.exists(HeadFile.in(folder));
    }

    /** Whether the cure for a refusal is a backup. */
    public static boolean isDamage(Refusal refusal) {
        return List.of(DAMAGED, CUT_SHORT).contains(refusal.reason().key());
    }

    public Path folder() {
        return folder;
    }

    public <T> T transaction(Supplier<T> work) {
        return database.transaction(
                work,
                () -> new HeadFile(
                                audit.mark(),
                                protocols().lastNumber(),
                                protocols().issued())
                        .write(folder));
    }

    public void write(Runnable work) {
        transaction(() -> {
            work.run();
            return true;
        });
    }

    /** An event that stores nothing else. */
    public void note(Event event, @Nullable Long measurement) {
        write(() -> audit.append(event, measurement == null ? "" : MeasurementStore.subject(measurement), ""));
    }

    public <T> Shelf<T> shelf(String name, Class<T> type) {
        return new Shelf<>(this, name, type);
    }

    public MeasurementStore measurements() {
        return new MeasurementStore(this);
    }

    public ProtocolStore protocols() {
        return new ProtocolStore(this);
    }

    public AuditTrail audit() {
        return audit;
    }

    /** What is damaged, or was altered outside the program. Empty for a sound journal. */
    public List<Message> check() {
        return check(share -> {});
    }

    /** The same, telling the share that is done. */
    @Internal
    public List<Message> check(DoubleConsumer progress) {
        return Integrity.of(folder, progress);
    }

    Database database() {
        return database;
    }

    /** A stored record that cannot be read is damage, whatever the parser calls it. */
    <T> T parse(String body, Class<T> type) {
        try {
            return Json.read(body, type);
        } catch (Refusal unreadable) {
            throw Refusal.of(DAMAGED, folder.resolve(FILE)).because(unreadable);
        }
    }

    @Override
    public void close() {
        try (lock) {
            database.close();
        }
    }
}
