package rholab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rholab.Checks;
import rholab.app.listing.ResultList;
import rholab.lab.Fields;
import rholab.lab.Summary;
import rholab.lab.flag.Account;
import rholab.lab.flag.Flag;

/** Doubt follows the links, as far as they go and no further. Protocols 13 and 14 were weighed under one calibration. */
class DoubtTest extends SequenceTest {
    private long calibration() {
        return workspace.measurements().get(protocol(13)).basis().calibration().id();
    }

    private List<Long> doubted() {
        List<Long> onStartPage = workspace.grounds().doubts().stream()
                .flatMap(doubt -> doubt.protocols().stream())
                .map(Summary::number)
                .distinct()
                .sorted()
                .toList();
        assertThat(ResultList.lines(workspace, null, null)
                        .filter(line -> line.details().brief().flags().contains(Flag.IN_DOUBT))
                        .map(Summary::number))
                .containsExactlyInAnyOrderElementsOf(onStartPage);
        return onStartPage;
    }

    @Test
    void itReachesAReportThroughItsTestsUntilAHeadHasJudgedThemAll() {
        issue(combine(protocol(13), protocol(14)));
        long waiting = lab.sign(combine(protocol(13), protocol(15))).id();
        assertThat(workspace.grounds().restingOn(calibration()))
                .extracting(Summary::number)
                .containsExactly(13L, 14L, 19L, 20L);
        workspace.protocols().annul(lab.head, calibration(), "Не та вода");
        assertThat(doubted()).containsExactly(13L, 14L, 19L, 20L);
        assertThat(Checks.refusal(() -> lab.approve(waiting))).isEqualTo("grounds.blocked");
        workspace.grounds().keep(lab.head, protocol(13), "Верно");
        assertThat(doubted()).containsExactly(14L, 19L);
        workspace.grounds().keep(lab.head, protocol(19), "Верно");
        assertThat(doubted()).containsExactly(14L);
    }

    @Test
    void aTestInDoubtIsNotCited() {
        workspace.protocols().annul(lab.head, calibration(), "Не та вода");
        assertThat(lab.assess(combine(protocol(13), protocol(15))).blockers())
                .extracting(finding -> finding.message().key())
                .containsExactly("cited.inDoubt");
    }

    @Test
    void itReturnsWithEachFurtherCorrection() {
        long report = issue(combine(protocol(1), protocol(2)));
        long typo = issue(correct(protocol(1)));
        Account shown = workspace.accounts().of(workspace.measurements().get(report));
        workspace.grounds().keep(lab.head, report, "Только опечатка");
        assertThat(doubted()).isEmpty();
        issue(correct(typo));
        assertThat(doubted()).containsExactly(19L);
        assertThat(Checks.refusal(() -> workspace.grounds().keep(lab.head, report, shown, "Только опечатка")))
                .isEqualTo("grounds.changed");
    }

    /** Protocol 2 is record 4, and 4 is also the id of diesel, which the report holds. */
    @Test
    void aRecordIsNotTakenForAProductOfItsNumber() {
        assertThat(protocol(2)).isEqualTo(4);
        issue(combine(protocol(13), protocol(16)));
        issue(combine(protocol(1), protocol(2)));
        workspace.protocols().annul(lab.head, protocol(2), "Не та проба");
        assertThat(doubted()).containsExactly(20L);
    }

    @Test
    void aCorrectionThatKeepsARevisedBiasSaysSoOnItsPage() {
        workspace.catalogue().applyBias(lab.head, protocol(17));
        long original = issue(lab.draft("1"));
        long study = correct(protocol(17));
        lab.enter(study, Fields.SERIES, TestLab.annexA().replace("848.02", "848.22"));
        assertThat(signed(study)).containsPattern("Отличия от протокола № 17.*«[^»]*848,02» → «[^»]*848,22»");
        lab.approve(study);
        assertThat(signed(correct(original))).contains("На момент подписания протокол под вопросом. Отчёт № 17");
        assertThat(Verifier.verify(lab.pdf(21), workspace.certificate(), null).flags())
                .startsWith(Flag.IN_DOUBT);
    }
}
