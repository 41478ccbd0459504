package rholab.lab.site;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Limits;
import rholab.lab.Measurement;
import rholab.method.Finding;
import rholab.method.Result;
import rholab.method.Working;
import rholab.text.Message;

/**
 * What the lists show of a sample beyond its densities.
 *
 * @param readings each portion's last one, as it was read
 * @param temperature of the test
 * @param conformity none for a product without limits
 */
@Internal
public record Particulars(
        String customer,
        List<BigDecimal> readings,
        @Nullable BigDecimal temperature,
        Limits.@Nullable Conformity conformity,
        int deviations,
        @Nullable BigDecimal volumeTemperature,
        @Nullable BigDecimal volumeDensity,
        @Nullable BigDecimal volume,
        @Nullable BigDecimal tonnes) {
    public static final Particulars NONE = new Particulars("", List.of(), null, null, 0, null, null, null, null);

    public static Particulars of(Measurement measurement, Assessment assessment) {
        if (!measurement.kind().isSample()) {
            return assessment.outcome() instanceof Assessment.Reporting reporting
                            && (measurement.mainInstrument().isPresent()
                                    || !reporting.report().passed())
                    ? new Particulars(
                            "",
                            List.of(),
                            null,
                            reporting.report().passed() ? Limits.Conformity.CONFORMS : Limits.Conformity.FAILS,
                            0,
                            null,
                            null,
                            null,
                            null)
                    : NONE;
        }
        List<String> fields = measurement.kind().portionFields();
        String reading = fields.contains("reading") ? "reading" : fields.get(fields.size() - 1);
        Optional<Result> result = assessment.result();
        Optional<Tonnage> tonnage = result.flatMap(found -> Tonnage.of(measurement, found));
        return new Particulars(
                measurement.text(Fields.CUSTOMER),
                IntStream.rangeClosed(1, measurement.notebook().portions())
                        .boxed()
                        .flatMap(portion -> measurement.number(Working.field(portion, reading)).stream())
                        .toList(),
                result.map(Result::temperature).orElse(null),
                result.flatMap(found -> Objects.requireNonNull(
                                        measurement.basis().material())
                                .conformity(found))
                        .orElse(null),
                assessment.messages(Finding.Severity.WARNING).size(),
                measurement.number(Fields.VOLUME_TEMPERATURE).orElse(null),
                result.map(Result::reduced).map(Result.Reduced::rhoAtVolume).orElse(null),
                tonnage.map(Tonnage::volume).orElse(null),
                tonnage.map(Tonnage::tonnes).orElse(null));
    }

    /** In a word or two; empty without limits. */
    public Object verdict() {
        return conformity == null ? "" : Message.of("conformity." + conformity.id());
    }

    public boolean fails() {
        return conformity == Limits.Conformity.FAILS;
    }
}
