package rholab.document;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfAppearance;
import com.lowagie.text.pdf.PdfFormField;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import rholab.text.Language;

/** Renders a {@link Report} as PDF/A-3b on A4. */
public final class PdfReport {
    private static final float BODY = 8.5f;
    private static final float SMALL = 7.3f;
    private static final float STAMP_HEIGHT = 50;
    private static final Color RULE = new Color(0x8A8A8A);
    private static final Color SHADE = new Color(0xEFEFEF);

    /** The table is handed to the writer in pieces of this many rows, so that a long one needs little memory. */
    private static final int PIECE = 200;

    private final Language language;
    private final Document document;
    private final PdfWriter writer;

    private PdfReport(Report report, OutputStream out) {
        this.language = report.language();
        this.document = new Document(
                report.landscape() ? PageSize.A4.rotate() : PageSize.A4, report.landscape() ? 34 : 54, 34, 30, 38);
        this.writer = PdfWriter.getInstance(document, out);
        writer.setPdfVersion(PdfWriter.VERSION_1_7);
        writer.setPageEvent(new PdfMargins(report));
        document.addTitle(Fonts.printable(report.title()));
    }

    /** The attachments are JSON texts by file name. */
    public static byte[] render(Report report, Map<String, String> attachments) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PdfReport pdf = new PdfReport(report, bytes);
        pdf.document.open();
        report.blocks().forEach(pdf::add);
        try {
            PdfArchive.complete(pdf.writer, report, attachments);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        pdf.document.close();
        return bytes.toByteArray();
    }

    /** Draws a signature's stamp; its first line is the heading. */
    public static Consumer<PdfTemplate> stamp(List<String> lines) {
        return canvas -> {
            canvas.setLineWidth(0.9f);
            canvas.roundRectangle(1, 1, canvas.getWidth() - 2, canvas.getHeight() - 2, 4);
            canvas.stroke();
            for (int index = 0; index < lines.size(); index++) {
                float width = Fonts.BOLD.getWidthPoint(Fonts.printable(lines.get(index)), 1);
                ColumnText.showTextAligned(
                        canvas,
                        Element.ALIGN_LEFT,
                        Fonts.phrase(lines.get(index), Math.min(6.8f, (canvas.getWidth() - 12) / width), index == 0),
                        6,
                        canvas.getHeight() - 10.5f - index * 8.4f,
                        0);
            }
        };
    }

    private void add(Block block) {
        if (block instanceof Block.Line line) {
            addLine(line);
        } else if (block instanceof Block.Facts facts) {
            addFacts(facts.facts());
        } else if (block instanceof Block.Grid grid) {
            addGrid(grid);
        } else if (block instanceof Block.Figure figure) {
            addPlot(figure.plot());
        } else if (block instanceof Block.Signatures signatures) {
            addSignatures(signatures.places());
        } else {
            document.newPage();
        }
    }

    private void addLine(Block.Line line) {
        String text = language.format(line.text());
        PdfPCell cell = switch (line.style()) {
            case TITLE -> spaced(cell(text, 12.5f, true, Element.ALIGN_CENTER), 4, 5);
            case CENTRED -> spaced(cell(text, BODY, false, Element.ALIGN_CENTER), 0, 1);
            case HEADING -> spaced(cell(text, 9.2f, true, Element.ALIGN_LEFT), 4, 3);
            case RESULT -> spaced(cell(text, 14, true, Element.ALIGN_CENTER), 1, 7);
            case PLAIN -> spaced(cell(text, BODY, false, Element.ALIGN_LEFT), 0, 1.5f);
            case SMALL -> spaced(cell(text, SMALL, false, Element.ALIGN_LEFT), 0, 1);
        };
        PdfPTable table = table(1);
        if (line.style() == Block.Style.RESULT) {
            cell.setBorder(Rectangle.BOX);
            cell.setBorderWidth(1);
            table.setSpacingAfter(2);
        }
        if (line.style() == Block.Style.HEADING && writer.getVerticalPosition(false) < document.bottom() + 50) {
            document.newPage();
        }
        table.addCell(cell);
        document.add(table);
    }

    private void addFacts(List<Block.Fact> facts) {
        PdfPTable table = table(1, 1);
        for (Block.Fact fact : facts) {
            Phrase phrase = Fonts.phrase(language.format(fact.label()) + ": ", BODY, false);
            phrase.add(Fonts.phrase(language.format(fact.value()), BODY, true));
            PdfPCell cell = spaced(cell("", BODY, false, Element.ALIGN_LEFT), 0, 1.5f);
            cell.setPhrase(phrase);
            cell.setPaddingRight(6);
            table.addCell(cell);
        }
        table.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        table.completeRow();
        document.add(table);
    }

