package rholab.journal;

import java.util.Set;
import java.util.stream.Stream;
import rholab.lab.Filter;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.lab.State;

/** A protocol that became void after a backup was made stays void when that backup is restored. */
final class Endings {
    private static final Set<Event.Action> ENDING =
            Set.of(Event.Action.ANNULLED, Event.Action.REPLACED, Event.Action.RETURNED);

    private Endings() {}

    static void carry(Journal current, Journal restored) {
        Stream.of(State.values())
                .filter(State::isVoid)
                .flatMap(state ->
                        current.measurements().page(Filter.of(null, state), Long.MAX_VALUE, Integer.MAX_VALUE).stream())
                .filter(line -> line.id() < restored.measurements().nextId())
                // A row that was merely altered has no such event.
                .forEach(line -> current.audit().page(line.id(), Long.MAX_VALUE, Integer.MAX_VALUE).stream()
                        .map(AuditTrail.Line::event)
                        .filter(event -> ENDING.contains(event.action()))
                        .findFirst()
                        .ifPresent(event -> carry(current.measurements().get(line.id()), event, restored)));
    }

    /** The protocol that replaced it is not in the backup, so none is named. */
    private static void carry(Measurement ended, Event event, Journal restored) {
        Measurement earlier = restored.measurements().get(ended.id());
        Life life = earlier.life();
        Life.Ending ending = ended.life().ending();
        if (ending != null
                && earlier.created().equals(ended.created())
                && (life.isInForce() || life.state() == State.RECORDED)) {
            State state = ended.life().state();
            restored.measurements()
                    .put(
                            earlier.with(new Life(
                                    state,
                                    life.signing(),
                                    life.approval(),
                                    new Life.Ending(ending.stamp(), ending.reason(), null),
                                    life.replaces())),
                            restored.measurements().summary(ended.id()).in(state),
                            event);
        }
    }
}
