package rholab.app.recovery;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.journal.Event;
import rholab.journal.Journal;
import rholab.journal.Shelf;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.text.Message;

/** One measurement may be signed on two branches of the journal. A person has to choose between the two protocols. */
@Internal
public record Duplicates(Journal journal) {
    record Pair(long one, long other) {}

    private Shelf<Pair> pairs() {
        return journal.shelf("duplicate", Pair.class);
    }

    void add(long one, long other, Event event) {
        pairs().put(pairs().nextId(), new Pair(one, other), event);
    }

    /** What the start page says while both are in force, with one of the two. */
    public Map<Long, Message> open() {
        Map<Long, Message> open = new LinkedHashMap<>();
        pairs().all().forEach(pair -> describe(pair).ifPresent(words -> open.put(pair.one, words)));
        return open;
    }

    /** What its signer or approver must read. A draft from the backup may have been signed at another workstation since. */
    public Stream<Message> cautions(Measurement record) {
        return Stream.concat(
                pairs().all().stream()
                        .filter(pair -> pair.one == record.id() || pair.other == record.id())
                        .flatMap(pair -> describe(pair).stream()),
                journal
                        .spell()
                        .filter(alone -> record.id() < alone.firstRecord()
                                && record.life().state() == State.DRAFT)
                        .map(alone -> Message.of("alone.fromBackup"))
                        .stream());
    }

    private Optional<Message> describe(Pair pair) {
        Summary one = journal.measurements().summary(pair.one);
        Summary other = journal.measurements().summary(pair.other);
        return Optional.of(Message.of("recover.signedTwice", one.label(), other.label()))
                .filter(unused -> !one.state().isVoid() && !other.state().isVoid());
    }
}
