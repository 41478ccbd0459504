package rholab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rholab.lab.Filter;
import rholab.lab.Kind;
import rholab.lab.State;
import rholab.lab.Summary;

class SearchTest extends LabTest {
    /** Past 500 matches a condition counts as common, and another index leads. */
    @Test
    void commonAndRareConditionsFindWhatReadingEveryLineFinds() {
        workspace.journal().write(() -> IntStream.range(0, 510).forEach(index -> lab.draft("М-" + index)));
        List<Summary> all = workspace.measurements().latest(Filter.ALL, 1000);
        LocalDate today = all.get(0).date();
        assertFinds(
                all,
                new Filter("", today, null, null, null, null, null, ""),
                line -> !line.date().isBefore(today));
        assertFinds(
                all,
                new Filter("", null, today.minusDays(1), Kind.HYDROMETER, null, null, null, ""),
                line -> line.date().isBefore(today) && line.kind() == Kind.HYDROMETER);
        assertFinds(
                all,
                new Filter("", today, today, Kind.HYDROMETER, State.DRAFT, null, TestLab.TECHNICIAN, ""),
                line -> line.subject().startsWith("М-"));
        assertFinds(
                all,
                new Filter("", null, null, Kind.HYDROMETER, State.ISSUED, null, TestLab.TECHNICIAN, ""),
                line -> line.kind() == Kind.HYDROMETER && line.state() == State.ISSUED);
    }

    private void assertFinds(List<Summary> all, Filter filter, Predicate<Summary> wanted) {
        assertThat(workspace.measurements().latest(filter, 1000))
                .isNotEmpty()
                .isEqualTo(all.stream().filter(wanted).toList());
    }
}
