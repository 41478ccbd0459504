package rholab.app.life;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import rholab.Internal;
import rholab.app.Workspace;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Filter;
import rholab.lab.Measurement;
import rholab.lab.NamedSample;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.task.WagonFields;
import rholab.text.Refusal;
import rholab.text.Words;

/** Finds the samples that a delivery names by their numbers. They may still be on the bench sheet, since they are signed with it. */
@Internal
public record NamedSamples(Workspace workspace) {
    private static final int NEAR_DAYS = 3;
    private static final int LOOKED_BACK = 20;

    List<NamedSample> of(Measurement delivery) {
        return WagonFields.sampleNames(delivery).stream()
                .map(name -> find(delivery, name))
                .toList();
    }

    private NamedSample find(Measurement delivery, String name) {
        List<Summary> found = candidates(delivery, name);
        found = narrowed(found, line -> Math.abs(ChronoUnit.DAYS.between(line.date(), delivery.date())) <= NEAR_DAYS);
        found = narrowed(found, line -> line.kind().isTest());
        found = narrowed(found, line -> delivery.text(Fields.MATERIAL).equals(String.valueOf(line.materialId())));
        if (found.size() != 1) {
            return new NamedSample(
                    name, 0, found.isEmpty() ? NamedSample.Standing.UNKNOWN : NamedSample.Standing.SEVERAL);
        }
        return new NamedSample(name, found.get(0).id(), standingOf(found.get(0)));
    }

    /** A correction stands for its sample only once the original is void. «№ 12» names a protocol, for a sample that has two. */
    private List<Summary> candidates(Measurement delivery, String name) {
        List<Summary> lines =
                workspace.sites().twins(name, delivery.date(), delivery.id()).toList();
        if (lines.isEmpty() && name.startsWith("№")) {
            String label = Words.trim(name.substring(1));
            return workspace
                    .measurements()
                    .latest(new Filter("№" + label, null, null, null, null, null, null, ""), LOOKED_BACK)
                    .stream()
                    .filter(line -> line.kind().isTest()
                            && !line.state().isVoid()
                            && Words.key(String.valueOf(line.label())).equals(Words.key(label)))
                    .toList();
        }
        return lines.stream()
                .filter(line -> line.corrects() == null
                        || lines.stream().noneMatch(original -> Objects.equals(line.corrects(), original.number())))
                .toList();
    }

    private static List<Summary> narrowed(List<Summary> lines, Predicate<Summary> likelier) {
        return lines.stream().anyMatch(likelier)
                ? lines.stream().filter(likelier).toList()
                : lines;
    }

    private NamedSample.Standing standingOf(Summary line) {
        if (!line.kind().isTest()) {
            return NamedSample.Standing.WITHOUT_PROTOCOL;
        }
        if (line.state() != State.DRAFT) {
            return NamedSample.Standing.SIGNED;
        }
        return Assessment.of(workspace.measurements().open(line.id()), workspace.now())
                        .isReady()
                ? NamedSample.Standing.READY
                : NamedSample.Standing.UNFINISHED;
    }

    /** The samples of a record that are in this state now. Only a delivery has any. */
    public List<Summary> in(State state, Measurement record) {
        return record.basis().namedSamples().stream()
                .map(NamedSample::test)
                .filter(id -> id > 0)
                .distinct()
                .map(workspace.journal().measurements()::summary)
                .filter(line -> line.state() == state)
                .toList();
    }

    /** A delivery is never further on than its samples' protocols. */
    public void requireAhead(Measurement delivery) {
        refuseAny(State.DRAFT, delivery, "delivery.sampleUnsigned");
        refuseAny(State.RETURNED, delivery, "delivery.sampleReturned");
        if (delivery.life().state() == State.ISSUED) {
            refuseAny(State.SIGNED, delivery, "delivery.sampleUnapproved");
        }
    }

    private void refuseAny(State state, Measurement delivery, String key) {
        List<String> samples =
                in(state, delivery).stream().map(Summary::subject).toList();
        if (!samples.isEmpty()) {
            throw Refusal.of(key, samples);
        }
    }
}
