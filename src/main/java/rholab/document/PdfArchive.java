package rholab.document;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfFileSpecification;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfStream;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.GregorianCalendar;
import java.util.Map;
import java.util.TreeMap;

/** What PDF/A-3b (ISO 19005-3) asks beyond the pages: metadata, a colour profile, and declared attachments. */
final class PdfArchive {
    private static final byte[] SRGB =
            ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
    private static final String METADATA = """
            <?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
             xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
            <pdfaid:part>3</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
            <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:title>
            <xmp:CreatorTool>RhoLab</xmp:CreatorTool>
            </rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="w"?>""";

    private PdfArchive() {}

    static void complete(PdfWriter writer, Report report, Map<String, String> attachments) throws IOException {
        writer.setXmpMetadata(METADATA.formatted(Fonts.printable(report.title())
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;"))
                .getBytes(StandardCharsets.UTF_8));
        PdfStream profile = new PdfStream(SRGB);
        profile.put(PdfName.N, new PdfNumber(3));
        profile.flateCompress();
        PdfDictionary intent = new PdfDictionary(PdfName.OUTPUTINTENT);
        intent.put(PdfName.S, PdfName.GTS_PDFA1);
        intent.put(PdfName.OUTPUTCONDITIONIDENTIFIER, new PdfString("sRGB IEC61966-2.1"));
        intent.put(PdfName.DESTOUTPUTPROFILE, writer.addToBody(profile).getIndirectReference());
        writer.getExtraCatalog().put(PdfName.OUTPUTINTENTS, new PdfArray(intent));
        writer.getExtraCatalog()
                .put(PdfName.LANG, new PdfString(report.language().code()));
        PdfArray declared = new PdfArray();
        for (Map.Entry<String, String> attachment : new TreeMap<>(attachments).entrySet()) {
            PdfDictionary parameters = new PdfDictionary();
            parameters.put(
                    PdfName.MODDATE,
                    new PdfDate(GregorianCalendar.from(report.created().atZone(ZoneId.systemDefault()))));
            PdfFileSpecification file = PdfFileSpecification.fileEmbedded(
                    writer,
                    null,
                    attachment.getKey(),
                    attachment.getValue().getBytes(StandardCharsets.UTF_8),
                    true,
                    attachment.getKey().endsWith(".txt") ? "text/plain" : "application/json",
                    parameters);
            file.put(new PdfName("AFRelationship"), new PdfName("Data"));
            writer.addFileAttachment(attachment.getKey(), file);
            declared.add(file.getReference());
        }
        if (!declared.isEmpty()) {
            writer.getExtraCatalog().put(new PdfName("AF"), declared);
        }
    }
}
