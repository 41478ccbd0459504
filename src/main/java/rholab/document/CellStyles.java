package rholab.document;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import rholab.sheet.Cells;
import rholab.text.Language;

/** A workbook's few cell styles, each made once. */
public final class CellStyles {
    /** How a cell looks. */
    public enum Look {
        TITLE,
        CENTRED,
        BOLD,
        RESULT,
        PLAIN,
        SMALL,
        RULED,
        COLUMN,
        RULED_BOLD
    }

    private record Key(Look look, int decimals) {}

    private final Workbook workbook;
    private final Language language;
    private final Map<Key, CellStyle> styles = new HashMap<>();
    private final Map<Map.Entry<Look, Boolean>, Font> fonts = new HashMap<>();

    public CellStyles(Workbook workbook, Language language) {
        this.workbook = workbook;
        this.language = language;
    }

    /** A number stays a number, with its decimals. All else is a text cell, which no spreadsheet reads as a formula. */
    public Cell put(Row row, int column, Object value, Look look) {
        if (value instanceof Block.Strong strong) {
            return put(row, column, strong.value(), Look.RULED_BOLD);
        }
        Cell cell = row.createCell(column);
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
            cell.setCellStyle(of(look, number instanceof BigDecimal decimal ? Math.max(0, decimal.scale()) : 0));
        } else {
            cell.setCellStyle(of(look, -1));
            cell.setCellValue(lowered(Cells.literal(language.format(value)), look));
        }
        return cell;
    }

    private RichTextString lowered(String text, Look look) {
        RichTextString rich = workbook.getCreationHelper().createRichTextString(text);
        List<MatchResult> indices = Subscripts.INDEX.matcher(text).results().toList();
        if (!indices.isEmpty()) {
            rich.applyFont(font(look, false));
        }
        indices.forEach(index -> rich.applyFont(index.start(), index.end(), font(look, true)));
        return rich;
    }

    private Font font(Look look, boolean lowered) {
        return fonts.computeIfAbsent(Map.entry(look, lowered), unused -> {
            Font font = workbook.createFont();
            font.setFontName("Arial");
            font.setFontHeightInPoints(
                    (short) (look == Look.TITLE || look == Look.RESULT ? 13 : look == Look.SMALL ? 8 : 9));
            font.setBold(EnumSet.of(Look.TITLE, Look.BOLD, Look.RESULT, Look.COLUMN, Look.RULED_BOLD)
                    .contains(look));
            font.setTypeOffset(lowered ? Font.SS_SUB : Font.SS_NONE);
            return font;
        });
    }

    /** Negative decimals mean text. */
    CellStyle of(Look look, int decimals) {
        return styles.computeIfAbsent(new Key(look, decimals), unused -> create(look, decimals));
    }

    private CellStyle create(Look look, int decimals) {
        boolean ruled = look == Look.RULED || look == Look.RULED_BOLD;
        CellStyle style = workbook.createCellStyle();
        style.setFont(font(look, false));
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        boolean centred =
                EnumSet.of(Look.TITLE, Look.CENTRED, Look.RESULT, Look.COLUMN).contains(look);
        style.setAlignment(
                centred
                        ? HorizontalAlignment.CENTER
                        : ruled && decimals >= 0 ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        if (decimals >= 0) {
            style.setDataFormat(
                    workbook.createDataFormat().getFormat(decimals == 0 ? "0" : "0." + "0".repeat(decimals)));
        } else {
            // Keeps the cell text even if someone edits it.
            style.setQuotePrefixed(true);
        }
        if (ruled || look == Look.COLUMN || look == Look.RESULT) {
            style.setBorderTop(BorderStyle.THIN);
            style.setBorderBottom(BorderStyle.THIN);
            style.setBorderLeft(BorderStyle.THIN);
            style.setBorderRight(BorderStyle.THIN);
        }
        if (look == Look.COLUMN) {
            style.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        return style;
    }
}
