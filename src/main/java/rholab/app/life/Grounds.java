package rholab.app.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.app.Session;
import rholab.app.WhoChanged;
import rholab.app.Workspace;
import rholab.journal.Event;
import rholab.journal.Journal;
import rholab.journal.MeasurementStore;
import rholab.journal.Shelf;
import rholab.lab.Assessment;
import rholab.lab.Calibration;
import rholab.lab.CitedTest;
import rholab.lab.Filter;
import rholab.lab.Kind;
import rholab.lab.Life;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Rules;
import rholab.lab.Stamp;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.Texts;
import rholab.lab.task.Task;
import rholab.method.hydrometer.HydrometerSheet;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Refusal;

/** The calibrations, studies and cited tests that protocols rest on, and the doubt that falls on those protocols when one loses its force. */
@Internal
public final class Grounds {
    private static final int MOST_NAMED = 40;

    private final Workspace workspace;
    private final MeasurementStore store;
    /** Each under the protocol that was kept. */
    private final Shelf<Decision> decisions;

    /** A head's word that a protocol stays in force, though this ground of it does not. */
    public record Decision(long ground, String reason, Stamp stamp) {
        public Message describe() {
            return Message.of("grounds.kept", reason, stamp.name(), stamp.at());
        }
    }

    /** The protocols in force that rest on one lost ground, and that no head has dealt with. */
    public record Doubt(Message why, List<Summary> protocols) {
        public String numbers() {
            return numbersOf(protocols);
        }
    }

    public Grounds(Workspace workspace) {
        this.workspace = workspace;
        this.store = workspace.journal().measurements();
        this.decisions = workspace.journal().shelf("decision", Decision.class);
    }

    /** The first numbers, for a message. */
    public static String numbersOf(List<Summary> protocols) {
        return protocols.stream()
                .limit(MOST_NAMED)
                .map(line -> String.valueOf(line.label()))
                .collect(Collectors.joining(", ", "", protocols.size() > MOST_NAMED ? "…" : ""));
    }

    /** Refuses a study that is not issued, or whose bias may not be applied. */
    public Rules.AppliedBias biasOf(long id) {
        Measurement study = store.get(id);
        Life.Signing signing = study.life().signing();
        if (study.life().state() != State.ISSUED
                || signing == null
                || !(Assessment.of(study, signing.stamp().at()).outcome() instanceof Assessment.Studied studied)) {
            throw Refusal.of("bias.notApproved");
        }
        Optional<Message> coarse = studied.study().coarseReference();
        if (coarse.isPresent()) {
            throw Refusal.of(coarse.get());
        }
        if (!studied.study().isSignificant()) {
            throw Refusal.of(
                    "study.insignificant", Decimals.round(studied.study().mean(), 2));
        }
        return new Rules.AppliedBias(
                Objects.requireNonNull(study.basis().material()).id(),
                id,
                new HydrometerSheet.Bias(Decimals.round(studied.study().bias(), 2), String.valueOf(signing.label())));
    }

