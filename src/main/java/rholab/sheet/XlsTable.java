package rholab.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.jspecify.annotations.Nullable;
import rholab.files.SafeFiles;
import rholab.text.Refusal;

/** The sheets of an old binary workbook. The format ends at 65,536 rows, so it is read whole. */
final class XlsTable {
    private static final int MOST_XLS_MEGABYTES = 64;

    private XlsTable() {}

    static List<Table> sheetsOf(Path file) {
        byte[] bytes = SafeFiles.read(file, MOST_XLS_MEGABYTES);
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            List<Table> tables = new ArrayList<>();
            for (Sheet sheet : workbook) {
                List<Table.Line> lines = new ArrayList<>();
                Set<Long> hidden = new HashSet<>();
                for (Row row : sheet) {
                    if (row.getZeroHeight()) {
                        hidden.add(row.getRowNum() + 1L);
                    }
                    List<Object> cells = IntStream.range(0, row.getLastCellNum())
                            .mapToObj(column -> value(
                                    row.getCell(column),
                                    workbook.getInternalWorkbook().isUsing1904DateWindowing()))
                            .toList();
                    if (!cells.stream().allMatch(Cells::isBlank)) {
                        lines.add(new Table.Line(row.getRowNum() + 1L, cells));
                    }
                }
                tables.add(new LoadedTable(
                        sheet.getSheetName(),
                        workbook.getSheetVisibility(tables.size()) != SheetVisibility.VISIBLE,
                        lines,
                        hidden,
                        sheet.getMergedRegions().stream()
                                .filter(area -> area.getLastRow() > area.getFirstRow())
                                .map(area -> new MergedCells.Merge(
                                        area.getFirstRow() + 1L, area.getLastRow() + 1L, area.getFirstColumn()))
                                .toList()));
            }
            return tables;
        } catch (IOException | RuntimeException fault) {
            if (String.valueOf(fault.getMessage()).contains("WordDocument")) {
                throw FileType.other(file, "Word").because(fault);
            }
            throw Refusal.of("sheet.notWorkbook", file).because(fault);
        }
    }

    private static Object value(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                Cells.of(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString(),
                        from1904);
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
