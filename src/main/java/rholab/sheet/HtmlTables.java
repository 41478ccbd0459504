package rholab.sheet;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import rholab.files.SafeFiles;
import rholab.text.Refusal;

/** The tables of a web page, which accounting programs save under the name of a workbook. */
final class HtmlTables {
    private static final int MOST_HTML_MEGABYTES = 8;

    private HtmlTables() {}

    /** Each table that holds no other is a sheet, named by its number. */
    static List<Table> of(Path file, Charset encoding) {
        List<Table> tables = new ArrayList<>();
        for (Element table : Jsoup.parse(new String(SafeFiles.read(file, MOST_HTML_MEGABYTES), encoding))
                .select("table:not(:has(table))")) {
            tables.add(read(table, String.valueOf(tables.size() + 1)));
        }
        return tables;
    }

    private static Table read(Element table, String name) {
        List<Table.Line> lines = new ArrayList<>();
        Set<Long> hidden = new HashSet<>();
        List<MergedCells.Merge> merges = new ArrayList<>();
        long[] takenUntil = new long[Table.MOST_COLUMNS + 1];
        long number = 0;
        for (Element row : table.select("tr")) {
            number++;
            List<Object> cells = new ArrayList<>();
            for (Element cell : row.select("> td, > th")) {
                while (takenUntil[cells.size()] >= number) {
                    cells.add("");
                }
                int across = span(cell, "colspan");
                if (cells.size() + across > Table.MOST_COLUMNS) {
                    throw Refusal.of("sheet.wide", number, Table.MOST_COLUMNS);
                }
                long last = number + span(cell, "rowspan") - 1;
                if (last > number) {
                    merges.add(new MergedCells.Merge(number, last, cells.size()));
                }
                Arrays.fill(takenUntil, cells.size(), cells.size() + across, last);
                // A footnote's mark must not become a digit of the figure.
                if (cell.text().matches("[-−+\\d.,\\h]+")) {
                    cell.select("sup, sub").prepend("^");
                }
                cells.add(cell.text());
                cells.addAll(Collections.nCopies(across - 1, ""));
            }
            if (!cells.stream().allMatch(Cells::isBlank)) {
                lines.add(new Table.Line(number, cells));
            }
            if (isHidden(row)) {
                hidden.add(number);
            }
        }
        return new LoadedTable(name, isHidden(table), lines, hidden, merges);
    }

    private static int span(Element cell, String attribute) {
        return cell.attr(attribute).strip().matches("[1-9]\\d{0,5}")
                ? Integer.parseInt(cell.attr(attribute).strip())
                : 1;
    }

    private static boolean isHidden(Element element) {
        return element.hasAttr("hidden") || element.attr("style").matches("(?is).*display\\s*:\\s*none.*");
    }
}
