package rholab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rholab.Checks;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "845,2|845.2",
                "' 845.20 '|845.20",
                "−5,5|-5.5",
                "+0,1|0.1",
                "1 234,5|1234.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                ",5|0.5",
                "845,|845",
                "8.452E2|845.2"
            })
    void readsNumbersAsPeopleTypeThem(String typed, BigDecimal value) {
        assertThat(Decimals.parse(typed)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8 45", "845,2,1", "NaN", "Infinity", "0x10", "1e999", "12d", "-", ",", "８４５"})
    void refusesWhatIsNoNumber(String typed) {
        assertThat(Checks.refusal(() -> Decimals.parse(typed))).isEqualTo("input.notNumber");
    }

    @ParameterizedTest
    @CsvSource({"830.25, 830.3", "830.35, 830.4", "-0.05, -0.1", "830.2499999, 830.2", "1.15, 1.2"})
    void roundsHalfAwayFromZeroOnTheDecimalValue(double value, BigDecimal rounded) {
        assertThat(Decimals.round(value, 1)).isEqualTo(rounded);
    }

    @Property(seed = "1", tries = 3000)
    void theQuickPathsAgreeWithBigDecimal(
            @ForAll @LongRange(min = -99_999_999, max = 99_999_999) long digits,
            @ForAll @IntRange(max = 7) int scale,
            @ForAll @IntRange(max = 6) int decimals) {
        BigDecimal value = BigDecimal.valueOf(digits, scale);
        assertThat(Decimals.parse(value.toPlainString().replace('.', ','))).isEqualTo(value);
        assertThat(Decimals.round(value.doubleValue(), decimals))
                .isEqualTo(value.setScale(decimals, RoundingMode.HALF_UP));
    }

    @Test
    void datesAreReadOnlyWhereTheirOrderIsCertain() {
        assertThat(Stream.of("1.2.26", "01,02,2026", "2026-02-01").map(Dates::parse))
                .containsOnly(LocalDate.of(2026, 2, 1));
        assertThat(Checks.refusal(() -> Dates.parse("01/02/2026"))).isEqualTo("input.notDate");
        assertThat(Checks.refusal(() -> Dates.parse("30.02.2026"))).isEqualTo("input.noSuchDate");
    }
}
