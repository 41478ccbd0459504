package rholab.document;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import rholab.Internal;
import rholab.text.Language;

/** Renders a {@link Report} as PDF/A-3b on A4. */
public final class PdfReport {
    private static final float BODY = 8.5f;
    private static final float SMALL = 7.3f;
    private static final float LOGO_SIDE = 54;
    private static final Color RULE = new Color(0x8A8A8A);
    private static final Color SHADE = new Color(0xEFEFEF);

    /** The table is handed to the writer in pieces of this many rows, so that a long one needs little memory. */
    private static final int PIECE = 200;

    /** A protocol that just runs over its page is set smaller, by these steps. */
    private static final float[] TIGHTER = {0.94f, 0.88f};

    private final Language language;
    private final Document document;
    private final PdfWriter writer;

    /** Of the text and its spacing. */
    private final float scale;

    private PdfReport(Report report, OutputStream out, float scale) {
        this.scale = scale;
        this.language = report.language();
        this.document = new Document(
                report.landscape() ? PageSize.A4.rotate() : PageSize.A4, report.landscape() ? 34 : 54, 34, 30, 38);
        this.writer = PdfWriter.getInstance(document, out);
        writer.setPdfVersion(PdfWriter.VERSION_1_7);
        writer.setPageEvent(new PdfMargins(report));
        document.addTitle(Fonts.printable(report.title()));
    }

    /** The attachments are JSON or plain texts by file name. */
    public static byte[] render(Report report, Map<String, String> attachments) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PdfReport pdf = laidOut(report, bytes, 1);
        if (pdf.writer.getPageNumber() == 2 && report.blocks().get(0) instanceof Block.Letterhead) {
            for (float smaller : TIGHTER) {
                ByteArrayOutputStream other = new ByteArrayOutputStream();
                PdfReport tighter = laidOut(report, other, smaller);
                if (tighter.writer.getPageNumber() == 1) {
                    pdf = tighter;
                    bytes = other;
                    break;
                }
            }
        }
        try {
            PdfArchive.complete(pdf.writer, report, attachments);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        pdf.document.close();
        return bytes.toByteArray();
    }

    private static PdfReport laidOut(Report report, OutputStream out, float scale) {
        PdfReport pdf = new PdfReport(report, out, scale);
        pdf.document.open();
        report.blocks().forEach(pdf::add);
        return pdf;
    }

    /** Draws a signature's stamp. */
    public static Consumer<PdfTemplate> stamp(List<String> lines) {
        return stamp(List.of(), lines);
    }

    /** The same, under the approver's post, name and date. */
    @Internal
    public static Consumer<PdfTemplate> stamp(List<String> block, List<String> lines) {
        return new PdfStamp(block, lines);
    }

