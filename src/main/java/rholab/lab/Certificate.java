package rholab.lab;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import rholab.Internal;
import rholab.method.Correction;
import rholab.method.densimeter.ReferenceCheck;
import rholab.text.Refusal;

/**
 * A verification certificate, or a reference material's passport. Both dates are included.
 *
 * @param values a reference material's certified densities
 */
public record Certificate(
        String number, LocalDate from, LocalDate until, List<Correction> corrections, List<Value> values) {
    public record Value(BigDecimal temperature, BigDecimal density) {}

    public Certificate {
        number = Texts.required(number, "number");
        if (until.isBefore(from)) {
            throw Refusal.of("certificate.order").at("until");
        }
    }

    public boolean covers(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(until);
    }

    @Internal
    public Optional<BigDecimal> densityAt(BigDecimal temperature) {
        return values.stream()
                .filter(value -> ReferenceCheck.sameCell(value.temperature, temperature))
                .map(Value::density)
                .findFirst();
    }
}
