package rholab.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfStamper;
import eu.europa.esig.dss.diagnostic.SignatureWrapper;
import eu.europa.esig.dss.enumerations.DigestAlgorithm;
import eu.europa.esig.dss.enumerations.SignatureLevel;
import eu.europa.esig.dss.model.DSSDocument;
import eu.europa.esig.dss.model.InMemoryDocument;
import eu.europa.esig.dss.model.SignatureValue;
import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.pades.PAdESSignatureParameters;
import eu.europa.esig.dss.pades.SignatureImageParameters;
import eu.europa.esig.dss.pades.signature.PAdESService;
import eu.europa.esig.dss.pades.validation.PDFDocumentValidator;
import eu.europa.esig.dss.spi.validation.CommonCertificateVerifier;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.Signature;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import rholab.Checks;
import rholab.files.SafeFiles;
import rholab.protocol.Issue;
import rholab.signing.Authority;
import rholab.signing.Countersignature;
import rholab.signing.Signer;

/** EU DSS adds the further signatures, and gives its own verdict on each file. Without sources of its own it calls no network. */
class CountersignatureTest extends LabTest {
    private final Signer buyer = Authority.throwaway(Instant.now());

    private byte[] countersigned(byte[] pdf, Consumer<SignatureImageParameters> place)
            throws IOException, GeneralSecurityException {
        PAdESSignatureParameters parameters = new PAdESSignatureParameters();
        parameters.setSignatureLevel(SignatureLevel.PAdES_BASELINE_B);
        parameters.setDigestAlgorithm(DigestAlgorithm.SHA256);
        parameters.setSigningCertificate(new CertificateToken(buyer.certificate()));
        place.accept(parameters.getImageParameters());
        PAdESService service = new PAdESService(offline());
        DSSDocument document = new InMemoryDocument(pdf);
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(buyer.key());
        signature.update(service.getDataToSign(document, parameters).getBytes());
        return service.signDocument(
                        document, parameters, new SignatureValue(parameters.getSignatureAlgorithm(), signature.sign()))
                .openStream()
                .readAllBytes();
    }

    private static CommonCertificateVerifier offline() {
        CommonCertificateVerifier verifier = new CommonCertificateVerifier(true);
        verifier.setAlertOnExpiredCertificate(null);
        verifier.setAlertOnNotYetValidCertificate(null);
        return verifier;
    }

    private static Consumer<SignatureImageParameters> stampAt(float fromTop) {
        return image -> {
            image.setImage(new InMemoryDocument(SafeFiles.read(Path.of("icons/rholab-64.png"), 1)));
            image.getFieldParameters().setOriginX(60);
            image.getFieldParameters().setOriginY(fromTop);
            image.getFieldParameters().setWidth(200);
            image.getFieldParameters().setHeight(20);
        };
    }

    private static List<SignatureWrapper> byDss(byte[] pdf) {
        PDFDocumentValidator validator = new PDFDocumentValidator(new InMemoryDocument(pdf));
        validator.setCertificateVerifier(offline());
        return validator.validateDocument().getDiagnosticData().getSignatures();
    }

    private Verifier.Verdict verdict(byte[] pdf) {
        Path file = workspace.folder().path().resolve("countersigned.pdf");
        SafeFiles.write(file, pdf);
        return lab.verify(file);
    }

    private byte[] issued() {
        return SafeFiles.read(lab.pdf(18), 1);
    }

    @Test
    void furtherSignaturesLeaveTheLaboratorysValid() throws Exception {
        byte[] pdf = countersigned(countersigned(issued(), invisible -> {}), invisible -> {});
        Verifier.Verdict verdict = verdict(pdf);
        assertThat(List.of(verdict.problems(), verdict.warnings())).allMatch(List::isEmpty);
        assertThat(verdict.signatures()).hasSize(2).allMatch(own -> own.intact() && own.trusted());
        assertThat(verdict.further()).hasSize(2).allMatch(Countersignature::intact);
        assertThat(byDss(pdf))
                .hasSize(4)
                .allMatch(found -> found.isSignatureIntact()
                        && found.getPdfUndefinedChanges().isEmpty());
    }

    @Test
    void aFurtherSignatureIsNoApproval() throws Exception {
        lab.sign(lab.draft("1"));
        byte[] waiting = SafeFiles.read(lab.pdf(19), 1);
        assertThat(Checks.keys(verdict(countersigned(waiting, invisible -> {})).warnings()))
                .containsExactly("verify.unapproved");
        assertThat(verdict(countersigned(
                                waiting, image -> image.getFieldParameters().setFieldId(Issue.APPROVER)))
                        .isGenuine())
                .isFalse();
    }

    @Test
    void aStampIsNotedInTheMarginAndRefusedOverTheResult() throws Exception {
        Verifier.Verdict inMargin = verdict(countersigned(issued(), stampAt(3)));
        assertThat(List.of(Checks.keys(inMargin.problems()), Checks.keys(inMargin.warnings())))
                .containsExactly(List.of(), List.of("verify.furtherStamp"));
        assertThat(Checks.keys(verdict(countersigned(issued(), stampAt(240))).problems()))
                .containsExactly("verify.hides");
    }

    @Test
    void aChangeUnderAFurtherSignatureOrAfterItFailsAsDssFindsToo() throws Exception {
        byte[] under = countersigned(overdrawn(issued()), invisible -> {});
        byte[] after = overdrawn(countersigned(issued(), invisible -> {}));
        assertThat(Checks.keys(verdict(under).problems())).containsExactly("verify.between");
        assertThat(Checks.keys(verdict(after).problems())).containsExactly("verify.appended");
        assertThat(List.of(under, after))
                .allMatch(pdf -> byDss(pdf).stream()
                        .anyMatch(found -> !found.getPdfUndefinedChanges().isEmpty()));
    }

    private static byte[] overdrawn(byte[] pdf) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfStamper stamper = new PdfStamper(new PdfReader(pdf), out, '\0', true);
        stamper.getOverContent(1).rectangle(100, 300, 200, 30);
        stamper.getOverContent(1).fill();
        stamper.close();
        return out.toByteArray();
    }
}
