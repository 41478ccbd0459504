package rholab.journal;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import rholab.text.Refusal;

/** One SQLite connection, shared by threads in turn, whose faults come out as refusals. */
final class Database implements AutoCloseable {
    private static final int BUSY_MILLIS = 5000;
    private static final int MOST_STATEMENTS = 200;

    /** Reads one row. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Looks at one row. */
    interface Visitor {
        void visit(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private int depth;

    Database(Path file, boolean readOnly) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        config.setBusyTimeout(BUSY_MILLIS);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        try {
            this.connection = JDBC.createConnection(
                    "jdbc:sqlite:" + address(file.toAbsolutePath().toUri()), config.toProperties());
        } catch (SQLException fault) {
            throw explain(file, fault);
        }
    }

    /** A URI, so that a question mark in a folder's name is not read as options. SQLite takes a share's server as part of the path. */
    static String address(URI file) {
        return file.toASCIIString().replaceFirst("^file://(?!/)", "file:////");
    }

    /** Page for page as of one moment, so that what has not changed stays where it was. */
    synchronized void copyTo(Path target) {
        try {
            int status = ((SQLiteConnection) connection)
                    .getDatabase()
                    .backup("main", address(target.toAbsolutePath().toUri()), null, BUSY_MILLIS, 1, -1);
            if (status != 0) {
                throw new SQLException("backup", null, status);
            }
        } catch (SQLException fault) {
            throw failed(fault);
        }
    }

    synchronized void execute(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException fault) {
            throw failed(fault);
        }
    }

    synchronized void update(String sql, @Nullable Object... values) {
        try {
            prepare(sql, values).executeUpdate();
        } catch (SQLException fault) {
            throw failed(fault);
        }
    }

    synchronized void visit(String sql, Visitor visitor, @Nullable Object... values) {
        try (ResultSet rows = prepare(sql, values).executeQuery()) {
            while (rows.next()) {
                visitor.visit(rows);
            }
        } catch (SQLException fault) {
            throw failed(fault);
        }
    }

    <T> List<T> list(String sql, Row<T> reader, @Nullable Object... values) {
        List<T> found = new ArrayList<>();
        visit(sql, row -> found.add(reader.read(row)), values);
        return found;
    }

    <T> Optional<T> first(String sql, Row<T> reader, @Nullable Object... values) {
        return list(sql, reader, values).stream().findFirst();
    }

    long number(String sql, @Nullable Object... values) {
        return first(sql, row -> row.getLong(1), values).orElse(0L);
    }

    /** All or nothing. A transaction inside another joins it; only the outermost runs the last argument. */
    synchronized <T> T transaction(Supplier<T> work, Runnable afterCommit) {
        if (depth > 0) {
            return work.get();
        }
        execute("BEGIN IMMEDIATE");
        boolean committed = false;
        depth++;
        try {
            T result = work.get();
            execute("COMMIT");
            committed = true;
            afterCommit.run();
            return result;
        } finally {
            depth--;
            if (!committed) {
                rollBack();
            }
        }
    }

    private void rollBack() {
        try {
            execute("ROLLBACK");
        } catch (Refusal alreadyDone) {
            Logger.getLogger("rholab")
                    .log(Level.FINE, "SQLite had rolled back by itself, as it does on a full disk", alreadyDone);
        }
    }

    private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            if (statements.size() == MOST_STATEMENTS) {
                forgetStatements();
            }
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int index = 0; index < values.length; index++) {
            statement.setObject(index + 1, values[index]);
        }
        return statement;
    }

    /** The driver closes a statement that failed, so none is reused after a fault. */
    private Refusal failed(SQLException fault) {
        try {
            forgetStatements();
        } catch (SQLException another) {
            fault.addSuppressed(another);
        }
        return explain(file, fault);
    }

    private void forgetStatements() throws SQLException {
        List<PreparedStatement> open = List.copyOf(statements.values());
        statements.clear();
        for (PreparedStatement statement : open) {
            statement.close();
        }
    }

    private static Refusal explain(Path file, SQLException fault) {
        return switch (SQLiteErrorCode.getErrorCode(fault.getErrorCode() & 0xFF)) {
            // This code also covers faults that are no damage, and a restore would not cure.
            case SQLITE_ERROR ->
                String.valueOf(fault.getMessage())
                                .matches(
                                        "(?is).*(no such (table|column)|has no column|columns but|malformed|corrupt|fts5|vtable|unsupported file format).*")
                        ? Refusal.of(Journal.DAMAGED, file).because(fault)
                        : Refusal.of("journal.fault", file, String.valueOf(fault.getMessage()))
                                .because(fault);
            case SQLITE_CORRUPT, SQLITE_NOTADB ->
                Refusal.of(Journal.DAMAGED, file).because(fault);
            case SQLITE_BUSY, SQLITE_LOCKED -> Refusal.of("journal.inUse", file).because(fault);
            case SQLITE_FULL, SQLITE_IOERR, SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
                Refusal.of("journal.unwritable", file).because(fault);
            default -> throw new IllegalStateException(fault);
        };
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException fault) {
            throw explain(file, fault);
        }
    }
}
