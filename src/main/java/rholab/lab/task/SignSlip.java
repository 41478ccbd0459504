package rholab.lab.task;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rholab.lab.Measurement;
import rholab.method.Finding;
import rholab.text.Message;

/** Two temperatures that differ in little but their sign. A dropped minus is likelier than a portion 17 °C warmer. */
final class SignSlip {
    private static final BigDecimal LEAST = BigDecimal.ONE;
    private static final BigDecimal ALIKE = BigDecimal.valueOf(2);

    private SignSlip() {}

    /** Among the given fields of each portion, the first temperature that contradicts an earlier one. */
    static Optional<Finding> find(Measurement measurement, List<TaskField> temperatures) {
        List<String> keys = IntStream.rangeClosed(1, measurement.notebook().portions())
                .boxed()
                .flatMap(portion ->
                        temperatures.stream().map(field -> field.of(portion).key()))
                .filter(key -> measurement.number(key).isPresent())
                .toList();
        for (int later = 1; later < keys.size(); later++) {
            BigDecimal one = measurement.number(keys.get(later - 1)).orElseThrow();
            BigDecimal other = measurement.number(keys.get(later)).orElseThrow();
            if (one.signum() * other.signum() < 0
                    && one.abs().min(other.abs()).compareTo(LEAST) >= 0
                    && one.add(other).abs().compareTo(ALIKE) <= 0) {
                return Optional.of(Finding.blocker(
                        keys.get(later), Message.of("check.sign", one, other), Finding.Cure.CHECK_SIGN));
            }
        }
        return Optional.empty();
    }
}
