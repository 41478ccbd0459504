package rholab.signing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.XMLSignatureException;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.poifs.crypt.dsig.SignatureConfig;
import org.apache.poi.poifs.crypt.dsig.SignatureInfo;
import org.apache.poi.poifs.crypt.dsig.SignaturePart;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import rholab.Internal;
import rholab.files.Digests;
import rholab.text.Message;
import rholab.text.Refusal;
import rholab.text.Words;

/** A workbook with its signatures: inside it for RSA keys, and in a detached CMS file for the keys that it cannot hold. */
public final class SignedWorkbook {
    private static final String SIGNATURES = "_xmlsignatures/";
    private final byte[] workbook;
    private final byte @Nullable [] detached;

    public SignedWorkbook(byte[] workbook, byte @Nullable [] detached) {
        this.workbook = workbook;
        this.detached = detached;
    }

    public byte[] workbook() {
        return workbook;
    }

    public byte @Nullable [] detached() {
        return detached;
    }

    /** Once a signature is detached the file may not change, so later ones are detached too. */
    public SignedWorkbook sign(Signer signer, Instant at) {
        if (detached != null || Algorithm.of(signer.certificate()) != Algorithm.RSA) {
            return new SignedWorkbook(workbook, Cms.sign(workbook, signer, at, detached));
        }
        SignatureConfig config = new SignatureConfig();
        config.setKey(signer.key());
        config.setSigningCertificateChain(signer.chain());
        config.setIncludeEntireCertificateChain(true);
        config.setExecutionTime(Date.from(at));
        config.setAllowMultipleSignatures(true);
        config.setSignatureDescription("RhoLab");
        ByteArrayOutputStream signed = new ByteArrayOutputStream(workbook.length * 2);
        try (OPCPackage container = OPCPackage.open(new ByteArrayInputStream(workbook))) {
            information(container, config).confirmSignature();
            container.save(signed);
        } catch (IOException | InvalidFormatException | XMLSignatureException | MarshalException fault) {
            throw Refusal.of("key.cannotSign").because(fault);
        }
        return new SignedWorkbook(signed.toByteArray(), null);
    }

    public Verification verify(X509Certificate trusted) {
        List<SignatureCheck> checks = new ArrayList<>();
        List<Message> problems = new ArrayList<>();
        try {
            Map<String, byte[]> parts = ZipParts.of(workbook);
            if (parts.keySet().stream()
                            .filter(part -> part.startsWith(SIGNATURES))
                            .count()
                    > Cms.MOST_SIGNATURES + 2) {
                throw Refusal.of("verify.brokenSignature");
            }
            verifyEmbedded(parts, trusted, checks, problems);
            if (detached != null) {
                checks.addAll(Cms.verify(detached, workbook, trusted, null));
            }
        } catch (Refusal refusal) {
            problems.add(refusal.reason());
        } catch (IOException
                | InvalidFormatException
                | SAXException
                | RuntimeException
                | StackOverflowError malformed) {
            problems.add(Message.of("verify.malformed"));
        }
        return Verification.of(checks, problems.stream().distinct().toList());
    }

    /** Whether both hold the same sheets, whatever signatures and packing they have. */
    @Internal
    public boolean hasSheetsOf(SignedWorkbook other) {
        return sheets().equals(other.sheets());
    }

    private Map<String, String> sheets() {
        try {
            return ZipParts.of(workbook).entrySet().stream()
                    .filter(part ->
                            part.getKey().startsWith("xl/") && !part.getKey().endsWith(".rels"))
                    .collect(Collectors.toMap(Map.Entry::getKey, part -> Digests.chain(part.getValue(), "")));
        } catch (IOException fault) {
            throw Refusal.of("verify.malformed").because(fault);
        }
    }

    private void verifyEmbedded(
            Map<String, byte[]> parts, X509Certificate trusted, List<SignatureCheck> checks, List<Message> problems)
            throws IOException, InvalidFormatException, SAXException {
        try (OPCPackage container = OPCPackage.open(new ByteArrayInputStream(workbook))) {
            Map<String, SignaturePart> signatures = new TreeMap<>();
            information(container, new SignatureConfig())
                    .getSignatureParts()
                    .forEach(part -> signatures.put(
                            part.getPackagePart().getPartName().getName().substring(1), part));
            for (Map.Entry<String, SignaturePart> signature : signatures.entrySet()) {
                Document xml = DocumentHelper.readDocument(
                        new ByteArrayInputStream(Objects.requireNonNull(parts.get(signature.getKey()))));
                checks.add(check(signature.getValue(), xml.getDocumentElement(), trusted));
                WorkbookCoverage.firstUncovered(xml, parts, signatures.keySet())
                        .ifPresent(name -> problems.add(Message.of("verify.addedPart", Words.shorten(name))));
            }
        }
    }

    private static SignatureCheck check(SignaturePart part, Element xml, X509Certificate trusted) {
        // Nothing in a file may make the program fetch an address, or hide a second list of parts.
        boolean local = WorkbookCoverage.elements(xml, "Reference").stream()
                .allMatch(reference -> reference.getAttribute("URI").matches("#[\\w-]+|/[^/\\\\].*"));
        if (!local
                || !WorkbookCoverage.elements(xml, "RetrievalMethod").isEmpty()
                || Stream.of("Manifest", "SignatureTime")
                        .anyMatch(name -> WorkbookCoverage.elements(xml, name).size() != 1)) {
            throw Refusal.of("verify.brokenSignature");
        }
        boolean intact = part.validate();
        Instant at = Instant.parse(WorkbookCoverage.elements(
                        WorkbookCoverage.elements(xml, "SignatureTime").get(0), "Value")
                .get(0)
                .getTextContent());
        // POI names the signer of a valid signature only.
        List<X509Certificate> chain = intact
                ? part.getCertChain()
                : WorkbookCoverage.elements(xml, "X509Certificate").stream()
                        .map(text -> Certificates.read(Base64.getMimeDecoder().decode(text.getTextContent())))
                        .toList();
        return SignatureCheck.of(intact ? part.getSigner() : chain.get(0), chain, trusted, at, intact);
    }

    private static SignatureInfo information(OPCPackage container, SignatureConfig config) {
        SignatureInfo information = new SignatureInfo();
        information.setOpcPackage(container);
        information.setSignatureConfig(config);
        return information;
    }
}
