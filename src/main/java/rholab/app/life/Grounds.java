package rholab.app.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.app.Session;
import rholab.app.WhoChanged;
import rholab.app.Workspace;
import rholab.app.fill.AirRecord;
import rholab.app.recovery.Duplicates;
import rholab.journal.Event;
import rholab.journal.Journal;
import rholab.journal.MeasurementStore;
import rholab.journal.Shelf;
import rholab.lab.Assessment;
import rholab.lab.DensimeterCheck;
import rholab.lab.Fields;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.lab.Rules;
import rholab.lab.Stamp;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.Texts;
import rholab.lab.flag.Account;
import rholab.lab.flag.RestsOn;
import rholab.lab.task.Task;
import rholab.method.hydrometer.HydrometerSheet;
import rholab.method.study.Study;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Refusal;

/** The calibrations, studies and cited tests that protocols rest on, and the doubt that falls on those protocols when one loses its force. */
@Internal
public final class Grounds {
    private static final int MOST_NAMED = 40;

    private final Workspace workspace;
    private final MeasurementStore store;
    private final Links links;
    /** Each under the protocol that was kept. */
    private final Shelf<Decision> decisions;

    /**
     * A head's word that a protocol stays in force, though this ground of it does not.
     *
     * @param endings how many times the ground and its corrections had ended by then; none in a decision of 1.1.0
     */
    public record Decision(
            long ground,
            String reason,
            Stamp stamp,
            @Nullable Integer endings) {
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
        this.links = new Links(workspace.journal());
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
        return biasIn(study, studied.study());
    }

    private static Rules.AppliedBias biasIn(Measurement report, Study study) {
        return new Rules.AppliedBias(
                Objects.requireNonNull(report.basis().material()).id(),
                report.id(),
                new HydrometerSheet.Bias(
                        Decimals.round(study.bias(), 2),
                        String.valueOf(
                                Objects.requireNonNull(report.life().signing()).label())));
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
        return ground > 0 && latest(ground).life().state() == State.ANNULLED;
    }

    /** Whether the study's last correction is in force, and has the same bias for the same product. */
    boolean passesBiasOn(long study) {
        Measurement report = store.get(study);
        return Assessment.of(report, workspace.now()).outcome() instanceof Assessment.Studied studied
                && inForce(biasIn(report, studied.study())).isPresent();
    }

