package rholab.signing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import rholab.text.Message;
import rholab.text.Refusal;

/** Checks a PDF's signatures, that the last covers the whole file, and that nothing but a signature came between two. */
public final class PdfVerifier {
    private PdfVerifier() {}

    public static Verification verify(byte[] pdf, X509Certificate trusted) {
        List<SignatureCheck> checks = new ArrayList<>();
        List<Message> problems = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<PDSignature> signatures = new ArrayList<>(document.getSignatureDictionaries());
            if (signatures.size() > Cms.MOST_SIGNATURES) {
                throw Refusal.of("verify.brokenSignature");
            }
            signatures.sort(Comparator.comparingInt(PdfVerifier::end));
            for (PDSignature signature : signatures) {
                requireTight(signature, pdf);
                checks.addAll(Cms.verify(
                        signature.getContents(),
                        signature.getSignedContent(pdf),
                        trusted,
                        signature.getSignDate().toInstant()));
            }
            if (!signatures.isEmpty() && end(signatures.get(signatures.size() - 1)) != pdf.length) {
                problems.add(Message.of("verify.appended"));
            }
            // Only what trusted keys signed is worth the comparison of every object.
            for (int index = 1;
                    index < signatures.size() && checks.stream().allMatch(check -> check.intact() && check.trusted());
                    index++) {
                if (!Revisions.differByOneSignature(
                        Arrays.copyOf(pdf, end(signatures.get(index - 1))),
                        Arrays.copyOf(pdf, end(signatures.get(index))))) {
                    problems.add(Message.of("verify.between"));
                }
            }
        } catch (Refusal refusal) {
            problems.add(refusal.reason());
        } catch (IOException | RuntimeException | StackOverflowError malformed) {
            problems.add(Message.of("verify.malformed"));
        }
        return Verification.of(checks, problems);
    }

    private static int end(PDSignature signature) {
        return signature.getByteRange()[2] + signature.getByteRange()[3];
    }

    /** The one gap in the signed range must hold the signature and nothing else. */
    private static void requireTight(PDSignature signature, byte[] pdf) {
        int[] range = signature.getByteRange();
        boolean tight = range.length == 4
                && range[0] == 0
                && range[1] > 0
                && range[2] > range[1]
                && range[3] > 0
                && (long) range[2] + range[3] <= pdf.length
                && new String(pdf, range[1], range[2] - range[1], StandardCharsets.ISO_8859_1)
                        .equals("<" + HexFormat.of().formatHex(signature.getContents()) + ">");
        if (!tight) {
            throw Refusal.of("verify.brokenSignature");
        }
    }
}
