package rholab.app;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rholab.text.Language;

/** Seeded weeks of work, backups, restores and recovery. {@link LossesIT} goes through the same with a server. */
class LossesPropertyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void nothingIsRevivedRepeatedOrLost(long seed) {
        try (Station station = new Station(TestLab.copy(folder.resolve("data"), Language.RUSSIAN), TestLab.clock())) {
            Ledger ledger = new Ledger(station, seed);
            ledger.run(24, List.of(() -> station.restore(ledger.anyBackup())));
        }
    }
}