    /** The record, and then each correction that has replaced the one before. */
    List<Measurement> versionsOf(long id) {
        return Stream.iterate(
                        Optional.of(store.get(id)),
                        Optional::isPresent,
                        version -> version.map(record -> record.life().ending())
                                .map(Life.Ending::successor)
                                .map(number -> store.get(workspace
                                        .journal()
                                        .protocols()
                                        .get(number)
                                        .measurement())))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The last of those. */
    public Measurement latest(long id) {
        List<Measurement> versions = versionsOf(id);
        return versions.get(versions.size() - 1);
    }

    /** The protocols in force that rest on a record or on what it has replaced, however indirectly. */
    public List<Summary> restingOn(long ground) {
        Stream<Summary> onEarlier = store.get(ground).life().replaces().stream()
                .map(Life.Replaced::measurement)
                .filter(earlier -> versionsOf(earlier).stream().anyMatch(version -> version.id() == ground))
                .flatMap(earlier -> restingOn(earlier).stream());
        return inForceAmong(Stream.concat(onEarlier, above(links.on(ground))));
    }

    private Stream<Summary> above(List<Links.Resting> resting) {
        return resting.stream()
                .flatMap(link -> link.protocols().stream())
                .flatMap(id -> Stream.concat(Stream.of(store.summary(id)), above(links.on(id))));
    }

    private static List<Summary> inForceAmong(Stream<Summary> lines) {
        return lines.filter(line -> line.state() == State.SIGNED || line.state() == State.ISSUED)
                .distinct()
                .sorted(Comparator.comparingLong(Summary::id))
                .toList();
    }

    public List<Decision> decisionsOn(long protocol) {
        return decisions.childrenOf(protocol);
    }

    public List<Doubt> doubts() {
        Losses losses = new Losses(workspace);
        List<Doubt> doubts = new ArrayList<>();
        for (Summary ground : links.voidGrounds()) {
            links.on(ground.id()).stream()
                    .collect(Collectors.groupingBy(Links.Resting::role, TreeMap::new, Collectors.toList()))
                    .forEach((role, resting) -> losses.of(new RestsOn(role, ground.id()))
                            .ifPresent(loss -> doubts.add(new Doubt(
                                    loss.why(),
                                    inForceAmong(above(resting)).stream()
                                            .filter(line -> losses.under(line).stream()
                                                    .anyMatch(open -> open.ground() == ground.id()))
                                            .toList()))));
        }
        return doubts.stream().filter(doubt -> !doubt.protocols.isEmpty()).toList();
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
        Stream<Message> cited = record.basis().citations().stream()
                .filter(source ->
                        workspace.protocols().openCorrection(source.id()).isPresent())
                .map(source -> Message.of("inline.beingCorrected", source.number()));
        return Stream.of(
                        standard,
                        beingCorrected(record),
                        lateValues(record).stream(),
                        refusedValues(record),
                        failedSince(record).stream(),
                        withdrawnAir(record),
                        cited,
                        workspace.sharing().clocksApart().stream(),
                        workspace.sharing().separateCopy().stream(),
                        new Duplicates(workspace.journal()).cautions(record))
                .flatMap(cautions -> cautions)
                .toList();
    }

    /** A draft takes the failure of its densimeter's next check as a deviation. A signed protocol cannot, so its approver is told. */
    private Optional<Message> failedSince(Measurement record) {
        return record.mainInstrument()
                .filter(unused ->
                        record.kind().takes(Task.Ground.CHECK) && record.basis().failedAfter() == null)
                .flatMap(densimeter -> DensimeterCheck.failedAfter(
                        workspace.register().countedChecksOf(densimeter.id()), record.readingMoments()))
                .map(DensimeterCheck::describeAsLater);
    }

    /** A draft asks for such a figure again. */
    private Stream<Message> withdrawnAir(Measurement record) {
        return record.life().state() != State.SIGNED
                ? Stream.empty()
                : new AirRecord(workspace)
                        .withdrawnFrom(record).stream()
                                .map(field ->
                                        Message.of("grounds.airWithdrawn", Fields.label(field), record.text(field)));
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

    /** What was typed without the server and then refused, while nobody has entered that field again. */
    private Stream<Message> refusedValues(Measurement record) {
        Life.Signing signing = record.life().signing();
        return workspace.journal().audit().of(record.id(), Event.Action.NOT_STORED).stream()
                .filter(line ->
                        signing == null || line.at().isBefore(signing.stamp().at()))
                .filter(line -> Optional.ofNullable(record.notebook()
                                .entries()
                                .get(line.event().detail().split(" = ", 2)[0]))
                        .filter(entry -> entry.at().isAfter(line.at()))
                        .isEmpty())
                .map(line -> WhoChanged.describe(line, record));
    }

    /** Nothing is approved on an annulled ground. */
    public void requireSound(Measurement waiting) {
        lossesUnder(waiting).stream().filter(Losses.Loss::annulled).findFirst().ifPresent(loss -> {
            throw Refusal.of("grounds.blocked", loss.why());
        });
    }

    /** Answers every doubt that the protocol is in now. The other ways to deal with them are to correct it, or to annul it. */
    public void keep(Session session, long id, String reason) {
        workspace.journal().write(() -> {
            workspace.requireClock();
            Stamp stamp = Stamp.of(workspace.head(session), workspace.now());
            Measurement protocol = store.get(id);
            List<Losses.Loss> open = lossesUnder(protocol);
            if (protocol.life().state() != State.ISSUED || open.isEmpty()) {
                throw Refusal.of("rights.state", protocol.life().state());
            }
            Event event = new Event(stamp.name(), Event.Action.KEPT_IN_FORCE, Texts.required(reason, "reason"));
            open.stream()
                    .map(loss -> new Decision(
                            loss.ground(), event.detail(), stamp, loss.endings().size()))
                    .distinct()
                    .forEach(decision -> decisions.put(decisions.nextId(), id, decision, event));
            workspace.journal().note(event, id);
        });
    }

    /** Answers the doubts that were shown, and refuses where another has come since. */
    public void keep(Session session, long id, Account shown, String reason) {
        workspace.journal().write(() -> {
            if (!workspace.accounts().of(store.get(id)).equals(shown)) {
                throw Refusal.of("grounds.changed");
            }
            keep(session, id, reason);
        });
    }

    private List<Losses.Loss> lossesUnder(Measurement protocol) {
        return new Losses(workspace).under(protocol.id(), RestsOn.of(protocol));
    }
}
