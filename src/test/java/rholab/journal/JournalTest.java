package rholab.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rholab.Checks;
import rholab.Main;
import rholab.TestServer;
import rholab.app.Archive;
import rholab.app.LabTest;
import rholab.app.Workspace;
import rholab.files.Digests;
import rholab.files.SafeFiles;
import rholab.lab.Assessment;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Measurement;
import rholab.lab.Summary;

/** What holds in a file and on a server alike. */
class JournalTest extends LabTest {
    private Path data() {
        return workspace.folder().path();
    }

    /** As the owner of the store, past its guards. */
    private void tamper(String statements) throws SQLException {
        Optional<Server> server = lab.journal().server();
        if (server.isPresent()) {
            TestServer.get().admin(server.get().database(), "SET session_replication_role = replica", statements);
            return;
        }
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:sqlite:" + data().resolve(Journal.FILE).toUri());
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
                "UPDATE protocol SET xlsx = pdf WHERE number = 3|integrity.edited",
                "DELETE FROM protocol WHERE number = 3|integrity.removed",
                "DELETE FROM measurement WHERE id = 1|integrity.edited",
                "INSERT INTO record VALUES ('material', 99, 0, '{}')|integrity.added",
                "DELETE FROM audit WHERE seq = 20|integrity.gap",
                "UPDATE audit SET operator = 'x' WHERE seq = 20|integrity.chain",
                "UPDATE audit SET seq = -seq WHERE seq IN (20, 21); UPDATE audit SET seq = 41 + seq WHERE seq < 0|integrity.chain",
                "DELETE FROM audit WHERE seq = (SELECT max(seq) FROM audit)|cutShort"
            })
    void anOutsideChangeIsFound(String statements, String problem) throws SQLException {
        lab.draft("1");
        lab.close();
        assertThat(Archive.check(workspace.folder())).isEmpty();
        tamper(statements);
        assertThat(Checks.keys(Archive.check(workspace.folder()))).anyMatch(key -> key.endsWith(problem));
    }

    @Test
    void aWhollyRewrittenChainIsCaughtByTheSignedHead() throws SQLException {
        List<List<String>> events = lab.journal()
                .database()
                .list(
                        "SELECT subject, content FROM audit ORDER BY seq",
                        row -> List.of(row.getString(1), row.getString(2)));
        StringBuilder forged = new StringBuilder("DELETE FROM audit");
        String hash = "";
        for (int seq = 1; seq <= events.size(); seq++) {
            List<String> event = events.get(seq - 1);
            hash = Digests.chain(hash, seq, 0, 0, "x", "entered", event.get(0), "", event.get(1));
            forged.append("; INSERT INTO audit VALUES (%d, 0, 0, 'x', 'entered', '%s', '', '%s', '%s')"
                    .formatted(seq, event.get(0), event.get(1), hash));
        }
        lab.close();
        tamper(forged.toString());
        SafeFiles.discard(lab.journal().headFile());
        assertThat(Checks.keys(Archive.check(workspace.folder()))).containsExactly("integrity.rewritten");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\0b", "\uFFFF0 \uFFFF\uFFFF\0", "\\u0000 '; -- ? $1 😀"})
    void anyTextComesBackAsItWasStored(String text) {
        Measurement draft = workspace.measurements().get(lab.draft("1"));
        Measurement odd = draft.with(draft.notebook()
                .with(Fields.SAMPLE, Entry.typed(text, workspace.now()))
                .with(Fields.CUSTOMER, Entry.typed(text, workspace.now())));
        lab.journal()
                .measurements()
                .put(
                        odd,
                        Summary.of(odd, Assessment.of(odd, workspace.now())),
                        new Event(text, Event.Action.LINE_RECEIVED, text));
        assertThat(lab.journal()
                        .audit()
                        .page(odd.id(), Long.MAX_VALUE, 1)
                        .get(0)
                        .event())
                .isEqualTo(new Event(text, Event.Action.LINE_RECEIVED, text));
        assertThat(workspace.measurements().get(odd.id()).subject()).isEqualTo(text);
        assertThat(workspace.archive().check()).isEmpty();
        assertThat(workspace.archive().backUp(null)).exists();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"active\"|\"badge\":7,\"active\"|journal.newerRecord",
                "technician|auditor|journal.newerRecord",
                "\"id\":2|\"id\":[]|journal.damaged"
            })
    void aRecordOfALaterVersionIsNotCalledDamage(String old, String later, String refusal) throws SQLException {
        tamper("UPDATE record SET body = replace(body, '" + old + "', '" + later + "') WHERE shelf = 'operator'");
        assertThat(Checks.refusal(workspace.people()::all)).isEqualTo(refusal);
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
}
