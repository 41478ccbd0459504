package rholab.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.MathContext;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.method.Evaluation;
import rholab.method.Finding;
import rholab.method.Result;
import rholab.method.Step;
import rholab.method.Worksheet;
import rholab.method.densimeter.DensimeterSheet;
import rholab.method.hydrometer.HydrometerSheet;
import rholab.method.pycnometer.PycnometerSheet;
import rholab.method.standard.Apparatus;
import rholab.method.standard.StandardPresets;
import rholab.method.standard.TestStandard;
import rholab.method.study.Study;
import rholab.text.Language;
import rholab.text.Message;
import rholab.text.Named;
import rholab.text.Refusal;
import rholab.text.Words;

/** The public JSON form of a worksheet and of its evaluation. */
public final class Worksheets {
    private static final String METHOD = "method";
    private static final String STANDARD = "testStandard";
    private static final String VALUES = "standardValues";

    private enum Method implements Named {
        HYDROMETER(HydrometerSheet.class),
        PYCNOMETER(PycnometerSheet.class),
        DENSIMETER(DensimeterSheet.class);

        private final Class<? extends Worksheet> type;

        Method(Class<? extends Worksheet> type) {
            this.type = type;
        }
    }

    private Worksheets() {}

    public static Worksheet read(ObjectNode tree) {
        ObjectNode fields = tree.deepCopy();
        JsonNode method = fields.remove(METHOD);
        if (method == null) {
            throw Refusal.of("json.missing", METHOD);
        }
        Method named = Named.find(Method.class, method.asText())
                .orElseThrow(() -> Refusal.of(
                        "json.inField",
                        METHOD,
                        Message.of(
                                "input.unknownChoice",
                                Words.shorten(method.asText()),
                                Stream.of(Method.values()).map(Method::id).collect(Collectors.joining(", ")))));
        JsonNode id = fields.remove(STANDARD);
        JsonNode values = fields.remove(VALUES);
        if (values != null || (id != null && !id.isNull())) {
            fields.set(STANDARD, Json.tree(standard(id, values, Apparatus.valueOf(named.name()))));
        }
        return Json.read(fields, named.type);
    }

    /** A preset by its id, or the values that a laboratory confirmed under that id. */
    private static TestStandard standard(@Nullable JsonNode id, @Nullable JsonNode values, Apparatus apparatus) {
        try {
            TestStandard standard = values == null
                    ? StandardPresets.find(Objects.requireNonNull(id).asText(), apparatus)
                            .standard()
                    : Json.read(values, TestStandard.class);
            if (id == null || !standard.id().equalsIgnoreCase(id.asText())) {
                throw Refusal.of("standard.otherValues", standard.id());
            }
            if (standard.apparatus() != apparatus) {
                throw Refusal.of(standard.misfit(apparatus));
            }
            if (standard.isDefault()
                    && !standard.values()
                            .equals(StandardPresets.usual(apparatus).values())) {
                throw Refusal.of("standard.fixed", standard.title());
            }
            standard.check();
            return standard;
        } catch (Refusal refusal) {
            throw Refusal.of(
                    "json.inField",
                    values == null ? STANDARD : (VALUES + " " + refusal.field()).trim(),
                    refusal.reason());
        }
    }

    public static ObjectNode write(Worksheet sheet) {
        Method method = Stream.of(Method.values())
                .filter(candidate -> candidate.type.isInstance(sheet))
                .findFirst()
                .orElseThrow();
        ObjectNode tree = Json.object().put(METHOD, method.id()).setAll(Json.tree(sheet));
        tree.remove(STANDARD);
        TestStandard standard = sheet.followed();
        return standard.isDefault() ? tree : tree.put(STANDARD, standard.id()).set(VALUES, Json.tree(standard));
    }

    /** The status and, once accepted, the figures as on the protocol. */
    public static ObjectNode figures(Evaluation evaluation) {
        ObjectNode answer = Json.object().put("status", evaluation.status().id());
        Result result = evaluation.result();
        if (result == null) {
            return answer.put("portionsNeeded", evaluation.portionsNeeded());
        }
        answer.put("rule", result.rule().id())
                .put("portionsUsed", result.portionsUsed())
                .put("delta", result.delta())
                .put("density", result.density())
                .put("temperature", result.temperature())
                .put("relativeDensity", result.relativeDensity());
        Result.Reduced reduced = result.reduced();
        if (reduced != null) {
            answer.put("standard", reduced.edition().id())
                    .put("group", reduced.group().id())
                    .put("rho15", reduced.rho15())
                    .put("rho20", reduced.rho20())
                    .put("relativeDensity60", reduced.relativeDensity60())
                    .put("api", reduced.api());
            if (reduced.rhoAtVolume() != null) {
                answer.put("rhoAtVolume", reduced.rhoAtVolume());
            }
        }
        return answer;
    }

    /** The figures with the steps and findings. */
    public static ObjectNode answer(Evaluation evaluation, Language language) {
        ObjectNode answer = figures(evaluation);
        ArrayNode steps = answer.putArray("steps");
        for (Step step : evaluation.steps()) {
            ObjectNode line = steps.addObject()
                    .put("symbol", step.symbol())
                    .put("name", language.format(step.label()))
                    .put("clause", step.clause())
                    .put("formula", step.formula())
                    .put("value", step.value().round(MathContext.DECIMAL64));
            ObjectNode inputs = line.putObject("inputs");
            evaluation.inputs(step).forEach((symbol, value) -> inputs.put(symbol, value.round(MathContext.DECIMAL64)));
        }
        ArrayNode findings = answer.putArray("findings");
        for (Finding finding : evaluation.findings()) {
            findings.addObject()
                    .put("severity", finding.severity().id())
                    .put("code", finding.message().key())
                    .put("field", finding.field())
                    .put("text", language.format(finding.message()));
        }
        return answer;
    }

    public static ObjectNode figures(Study study) {
        ObjectNode answer = Json.object().put("n", study.n());
        study.excluded().forEach(answer.putArray("excluded")::add);
        return answer.put("bias", study.bias())
                .put("mean", study.mean())
                .put("significant", study.isSignificant())
                .put("s", study.s())
                .put("theta", study.theta())
                .put("uA", study.typeA())
                .put("uB", study.typeB())
                .put("delta", study.delta())
                .put("expandedUncertainty", study.expandedUncertainty());
    }
}
