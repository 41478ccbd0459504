package rholab.app.convert;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a heading that is none of the usual ones word by word, for the quantity that it names and how surely. */
final class HeadingWords {
    private static final Map<Column, Pattern> QUANTITIES = new EnumMap<>(Map.of(
            Column.DENSITY, Pattern.compile("плотн\\p{L}*|density|dens|rho|ρ(15|20)?|api"),
            Column.TEMPERATURE, Pattern.compile("темп|тем|температур\\p{L}*|temp|temperature|[tт]\\d?"),
            Column.PRESSURE, Pattern.compile("давл\\p{L}*|[pр]нефти|pressure|press"),
            Column.PRODUCT, Pattern.compile("(нефте)?продукта?|product|grade|марка|топливо|топлива|fuel")));

    /** Words that leave a quantity what it is. */
    private static final Pattern NEUTRAL = Pattern.compile(
            "средн\\p{L}*|ср|измер\\p{L}*|замер\\p{L}*|фактич\\p{L}*|факт|нефти|нефть|пробы|образца|(нефте)?продукта|топлива|жидкости|ячейки|наименование|название|вид|тип|марка|избыточн\\p{L}*|изб|observed|obs|measured|sample|mean|average|avg|ref|reference|oil|product|fuel|liquid|cell|name|type|gauge|gravity|of|the|value|значение|результат\\p{L}*|results?|показани\\p{L}*");

    /** Words that make it another quantity altogether. */
    private static final Pattern OTHER = Pattern.compile(
            "воздух\\p{L}*|окружающ\\p{L}*|помещени\\p{L}*|атмосферн\\p{L}*|барометр\\p{L}*|паров|днп|вспышки|застывания|помутнения|кипения|воды|плотномер\\p{L}*|погрешность|заданная|уставка|set|ambient|air|room|atmospheric|barometric|vapou?r|flash|pour|cloud|water|condition|status|error|статус|состояние|код|code|id");

    static final Pattern UNIT = Pattern.compile("units?|uom|ед|единиц\\p{L}*|размерность");
    private static final Pattern REDUCED = Pattern.compile(
            "при|at|@|15|20|60f?|ρ15|ρ20|привед\\p{L}*|относительн\\p{L}*|relative|std|standard|base|corrected");
    private static final Pattern TARGET = Pattern.compile("привед\\p{L}*|целев\\p{L}*|target");

    private HeadingWords() {}

    static List<String> of(String folded) {
        return Pattern.compile("[\\p{L}\\d]+|@")
                .matcher(folded.replaceFirst("\\b(temp|temperature)([cfk])$", "$1 $2"))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static boolean has(List<String> words, Pattern pattern) {
        return words.stream().anyMatch(pattern.asMatchPredicate());
    }

    /** A temperature that is named with a density is that density's temperature. */
    static Optional<Column> quantityIn(List<String> words) {
        return Stream.of(Column.TEMPERATURE, Column.DENSITY, Column.PRESSURE, Column.PRODUCT)
                .filter(column -> words.stream()
                        .anyMatch(word -> Objects.requireNonNull(QUANTITIES.get(column))
                                        .matcher(word)
                                        .matches()
                                && (word.length() > 2
                                        || column != Column.TEMPERATURE
                                        || isLetterForTemperature(words))))
                .findFirst();
    }

    /** «Т» is also a tonne, and the start of a tank's name. */
    private static boolean isLetterForTemperature(List<String> words) {
        return words.stream()
                        .allMatch(word -> word.matches("[tт]\\d?|[cсfk]|\\d")
                                || NEUTRAL.matcher(word).matches())
                || words.get(words.size() - 1).matches("[cсf]");
    }

    static Optional<Heading> read(String text) {
        List<String> all = of(text);
        if (all.isEmpty() || has(all, OTHER) || has(all, UNIT)) {
            return Optional.empty();
        }
        // «Плотность при температуре пробы, кг/м³» is a density, by its unit.
        Optional<Column> byUnit = Optional.of(Column.DENSITY)
                .filter(column -> has(all, Objects.requireNonNull(QUANTITIES.get(column)))
                        && Heading.unitIn(column, text).isPresent());
        return byUnit.or(() -> quantityIn(all)).flatMap(column -> weigh(column, text, all));
    }

    private static Optional<Heading> weigh(Column column, String text, List<String> all) {
        Optional<Heading.Unit> unit = Heading.unitIn(column, text);
        List<String> words = unit.map(found -> of(found.rest())).orElse(all);
        boolean api = column == Column.DENSITY && all.contains("api");
        Scale scale = api ? Scale.API : unit.map(Heading.Unit::scale).orElse(null);
        List<String> others = words.stream()
                .filter(word -> !NEUTRAL.matcher(word).matches()
                        && QUANTITIES.entrySet().stream()
                                .noneMatch(quantity -> (quantity.getKey() == column
                                                || (column == Column.TEMPERATURE
                                                        && quantity.getKey() == Column.DENSITY))
                                        && quantity.getValue().matcher(word).matches()))
                .toList();
        if (column == Column.PRODUCT) {
            return Optional.of(new Heading(column, null, Heading.Sureness.IF_ALONE))
                    .filter(unused -> others.isEmpty());
        }
        if (column != Column.DENSITY && has(words, TARGET)) {
            return Optional.of(new Heading(
                    column == Column.PRESSURE ? Column.TO_PRESSURE : Column.TO_TEMPERATURE,
                    scale,
                    Heading.Sureness.DOUBTFUL));
        }
        Heading.Sureness sureness;
        if (column == Column.DENSITY && has(words, REDUCED)) {
            sureness = Heading.Sureness.LAST_RESORT;
        } else if (column == Column.TEMPERATURE
                && words.stream().anyMatch(word -> word.matches("[tт]?\\d"))
                && others.stream().allMatch(word -> word.matches("\\d"))) {
            sureness = Heading.Sureness.ONE_SENSOR;
        } else {
            sureness = !others.isEmpty()
                    ? Heading.Sureness.DOUBTFUL
                    : api && !has(words, Pattern.compile("obs\\p{L}*|measured|измер\\p{L}*"))
                            ? Heading.Sureness.IF_ALONE
                            : Heading.Sureness.CLEAR;
        }
        return Optional.of(new Heading(column, scale, sureness));
    }
}
