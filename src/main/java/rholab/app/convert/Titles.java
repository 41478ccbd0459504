package rholab.app.convert;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import rholab.sheet.Cells;
import rholab.text.Message;
import rholab.text.Words;

/** Looks in the titles over a table for words that change the meaning of a column whose own heading names no unit. */
final class Titles {
    private static final Map<Column, Pattern> SIGNS = Map.of(
            Column.DENSITY, Pattern.compile("плотност[ьи] приведен[аы] к|densit(y|ies) (is |are )?corrected to"),
            Column.TEMPERATURE, Pattern.compile("(°|deg(rees)?\\.?) ?f(?!\\p{L})|fahrenheit|kelvin|фаренгейт|кельвин"),
            Column.PRESSURE,
                    Pattern.compile("(?<!\\p{L})(кгс/см|kgf/cm|кпа|kpa|бар(ах)?|barg?|psi[ag]?|атм)(?!\\p{L})"));

    private Titles() {}

    static void requireSilentOn(Column column, List<List<Object>> above) {
        Pattern sign = SIGNS.get(column);
        for (List<Object> line : above) {
            List<String> texts = line.stream()
                    .map(Cells::text)
                    .filter(text -> !text.isEmpty())
                    .toList();
            if (sign != null && Heading.count(line) < 2 && texts.size() <= 2) {
                String title = Words.shorten(String.join(" ", texts), 200);
                if (sign.matcher(Heading.fold(title)).find()) {
                    throw column.refuse(Message.of("batch.titleSays", title, column, column.id()));
                }
            }
        }
    }
}
