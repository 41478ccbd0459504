package rholab.app;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.files.SafeFiles;
import rholab.files.TextFiles;
import rholab.lab.Life;
import rholab.protocol.Attachments;
import rholab.signing.Certificates;
import rholab.signing.PdfVerifier;
import rholab.signing.SignatureCheck;
import rholab.signing.SignedWorkbook;
import rholab.signing.Verification;
import rholab.text.Message;
import rholab.text.Refusal;

/** Judges a protocol's file against a laboratory's certificate and, where it is at hand, its journal. */
public final class Verifier {
    public static final int MOST_MEGABYTES = 20;

    /**
     * What was found.
     *
     * @param problems any of which makes the file untrustworthy
     * @param warnings about a genuine file that is not, or not yet, in force
     */
    public record Verdict(
            List<SignatureCheck> signatures, List<Message> problems, List<Message> warnings, List<Message> notes) {
        public boolean isGenuine() {
            return problems.isEmpty();
        }

        public Message headline() {
            return Message.of(!isGenuine() ? "verify.bad" : warnings.isEmpty() ? "verify.good" : "verify.goodBut");
        }

        public List<Message> signatureLines() {
            return signatures.stream()
                    .map(signature -> Message.of(
                            "verify.signature",
                            signature.holder(),
                            signature.at(),
                            signature.serial(),
                            Message.of(signature.trusted() ? "verify.chains" : "verify.noChain"),
                            Message.of(signature.intact() ? "verify.intact" : "verify.broken")))
                    .toList();
        }
    }

    private final List<Message> problems = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();

    /** Null unless it is the journal of the trusted laboratory. */
    private final @Nullable Workspace workspace;

    private Verifier(@Nullable Workspace workspace) {
        this.workspace = workspace;
    }

    public static X509Certificate readCertificate(Path file) {
        String text = TextFiles.read(file, 1);
        return text.contains("-----BEGIN")
                ? Certificates.fromPem(text.substring(text.indexOf("-----BEGIN")))
                : Certificates.read(SafeFiles.read(file, 1));
    }

    public static Message describe(X509Certificate trusted) {
        return Message.of("verify.trusted", Certificates.holder(trusted), Certificates.fingerprint(trusted));
    }

    /** Refuses a file that cannot be read, or is neither a PDF nor a workbook. */
    public static Verdict verify(Path given, X509Certificate trusted, @Nullable Workspace workspace) {
        Path file = SafeFiles.extension(given).equals("sig")
                ? Path.of(given.toString().substring(0, given.toString().length() - ".sig".length()))
                : given;
        byte[] bytes = SafeFiles.read(file, MOST_MEGABYTES);
        Verifier verifier = new Verifier(
                workspace != null
                                && workspace.people().isSetUp()
                                && workspace.people().laboratoryCertificate().equals(trusted)
                        ? workspace
                        : null);
        String start = new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1);
        boolean zip = start.startsWith("PK");
        if (!zip && !start.contains("%PDF-")) {
            throw Refusal.of("verify.otherFormat", file);
        }
        Path detached = Path.of(file + ".sig");
        Verification found = zip
                ? new SignedWorkbook(bytes, Files.exists(detached) ? SafeFiles.read(detached, 1) : null).verify(trusted)
                : PdfVerifier.verify(bytes, trusted);
        verifier.problems.addAll(found.problems());

        // Content is read only once it is known to come from the laboratory.
        if (found.problems().isEmpty()) {
            verifier.inspect(bytes, zip, found.signatures().size());
        }
        return new Verdict(found.signatures(), verifier.problems, verifier.warnings, verifier.notes);
    }

    private void inspect(byte[] bytes, boolean workbook, int signatures) {
        try {
            Attachments.Claim claim = workbook ? Attachments.claimOfWorkbook(bytes) : recompute(bytes);
            if (claim.demonstration()) {
                notes.add(Message.of("protocol.demonstration"));
            }
            if (claim.approvalRequired() && signatures < 2) {
                warnings.add(Message.of("verify.unapproved"));
            }
            if (workspace != null) {
                consult(workspace, claim);
            } else {
                notes.add(Message.of("verify.noJournal", claim.number()));
            }
        } catch (Refusal refusal) {
            problems.add(refusal.reason());
        }
    }

    private Attachments.Claim recompute(byte[] pdf) {
        Attachments.Recomputed recomputed = Attachments.recompute(pdf);
        (recomputed.agrees() ? notes : problems)
                .add(Message.of(recomputed.agrees() ? "verify.follows" : "verify.differs", recomputed.headline()));
        return recomputed.claim();
    }

    private void consult(Workspace laboratory, Attachments.Claim claim) {
        Optional<Life> life = laboratory
                .journal()
                .protocols()
                .find(claim.number())
                .map(stored ->
                        laboratory.measurements().get(stored.measurement()).life());
        if (life.isEmpty() || !laboratory.journal().audit().passedThrough(claim.auditHead())) {
            warnings.add(Message.of("verify.notInJournal", claim.number()));
            return;
        }
        Life.Ending ending = life.get().ending();
        if (ending == null) {
            notes.add(Message.of("verify.inJournal", claim.number(), life.get().state()));
        } else {
            warnings.add(Message.of(
                    "verify.ended", claim.number(), life.get().describeEnding().orElseThrow()));
        }
    }
}
