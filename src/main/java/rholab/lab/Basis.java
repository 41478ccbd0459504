package rholab.lab;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.method.Gauge;

/**
 * What a measurement rests on besides its readings, copied so that later changes cannot alter it.
 *
 * @param instruments each with only the certificate of the day of the test
 * @param checks the densimeter's checks in force at the first and at the last reading, or none
 * @param zone the laboratory's; none in a record of 1.0.0
 */
public record Basis(
        Rules rules,
        @Nullable Material material,
        List<Instrument> instruments,
        @Nullable Calibration calibration,
        List<DensimeterCheck> checks,
        @Nullable ZoneId zone) {
    public Basis(
            Rules rules,
            @Nullable Material material,
            List<Instrument> instruments,
            @Nullable Calibration calibration,
            List<DensimeterCheck> checks) {
        this(rules, material, instruments, calibration, checks, null);
    }

    public static Basis of(Rules rules) {
        return new Basis(rules, null, List.of(), null, List.of());
    }

    public Optional<Instrument> instrument(InstrumentType type) {
        return instruments.stream()
                .filter(instrument -> instrument.type() == type)
                .findFirst();
    }

    /** The check that the protocol cites. */
    public Optional<DensimeterCheck> check() {
        return checks.isEmpty() ? Optional.empty() : Optional.of(checks.get(checks.size() - 1));
    }

    Gauge gauge(InstrumentType type) {
        return instrument(type).map(Instrument::asGauge).orElse(Gauge.UNKNOWN);
    }
}
