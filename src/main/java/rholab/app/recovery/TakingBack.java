package rholab.app.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import rholab.app.Workspace;
import rholab.app.life.Links;
import rholab.journal.Event;
import rholab.journal.Journal;
import rholab.journal.KnownProtocol;
import rholab.journal.ProtocolStore;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.flag.RestsOn;
import rholab.protocol.Attachments;
import rholab.text.Message;
import rholab.text.Refusal;

/** Puts one verified protocol into the journal, with its number and its bytes. Inside a transaction; it refuses before it writes. */
final class TakingBack {
    private final Workspace workspace;
    private final Journal journal;
    private final ProtocolStore protocols;
    private final Placing placing;
    private final SignedFiles files;
    private final Event event;
    private final List<Message> notes;

    /** What has to be told of it goes to the notes. */
    TakingBack(Workspace workspace, Placing placing, SignedFiles files, String operator, List<Message> notes) {
        this.workspace = workspace;
        this.journal = workspace.journal();
        this.protocols = journal.protocols();
        this.placing = placing;
        this.files = files;
        this.notes = notes;
        this.event = new Event(operator, Event.Action.TAKEN_BACK, "№" + files.label() + "; " + files.source());
    }

    /** Says whether the journal lacked anything of it. */
    boolean run(KnownProtocol known) {
        Optional<Measurement> own = protocols.recordOf(files.claim().number());
        if (own.filter(known::isOf).isPresent()) {
            return complete(own.get());
        }
        if (own.isPresent() || Placing.withLabel(workspace, files.label()).isPresent()) {
            throw Refusal.of("recover.clash", files.label());
        }
        Attachments.Contents contents = Attachments.contentsOf(files.pdf());
        if (contents.record() == null) {
            EarlierFormats earlier = new EarlierFormats(workspace, files, contents);
            Measurement record = References.renumbered(
                    earlier.record(), journal.measurements().nextId(), id -> id);
            store(record, known, earlier::line);
        } else {
            SealedRecord sealed = SealedRecord.open(journal, contents.record());
            Optional<Measurement> twin = placing.twinOf(sealed.record());
            twin.filter(again -> again.life().isInForce())
                    .ifPresent(again -> notes.add(Message.of(
                            "recover.signedTwice",
                            files.label(),
                            Objects.requireNonNull(again.life().signing()).label())));
            noteLostGrounds(sealed);
            store(
                    placing.moved(
                            sealed,
                            twin.filter(draft -> draft.life().state() == State.DRAFT)
                                    .isPresent()),
                    known,
                    placing::lineOf);
        }
        return true;
    }

    /** The journal may lack the approval, or the workbook, of a protocol that it has. */
    private boolean complete(Measurement own) {
        ProtocolStore.Stored stored = protocols.get(files.claim().number());
        int shared = Math.min(stored.pdf().length, files.pdf().length);
        if (!Arrays.equals(stored.pdf(), 0, shared, files.pdf(), 0, shared)) {
            throw Refusal.of("recover.otherApproval", files.label());
        }
        boolean approved = own.life().state() == State.SIGNED && files.isIssued();
        boolean addsWorkbook = !stored.hasWorkbook()
                && files.workbook().workbook().length > 0
                && stored.pdf().length == files.pdf().length;
        if (approved) {
            Measurement issued = asSigned(own);
            journal.measurements()
                    .put(issued, journal.measurements().summary(own.id()).in(State.ISSUED), event);
            replaceOriginals(issued);
        }
        if (approved || addsWorkbook) {
            protocols.put(new ProtocolStore.Stored(stored.number(), own.id(), files.pdf(), files.workbook()), event);
        }
        return approved || addsWorkbook;
    }

    /** In the state that its signatures show. */
    private Measurement asSigned(Measurement record) {
        return record.with(new Life(
                files.isIssued() ? State.ISSUED : State.SIGNED,
                record.life().signing(),
                files.signatures().size() > 1
                        ? files.stampOf(1, workspace.people().all())
                        : null,
                null,
                record.life().replaces()));
    }

