package rholab.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import rholab.Internal;
import rholab.document.CellStyles.Look;
import rholab.text.Language;
import rholab.text.Words;

/** Renders a {@link Report} as a sheet that prints on A4. A protocol lies on a fine grid of equal columns; any other report has those of its widest table. */
public final class XlsxReport {
    private static final float LINE_POINTS = 12.4f;
    private static final float TALLEST_ROW = 409;
    /** A table with more rows may run over a printed page, and has its headings repeated there. */
    private static final int LONG_TABLE = 15;

    private static final int CHART_ROWS = 18;
    private static final int FINE_COLUMNS = 36;

    /** A protocol up to this tall, in points, is shrunk onto one page, and can still be read. */
    private static final float ONE_PAGE = 1150;

    private final Language language;
    private final XSSFSheet sheet;
    private final CellStyles styles;
    private final List<Integer> widths;
    private final boolean fine;
    private int next;

    private XlsxReport(Report report, XSSFWorkbook workbook) {
        this.language = report.language();
        this.sheet = workbook.createSheet(language.text("document.sheet"));
        this.styles = new CellStyles(workbook, language);
        this.fine = report.blocks().stream().anyMatch(Block.Letterhead.class::isInstance);
        this.widths = fine
                ? Collections.nCopies(FINE_COLUMNS, 3)
                : grids(report)
                        .map(Block.Grid::widths)
                        .max(Comparator.comparingInt(List::size))
                        .orElse(List.of(45, 45));
    }

    public static byte[] render(Report report) {
        return render(report, (workbook, styles) -> {});
    }

