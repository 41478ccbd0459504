package rholab.app;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rholab.document.PdfReport;
import rholab.document.Report;
import rholab.journal.Event;
import rholab.journal.Journal;
import rholab.journal.ProtocolStore;
import rholab.journal.Shelf;
import rholab.lab.Assessment;
import rholab.lab.Kind;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.lab.Operator;
import rholab.lab.Stamp;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.protocol.Issue;
import rholab.signing.PdfSigner;
import rholab.signing.PdfVerifier;
import rholab.signing.SignedWorkbook;
import rholab.signing.Signer;
import rholab.text.Language;
import rholab.text.Refusal;

/** A protocol's life. Number, state and both files are stored in one transaction, or not at all. */
public final class Protocols {
    private final Workspace workspace;
    private final Journal journal;

    /** The ids of the corrections, each under the protocol that it corrects. */
    private final Shelf<Long> corrections;

    Protocols(Workspace workspace) {
        this.workspace = workspace;
        this.journal = workspace.journal();
        this.corrections = journal.shelf("correction", Long.class);
    }

    /** The stored PDF of a signed record; for a draft, a watermarked one without a number. */
    public byte[] pdf(long id, Language language) {
        Measurement measurement = workspace.measurements().open(id);
        Life.Signing signing = measurement.life().signing();
        if (signing != null) {
            return journal.protocols().get(signing.number()).pdf();
        }
        Issue draft = issue(measurement, ready(measurement), language, workspace.now());
        return draft.pdf(draft.report(List.of()));
    }

    public Measurement sign(Session session, long id, String password, Language language) {
        return sign(session, id, unlock(session, password), language);
    }

    Measurement sign(Session session, long id, Signer signer, Language language) {
        return journal.transaction(() -> {
            Stamp stamp = stamp(session, signer);
            Measurement draft = workspace.measurements().open(id);
            draft.life().requireDraft();
            Assessment assessment = ready(draft);
            boolean approval = workspace.catalogue().settings().approvalRequired();
            Life life = draft.life()
                    .sign(new Life.Signing(
                            journal.protocols().lastNumber() + 1,
                            stamp,
                            approval,
                            language,
                            journal.audit().mark()));
            if (approval
                    && workspace.people().all().stream()
                            .noneMatch(other -> other.active() && life.mayBeApprovedBy(other))) {
                throw Refusal.of("protocols.noApprover");
            }
            Measurement signed = draft.with(life);
            Issue issue = issue(signed, assessment, language, stamp.at());
            List<String> lines = Issue.stamp(stamp.name(), signer.certificate(), stamp.at(), language);
            Report report = issue.report(lines);
            store(
                    signed,
                    Summary.of(signed, assessment),
                    Event.Action.SIGNED,
                    stamp,
                    () -> PdfSigner.sign(
                            issue.pdf(report), Issue.PERFORMER, signer, stamp.at(), PdfReport.stamp(lines)),
                    () -> new SignedWorkbook(issue.xlsx(report), null).sign(signer, stamp.at()));
            return signed;
        });
    }

    public Measurement approve(Session session, long id, String password) {
        return approve(session, id, unlock(session, password));
    }

    Measurement approve(Session session, long id, Signer signer) {
        return journal.transaction(() -> {
            Stamp stamp = stamp(session, signer);
            Measurement waiting = workspace.measurements().get(id);
            Measurement approved = waiting.with(waiting.life().approve(workspace.actor(session), stamp.at()));
            Life.Signing signing = Objects.requireNonNull(approved.life().signing());
            ProtocolStore.Stored files = journal.protocols().get(signing.number());
            // The approver must not put a signature on files that were altered in the journal.
            X509Certificate laboratory = workspace.people().laboratoryCertificate();
            Stream.of(
                            PdfVerifier.verify(files.pdf(), laboratory),
                            files.workbook().verify(laboratory))
                    .flatMap(found -> found.problems().stream())
                    .findFirst()
                    .ifPresent(problem -> {
                        throw Refusal.of(problem);
                    });
            List<String> lines = Issue.stamp(stamp.name(), signer.certificate(), stamp.at(), signing.language());
            store(
                    approved,
                    journal.measurements().summary(id).in(State.ISSUED),
                    Event.Action.APPROVED,
                    stamp,
                    () -> PdfSigner.sign(files.pdf(), Issue.APPROVER, signer, stamp.at(), PdfReport.stamp(lines)),
                    () -> files.workbook().sign(signer, stamp.at()));
            return approved;
        });
    }

