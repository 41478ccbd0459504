package rholab.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import rholab.document.CellStyles.Look;
import rholab.text.Language;
import rholab.text.Words;

/** Renders a {@link Report} as a sheet that prints on A4. Its columns are those of the widest table; other blocks merge them. */
public final class XlsxReport {
    private static final float LINE_POINTS = 12.4f;
    private static final float TALLEST_ROW = 409;
    private static final int CHART_ROWS = 18;

    private final Language language;
    private final XSSFSheet sheet;
    private final CellStyles styles;
    private final List<Integer> widths;
    private int next;

    private XlsxReport(Report report, XSSFWorkbook workbook) {
        this.language = report.language();
        this.sheet = workbook.createSheet(language.text("document.sheet"));
        this.styles = new CellStyles(workbook, language);
        this.widths = grids(report)
                .map(Block.Grid::widths)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of(45, 45));
    }

    public static byte[] render(Report report) {
        return render(report, (workbook, styles) -> {});
    }

    /** The last argument may add sheets. */
    public static byte[] render(Report report, BiConsumer<Workbook, CellStyles> more) {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.getProperties().getCoreProperties().setCreator("RhoLab");
            XlsxReport xlsx = new XlsxReport(report, workbook);
            if (!report.watermark().isEmpty()) {
                xlsx.addLine(new Block.Line(Block.Style.TITLE, report.watermark()));
            }
            report.blocks().forEach(xlsx::add);
            layOut(xlsx.sheet, xlsx.widths, report);
            more.accept(workbook, xlsx.styles);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Column widths, and one A4 page across with the title and page numbers below. */
    public static void layOut(Sheet sheet, List<Integer> widths, Report report) {
        for (int column = 0; column < widths.size(); column++) {
            sheet.setColumnWidth(column, widths.get(column) * 256);
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setLandscape(report.landscape());
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setMargin(PageMargin.TOP, 0.4);
        sheet.setMargin(PageMargin.RIGHT, 0.4);
        sheet.setMargin(PageMargin.BOTTOM, 0.6);
        sheet.getFooter().setLeft(Words.shorten(report.title(), 100).replace("&", "&&"));
        sheet.getFooter().setRight(report.language().text("document.page", "&P", "&N"));
    }

    private static Stream<Block.Grid> grids(Report report) {
        return report.blocks().stream().filter(Block.Grid.class::isInstance).map(Block.Grid.class::cast);
    }

    private void add(Block block) {
        if (block instanceof Block.Line line) {
            addLine(line);
        } else if (block instanceof Block.Facts facts) {
            facts.facts().forEach(fact -> addRow(List.of(fact.label(), fact.value()), Look.PLAIN, Look.BOLD));
        } else if (block instanceof Block.Grid grid) {
            addRow(grid.headings(), Look.COLUMN, Look.COLUMN);
            grid.rows().forEach(row -> addRow(row, Look.RULED, Look.RULED));
        } else if (block instanceof Block.Figure figure) {
            // A page each, so that none is cut in two.
            if (sheet.getDrawingPatriarch() != null) {
                sheet.setRowBreak(next - 1);
            }
            addLine(new Block.Line(Block.Style.HEADING, figure.plot().title()));
            XlsxChart.draw(sheet, figure.plot(), next, CHART_ROWS, widths.size());
            next += CHART_ROWS;
        } else if (block instanceof Block.Signatures signatures) {
            signatures.places().forEach(this::addPlace);
        } else {
            sheet.setRowBreak(next - 1);
        }
    }

    private void addLine(Block.Line line) {
        Look look = switch (line.style()) {
            case TITLE -> Look.TITLE;
            case CENTRED -> Look.CENTRED;
            case HEADING -> Look.BOLD;
            case RESULT -> Look.RESULT;
            case PLAIN -> Look.PLAIN;
            case SMALL -> Look.SMALL;
        };
        Row row = addRow(List.of(language.format(line.text())), look, look);
        if (look == Look.TITLE || look == Look.RESULT || look == Look.BOLD) {
            row.setHeightInPoints(Math.min(TALLEST_ROW, row.getHeightInPoints() * 1.7f));
        }
    }

    private void addPlace(Block.Place place) {
        addRow(List.of(place.role(), "______________ " + place.name()), Look.PLAIN, Look.PLAIN)
                .setHeightInPoints(2 * LINE_POINTS);
        if (!place.stamp().isEmpty()) {
            addRow(List.of("", place.stamp()), Look.SMALL, Look.SMALL);
        }
    }

    /** The first value takes the first column, and the others share the rest. Merged cells do not size their row, so that is done here. */
    private Row addRow(List<Object> values, Look first, Look others) {
        Row row = sheet.createRow(next);
        int lines = 1;
        int from = 0;
        for (int index = 0; index < values.size(); index++) {
            int to = values.size() == 1 ? widths.size() : 1 + index * (widths.size() - 1) / (values.size() - 1);
            Cell cell = styles.put(row, from, values.get(index), index == 0 ? first : others);
            for (int column = from + 1; column < to; column++) {
                row.createCell(column).setCellStyle(cell.getCellStyle());
            }
            if (to - from > 1) {
                sheet.addMergedRegionUnsafe(new CellRangeAddress(next, next, from, to - 1));
            }
            int room = widths.subList(from, to).stream()
                    .mapToInt(Integer::intValue)
                    .sum();
            lines = Math.max(
                    lines, (int) Math.ceil(language.format(values.get(index)).length() / (room * 1.02)));
            from = to;
        }
        row.setHeightInPoints(Math.min(TALLEST_ROW, lines * LINE_POINTS + 1));
        next++;
        return row;
    }
}