    /** The last argument may add sheets. */
    public static byte[] render(Report report, BiConsumer<Workbook, CellStyles> more) {
        // It lies in memory alone, and closing it would pack it a second time.
        XSSFWorkbook workbook = new XSSFWorkbook();
        try {
            workbook.getProperties().getCoreProperties().setCreator("RhoLab");
            XlsxReport xlsx = new XlsxReport(report, workbook);
            if (!report.watermark().isEmpty()) {
                xlsx.addLine(new Block.Line(Block.Style.TITLE, report.watermark()));
            }
            report.blocks().forEach(xlsx::add);
            layOut(xlsx.sheet, xlsx.widths, report);
            if (xlsx.fine) {
                xlsx.fitProtocol();
            }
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

    private void fitProtocol() {
        double height = IntStream.range(0, next)
                .mapToDouble(index -> sheet.getRow(index) == null
                        ? sheet.getDefaultRowHeightInPoints()
                        : sheet.getRow(index).getHeightInPoints())
                .sum();
        sheet.getPrintSetup().setFitHeight((short) (height <= ONE_PAGE ? 1 : 0));
        sheet.getWorkbook().setPrintArea(0, 0, FINE_COLUMNS - 1, 0, next - 1);
    }

    /** For a sheet that is only for the screen: all that is printed of it is one empty cell. */
    @Internal
    public static void keepOffPaper(Sheet sheet) {
        int empty = sheet.getLastRowNum() + 2;
        sheet.getWorkbook().setPrintArea(sheet.getWorkbook().getSheetIndex(sheet), 0, 0, empty, empty);
    }

    private static Stream<Block.Grid> grids(Report report) {
        return report.blocks().stream().filter(Block.Grid.class::isInstance).map(Block.Grid.class::cast);
    }

    private void add(Block block) {
        if (block instanceof Block.Letterhead head) {
            addLetterhead(head);
        } else if (block instanceof Block.Line line) {
            addLine(line);
        } else if (block instanceof Block.Facts facts) {
            addFacts(facts.facts());
        } else if (block instanceof Block.Grid grid) {
            if (grid.rows().size() > LONG_TABLE && sheet.getRepeatingRows() == null) {
                sheet.setRepeatingRows(new CellRangeAddress(next, next, -1, -1));
            }
            addRow(grid.headings(), grid.widths(), index -> Look.COLUMN);
            grid.rows().forEach(row -> addRow(row, grid.widths(), index -> Look.RULED));
        } else if (block instanceof Block.Figure figure) {
            // A page each, so that none is cut in two.
            if (!fine && sheet.getDrawingPatriarch() != null) {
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
            case RESULT, VERDICT -> Look.RESULT;
            case PLAIN -> Look.PLAIN;
            case SMALL -> Look.SMALL;
        };
        Row row = addRow(List.of(language.format(line.text())), List.of(1), index -> look);
        if (look == Look.TITLE || look == Look.RESULT || look == Look.BOLD) {
            row.setHeightInPoints(Math.min(TALLEST_ROW, row.getHeightInPoints() * (look == Look.BOLD ? 1.3f : 1.7f)));
        }
    }

    private void addLetterhead(Block.Letterhead head) {
        Block.Place approval = head.approval();
        int logo = head.logo() == null ? 0 : 4;
        int corner = approval == null ? 0 : 12;
        String lines = head.lines().stream().map(language::format).collect(Collectors.joining("\n"));
        List<Object> cells = List.of("", lines, approval == null ? "" : approval.role());
        List<Integer> shares = List.of(logo, FINE_COLUMNS - logo - corner, corner);
        int[] kept = IntStream.range(0, shares.size())
                .filter(index -> shares.get(index) > 0)
                .toArray();
        Row row = addRow(
                IntStream.of(kept).mapToObj(cells::get).toList(),
                IntStream.of(kept).mapToObj(shares::get).toList(),
                index -> kept[index] == 2 ? Look.BOLD : Look.PLAIN);
        row.setHeightInPoints(Math.max(row.getHeightInPoints(), approval != null ? 78 : logo > 0 ? 58 : 0));
        for (Cell cell : row) {
            CellUtil.setVerticalAlignment(cell, VerticalAlignment.TOP);
        }
        if (head.logo() != null) {
            sheet.setColumnWidth(0, widths.get(0) * 256);
            XlsxLetterhead.drawLogo(sheet, head.logo(), row.getRowNum());
        }
        if (approval != null) {
            XlsxLetterhead.drawApproval(sheet, row.getRowNum(), FINE_COLUMNS - corner, FINE_COLUMNS);
        }
    }

    /** Two to a row on the fine grid. */
    private void addFacts(List<Block.Fact> facts) {
        int across = fine ? 2 : 1;
        for (int from = 0; from < facts.size(); from += across) {
            List<Object> cells = facts.subList(from, Math.min(facts.size(), from + across)).stream()
                    .flatMap(fact -> Stream.of(fact.label(), fact.value()))
                    .toList();
            addRow(
                    cells,
                    cells.size() == 2 ? List.of(1, 3) : List.of(1, 1, 1, 1),
                    index -> index % 2 == 0 ? Look.PLAIN : Look.BOLD);
        }
    }

    private void addPlace(Block.Place place) {
        Row row = addRow(
                List.of(
                                place.role(),
                                "______________ " + place.name(),
                                place.stamp().stream().map(language::format).collect(Collectors.joining("\n")))
                        .subList(0, fine ? 3 : 2),
                List.of(3, 4, 5),
                index -> index == 2 ? Look.SMALL : Look.PLAIN);
        row.setHeightInPoints(Math.max(row.getHeightInPoints(), 2 * LINE_POINTS));
        if (!fine && !place.stamp().isEmpty()) {
            addRow(List.of("", place.stamp()), List.of(1, 3), index -> Look.SMALL);
        }
    }

    /** The column after a value's last. Off the fine grid, the first value takes the first column and the others share the rest. */
    private int end(int index, int values, List<Integer> shares, int from) {
        if (!fine || values == 1) {
            return values == 1 ? widths.size() : 1 + index * (widths.size() - 1) / (values - 1);
        }
        double share = (double) shares.subList(0, index + 1).stream()
                        .mapToInt(Integer::intValue)
                        .sum()
                / shares.subList(0, values).stream().mapToInt(Integer::intValue).sum();
        return Math.max(from + 1, (int) Math.round(share * FINE_COLUMNS));
    }

    /** Merged cells do not size their row, so that is done here. */
    private Row addRow(List<Object> values, List<Integer> shares, IntFunction<Look> looks) {
        Row row = sheet.createRow(next);
        int lines = 1;
        int from = 0;
        for (int index = 0; index < values.size(); index++) {
            int to = end(index, values.size(), shares, from);
            Look look = looks.apply(index);
            Cell cell = styles.put(row, from, values.get(index), look);
            for (int column = from + 1;
                    column < to && cell.getCellStyle().getBorderTop() != BorderStyle.NONE;
                    column++) {
                row.createCell(column).setCellStyle(cell.getCellStyle());
            }
            if (to - from > 1) {
                sheet.addMergedRegionUnsafe(new CellRangeAddress(next, next, from, to - 1));
            }
            int room = widths.subList(from, to).stream()
                    .mapToInt(Integer::intValue)
                    .sum();
            double letters = room
                    * (look == Look.SMALL
                            ? 1.16
                            : look == Look.RESULT || look == Look.TITLE
                                    ? 0.66
                                    : look == Look.PLAIN || look == Look.RULED ? 1.02 : 0.94);
            lines = Math.max(
                    lines,
                    language.format(
                                    values.get(index) instanceof Block.Strong strong
                                            ? strong.value()
                                            : values.get(index))
                            .lines()
                            .mapToInt(line -> (int) Math.ceil(line.length() / letters))
                            .sum());
            from = to;
        }
        row.setHeightInPoints(Math.min(TALLEST_ROW, lines * LINE_POINTS + 1));
        next++;
        return row;
    }
}
