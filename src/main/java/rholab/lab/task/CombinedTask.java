package rholab.lab.task;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rholab.Internal;
import rholab.lab.Assessment;
import rholab.lab.CitedTest;
import rholab.lab.Measurement;
import rholab.method.Revision;
import rholab.text.Message;
import rholab.text.Refusal;

/** One protocol for several samples of one customer, such as a train of tankers. */
@Internal
public final class CombinedTask extends Task {
    public static final int MOST_TESTS = 99;
    private static final TaskField TEST =
            TaskField.of("issued", TaskField.Type.CITED_TEST).optional();

    public CombinedTask() {
        super(
                Ending.REPORT,
                List.of(WorkflowStep.of(
                        "consignment", "hint.consignment", List.of(TaskField.of("consignment", TaskField.Type.TEXT)))),
                WorkflowStep.of("cited", "hint.cited", List.of(TEST)),
                List.of(SharedFields.COMMENT));
    }

    /** The entries that cite these tests, in this order. */
    public static Map<String, String> citing(List<Long> tests) {
        if (tests.size() < 2 || tests.size() > MOST_TESTS) {
            throw Refusal.of("combined.choose", MOST_TESTS);
        }
        return IntStream.range(0, tests.size())
                .boxed()
                .collect(
                        Collectors.toMap(index -> TEST.of(index + 1).key(), index -> String.valueOf(tests.get(index))));
    }

    @Override
    int mostPortions() {
        return MOST_TESTS;
    }

    @Override
    public Optional<Class<? extends Reported.Sheet>> sheetType() {
        return Optional.of(CombinedReport.class);
    }

    @Override
    public Optional<String> addsPortion(Measurement measurement, int portions) {
        return Optional.of("combined.add").filter(key -> portions < MOST_TESTS);
    }

    /** A row that is left empty is left out. */
    @Override
    Assessment assess(Measurement measurement, EntryReader reader, Instant now) {
        int count = Math.max(2, measurement.notebook().portions());
        List<String> keys = IntStream.rangeClosed(1, count)
                .mapToObj(number -> TEST.of(number).key())
                .toList();
        List<String> filled = keys.stream().filter(key -> !reader.isBlank(key)).toList();
        keys.stream()
                .filter(reader::isBlank)
                .limit(Math.max(0, 2 - filled.size()))
                .forEach(reader::require);
        List<CombinedReport.Row> rows = new ArrayList<>();
        for (String key : filled) {
            Optional<CitedTest> test = measurement.basis().cited(measurement.text(key));
            CombinedReport.Row row = test.map(CitedTest::row).orElse(null);
            if (row == null) {
                reader.block(key, Message.of("inline.notIssued"));
            } else if (test.get().obstacle().isPresent()) {
                reader.block(key, test.get().obstacle().get());
            } else if (rows.contains(row)) {
                reader.block(key, Message.of("inline.twice"));
            } else if (measurement.revision().compareTo(Revision.THIRD) >= 0
                    && rows.stream().anyMatch(row::isOfSameSample)) {
                reader.block(key, Message.of("combined.sameSample", row.sample()));
            } else if (!rows.isEmpty() && !rows.get(0).customerKey().equals(row.customerKey())) {
                reader.block(
                        key, Message.of("combined.otherCustomer", rows.get(0).protocol()));
            } else {
                rows.add(row);
            }
        }
        return new Assessment(
                reader.findings(),
                count,
                rows.size() < 2 || rows.size() < filled.size()
                        ? null
                        : new Assessment.Reporting(new CombinedReport(rows).report()));
    }
}
