package rholab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rholab.Checks;
import rholab.files.SafeFiles;
import rholab.lab.Filter;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.signing.Signer;
import rholab.text.Language;

/** What 1.0.0 stored opens whole, and what it issued verifies. */
class ReleasedDataTest {
    @TempDir
    Path folder;

    private DataFolder data;
    private final TestClock clock = new TestClock(ReleasedLab.LATER);

    @BeforeEach
    void unpack() {
        data = ReleasedLab.unpack(folder);
    }

    private Verifier.Verdict verify(Path file, Workspace workspace) {
        return Verifier.verify(file, Verifier.readCertificate(folder.resolve("protocols/laboratory.pem")), workspace);
    }

    private List<Path> protocols() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("protocols"))) {
            return files.filter(file -> List.of("pdf", "xlsx").contains(SafeFiles.extension(file)))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theJournalOpensWithEveryKindAndState() {
        assertThat(Archive.check(data)).as("before the migration").isEmpty();
        try (Workspace workspace = Workspace.open(data, clock)) {
            List<Summary> lines = workspace.measurements().latest(Filter.ALL, 1000);
            assertThat(lines).hasSize(39).extracting(Summary::state).contains(State.values());
            assertThat(lines.stream()
                            .map(line ->
                                    workspace.measurements().open(line.id()).kind())
                            .distinct())
                    .hasSize(9);
            assertThat(workspace.archive().check()).isEmpty();
        }
    }

    @Test
    void theBackupIsRestored() {
        DataFolder elsewhere = new DataFolder(folder.resolve("new computer"));
        Archive.restore(elsewhere, folder.resolve("backup.db"));
        try (Workspace workspace = Workspace.open(elsewhere, clock)) {
            assertThat(workspace.archive().check()).isEmpty();
            assertThat(workspace.archive().export(folder.resolve("out")))
                    .hasSize(23)
                    .allSatisfy(pdf -> assertThat(pdf)
                            .hasSameBinaryContentAs(folder.resolve("protocols")
                                    .resolve(folder.resolve("out").relativize(pdf))));
        }
    }

    @Test
    void everyProtocolVerifies() throws IOException {
        try (Workspace workspace = Workspace.open(data, clock)) {
            assertThat(protocols())
                    .hasSize(46)
                    .filteredOn(file -> !file.toString().contains("000022"))
                    .allSatisfy(file -> {
                        Verifier.Verdict verdict = verify(file, workspace);
                        assertThat(verdict.problems()).as(file.toString()).isEmpty();
                        assertThat(Checks.keys(verdict.warnings())).doesNotContain("verify.notInJournal");
                    });
        }
    }

    @Test
    void aDraftOfEachKindIsFinishedAndTheWaitingProtocolApproved() {
        try (Workspace workspace = Workspace.open(data, clock)) {
            Session head = workspace.logins().logIn(1, ReleasedLab.PASSWORD);
            Session technician = workspace.logins().logIn(2, ReleasedLab.PASSWORD);
            Signer key = workspace.protocols().unlock(technician, ReleasedLab.PASSWORD);
            Map<Kind, String> densities = new EnumMap<>(Kind.class);
            for (Summary draft : workspace.measurements().latest(Filter.of(null, State.DRAFT), 9)) {
                Measurement finished = draft.kind().isSigned()
                        ? workspace.protocols().sign(technician, draft.id(), key, Language.RUSSIAN)
                        : workspace.measurements().record(technician, draft.id());
                densities.put(
                        finished.kind(),
                        String.valueOf(workspace
                                .journal()
                                .measurements()
                                .summary(draft.id())
                                .rho20()));
            }
            // The figures that 1.0.0 printed for the same readings, as numbers 1 and 3 to 6.
            assertThat(densities)
                    .hasSize(9)
                    .containsAllEntriesOf(Map.of(
                            Kind.HYDROMETER,
                            "848.0",
                            Kind.PYCNOMETER,
                            "831.4",
                            Kind.SOLID,
                            "1021.6",
                            Kind.TWO_ARM,
                            "782.9",
                            Kind.DENSIMETER,
                            "831.4"));
            workspace
                    .protocols()
                    .approve(head, workspace.journal().protocols().get(20).measurement(), ReleasedLab.PASSWORD);
            assertThat(workspace.archive().export(folder.resolve("out")))
                    .hasSize(29)
                    .filteredOn(file -> !file.toString().contains("000022"))
                    .allMatch(pdf -> verify(pdf, workspace).isGenuine());
            assertThat(workspace.archive().check()).isEmpty();
        }
    }
}
