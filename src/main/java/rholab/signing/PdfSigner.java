package rholab.signing;

import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfSignature;
import com.lowagie.text.pdf.PdfSignatureAppearance;
import com.lowagie.text.pdf.PdfStamper;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfTemplate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Adds a PAdES signature to a prepared field by incremental update, which keeps earlier signatures valid. */
public final class PdfSigner {
    /** Room for the signature and its attributes, besides the certificates. */
    private static final int ROOM = 2048;

    private PdfSigner() {}

    /** The stamp draws the field's look on a template of the field's size. */
    public static byte[] sign(byte[] pdf, String field, Signer signer, Instant at, Consumer<PdfTemplate> stamp) {
        ByteArrayOutputStream signed = new ByteArrayOutputStream(pdf.length * 2);
        try (PdfReader reader = new PdfReader(pdf)) {
            PdfSignatureAppearance appearance =
                    PdfStamper.createSignature(reader, signed, '\0', null, true).getSignatureAppearance();
            Calendar time = GregorianCalendar.from(at.atZone(ZoneId.systemDefault()));
            appearance.setVisibleSignature(field);
            appearance.setAcro6Layers(true);
            appearance.setSignDate(time);
            stamp.accept(appearance.getLayer(2));
            PdfSignature signature = new PdfSignature(PdfName.ADOBE_PPKLITE, new PdfName("ETSI.CAdES.detached"));
            signature.setName(Certificates.holder(signer.certificate()));
            signature.setDate(new PdfDate(time));
            appearance.setCryptoDictionary(signature);
            int room = ROOM
                    + signer.chain().stream()
                            .mapToInt(certificate -> Certificates.der(certificate).length)
                            .sum();
            appearance.preClose(new HashMap<>(Map.of(PdfName.CONTENTS, 2 * room + 2)));
            PdfDictionary contents = new PdfDictionary();
            contents.put(
                    PdfName.CONTENTS,
                    new PdfString(Arrays.copyOf(
                                    Cms.sign(appearance.getRangeStream().readAllBytes(), signer, null, null), room))
                            .setHexWriting(true));
            appearance.close(contents);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return signed.toByteArray();
    }
}