    private void store(Measurement record, KnownProtocol known, Function<Measurement, Summary> line) {
        Measurement signed = asSigned(record);
        Measurement ended = withSuccessor(signed.with(known.end(signed.life())));
        protocols.reserve(known.number(), known.label(), event);
        placing.put(ended, line.apply(ended), event);
        protocols.put(new ProtocolStore.Stored(known.number(), ended.id(), files.pdf(), files.workbook()), event);
        protocols.origins().put(known.number(), files.source(), event);
        new Links(journal).add(ended, event);
        replaceOriginals(signed);
        ended.life()
                .describeEnding()
                .ifPresent(ending -> notes.add(Message.of("recover.staysVoid", files.label(), ending)));
        if (files.workbook().workbook().length == 0) {
            notes.add(Message.of("recover.onlyPdf", files.label()));
        }
    }

    /** Its successor may have been taken back before it. */
    private Measurement withSuccessor(Measurement record) {
        Life.Ending ending = record.life().ending();
        if (ending == null || ending.successorShown() == null) {
            return record;
        }
        return Placing.withLabel(workspace, ending.successorShown())
                .map(line -> {
                    placing.noteCorrection(record.id(), line.id(), event);
                    return record.with(record.life()
                            .replaceBy(
                                    Objects.requireNonNull(workspace
                                            .measurements()
                                            .get(line.id())
                                            .life()
                                            .signing()),
                                    ending.reason(),
                                    ending.stamp()));
                })
                .orElse(record);
    }

    /** As its signing or its approval did. */
    private void replaceOriginals(Measurement correction) {
        Life.Signing signing = Objects.requireNonNull(correction.life().signing());
        for (Life.Replaced replaced : correction.life().replaces()) {
            Measurement old = workspace.measurements().get(replaced.measurement());
            Life life = old.life();
            if (life.state() == State.SIGNED || (files.isIssued() && (life.isInForce() || life.lacksSuccessor()))) {
                journal.measurements()
                        .put(
                                old.with(life.replaceBy(
                                        signing,
                                        replaced.reason(),
                                        Objects.requireNonNullElse(
                                                correction.life().approval(), signing.stamp()))),
                                journal.measurements().summary(old.id()).in(State.REPLACED),
                                new Event(event.operator(), Event.Action.REPLACED, "№" + files.label()));
            } else if (files.isIssued()
                    && life.state() == State.REPLACED
                    && !Objects.equals(Objects.requireNonNull(life.ending()).successor(), signing.number())) {
                notes.add(Message.of("recover.twoCorrections", files.label(), replaced.label()));
            }
        }
    }

    /** An original that the journal lacks is noted as replaced, so that it does not come back in force. */
    private void noteLostGrounds(SealedRecord sealed) {
        Life life = sealed.record().life();
        Life.Signing signing = Objects.requireNonNull(life.signing());
        for (SealedRecord.Other other : sealed.names()) {
            KnownProtocol lost = other.protocol();
            if (placing.find(other).isPresent()) {
                continue;
            }
            if (RestsOn.of(sealed.record()).stream().anyMatch(link -> link.ground() == other.id())) {
                notes.add(Message.of("recover.lostGround", files.label()));
            }
            life.replaces().stream()
                    .filter(old -> old.measurement() == other.id())
                    .findFirst()
                    .ifPresent(old -> {
                        if (lost != null && (files.isIssued() || lost.state() != State.ISSUED)) {
                            protocols
                                    .known()
                                    .put(
                                            protocols.known().nextId(),
                                            lost.number(),
                                            lost.state().isVoid()
                                                    ? lost
                                                    : new KnownProtocol(
                                                            lost.number(),
                                                            lost.label(),
                                                            lost.auditHead(),
                                                            State.REPLACED,
                                                            new Life.Ending(
                                                                    signing.stamp(), old.reason(), null, files.label()),
                                                            false),
                                            event);
                        }
                    });
        }
    }
}
