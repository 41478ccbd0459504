package rholab.lab;

import java.math.BigDecimal;
import java.time.LocalDate;
import rholab.Internal;
import rholab.text.Message;

/**
 * What a report takes from an issued test.
 *
 * @param density at the temperature of the test
 * @param biased whether a study's bias has been subtracted from it already
 * @param beingCorrected whether a correction of it was open
 */
@Internal
public record CitedTest(
        long id,
        long number,
        LocalDate date,
        long material,
        long instrument,
        BigDecimal density,
        BigDecimal temperature,
        boolean biased,
        String sample,
        String place,
        boolean beingCorrected) {
    public Message describe() {
        return Message.of("cited.test", number, date);
    }
}
