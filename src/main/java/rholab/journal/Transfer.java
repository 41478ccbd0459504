package rholab.journal;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;

/** Copies a journal's rows, as they are, from one store to another. */
final class Transfer {
    /** Signed files come first, so that a daily backup finds them on the pages where they lay the day before. */
    private static final List<Table> TABLES = List.of(
            new Table("protocol", "number, measurement, pdf, xlsx, sig", "NNBBB", "number"),
            new Table("audit", "seq, at, latest, operator, action, subject, detail, content, hash", "NNNTTTTTT", "seq"),
            new Table("measurement", "id, body", "NT", "id"),
            new Table("line", "id, day, kind, state, material, operator, place, words, summary", "NNTTNNTTT", "id"),
            new Table("record", "shelf, id, parent, body", "TNNT", "shelf, id"));

    /** A column's type is N for a number, T for text and B for bytes. */
    private record Table(String name, String columns, String types, String key) {}

    private Transfer() {}

    static void toFile(Database source, Path file) {
        try (Database target = new SqliteDatabase(file, false)) {
            // The file counts only once it has been checked and written out.
            target.execute("PRAGMA synchronous = OFF");
            Schema.migrate(target, 0, Schema.VERSION, Schema::script, () -> {});
            target.execute("PRAGMA foreign_keys = OFF");
            source.snapshot(() -> target.transaction(() -> rows(source, target, share -> {})));
        }
    }

    /** Inside a transaction on each side. Gives their count. */
    static long rows(Database source, Database target, DoubleConsumer progress) {
        AtomicLong copied = new AtomicLong();
        for (Table table : TABLES) {
            String insert = "INSERT INTO " + table.name + " (" + table.columns + ") VALUES ("
                    + Search.marks(table.types.chars().boxed().toList()) + ")";
            double count = source.number("SELECT count(*) FROM " + table.name);
            long earlier = copied.get();
            source.visit("SELECT " + table.columns + " FROM " + table.name + " ORDER BY " + table.key, row -> {
                RightOfWay.give();
                target.update(insert, valuesOf(row, table.types));
                progress.accept((TABLES.indexOf(table) + (copied.incrementAndGet() - earlier) / count) / TABLES.size());
            });
        }
        return copied.get();
    }

    private static Object[] valuesOf(Database.Cells row, String types) throws SQLException {
        Object[] values = new Object[types.length()];
        for (int index = 0; index < values.length; index++) {
            values[index] = switch (types.charAt(index)) {
                case 'N' -> row.getLong(index + 1);
                case 'T' -> row.getString(index + 1);
                default -> row.getBytes(index + 1);
            };
        }
        return values;
    }
}
