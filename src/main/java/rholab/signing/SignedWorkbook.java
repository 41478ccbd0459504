package rholab.signing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import rholab.text.Message;
import rholab.text.Refusal;
import rholab.text.Words;

/** A workbook with its signatures: inside it for RSA keys, and in a detached CMS file for the keys that it cannot hold. */
public final class SignedWorkbook {
    private static final String SIGNATURES = "_xmlsignatures/";
    private static final Pattern UNSIGNED = Pattern.compile(
            "\\[Content_Types]\\.xml|docProps/(app|core)\\.xml|_xmlsignatures/(origin\\.sigs|sig\\d+\\.xml|_rels/origin\\.sigs\\.rels)");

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
            Set<String> parts = ZipParts.of(workbook);
            if (parts.stream().filter(part -> part.startsWith(SIGNATURES)).count() > Cms.MOST_SIGNATURES + 2) {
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

    private void verifyEmbedded(
            Set<String> parts, X509Certificate trusted, List<SignatureCheck> checks, List<Message> problems)
            throws IOException, InvalidFormatException, SAXException {
        try (OPCPackage container = OPCPackage.open(new ByteArrayInputStream(workbook))) {
            for (SignaturePart part :
                    information(container, new SignatureConfig()).getSignatureParts()) {
                Document xml;
                try (InputStream in = part.getPackagePart().getInputStream()) {
                    xml = DocumentHelper.readDocument(in);
                }
                requireLocal(xml);
                boolean intact = part.validate();
                Element time = (Element)
                        xml.getElementsByTagNameNS("*", "SignatureTime").item(0);
                Instant at = Instant.parse(
                        time.getElementsByTagNameNS("*", "Value").item(0).getTextContent());
                // POI names the signer of a valid signature only.
                List<X509Certificate> chain = intact ? part.getCertChain() : enclosed(xml);
                checks.add(SignatureCheck.of(intact ? part.getSigner() : chain.get(0), chain, trusted, at, intact));
                Set<String> covered = covered(xml);
                parts.stream()
                        .filter(name -> !covered.contains(name)
                                && !UNSIGNED.matcher(name).matches())
                        .findFirst()
                        .ifPresent(name -> problems.add(Message.of("verify.addedPart", Words.shorten(name))));
            }
        }
    }

    /** Nothing in a file may make the program fetch an address, or hide a second list of parts. */
    private static void requireLocal(Document xml) {
        boolean local = references(xml).stream().allMatch(uri -> uri.matches("#[\\w-]+|/[^/\\\\].*"));
        if (!local
                || xml.getElementsByTagNameNS("*", "RetrievalMethod").getLength() > 0
                || Stream.of("Manifest", "SignatureTime")
                        .anyMatch(name -> xml.getElementsByTagNameNS("*", name).getLength() != 1)) {
            throw Refusal.of("verify.brokenSignature");
        }
    }

    private static List<X509Certificate> enclosed(Document xml) {
        NodeList certificates = xml.getElementsByTagNameNS("*", "X509Certificate");
        return IntStream.range(0, certificates.getLength())
                .mapToObj(index -> Certificates.read(
                        Base64.getMimeDecoder().decode(certificates.item(index).getTextContent())))
                .toList();
    }

    private static Set<String> covered(Document xml) {
        return references((Element) xml.getElementsByTagNameNS("*", "Manifest").item(0)).stream()
                .map(uri -> uri.substring(1).replaceFirst("\\?.*", ""))
                .collect(Collectors.toSet());
    }

    private static List<String> references(Document xml) {
        return references(xml.getDocumentElement());
    }

    private static List<String> references(Element parent) {
        NodeList references = parent.getElementsByTagNameNS("*", "Reference");
        return IntStream.range(0, references.getLength())
                .mapToObj(index -> ((Element) references.item(index)).getAttribute("URI"))
                .toList();
    }

    private static SignatureInfo information(OPCPackage container, SignatureConfig config) {
        SignatureInfo information = new SignatureInfo();
        information.setOpcPackage(container);
        information.setSignatureConfig(config);
        return information;
    }
}
