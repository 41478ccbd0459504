package rholab.lab.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.lab.Fields;
import rholab.lab.InstrumentType;
import rholab.lab.Measurement;
import rholab.lab.Rules;
import rholab.lab.bench.BenchAction;
import rholab.lab.bench.HydrometerActions;
import rholab.lab.bench.Recommendation;
import rholab.method.Preparation;
import rholab.method.Unit;
import rholab.method.Worksheet;
import rholab.method.hydrometer.HydrometerSheet;
import rholab.method.standard.Apparatus;
import rholab.method.standard.Parameter;
import rholab.text.Message;

/** A density by hydrometer. */
@Internal
public final class HydrometerTask extends DensityTest {
    static final TaskField BEFORE = TaskField.reading("temperatureBefore", Unit.CELSIUS, InstrumentType.THERMOMETER);
    static final TaskField READING = TaskField.reading("reading", TaskField.SCALE, null);
    private static final TaskField AFTER =
            TaskField.reading("temperatureAfter", Unit.CELSIUS, InstrumentType.THERMOMETER);

    private static final WorkflowStep PREPARATION = WorkflowStep.of(
            "preparation",
            HydrometerActions.PREPARATION,
            List.of(
                    TaskField.choice(
                                    Fields.VOLATILITY,
                                    Message.of("workflow.asProduct"),
                                    Preparation.Volatility.VOLATILE,
                                    Preparation.Volatility.MEDIUM,
                                    Preparation.Volatility.MEDIUM_VISCOUS,
                                    Preparation.Volatility.NON_VOLATILE)
                            .optional(),
                    SharedFields.VAPOUR_PRESSURE,
                    TaskField.figure(Fields.POUR_POINT, Unit.CELSIUS).optional(),
                    TaskField.figure(Fields.CLOUD_POINT, Unit.CELSIUS).optional(),
                    TaskField.figure(Fields.WAX, "%").optional(),
                    SharedFields.VISCOSITY),
            WorkflowStep.Extra.ADVICE);

    private static final WorkflowStep INSTRUMENTS = WorkflowStep.of(
            "instruments",
            "hint.instruments.hydrometer",
            List.of(
                    TaskField.instrument(InstrumentType.HYDROMETER),
                    TaskField.instrument(InstrumentType.THERMOMETER),
                    TaskField.instrument(InstrumentType.THERMOSTAT).optional()));

    public HydrometerTask() {
        super(
                Apparatus.HYDROMETER,
                true,
                List.of(PREPARATION, INSTRUMENTS),
                WorkflowStep.of(
                        "portion",
                        HydrometerActions.PORTION,
                        List.of(BEFORE, READING, AFTER),
                        WorkflowStep.Extra.DISCARD));
    }

    @Override
    public Optional<Ground> takes() {
        return Optional.of(Ground.BIAS);
    }

    @Override
    Optional<Recommendation> recommendation(Preparation sample) {
        return Optional.of(Recommendation.forHydrometer(sample));
    }

    @Override
    List<BenchAction> closingActions() {
        return HydrometerActions.CLOSING;
    }

    @Override
    Worksheet worksheet(Sample sample) {
        Rules rules = sample.rules();
        return new HydrometerSheet(
                sample.material().product(),
                sample.opaque(),
                sample.main().asHydrometer(),
                sample.portions(number -> new HydrometerSheet.Portion(
                        sample.reading(number, BEFORE.key()),
                        sample.reading(number, READING.key()),
                        sample.reading(number, AFTER.key()))),
                null,
                sample.gauge(InstrumentType.THERMOMETER),
                sample.isDefault() ? rules.glassRule() : null,
                sample.measurement().bias().map(Rules.AppliedBias::bias).orElse(null),
                sample.preparation(),
                sample.edition(),
                rules.retest(),
                sample.volume(),
                sample.precision(),
                sample.measurement().standard());
    }

    @Override
    Stream<String> ownChecks(Measurement measurement) {
        if (!measurement.standard().says(Parameter.GUIDANCE)) {
            return Stream.of("checked.drift");
        }
        return Stream.of(
                        "checked.hydrometer",
                        measurement.text(Fields.POUR_POINT).isEmpty() ? "" : "checked.pourPoint",
                        statesSample(measurement) ? "checked.scope" : "")
                .filter(key -> !key.isEmpty());
    }

    @Override
    List<TaskField> temperatures() {
        return List.of(BEFORE, AFTER);
    }

    @Override
    TaskField mainReading() {
        return READING;
    }
}
