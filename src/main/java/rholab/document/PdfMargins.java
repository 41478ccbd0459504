package rholab.document;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import rholab.text.Words;

/** Puts the title and "page x of y" on every page, and the watermark under it. */
final class PdfMargins extends PdfPageEventHelper {
    private static final float SIZE = 7.5f;
    private static final float BASELINE = 22;
    private static final float COUNT_WIDTH = 90;

    private final Report report;
    private final List<PdfTemplate> counts = new ArrayList<>();

    PdfMargins(Report report) {
        this.report = report;
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        PdfContentByte page = writer.getDirectContent();
        ColumnText.showTextAligned(
                page,
                Element.ALIGN_LEFT,
                Fonts.phrase(Words.shorten(report.title(), 100), SIZE, false),
                document.left(),
                BASELINE,
                0);
        PdfTemplate count = page.createTemplate(COUNT_WIDTH, 2 * SIZE);
        counts.add(count);
        page.addTemplate(count, document.right() - COUNT_WIDTH, BASELINE - SIZE / 2);
        if (!report.watermark().isEmpty()) {
            Phrase mark = Fonts.phrase(report.watermark(), 58, true);
            ((Chunk) mark.get(0)).getFont().setColor(new Color(0xE6E6E6));
            ColumnText.showTextAligned(
                    writer.getDirectContentUnder(),
                    Element.ALIGN_CENTER,
                    mark,
                    document.getPageSize().getWidth() / 2 + 20,
                    document.getPageSize().getHeight() / 2,
                    50);
        }
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        for (int index = 0; index < counts.size(); index++) {
            ColumnText.showTextAligned(
                    counts.get(index),
                    Element.ALIGN_RIGHT,
                    Fonts.phrase(report.language().text("document.page", index + 1, counts.size()), SIZE, false),
                    COUNT_WIDTH,
                    SIZE / 2,
                    0);
        }
    }
}
