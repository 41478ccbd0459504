package rholab.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rholab.Checks;
import rholab.method.Consistency;
import rholab.method.Preparation;
import rholab.method.TestTemperature;
import rholab.method.Working;
import rholab.text.Language;

/** The expected spans are worked by hand from 9.3, 10.1.1, 10.2.1 and table 2 of Р 50.2.075. */
class RecommendationTest {
    private static Preparation sample(
            Preparation.Volatility row, BigDecimal vapour, BigDecimal pour, BigDecimal air, Consistency consistency) {
        return new Preparation(row, vapour, pour, null, null, null, air, false, consistency);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MEDIUM||12|18||Испытывайте при 21–24 °C, в термостате",
                "MEDIUM||12|22||Испытывайте при 21–24 °C",
                "MEDIUM||11|21||Испытывайте при 20 °C",
                "MEDIUM|||21.5||Испытывайте при 18,5–20 °C",
                "MEDIUM|||25||Испытывайте при 17–20 °C, в термостате",
                "MEDIUM|70||25||Испытывайте при 0–2 °C, в термостате",
                "NON_VOLATILE|||23||Испытывайте при 20–24,5 °C",
                "NON_VOLATILE||30|20|VISCOUS|Испытывайте при 39–42 °C, в термостате",
                "NON_VOLATILE|||20|VISCOUS|Нагрейте пробу только до текучести и испытывайте в термостате",
                "MEDIUM_VISCOUS||28|20||Испытывайте при 28–31 °C, в термостате",
                "NON_VOLATILE||85|20||Этот продукт ареометром не измеряют: возьмите пикнометр для твёрдых проб",
                "NON_VOLATILE|||20|SOLID|Этот продукт ареометром не измеряют: возьмите пикнометр для твёрдых проб"
            })
    void aHydrometersSampleGetsOnePlainRecommendation(
            Preparation.Volatility row,
            BigDecimal vapour,
            BigDecimal pour,
            BigDecimal air,
            Consistency consistency,
            String expected) {
        Recommendation given = Recommendation.forHydrometer(sample(row, vapour, pour, air, consistency));
        assertThat(Language.RUSSIAN.format(given.headline()).replace('\u00a0', ' '))
                .isEqualTo(expected);
        assertThat(given.thermostat()).isEqualTo(expected.contains("термостат"));
    }

    @Test
    void followingTheRecommendationIsNoDeviationUnlessItSaysSo() {
        for (Preparation.Volatility row : Preparation.Volatility.values()) {
            for (int pour = -30; pour <= 45; pour++) {
                for (int air = 10; air <= 30; air++) {
                    Preparation sample = sample(row, null, BigDecimal.valueOf(pour), BigDecimal.valueOf(air), null);
                    TestTemperature advice = new TestTemperature(sample);
                    Working working = new Working();
                    sample.checkTemperature(working, 1, advice.advised().from());
                    sample.checkTemperature(working, 1, advice.advised().to());
                    List<String> deviations = working.findings().stream()
                            .map(finding -> finding.message().key())
                            .toList();
                    String name = row + ", pour point " + pour + ", air " + air;
                    assertThat(advice.advised().from())
                            .as(name)
                            .isLessThanOrEqualTo(advice.advised().to());
                    assertThat(deviations.contains("advice.noThermostat"))
                            .as(name)
                            .isEqualTo(advice.needsThermostat());
                    assertThat(deviations.contains("advice.tooWarm"))
                            .as(name)
                            .isEqualTo(Checks.keys(advice.reasons()).contains("advice.conflict"));
                    assertThat(deviations).as(name).doesNotContain("advice.tooCold");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "false, , , recommend.at20", "false, 70, , advice.twoArm", "true, 70, , recommend.chilled",
        "false, , VISCOUS, recommend.warmed", "true, , VISCOUS, advice.plainPycnometer",
                "false, , SOLID, recommend.meltOrSolid"
    })
    void aPycnometersSampleIsSentToTheOneThatSuitsIt(
            boolean twoArm, BigDecimal vapour, Consistency consistency, String expected) {
        assertThat(Recommendation.forPycnometer(
                                sample(Preparation.Volatility.NON_VOLATILE, vapour, null, null, consistency), twoArm)
                        .headline()
                        .key())
                .isEqualTo(expected);
    }
}
