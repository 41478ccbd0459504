package rholab.app.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.app.Session;
import rholab.app.Workspace;
import rholab.app.life.Grounds;
import rholab.app.shift.BenchSheet;
import rholab.lab.Assessment;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.lab.Operator;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.flag.Account;
import rholab.lab.flag.Flag;
import rholab.lab.task.Task;
import rholab.method.Revision;
import rholab.protocol.ResultFacts;
import rholab.text.Message;

/**
 * How a signed protocol stands, and what one person may do to it next.
 *
 * @param next the next protocol for them to approve, or else their next sample in hand
 */
@Internal
public record ProtocolStanding(
        Measurement measurement,
        Operator operator,
        Account account,
        Optional<Long> correction,
        boolean correctable,
        List<Message> lateValues,
        List<Message> facts,
        Optional<Summary> next,
        boolean samplesInHand) {
    /** In the order of the page's buttons. */
    public enum Action {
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

    public static ProtocolStanding read(Workspace workspace, Session session, Measurement measurement) {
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
        List<Summary> inHand = BenchSheet.lines(workspace);
        return new ProtocolStanding(
                measurement,
                session.operator(),
                workspace.accounts().of(measurement),
                workspace.protocols().openCorrection(measurement.id()),
                workspace.protocols().mayBeCorrected(measurement),
                workspace.grounds().lateValues(measurement),
                Stream.concat(
                                workspace.grounds().decisionsOn(measurement.id()).stream()
                                        .map(Grounds.Decision::describe)
                                        .distinct(),
                                today.stream().map(figures -> Message.of("verify.earlierRules", figures)))
                        .toList(),
                Stream.concat(
                                new Reviews(workspace, session).approvable().stream(),
                                inHand.stream()
                                        .filter(line -> line.operatorId()
                                                == session.operator().id()))
                        .filter(line -> line.id() != measurement.id())
                        .findFirst(),
                !inHand.isEmpty());
    }

    public List<Action> actions() {
        Life life = measurement.life();
        boolean approver = life.mayBeApprovedBy(operator);
        return Stream.of(Action.values())
                .filter(action -> switch (action) {
                    case APPROVE, GIVE_BACK -> approver;
                    case NEXT_WAITING -> !approver && next.isPresent();
                    case TO_SHEET -> !approver && samplesInHand;
                    case NEXT -> !approver && measurement.kind().isTest();
                    case PRINT, SAVE -> !life.state().isVoid();
                    case APPLY_BIAS ->
                        operator.isHead() && measurement.kind().gives(Task.Ground.BIAS) && life.state() == State.ISSUED;
                    case TO_CORRECTION -> correction.isPresent();
                    case CORRECT -> correctable && correction.isEmpty();
                    case ANNUL -> life.isInForce() && operator.isHead();
                    case KEEP ->
                        operator.isHead()
                                && life.state() == State.ISSUED
                                && account.flags().contains(Flag.IN_DOUBT);
                    case HISTORY -> true;
                })
                .toList();
    }

    /** What concerns this protocol, apart from the other work in hand. */
    public List<Object> own() {
        return List.of(measurement.life(), account, correction, facts, lateValues);
    }
}
