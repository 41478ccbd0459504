package rholab.lab.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import rholab.Internal;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Kind;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.task.ImportedReadings;
import rholab.lab.task.WagonQuestions;
import rholab.text.Message;

/** What suggests a wrong bottle or a mistyped volume. None of it is a deviation: a person answers it before signing, and the protocol does not print it. */
@Internal
public final class Questions {
    /** Our own figure, in kg/m³: about three times the hydrometer's reproducibility. */
    static final BigDecimal FAR = BigDecimal.valueOf(5);

    private Questions() {}

    public static List<Message> of(Measurement measurement, Assessment assessment) {
        List<Message> questions = new ArrayList<>();
        Site site = Site.of(measurement);
        assessment.result().flatMap(result -> result.at(20)).ifPresent(rho20 -> {
            Material material = Objects.requireNonNull(measurement.basis().material());
            material.usualSpan()
                    .filter(usual -> !usual.contains(rho20))
                    .ifPresent(usual -> questions.add(
                            Message.of("question.unusual", rho20, material.name(), usual.from(), usual.to())));
            Site.Earlier last = site.last();
            if (last != null
                    && last.rho20() != null
                    && (site.point() == null || site.point().keepsItsContents())
                    && rho20.subtract(last.rho20()).abs().compareTo(FAR) > 0) {
                questions.add(Message.of(
                        "question.far", rho20.subtract(last.rho20()).abs(), last.place(), last.rho20(), last.date()));
            }
        });
        repeatedNumber(measurement).ifPresent(questions::add);
        Tonnage.volumeOf(measurement)
                .flatMap(volume -> SamplingPoint.of(measurement).flatMap(point -> Vessel.question(point, volume)))
                .ifPresent(questions::add);
        if (measurement.kind() == Kind.DELIVERY) {
            WagonQuestions.of(measurement)
                    .forEach((field, question) ->
                            questions.add(Message.of("finding.atField", Fields.fullLabel(field), question)));
        }
        if (measurement.kind() == Kind.DENSIMETER) {
            ImportedReadings.alsoTyped(measurement)
                    .ifPresent(figure -> questions.add(Message.of("question.alsoTyped", figure)));
        }
        return questions;
    }

    public static Optional<Message> repeatedNumber(Measurement measurement) {
        return Optional.ofNullable(Site.of(measurement).twin())
                .filter(twin -> twin.sample().equals(measurement.subject()))
                .map(twin -> Message.of(
                        "question.repeated",
                        twin.sample(),
                        twin.date(),
                        twin.place().isEmpty() ? "—" : twin.place()));
    }
}
