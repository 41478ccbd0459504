package rholab.lab.task;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Life;
import rholab.lab.Limits;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.site.Customer;
import rholab.lab.site.Site;
import rholab.lab.site.Tonnage;
import rholab.method.Finding;
import rholab.method.Result;
import rholab.method.Revision;
import rholab.method.Worksheet;
import rholab.method.densimeter.DensimeterSheet;
import rholab.method.hydrometer.HydrometerSheet;
import rholab.method.pycnometer.PycnometerSheet;
import rholab.text.Message;
import rholab.text.Refusal;
import rholab.text.Words;

/** Several issued tests in one table. Each row carries its test's readings, from which its figures are computed again. */
@Internal
public record CombinedReport(List<Row> rows) implements Reported.Sheet {
    private static final String NONE = "—";
    private static final Reported.Column MASS = column("figure.tonnes", 12, false);
    private static final List<Reported.Column> COLUMNS = List.of(
            column("combined.protocol", 12, true),
            column("journal.sample", 9, true),
            column("combined.tested", 13, false),
            column("combined.place", 15, false),
            column("field.material", 13, false),
            column("journal.method", 16, false),
            column("journal.rho20", 8, true),
            column("journal.rho15", 8, false),
            column("combined.error", 7, false),
            MASS,
            column("journal.verdict", 24, true));

    /** One of the three sheets is there. The format is that of the protocol, whose rules the figures follow. */
    public record Row(
            String protocol,
            LocalDate date,
            String sample,
            String place,
            String batch,
            boolean byCustomer,
            Material product,
            @Nullable Customer customer,
            @Nullable BigDecimal volume,
            int deviations,
            int format,
            @Nullable HydrometerSheet hydrometer,
            @Nullable PycnometerSheet pycnometer,
            @Nullable DensimeterSheet densimeter) {
        public static Row of(Measurement test, Assessment assessment) {
            Life.Signing signing = Objects.requireNonNull(test.life().signing());
            Worksheet sheet = ((Assessment.Tested) Objects.requireNonNull(assessment.outcome())).sheet();
            String customer = test.text(Fields.CUSTOMER);
            return new Row(
                    String.valueOf(signing.label()),
                    test.date(),
                    test.subject(),
                    test.text(Fields.PLACE),
                    test.text(Fields.BATCH),
                    test.notebook().isTicked(Fields.BY_CUSTOMER),
                    Objects.requireNonNull(test.basis().material()),
                    customer.isEmpty()
                            ? null
                            : Objects.requireNonNullElse(
                                    Site.of(test).customer(), new Customer(0, customer, "", "", false)),
                    test.number(Tonnage.VOLUME).orElse(null),
                    assessment.messages(Finding.Severity.WARNING).size(),
                    signing.revision().format(),
                    sheet instanceof HydrometerSheet one ? one : null,
                    sheet instanceof PycnometerSheet one ? one : null,
                    sheet instanceof DensimeterSheet one ? one : null);
        }

        public Worksheet sheet() {
            return Stream.<Worksheet>of(hydrometer, pycnometer, densimeter)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow(() -> Refusal.of("verify.noReadings"));
        }

        String customerKey() {
            return customer == null ? "" : Words.key(customer.name());
        }
    }

    private static Reported.Column column(String key, int width, boolean brief) {
        return new Reported.Column(Message.of(key), width, brief);
    }

    @Override
    public Reported report() {
        boolean weighed = rows.stream().anyMatch(row -> row.volume != null);
        List<Reported.Row> table =
                rows.stream().map(row -> tabulate(row, weighed)).toList();
        boolean allConform = rows.stream()
                .allMatch(row -> row.product.conformity(resultOf(row)).equals(Optional.of(Limits.Conformity.CONFORMS)));
        long failed = table.stream().filter(row -> !row.passed()).count();
        return new Reported(
                this,
                Message.of("combined.title"),
                failed == 0
                        ? Message.of(allConform ? "combined.conform" : "combined.samples", rows.size())
                        : Message.of("combined.failed", rows.size(), failed),
                failed == 0,
                notes(),
                COLUMNS.stream()
                        .filter(column -> weighed || !column.equals(MASS))
                        .toList(),
                table,
                List.of());
    }

    private List<Message> notes() {
        return Stream.of(
                        Stream.ofNullable(rows.get(0).customer)
                                .map(customer -> Message.of(
                                        "finding.atField", Fields.label(Fields.CUSTOMER), customer.details())),
                        rows.stream()
                                .flatMap(row -> Stream.ofNullable(row.product.limits())
                                        .map(norm -> Message.of(
                                                "combined.norm",
                                                row.product.name(),
                                                norm.document(),
                                                norm.range(),
                                                norm.rule())))
                                .distinct(),
                        Stream.of(Message.of("combined.about")),
                        rows.stream().filter(Row::byCustomer).limit(1).map(row -> Message.of("protocol.asReceived")),
                        rows.stream()
                                .filter(row -> row.deviations > 0)
                                .map(row -> Message.of("combined.deviations", row.protocol)))
                .flatMap(lines -> lines)
                .toList();
    }

    private static Result resultOf(Row row) {
        return Optional.ofNullable(
                        row.sheet().evaluate(Revision.ofFormat(row.format)).result())
                .orElseThrow(() -> Refusal.of("verify.noReadings"));
    }

    private static Reported.Row tabulate(Row row, boolean weighed) {
        Result result = resultOf(row);
        UnaryOperator<Object> marked = cell -> row.byCustomer ? Message.of("protocol.theirs", cell) : cell;
        Optional<Limits.Conformity> conformity = row.product.conformity(result);
        Optional<BigDecimal> tonnes = Optional.ofNullable(result.reduced())
                .map(Result.Reduced::rhoAtVolume)
                .flatMap(density ->
                        Optional.ofNullable(row.volume).map(volume -> new Tonnage(volume, density).tonnes()));
        List<Object> cells = new ArrayList<>(List.of(
                Message.of("review.number", row.protocol),
                row.sample,
                row.date,
                marked.apply(row.batch.isEmpty() ? row.place : List.of(row.place, row.batch)),
                marked.apply(row.product.name()),
                row.sheet().followed().title(),
                orNone(result.at(20)),
                orNone(result.at(15)),
                orNone(Optional.ofNullable(result.delta()))));
        if (weighed) {
            cells.add(orNone(tonnes));
        }
        cells.add(orNone(conformity.map(found -> Message.of("conformity." + found.id()))));
        return new Reported.Row(
                cells, conformity.filter(Limits.Conformity.FAILS::equals).isEmpty());
    }

    private static Object orNone(Optional<?> cell) {
        return cell.isPresent() ? cell.get() : NONE;
    }
}
