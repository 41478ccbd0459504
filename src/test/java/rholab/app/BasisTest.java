package rholab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rholab.Checks;
import rholab.lab.Fields;
import rholab.lab.Kind;
import rholab.method.densimeter.ReferenceCheck;
import rholab.text.Language;

/** What a draft or a correction rests on, when the register changes under it. */
class BasisTest extends LabTest {
    private long start(Kind kind, Map<String, String> entries) {
        return workspace
                .measurements()
                .start(lab.technician, kind, Language.RUSSIAN, entries)
                .id();
    }

    private long check(String reading) {
        return start(Kind.REFERENCE_CHECK, Map.of(Fields.TEMPERATURE, "20", Fields.REFERENCE_READING, reading));
    }

    private long protocol(long number) {
        return lab.journal().protocols().get(number).measurement();
    }

    private boolean barred(long id) {
        return lab.assess(id).at("densimeter").isPresent();
    }

    @Test
    void aCorrectionKeepsItsCheckOnlyForTheReadingsThatItInherits() {
        lab.clock.move(Duration.ofDays(9));
        long id = workspace
                .protocols()
                .correct(lab.technician, protocol(16), "Опечатка")
                .id();
        lab.enter(id, "portions.0.reading", "831,45");
        assertThat(barred(id)).isFalse();
        workspace.measurements().discard(lab.technician, id, 1, "Заново");
        lab.enter(id, "portions.0.reading", "831,45");
        assertThat(barred(id)).isTrue();
        workspace.measurements().record(lab.technician, check("816,42"));
        workspace.measurements().discard(lab.technician, id, 1, "После контроля");
        lab.enter(id, "portions.0.reading", "831,45");
        assertThat(barred(id)).isFalse();
    }

    @Test
    void aFailedCheckIsNotErasedByItsDateByRetypingOrByMidnight() {
        long test = start(Kind.DENSIMETER, Map.of(Fields.TEMPERATURE, "20"));
        lab.clock.move(Duration.ofDays(1));
        long check = check("817,50");
        lab.enter(check, Fields.TESTED, "15.12.2026");
        lab.enter(test, "portions.0.reading", "830");
        assertThat(barred(test)).isTrue();
        assertThat(lab.assess(test).at(Fields.TESTED)).isPresent();
        lab.enter(check, Fields.REFERENCE_READING, "816,43");
        workspace.measurements().record(lab.technician, check);
        assertThat(workspace.register().checksOf(TestLab.DENSIMETER))
                .filteredOn(row -> row.id() == check)
                .extracting(row -> row.figures().outcome())
                .containsExactly(ReferenceCheck.Outcome.WASH, ReferenceCheck.Outcome.PASSED);
        assertThat(barred(test)).isTrue();
    }

    @Test
    void anAnnulledStudyLeavesTheDraftsThatHadItsBias() {
        workspace.catalogue().applyBias(lab.head, protocol(17));
        long id = lab.draft("1");
        assertThat(lab.assess(id).result().orElseThrow().reduced().rho20()).isEqualTo("847.0");
        workspace.protocols().annul(lab.head, protocol(17), "Ошибка");
        assertThat(lab.assess(id).result().orElseThrow().reduced().rho20()).isEqualTo("848.0");
    }

    @Test
    void aLaterOrAnAnnulledCalibrationIsNotUsed() {
        long earlier = start(Kind.PYCNOMETER, Map.of());
        long first =
                workspace.measurements().open(earlier).basis().calibration().id();
        lab.clock.move(Duration.ofDays(2));
        long second = workspace
                .measurements()
                .record(
                        lab.technician,
                        start(
                                Kind.WATER_NUMBER,
                                Map.of(
                                        Fields.TEMPERATURE,
                                        "20",
                                        Fields.EMPTY_MASS,
                                        "22.0000",
                                        "portions.0.withWater",
                                        "47.0000",
                                        "portions.1.withWater",
                                        "47.0000",
                                        "portions.2.withWater",
                                        "47.0000")))
                .id();
        long correction = workspace
                .protocols()
                .correct(lab.technician, protocol(13), "Водное число")
                .id();
        assertThat(Stream.of(earlier, correction)
                        .map(id -> workspace
                                .measurements()
                                .open(id)
                                .basis()
                                .calibration()
                                .id()))
                .containsOnly(first);
        workspace.protocols().annul(lab.head, first, "Опечатка");
        assertThat(Stream.of(earlier, correction)
                        .map(id -> workspace
                                .measurements()
                                .open(id)
                                .basis()
                                .calibration()
                                .id()))
                .containsOnly(second);
    }

    @Test
    void aTimerAloneMakesNoPortion() {
        assertThat(lab.assess(start(Kind.PYCNOMETER, Map.of("portions.2.timer", "started")))
                        .portions())
                .isEqualTo(2);
    }

    @Test
    void aProtocolHasOneCorrectionAtATime() {
        long waiting = lab.sign(lab.draft("1")).id();
        long correction = workspace
                .protocols()
                .correct(lab.technician, waiting, "Опечатка")
                .id();
        assertThat(workspace.protocols().giveBack(lab.head, waiting, "Опечатка").id())
                .isEqualTo(correction);
        long unapproved = lab.sign(workspace
                        .protocols()
                        .correct(lab.technician, protocol(18), "Раз")
                        .id())
                .id();
        workspace
                .protocols()
                .annul(
                        lab.technician,
                        workspace
                                .protocols()
                                .correct(lab.technician, unapproved, "Два")
                                .id(),
                        "Зря");
        assertThat(Checks.refusal(() -> workspace.protocols().correct(lab.technician, protocol(18), "Три")))
                .isEqualTo("protocols.beingCorrected");
    }

    @Test
    void aDiscardedFailedPairSignalsEvenAfterALaterReview() {
        long id = lab.draft("1");
        lab.draft("2");
        workspace.charts().review(lab.head, workspace.charts().withOpenSignals().get(0), "Разобрано");
        lab.enter(id, "portions.1.reading", "847,3");
        workspace.measurements().discard(lab.technician, id, 2, "Разошлись");
        assertThat(workspace.charts().withOpenSignals())
                .singleElement()
                .satisfies(chart -> assertThat(chart.points()
                                .get(chart.openSignals().get(0).last())
                                .value())
                        .isEqualTo(2.1));
    }

    @Test
    void aSecondExportMovesWhatLostItsForce() {
        workspace.archive().export(folder.resolve("out"));
        workspace.protocols().annul(lab.head, protocol(18), "Не та проба");
        workspace.archive().export(folder.resolve("out"));
        assertThat(folder.resolve("out/demo-000018.pdf")).doesNotExist();
        assertThat(folder.resolve("out/annulled/demo-000018.pdf")).exists();
    }
}
