package rholab.lab;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.lab.task.CombinedReport;
import rholab.text.Message;

/**
 * What a report takes from an issued test.
 *
 * @param density at the temperature of the test
 * @param biased whether a study's bias has been subtracted from it already
 * @param beingCorrected whether a correction of it was open
 * @param number as its face has it
 * @param row for a protocol of several samples
 */
@Internal
public record CitedTest(
        long id,
        String number,
        LocalDate date,
        long material,
        long instrument,
        BigDecimal density,
        BigDecimal temperature,
        boolean biased,
        String sample,
        String place,
        boolean beingCorrected,
        CombinedReport.@Nullable Row row) {
    /** Of an issued test. */
    public static Optional<CitedTest> of(
            Measurement test, Assessment assessment, boolean beingCorrected, boolean asRow) {
        return assessment
                .result()
                .map(result -> new CitedTest(
                        test.id(),
                        String.valueOf(
                                Objects.requireNonNull(test.life().signing()).label()),
                        test.date(),
                        Objects.requireNonNull(test.basis().material()).id(),
                        test.mainInstrument().orElseThrow().id(),
                        result.density(),
                        result.temperature(),
                        test.bias().isPresent(),
                        test.subject(),
                        test.text(Fields.PLACE),
                        beingCorrected,
                        asRow ? CombinedReport.Row.of(test, assessment) : null));
    }

    public Message describe() {
        return Message.of("cited.test", number, date);
    }
}
