package rholab.ui.journal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.app.Workspace;
import rholab.app.life.Grounds;
import rholab.app.shift.BenchSheet;
import rholab.lab.Assessment;
import rholab.lab.Filter;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.lab.Operator;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.task.Task;
import rholab.method.Revision;
import rholab.protocol.ResultFacts;
import rholab.text.Message;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Tone;

/** How a signed protocol stands, and what may be done to it next, without any control. */
record ProtocolStanding(
        Measurement measurement,
        Optional<Long> correction,
        Optional<Message> doubt,
        List<Grounds.Decision> decisions,
        List<Message> lateValues,
        Optional<Message> today,
        List<Summary> toApprove,
        List<Summary> inHand) {
    /** In the order of the page's buttons. */
    enum Action {
        APPROVE,
        GIVE_BACK,
        NEXT_WAITING,
        TO_SHEET,
        NEXT,
        PRINT,
        SAVE,
        APPLY_BIAS,
        TO_CORRECTION,
        CORRECT,
        ANNUL,
        KEEP,
        HISTORY
    }

    static ProtocolStanding read(Workspace workspace, Measurement measurement) {
        Optional<Message> today = Optional.empty();
        if (measurement.life().isInForce()
                && measurement.revision() != Revision.CURRENT
                && Assessment.of(measurement, workspace.now()).outcome() instanceof Assessment.Tested tested) {
            today = Optional.ofNullable(tested.evaluation().result())
                    .flatMap(issued -> ResultFacts.otherwise(
                            issued,
                            tested.sheet().evaluate(),
                            measurement.basis().leadingTemperature()));
        }
        return new ProtocolStanding(
                measurement,
                workspace.protocols().openCorrection(measurement.id()),
                workspace.grounds().doubtOf(measurement),
                workspace.grounds().decisionsOn(measurement.id()),
                workspace.grounds().lateValues(measurement),
                today,
                waiting(workspace),
                BenchSheet.lines(workspace));
    }

    private static List<Summary> waiting(Workspace workspace) {
        return workspace.measurements().latest(Filter.of(null, State.SIGNED), Integer.MAX_VALUE).stream()
                .sorted(Comparator.comparingLong(Summary::id))
                .toList();
    }

    /** Oldest first, and no more than one list can show. */
    static List<Summary> toApprove(Workspace workspace, Operator operator) {
        return approvable(waiting(workspace), operator)
                .limit(BenchSheet.MOST_ROWS)
                .toList();
    }

    private static Stream<Summary> approvable(List<Summary> waiting, Operator operator) {
        return waiting.stream().filter(line -> operator.isHead() && line.operatorId() != operator.id());
    }

    /** The next protocol for this head to approve, or else the next sample in hand. */
    Optional<Summary> nextFor(Operator operator) {
        return Stream.concat(
                        approvable(toApprove, operator),
                        inHand.stream().filter(line -> line.operatorId() == operator.id()))
                .filter(line -> line.id() != measurement.id())
                .findFirst();
    }

    List<Action> actionsOf(Operator operator) {
        Life life = measurement.life();
        boolean approver = life.mayBeApprovedBy(operator);
        return Stream.of(Action.values())
                .filter(action -> switch (action) {
                    case APPROVE, GIVE_BACK -> approver;
                    case NEXT_WAITING -> !approver && nextFor(operator).isPresent();
                    case TO_SHEET -> !approver && !inHand.isEmpty();
                    case NEXT -> !approver && measurement.kind().isTest();
                    case PRINT, SAVE -> !life.state().isVoid();
                    case APPLY_BIAS ->
                        operator.isHead() && measurement.kind().gives(Task.Ground.BIAS) && life.state() == State.ISSUED;
                    case TO_CORRECTION -> correction.isPresent();
                    case CORRECT -> life.isInForce() && correction.isEmpty();
                    case ANNUL -> life.isInForce() && operator.isHead();
                    case KEEP -> operator.isHead() && life.state() == State.ISSUED && doubt.isPresent();
                    case HISTORY -> true;
                })
                .toList();
    }

    /** What concerns this protocol, apart from the other work in hand. */
    List<Object> own() {
        return List.of(measurement.life(), correction, doubt, decisions, lateValues);
    }

    Tone tone() {
        return measurement.life().state().isVoid()
                ? Tone.ERROR
                : measurement.life().state() == State.SIGNED || doubt.isPresent() ? Tone.WARNING : Tone.GOOD;
    }

    List<Notes.Note> notes() {
        return Stream.of(
                        doubt.stream().map(why -> new Notes.Note(Tone.WARNING, Message.of("grounds.doubt", why))),
                        Notes.all(Tone.WARNING, lateValues).stream(),
                        decisions.stream().map(decision -> new Notes.Note(Tone.INFO, decision.describe())),
                        today.stream()
                                .map(figures -> new Notes.Note(Tone.INFO, Message.of("verify.earlierRules", figures))))
                .flatMap(notes -> notes)
                .toList();
    }
}
