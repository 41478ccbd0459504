package rholab.app.recovery;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.journal.Event;
import rholab.journal.Journal;
import rholab.journal.KnownProtocol;
import rholab.journal.Shelf;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.text.Message;
import rholab.text.Words;

/** One measurement may be signed, or one number given, on two branches of the journal. A person has to deal with one of the two protocols. */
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
        Map<Long, Message> open = clashes();
        pairs().all().forEach(pair -> describe(pair).ifPresent(words -> open.put(pair.one, words)));
        return open;
    }

    /** What its signer or approver must read. A draft from the backup may have been signed at another workstation since. */
    public Stream<Message> cautions(Measurement record) {
        return Stream.concat(
                Stream.concat(
                        Stream.ofNullable(clashes().get(record.id())),
                        pairs().all().stream()
                                .filter(pair -> pair.one == record.id() || pair.other == record.id())
                                .flatMap(pair -> describe(pair).stream())),
                journal
                        .spell()
                        .filter(alone -> record.id() < alone.firstRecord()
                                && record.life().state() == State.DRAFT)
                        .map(alone -> Message.of("alone.fromBackup"))
                        .stream());
    }

    /** The protocols in force whose number a document outside the journal has too. */
    private Map<Long, Message> clashes() {
        Map<Long, Message> clashes = new LinkedHashMap<>();
        for (KnownProtocol outside : journal.protocols().known().all()) {
            journal.protocols()
                    .clashingWith(outside)
                    .filter(own -> own.life().isInForce())
                    .ifPresent(own -> clashes.put(
                            own.id(),
                            Message.of("recover.numberTwice", outside.label(), Words.shorten(own.subject()))));
        }
        return clashes;
    }

    private Optional<Message> describe(Pair pair) {
        Summary one = journal.measurements().summary(pair.one);
        Summary other = journal.measurements().summary(pair.other);
        return Optional.of(Message.of("recover.signedTwice", one.label(), other.label()))
                .filter(unused -> !one.state().isVoid() && !other.state().isVoid());
    }
}