    private void addGrid(Block.Grid grid) {
        float[] widths = new float[grid.widths().size()];
        for (int column = 0; column < widths.length; column++) {
            widths[column] = grid.widths().get(column);
        }
        PdfPTable table = table(widths);
        table.setHeaderRows(grid.rows().isEmpty() ? 0 : 1);
        table.setSpacingBefore(1.5f);
        table.setSpacingAfter(2);
        table.setComplete(false);
        for (Object heading : grid.headings()) {
            PdfPCell cell = ruled(cell(language.format(heading), SMALL + 0.4f, true, Element.ALIGN_CENTER));
            cell.setBackgroundColor(SHADE);
            table.addCell(cell);
        }
        int count = 0;
        for (List<Object> row : grid.rows()) {
            row.forEach(value -> table.addCell(ruled(cell(
                    language.format(value),
                    BODY - 0.3f,
                    false,
                    value instanceof Number ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT))));
            if (++count % PIECE == 0 && count < grid.rows().size()) {
                document.add(table);
            }
        }
        table.setComplete(true);
        document.add(table);
    }

    private void addPlot(Plot plot) {
        PdfTemplate canvas = writer.getDirectContent().createTemplate(document.right() - document.left(), 112);
        new PlotPainter(plot, language, canvas.getWidth(), canvas.getHeight(), SMALL).paint(new PdfPen(canvas, SMALL));
        PdfPTable table = table(1);
        table.addCell(spaced(cell(plot.title(), 9.2f, true, Element.ALIGN_LEFT), 4, 3));
        PdfPCell picture = new PdfPCell(Image.getInstance(canvas), false);
        picture.setBorder(Rectangle.NO_BORDER);
        table.addCell(picture);
        table.setKeepTogether(true);
        document.add(table);
    }

    private void addSignatures(List<Block.Place> places) {
        PdfPTable table = table(1, 1);
        table.setKeepTogether(true);
        table.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        places.forEach(place -> table.addCell(spaced(
                cell(
                        language.format(place.role()) + " ______________ "
                                + (place.name().isEmpty() ? "/ ______________ /" : "/ " + place.name() + " /"),
                        BODY,
                        false,
                        Element.ALIGN_LEFT),
                12,
                4)));
        table.completeRow();
        for (Block.Place place : places) {
            PdfPCell cell = cell("", BODY, false, Element.ALIGN_LEFT);
            cell.setFixedHeight(STAMP_HEIGHT + 3);
            if (!place.field().isEmpty()) {
                cell.setCellEvent((unused, area, layers) -> addField(
                        place.field(),
                        new Rectangle(
                                area.getLeft(), area.getTop() - STAMP_HEIGHT, area.getRight() - 14, area.getTop())));
            }
            table.addCell(cell);
        }
        table.completeRow();
        document.add(table);
    }

    /** Made before the first signature, so that the second changes nothing but its own field. */
    private void addField(String name, Rectangle area) {
        PdfFormField field = PdfFormField.createSignature(writer);
        field.setFieldName(name);
        field.setWidget(area, null);
        field.setFlags(PdfAnnotation.FLAGS_PRINT);
        field.setPage();
        field.setAppearance(
                PdfAnnotation.APPEARANCE_NORMAL,
                PdfAppearance.createAppearance(writer, area.getWidth(), area.getHeight()));
        writer.addAnnotation(field);
    }

    private static PdfPTable table(float... widths) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        return table;
    }

    private static PdfPCell cell(String text, float size, boolean bold, int alignment) {
        PdfPCell cell = new PdfPCell(Fonts.phrase(text, size, bold));
        cell.setHorizontalAlignment(alignment);
        cell.setLeading(0, 1.12f);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        return cell;
    }

    private static PdfPCell spaced(PdfPCell cell, float above, float below) {
        cell.setPaddingTop(above);
        cell.setPaddingBottom(below);
        return cell;
    }

    private static PdfPCell ruled(PdfPCell cell) {
        cell.setBorder(Rectangle.BOX);
        cell.setBorderColor(RULE);
        cell.setBorderWidth(0.4f);
        cell.setPaddingLeft(3);
        cell.setPaddingRight(3);
        return spaced(cell, 0, 2.8f);
    }
}
