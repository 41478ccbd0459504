package rholab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Does random things to a station, and keeps its own account of every document that was ever issued there. */
final class Ledger {
    private final Station station;
    private final Random random;
    private final List<Path> backups = new ArrayList<>();
    private final Map<String, byte[]> documents = new HashMap<>();
    private final Map<String, Long> numbers = new HashMap<>();
    private final Set<Long> ended = new HashSet<>();

    Ledger(Station station, long seed) {
        this.station = station;
        this.random = new Random(seed);
        backups.add(station.backUp());
    }

    Path anyBackup() {
        return backups.get(random.nextInt(backups.size()));
    }

    /** The losses take a quarter of the steps. At the end everything is taken back. */
    void run(int steps, List<Runnable> losses) {
        for (int step = 0; step < steps; step++) {
            switch (random.nextInt(8)) {
                case 0 -> backups.add(station.backUp());
                case 1 -> assertThat(station.recover().refused()).isEmpty();
                case 2, 3 -> losses.get(random.nextInt(losses.size())).run();
                default -> work(0);
            }
            assertThat(ended)
                    .as("void at step " + step)
                    .allSatisfy(number -> assertThat(station.lab
                                    .journal()
                                    .protocols()
                                    .recordOf(number)
                                    .filter(record -> record.life().isInForce()))
                            .isEmpty());
        }
        assertThat(station.recover().refused()).isEmpty();
        numbers.forEach((label, number) -> {
            assertThat(station.state(number).isVoid()).as(label).isEqualTo(ended.contains(number));
            assertThat(station.lab.journal().protocols().get(number).pdf())
                    .as(label)
                    .isEqualTo(documents.get(label));
        });
        assertThat(station.workspace().archive().check()).isEmpty();
    }

    /** Issues, corrects or annuls, but touches no record from before that id. */
    void work(long firstRecord) {
        List<Long> inForce = numbers.values().stream()
                .sorted()
                .filter(number -> !ended.contains(number)
                        && station.lab
                                .journal()
                                .protocols()
                                .recordOf(number)
                                .filter(record -> record.id() >= firstRecord)
                                .isPresent())
                .toList();
        int choice = inForce.isEmpty() ? 0 : random.nextInt(4);
        if (choice < 2) {
            note(station.issue("П-" + (100 + numbers.size())));
            return;
        }
        long number = inForce.get(random.nextInt(inForce.size()));
        if (choice == 2) {
            station.annul(number);
        } else {
            note(station.correct(number));
        }
        ended.add(number);
    }

    private void note(long number) {
        String label = String.valueOf(station.record(number).life().signing().label());
        assertThat(documents.put(
                        label, station.lab.journal().protocols().get(number).pdf()))
                .as("another document with the number " + label)
                .isNull();
        numbers.put(label, number);
    }
}
