package rholab.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;
import rholab.files.SafeFiles;
import rholab.text.Refusal;

/** A sheet of an old binary workbook. The format ends at 65,536 rows, so it is read whole. */
record XlsTable(String name, List<Table.Line> lines) implements Table {
    private static final int MOST_XLS_MEGABYTES = 64;

    static List<Table> sheetsOf(Path file) {
        byte[] bytes = SafeFiles.read(file, MOST_XLS_MEGABYTES);
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            List<Table> tables = new ArrayList<>();
            for (Sheet sheet : workbook) {
                List<Line> lines = new ArrayList<>();
                for (Row row : sheet) {
                    List<Object> cells = IntStream.range(0, row.getLastCellNum())
                            .mapToObj(column -> value(
                                    row.getCell(column),
                                    workbook.getInternalWorkbook().isUsing1904DateWindowing()))
                            .toList();
                    if (!cells.stream().allMatch(Cells::isBlank)) {
                        lines.add(new Line(row.getRowNum() + 1L, cells));
                    }
                }
                tables.add(new XlsTable(sheet.getSheetName(), lines));
            }
            return tables;
        } catch (IOException | RuntimeException fault) {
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

    @Override
    public void read(Table.Reader reader) {
        int index = 0;
        while (index < lines.size()
                && reader.row(lines.get(index).number(), lines.get(index).cells(), (double) index / lines.size())) {
            index++;
        }
    }
}
