package rholab.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import rholab.text.Refusal;

/** Brings a journal to the current version by the numbered SQL files beside this class. */
final class Schema {
    static final int VERSION = 2;

    /** "RhoL", which tells a journal from any other SQLite file. */
    private static final int APPLICATION = 0x52686F4C;

    private Schema() {}

    /** Zero for a new file. Refuses a journal of a later version, and a database that is no journal. */
    static int versionOf(Database database, Path file, int known) {
        int version = (int) database.number("PRAGMA user_version");
        boolean blank = version == 0 && database.number("SELECT count(*) FROM sqlite_schema") == 0;
        if (!blank && database.number("PRAGMA application_id") != APPLICATION) {
            throw Refusal.of(Journal.DAMAGED, file);
        }
        if (version > known) {
            throw Refusal.of("journal.newer", file, version, known);
        }
        return version;
    }

    static void migrate(Database database, int from, int to, IntFunction<String> scripts, Runnable backUp) {
        if (from > 0 && from < to) {
            backUp.run();
        }
        for (int version = from + 1; version <= to; version++) {
            int next = version;
            database.transaction(
                    () -> {
                        Pattern.compile(";\\s*\\n\\s*\\n")
                                .splitAsStream(scripts.apply(next))
                                .forEach(database::execute);
                        database.execute("PRAGMA application_id = " + APPLICATION);
                        database.execute("PRAGMA user_version = " + next);
                        return next;
                    },
                    () -> {});
        }
    }

    static String script(int version) {
        try (InputStream in = Objects.requireNonNull(Schema.class.getResourceAsStream(version + ".sql"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
