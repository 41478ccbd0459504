package rholab.lab.trace;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.conversion.Edition;
import rholab.lab.Assessment;
import rholab.lab.Calibration;
import rholab.lab.DensimeterCheck;
import rholab.lab.Fields;
import rholab.lab.Instrument;
import rholab.lab.Kind;
import rholab.lab.Limits;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Rules;
import rholab.lab.Traits;
import rholab.method.AttestedPrecision;
import rholab.method.Preparation;
import rholab.method.Quantity;
import rholab.method.study.Study;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Named;
import rholab.text.Translated;

/** How a correction differs from a protocol that it replaces: in its entries, in what it rests on, and in its result. */
@Internal
public final class Differences {
    private static final String NONE = "—";

    private final Measurement measurement;
    private final Map<Message, Object> statements = new LinkedHashMap<>();

    private Differences(Measurement measurement, Instant now) {
        this.measurement = measurement;
        new TreeMap<>(measurement.notebook().entries()).keySet().forEach(this::addEntry);
        addProduct();
        addRules();
        addInstruments();
        addOutcome(Assessment.of(measurement, now));
    }

    public static Message between(Measurement original, Measurement correction, Instant now) {
        Map<Message, Object> was = new Differences(original, now).statements;
        Map<Message, Object> is = new Differences(correction, now).statements;
        List<Message> changed = Stream.concat(is.keySet().stream(), was.keySet().stream())
                .distinct()
                .filter(label -> !Translated.of(was.getOrDefault(label, NONE))
                        .equals(Translated.of(is.getOrDefault(label, NONE))))
                .map(label -> Message.of(
                        "difference.item", label, was.getOrDefault(label, NONE), is.getOrDefault(label, NONE)))
                .toList();
        long number = Objects.requireNonNull(original.life().signing()).number();
        return changed.isEmpty()
                ? Message.of("difference.none", number)
                : Message.of("difference.list", number, changed);
    }

    private void add(Message label, @Nullable Object value) {
        if (value != null) {
            statements.put(label, value);
        }
    }

    private void addEntry(String field) {
        String text = measurement.text(field);
        boolean elsewhere = List.of(Fields.MATERIAL, Fields.RENEWED, Fields.TIMER, Fields.SERIES)
                        .contains(Fields.name(field))
                || measurement.kind().instruments().stream()
                        .anyMatch(type -> type.field().equals(field));
        if (!elsewhere && !text.isEmpty() && Fields.belongsTo(measurement.kind(), field)) {
            add(Fields.fullLabel(field), shown(field, text));
        }
    }

    private static @Nullable Object shown(String field, String text) {
        return switch (field) {
            case Fields.OPAQUE -> Message.of("opaque." + Boolean.parseBoolean(text));
            case Fields.ON_SITE -> Boolean.parseBoolean(text) ? Message.of("difference.yes") : null;
            case Fields.VOLATILITY ->
                Named.find(Preparation.Volatility.class, text).orElse(null);
            case Fields.EDITION -> Named.find(Edition.class, text).orElse(null);
            default -> text;
        };
    }

    private void addProduct() {
        Material material = measurement.basis().material();
        if (material == null) {
            return;
        }
        Limits limits = material.limits();
        add(Fields.label(Fields.MATERIAL), material.name());
        add(Message.of("products.convertedAs"), material.product());
        add(Message.of("products.row"), material.row());
        add(
                Message.of("products.limits"),
                limits == null
                        ? null
                        : Message.of("difference.limits", limits.range(), limits.document(), limits.rule()));
        AttestedPrecision own = measurement.basis().rules().precision(measurement.kind(), material.id());
        add(
                Message.of("rules.precisions"),
                own == null
                        ? null
                        : Message.of(
                                "difference.precision",
                                own.document(),
                                own.repeatability(),
                                own.reproducibility(),
                                own.delta()));
        if (measurement.kind() == Kind.HYDROMETER) {
            measurement
                    .basis()
                    .rules()
                    .biasFor(material.id())
                    .ifPresent(applied -> add(
                            Quantity.BIAS.title(),
                            Message.of(
                                    "difference.bias",
                                    applied.bias().value().negate(),
                                    applied.bias().document())));
        }
    }

    private void addRules() {
        Rules rules = measurement.basis().rules();
        if (measurement.kind().isTest()) {
            add(Message.of("difference.revision"), measurement.revision().format());
            add(Message.of("rules.retest"), rules.retest());
            add(Message.of("rules.glass"), measurement.kind() == Kind.HYDROMETER ? rules.glassRule() : null);
            add(
                    Message.of("rules.pycnometer"),
                    measurement.kind().isWeighed() ? rules.pycnometerRepeatability() : null);
        }
    }

    private void addInstruments() {
        for (Instrument instrument : measurement.basis().instruments()) {
            Traits traits = instrument.traits();
            add(instrument.type().title(), instrument.title());
            add(
                    Message.of("difference.traits", instrument.type()),
                    Stream.of(
                                    traits.unit(),
                                    traits.division(),
                                    traits.glass(),
                                    traits.graduation(),
                                    traits.meniscus(),
                                    traits.glassExpansion())
                            .filter(Objects::nonNull)
                            .toList());
            instrument
                    .certificates()
                    .forEach(certificate -> add(
                            Message.of("register.certificateOf", instrument.type()),
                            Message.of(
                                    "difference.certificate",
                                    certificate.number(),
                                    certificate.until(),
                                    certificate.corrections().isEmpty()
                                            ? NONE
                                            : certificate.corrections().stream()
                                                    .map(point -> Message.of(
                                                            "finding.atField", point.at(), point.correction()))
                                                    .toList())));
        }
        add(
                Kind.WATER_NUMBER.title(),
                Optional.ofNullable(measurement.basis().calibration())
                        .map(Calibration::describe)
                        .orElse(null));
        add(
                Kind.REFERENCE_CHECK.title(),
                measurement.basis().check().map(DensimeterCheck::describe).orElse(null));
    }

    private void addOutcome(Assessment assessment) {
        assessment.result().ifPresent(result -> {
            Message headline = result.headline(measurement.basis().rules().leadingTemperature());
            add(Message.of("protocol.result"), headline);
            add(Quantity.RESULT_DENSITY.title(), Message.of("study.reading", result.density(), result.temperature()));
            add(
                    Message.of("difference.verdicts"),
                    Objects.requireNonNull(measurement.basis().material()).verdicts(result));
        });
        if (assessment.outcome() instanceof Assessment.Studied studied) {
            Study study = studied.study();
            add(Message.of("study.n"), study.n());
            add(Message.of("study.mean"), Decimals.round(study.mean(), 3));
            add(
                    Message.of("protocol.result"),
                    Message.of("study.headline", study.delta(), study.expandedUncertainty()));
        }
    }
}