    /** The returned protocol keeps its number, and its performer gets a draft that replaces it. */
    public Measurement giveBack(Session session, long id, String reason) {
        return journal.transaction(() -> {
            Operator approver = workspace.actor(session);
            Measurement waiting = workspace.measurements().get(id);
            move(
                    waiting.with(waiting.life().giveBack(approver, reason, workspace.now())),
                    new Event(approver.name(), Event.Action.RETURNED, reason));
            return openCorrection(id)
                    .map(workspace.measurements()::get)
                    .orElseGet(() -> startCorrection(
                            waiting,
                            reason,
                            Objects.requireNonNull(waiting.life().signing()).stamp(),
                            approver));
        });
    }

    /** A new draft with the same entries. The old protocol holds until the new one is issued. */
    public Measurement correct(Session session, long id, String reason) {
        return journal.transaction(() -> {
            Operator operator = workspace.actor(session);
            if (openCorrection(id).isPresent()) {
                throw Refusal.of("protocols.beingCorrected");
            }
            return startCorrection(
                    workspace.measurements().get(id), reason, Stamp.of(operator, workspace.now()), operator);
        });
    }

    /** The correction of this protocol that is still a draft or awaits approval. */
    public Optional<Long> openCorrection(long id) {
        return corrections.childrenOf(id).stream()
                .filter(successor -> EnumSet.of(State.DRAFT, State.SIGNED)
                        .contains(journal.measurements().summary(successor).state()))
                .findFirst();
    }

    /** Also abandons a draft, and withdraws a calibration. The record stays. */
    public Measurement annul(Session session, long id, String reason) {
        return journal.transaction(() -> {
            Operator operator = workspace.actor(session);
            Measurement measurement = workspace.measurements().get(id);
            if (measurement.kind() == Kind.REFERENCE_CHECK) {
                // What a densimeter showed stays on record; only a new check follows it.
                measurement.life().requireDraft();
            }
            Measurement annulled = measurement.with(measurement.life().annul(operator, reason, workspace.now()));
            move(annulled, new Event(operator.name(), Event.Action.ANNULLED, reason));
            return annulled;
        });
    }

    private Measurement startCorrection(Measurement original, String reason, Stamp owner, Operator by) {
        workspace.requireClock();
        Life life = original.life().correction(original.id(), reason);
        Measurement draft = new Measurement(
                journal.measurements().nextId(),
                original.kind(),
                new Stamp(owner.operator(), owner.name(), workspace.now()),
                original.notebook(),
                original.basis(),
                life);
        Event event = new Event(by.name(), Event.Action.CORRECTED, reason);
        life.replaces().forEach(old -> corrections.put(corrections.nextId(), old.measurement(), draft.id(), event));
        return workspace.measurements().save(draft, event);
    }

    /** The two files are made side by side, as each takes about as long as the other. */
    private void store(
            Measurement measurement,
            Summary summary,
            Event.Action action,
            Stamp stamp,
            Supplier<byte[]> pdf,
            Supplier<SignedWorkbook> workbook) {
        long number = Objects.requireNonNull(measurement.life().signing()).number();
        Event event = new Event(stamp.name(), action, "№" + number);
        ForkJoinTask<byte[]> page = ForkJoinTask.adapt(pdf::get).fork();
        SignedWorkbook signed = workbook.get();
        journal.measurements().put(measurement, summary, event);
        journal.protocols().put(new ProtocolStore.Stored(number, measurement.id(), page.join(), signed), event);
        for (Life.Replaced replaced : measurement.life().replaces()) {
            Measurement old = workspace.measurements().get(replaced.measurement());
            // An unapproved original goes at once, so that nobody approves it; an issued one holds until its successor
            // is issued.
            if (old.life().state() == State.SIGNED
                    || (old.life().isInForce() && measurement.life().state() == State.ISSUED)) {
                move(
                        old.with(old.life().replaceBy(number, replaced.reason(), stamp)),
                        new Event(stamp.name(), Event.Action.REPLACED, "№" + number));
            }
        }
    }

    private void move(Measurement ended, Event event) {
        workspace.requireClock();
        journal.measurements()
                .put(
                        ended,
                        journal.measurements()
                                .summary(ended.id())
                                .in(ended.life().state()),
                        event);
        workspace.catalogue().withdrawBias(ended.id(), event);
    }

    Signer unlock(Session session, String password) {
        return Objects.requireNonNull(
                workspace.logins().unlock(session, password, "password").signer());
    }

    private Stamp stamp(Session session, Signer signer) {
        workspace.requireClock();
        Stamp stamp = Stamp.of(workspace.actor(session), workspace.now());
        signer.requireValidAt(stamp.at());
        return stamp;
    }

    private Assessment ready(Measurement draft) {
        if (!draft.kind().isSigned()) {
            throw Refusal.of("protocols.none");
        }
        Assessment assessment = Assessment.of(draft, workspace.now());
        assessment.requireReady();
        return assessment;
    }

    private Issue issue(Measurement measurement, Assessment assessment, Language language, Instant at) {
        return new Issue(workspace.catalogue().laboratory(), measurement, assessment, language, at, Program.line());
    }
}