    /** The same bias, under the report that is in force now. A correction of a report that leaves its figure alone passes the bias on. */
    public Optional<Rules.AppliedBias> inForce(Rules.AppliedBias applied) {
        try {
            return Optional.of(biasOf(latest(applied.study()).id()))
                    .filter(now -> now.material() == applied.material()
                            && now.bias().value().compareTo(applied.bias().value()) == 0);
        } catch (Refusal refusal) {
            if (Journal.isFault(refusal)) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    /** Whether the record, or the last of its corrections, was annulled. */
    public boolean isAnnulled(long ground) {
        return latest(ground).life().state() == State.ANNULLED;
    }

    private Measurement latest(long id) {
        Measurement measurement = store.get(id);
        Life.Ending ending = measurement.life().ending();
        return ending == null || ending.successor() == null
                ? measurement
                : latest(workspace.journal().protocols().get(ending.successor()).measurement());
    }

    /** The protocols in force that rest on a calibration, or on a study or its earlier reports. */
    public List<Summary> restingOn(long ground) {
        Measurement source = store.get(ground);
        return Stream.concat(
                        source.life().replaces().stream()
                                .map(Life.Replaced::measurement)
                                .filter(earlier -> latest(earlier).id() == ground)
                                .flatMap(earlier -> restingOn(earlier).stream()),
                        directlyOn(source))
                .distinct()
                .sorted(Comparator.comparingLong(Summary::id))
                .toList();
    }

    private Stream<Summary> directlyOn(Measurement source) {
        Stream<Summary> lines = source.kind().isCalibration()
                ? store.withCalibration(source.id()).stream()
                : !source.kind().gives(Task.Ground.BIAS)
                        ? store.citing(source.id()).stream()
                        : store.withBiasOf(source.id()).stream()
                                .filter(line -> line.kind().takes(Task.Ground.BIAS)
                                        && line.materialId()
                                                == Optional.ofNullable(
                                                                source.basis().material())
                                                        .map(Material::id)
                                                        .orElse(0L)
                                        && line.standard() == null);
        return lines.filter(line -> line.state() == State.SIGNED || line.state() == State.ISSUED);
    }

    /** Why a protocol in force is in doubt, unless a head has kept it. */
    public Optional<Message> doubtOf(Measurement protocol) {
        return unsettled(protocol)
                .flatMap(ground -> lost(ground, protocol).stream())
                .reduce((first, next) -> Message.of("protocol.explained", first, next));
    }

    private Stream<Long> unsettled(Measurement protocol) {
        return groundsOf(protocol)
                .filter(ground -> protocol.life().isInForce()
                        && !wasKept(protocol.id(), ground)
                        && lost(ground, protocol).isPresent());
    }

    public List<Decision> decisionsOn(long protocol) {
        return decisions.childrenOf(protocol);
    }

    public List<Doubt> doubts() {
        List<Doubt> doubts = new ArrayList<>();
        Stream<Summary> ended = Stream.of(Kind.values())
                .filter(kind -> kind.isCalibration() || kind.gives(Task.Ground.BIAS))
                .flatMap(kind -> Stream.of(State.ANNULLED, State.REPLACED)
                        .flatMap(state ->
                                store.page(Filter.of(kind, state), Long.MAX_VALUE, Integer.MAX_VALUE).stream()));
        Stream.concat(ended, store.voidAndCited().stream()).forEach(ground -> {
            List<Summary> open = directlyOn(store.get(ground.id()))
                    .filter(line -> !wasKept(line.id(), ground.id()))
                    .toList();
            open.stream()
                    .findFirst()
                    .flatMap(line -> lost(ground.id(), store.get(line.id())))
                    .ifPresent(why -> doubts.add(new Doubt(why, open)));
        });
        return doubts;
    }

    /** What has changed under a record that is still to be signed or approved, and does not bar it. */
    public List<Message> cautions(Measurement record) {
        if (record.life().state() != State.DRAFT && record.life().state() != State.SIGNED) {
            return List.of();
        }
        Stream<Message> standard = Stream.ofNullable(record.basis().standard())
                .filter(frozen -> workspace
                        .standards()
                        .enabled(frozen.id())
                        .filter(today -> today.values().equals(frozen.values()))
                        .isEmpty())
                .map(frozen -> Message.of("grounds.standardChanged", frozen.title()));
        return Stream.concat(
                        Stream.of(
                                        standard,
                                        doubtOf(record).stream(),
                                        beingCorrected(record),
                                        lateValues(record).stream())
                                .flatMap(cautions -> cautions),
                        record.basis().citedTests().stream()
                                .filter(test -> workspace
                                        .protocols()
                                        .openCorrection(test.id())
                                        .isPresent())
                                .map(test -> Message.of("inline.beingCorrected", test.number())))
                .toList();
    }

    private Stream<Message> beingCorrected(Measurement record) {
        return workspace.protocols().openCorrection(record.id()).map(store::get).stream()
                .flatMap(correction -> correction.life().corrected().stream()
                        .map(old -> Message.of(
                                "grounds.beingCorrected", correction.created().name(), old.reason())));
    }

    /** What was typed for a protocol without the server, and reached the journal only after its signature. */
    public List<Message> lateValues(Measurement record) {
        Life.Signing signing = record.life().signing();
        return signing == null
                ? List.of()
                : workspace.journal().audit().of(record.id(), Event.Action.NOT_STORED).stream()
                        .filter(line -> !line.at().isBefore(signing.stamp().at()))
                        .map(line -> Message.of("grounds.lateValue", WhoChanged.describe(line, record)))
                        .toList();
    }

    /** Nothing is approved on an annulled ground. */
    public void requireSound(Measurement waiting) {
        groundsOf(waiting)
                .filter(this::isAnnulled)
                .findFirst()
                .flatMap(ground -> lost(ground, waiting))
                .ifPresent(why -> {
                    throw Refusal.of("grounds.blocked", why);
                });
    }

    /** The other ways to deal with a doubt are to correct the protocol, or to annul it. */
    public Decision keep(Session session, long id, String reason) {
        return workspace.journal().transaction(() -> {
            workspace.requireClock();
            Stamp stamp = Stamp.of(workspace.head(session), workspace.now());
            Measurement protocol = store.get(id);
            if (protocol.life().state() != State.ISSUED || doubtOf(protocol).isEmpty()) {
                throw Refusal.of("rights.state", protocol.life().state());
            }
            Decision decision = new Decision(
                    unsettled(protocol).findFirst().orElseThrow(), Texts.required(reason, "reason"), stamp);
            Event event = new Event(stamp.name(), Event.Action.KEPT_IN_FORCE, decision.reason);
            decisions.put(decisions.nextId(), id, decision, event);
            workspace.journal().note(event, id);
            return decision;
        });
    }

    /** A decision answers the loss that it followed, and not a later one. */
    private boolean wasKept(long protocol, long ground) {
        return decisionsOn(protocol).stream()
                .anyMatch(decision -> decision.ground == ground
                        && Optional.ofNullable(latest(ground).life().ending())
                                .filter(ending -> ending.stamp().at().isAfter(decision.stamp.at()))
                                .isEmpty());
    }

    private Optional<Message> lost(long ground, Measurement protocol) {
        Optional<Rules.AppliedBias> bias = protocol.bias();
        if (!store.summary(ground).state().isVoid()
                || bias.flatMap(this::inForce).isPresent()) {
            return Optional.empty();
        }
        Measurement last = latest(ground);
        Message ending = last.life()
                .describeEnding()
                .or(() -> store.get(ground).life().describeEnding())
                .orElseThrow();
        return Optional.of(
                last.kind().isCalibration()
                        ? Message.of("grounds.calibration", last.subject(), last.date(), ending)
                        : Message.of(
                                bias.isPresent() ? "grounds.study" : "grounds.test",
                                store.summary(ground).label(),
                                ending));
    }

    private static Stream<Long> groundsOf(Measurement protocol) {
        return Stream.of(
                        Stream.ofNullable(protocol.basis().calibration()).map(Calibration::id),
                        protocol.bias().stream().map(Rules.AppliedBias::study),
                        protocol.basis().citedTests().stream().map(CitedTest::id))
                .flatMap(ids -> ids);
    }
}