    private void add(Block block) {
        if (block instanceof Block.Letterhead head) {
            addLetterhead(head);
        } else if (block instanceof Block.Line line) {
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
            case VERDICT -> spaced(cell(text, 12, true, Element.ALIGN_CENTER), 0, 6);
            case PLAIN -> spaced(cell(text, BODY, false, Element.ALIGN_LEFT), 0, 1.5f);
            case SMALL -> spaced(cell(text, SMALL, false, Element.ALIGN_LEFT), 0, 1);
        };
        PdfPTable table = table(1);
        if (line.style() == Block.Style.RESULT || line.style() == Block.Style.VERDICT) {
            table.setSpacingBefore(2);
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

    private void addLetterhead(Block.Letterhead head) {
        Block.Place approval = head.approval();
        float logoWidth = head.logo() == null ? 0 : LOGO_SIDE + 8;
        float approvalWidth = approval == null ? 0 : 190;
        PdfPTable table =
                table(logoWidth, document.right() - document.left() - logoWidth - approvalWidth, approvalWidth);
        table.setSplitLate(false);
        PdfPCell picture = cell("", BODY, false, Element.ALIGN_LEFT);
        if (head.logo() != null) {
            try {
                Image logo = Image.getInstance(head.logo().png());
                logo.scaleToFit(LOGO_SIDE, LOGO_SIDE);

                picture = new PdfPCell(logo, false);
                picture.setBorder(Rectangle.NO_BORDER);
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
        table.addCell(picture);
        Phrase text = new Phrase();
        for (int index = 0; index < head.lines().size(); index++) {
            text.add(Fonts.phrase(
                    (index == 0 ? "" : "\n") + language.format(head.lines().get(index)),
                    index == 0 ? 10 : BODY,
                    index == 0));
        }
        PdfPCell lines =
                spaced(cell("", BODY, false, approval == null ? Element.ALIGN_CENTER : Element.ALIGN_LEFT), 0, 4);
        lines.setPhrase(text);
        lines.setPaddingRight(approval == null ? logoWidth : 14);
        table.addCell(lines);
        PdfPCell corner = cell(approval == null ? "" : language.format(approval.role()), 10, true, Element.ALIGN_LEFT);
        if (approval != null) {
            holdField(corner, approval.field(), 13, PdfStamp.BLOCK_HEIGHT + PdfStamp.HEIGHT);
        }
        table.addCell(corner);
        document.add(table);
    }

    /** Keeps room in a cell, so far under its top, for a signature. A draft's place has no field. */
    private void holdField(PdfPCell cell, String name, float under, float height) {
        cell.setMinimumHeight(under + height + 1);
        AtomicBoolean placed = new AtomicBoolean(name.isEmpty());
        cell.setCellEvent((unused, area, layers) -> {
            if (!placed.getAndSet(true)) {
                addField(
                        name,
                        new Rectangle(
                                area.getLeft(),
                                area.getTop() - under - height,
                                area.getRight(),
                                area.getTop() - under));
            }
        });
    }

    private void addFacts(List<Block.Fact> facts) {
        PdfPTable table = table(1, 1);
        for (Block.Fact fact : facts) {
            Phrase phrase = Fonts.phrase(language.format(fact.label()) + ": ", BODY * scale, false);
            phrase.add(Fonts.phrase(language.format(fact.value()), BODY * scale, true));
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
        PdfPTable table = table(ColumnWidths.of(
                grid,
                document.right() - document.left(),
                cell -> cell instanceof Block.Strong strong
                        ? Fonts.BOLD.getWidthPoint(language.format(strong.value()), (BODY + 1) * scale)
                        : Fonts.REGULAR.getWidthPoint(language.format(cell), (BODY - 0.3f) * scale)));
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
            for (Object given : row) {
                Object value = given instanceof Block.Strong strong ? strong.value() : given;
                table.addCell(ruled(cell(
                        language.format(value),
                        given instanceof Block.Strong ? BODY + 1 : BODY - 0.3f,
                        given instanceof Block.Strong,
                        value instanceof Number || value.equals("—") ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT)));
            }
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
        PdfPTable table = table(document.right() - document.left() - 190, 190);
        table.setKeepTogether(true);
        table.setSpacingBefore(3);
        for (Block.Place place : places) {
            table.addCell(spaced(
                    cell(
                            language.format(place.role()) + " ______________ "
                                    + (place.name().isEmpty() ? "/ ______________ /" : "/ " + place.name() + " /"),
                            BODY,
                            false,
                            Element.ALIGN_LEFT),
                    18,
                    4));
            PdfPCell stamp = cell("", BODY, false, Element.ALIGN_LEFT);
            holdField(stamp, place.field(), 0, PdfStamp.HEIGHT);
            table.addCell(stamp);
        }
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

    private PdfPCell cell(String text, float size, boolean bold, int alignment) {
        PdfPCell cell = new PdfPCell(Fonts.phrase(text, size * scale, bold));
        cell.setHorizontalAlignment(alignment);
        cell.setLeading(0, 1.12f);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        return cell;
    }

    private PdfPCell spaced(PdfPCell cell, float above, float below) {
        cell.setPaddingTop(above * scale);
        cell.setPaddingBottom(below * scale);
        return cell;
    }

    private PdfPCell ruled(PdfPCell cell) {
        cell.setBorder(Rectangle.BOX);
        cell.setBorderColor(RULE);
        cell.setBorderWidth(0.4f);
        cell.setPaddingLeft(3);
        cell.setPaddingRight(3);
        return spaced(cell, 0, 2.5f);
    }
}
