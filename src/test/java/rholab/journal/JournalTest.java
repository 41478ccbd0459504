package rholab.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rholab.Checks;
import rholab.Main;
import rholab.app.Archive;
import rholab.app.LabTest;
import rholab.app.Workspace;
import rholab.lab.State;
import rholab.text.Refusal;

class JournalTest extends LabTest {
    private Path data() {
        return workspace.folder().path();
    }

    private void tamper(Path file, String statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(
                    "DROP TRIGGER IF EXISTS audit_kept; DROP TRIGGER IF EXISTS audit_unchanged; " + statements);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "UPDATE measurement SET body = replace(body, '847,5', '847,6')|integrity.edited",
                "UPDATE line SET summary = replace(summary, '848.0', '849.0')|integrity.edited",
                "UPDATE line SET state = 'draft' WHERE id = 2|integrity.edited",
                "UPDATE record SET body = replace(body, 'technician', 'head') WHERE shelf = 'operator'|integrity.edited",
                "UPDATE protocol SET xlsx = x'00' WHERE number = 3|integrity.edited",
                "DELETE FROM protocol WHERE number = 3|integrity.removed",
                "DELETE FROM measurement WHERE id = 1|integrity.edited",
                "INSERT INTO record VALUES ('material', 99, 0, '{}')|integrity.added",
                "DELETE FROM search WHERE rowid = 2|integrity.hidden",
                "UPDATE search SET words = 'other' WHERE rowid = 2|integrity.hidden",
                "UPDATE search SET words = 'other' WHERE rowid = 2; UPDATE search_content SET c0 = (SELECT words FROM line WHERE id = 2) WHERE id = 2|journal.damaged",
                "DELETE FROM audit WHERE seq = 20|integrity.gap",
                "UPDATE audit SET operator = 'x' WHERE seq = 20|integrity.chain",
                "UPDATE audit SET seq = -seq WHERE seq IN (20, 21); UPDATE audit SET seq = 41 + seq WHERE seq < 0|integrity.chain",
                "DELETE FROM audit WHERE seq = (SELECT max(seq) FROM audit)|journal.cutShort"
            })
    void anOutsideChangeIsFound(String statements, String problem) throws SQLException {
        lab.close();
        assertThat(Archive.check(workspace.folder())).isEmpty();
        tamper(data().resolve(Journal.FILE), statements);
        assertThat(Checks.keys(Archive.check(workspace.folder()))).contains(problem);
    }

    @Test
    void aWhollyRewrittenChainIsCaughtByTheSignedHead() {
        Database database = lab.journal().database();
        database.execute("DROP TRIGGER audit_kept");
        List<List<String>> events =
                database.list("SELECT subject, content FROM audit", row -> List.of(row.getString(1), row.getString(2)));
        lab.journal().write(() -> {
            database.execute("DELETE FROM audit");
            events.forEach(event ->
                    lab.journal().audit().append(new Event("x", Event.Action.ENTERED, ""), event.get(0), event.get(1)));
        });
        assertThat(Checks.keys(workspace.archive().check())).containsExactly("integrity.rewritten");
    }

    @Test
    void aFullDiskLosesNothingAndSkipsNoNumber() {
        long id = lab.draft("1");
        Database database = lab.journal().database();
        database.execute("VACUUM");
        database.execute("PRAGMA max_page_count = " + (database.number("PRAGMA page_count") + 3));
        assertThat(Checks.refusal(() -> lab.sign(id))).isEqualTo("journal.unwritable");
        assertThat(workspace.measurements().get(id).life().state()).isEqualTo(State.DRAFT);
        database.execute("PRAGMA max_page_count = 1000000");
        assertThat(lab.sign(id).life().signing().number()).isEqualTo(19);
        assertThat(workspace.archive().check()).isEmpty();
    }

    @Test
    void aSecondCopyIsTurnedAwayButMayRead() throws Exception {
        assertThat(Checks.refusal(() -> Workspace.open(workspace.folder(), lab.clock)))
                .isEqualTo("journal.inUse");
        Path backup = workspace.archive().backUp(null);
        Process other = Checks.java("200m", Main.class, "journal", "restore", backup, "--data", data())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(other.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("другая копия программы");
        assertThat(Checks.java("200m", Main.class, "journal", "check", "--data", data())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void aRestoreKeepsWhatItReplacesAndRepeatsNoNumber() throws SQLException {
        Path backup = workspace.archive().backUp(folder.resolve("usb"));
        Path forged = workspace.archive().backUp(folder.resolve("usb"));
        tamper(forged, "UPDATE line SET state = 'draft'");
        lab.sign(lab.draft("после копии"));
        assertThat(Checks.refusal(() -> workspace.archive().restore(lab.head, forged)))
                .isEqualTo("backup.unsound");
        assertThat(Checks.refusal(() -> Archive.restore(workspace.folder(), data().resolve("journal.head"))))
                .isEqualTo("backup.damaged");
        Path kept = Archive.restore(workspace.folder(), backup);
        try (Journal replaced = Journal.read(kept);
                Journal restored = Journal.open(data(), lab.clock)) {
            assertThat(replaced.protocols().numbers()).hasSize(19);
            assertThat(restored.protocols().numbers()).hasSize(18);
            assertThat(restored.protocols().lastNumber()).isEqualTo(19);
            assertThat(restored.check()).isEmpty();
        }
    }

    @Test
    void dailyBackupsRotateAndLeaveOthersAlone() {
        Path manual = workspace.archive().backUp(null);
        for (int day = 0; day < 16; day++) {
            workspace.archive().backUpDaily();
            workspace.archive().backUpDaily();
            lab.clock.move(Duration.ofDays(1));
        }
        assertThat(Backups.list(data()))
                .hasSize(15)
                .contains(
                        manual,
                        Backups.folderOf(data()).resolve("daily-2026-12-20.db"),
                        Backups.folderOf(data()).resolve("daily-2027-01-02.db"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty", "missing", "older"})
    void aLostJournalIsNeverTakenForANewOne(String how) throws IOException {
        Path older = workspace.archive().backUp(folder);
        lab.draft("1");
        lab.close();
        Files.delete(data().resolve(Journal.FILE));
        if (!how.equals("missing")) {
            Files.write(data().resolve(Journal.FILE), how.equals("older") ? Files.readAllBytes(older) : new byte[0]);
        }
        assertThat(Archive.isDamage(catchThrowableOfType(Refusal.class, () -> Journal.open(data(), lab.clock))))
                .isTrue();
    }

    @Test
    void aNewerJournalIsRefusedUntouched() throws Exception {
        lab.close();
        tamper(data().resolve(Journal.FILE), "PRAGMA user_version = 99");
        byte[] before = Files.readAllBytes(data().resolve(Journal.FILE));
        assertThat(Checks.refusal(() -> Journal.open(data(), lab.clock))).isEqualTo("journal.newer");
        assertThat(data().resolve(Journal.FILE)).hasBinaryContent(before);
    }

    @Test
    void aBackupPrecedesAMigrationAndAFailedOneChangesNothing() {
        Database database = lab.journal().database();
        database.execute("PRAGMA user_version = 1");
        Runnable backUp = () -> Backups.beforeMigration(data(), 1, lab.clock.instant());
        assertThatThrownBy(
                        () -> Schema.migrate(database, 1, 2, version -> "CREATE TABLE extra (x);\n\nnonsense", backUp))
                .isInstanceOf(Refusal.class);
        assertThat(database.number("PRAGMA user_version")).isEqualTo(1);
        Schema.migrate(database, 1, 2, version -> "CREATE TABLE extra (x)", backUp);
        assertThat(database.number("PRAGMA user_version")).isEqualTo(2);
        assertThat(Backups.list(data())).hasSize(2).allSatisfy(file -> {
            try (Database copy = new Database(file, true)) {
                assertThat(copy.number("PRAGMA user_version")).isEqualTo(1);
            }
        });
    }
}
