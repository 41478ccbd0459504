package rholab.app.convert;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import rholab.conversion.Product;
import rholab.text.Words;

/** The product behind a grade's name, such as АИ-92 or Jet A-1. */
final class Grades {
    private static final Map<Product, Pattern> NAMES = new EnumMap<>(Map.of(
            Product.GASOLINE,
                    Pattern.compile(
                            "((авто)?бензин|gasoline|petrol|mogas)( .*)?|(аи|ai|ron|регуляр|премиум( евро)?|супер( евро)?) ?(76|80|9\\d|10\\d)(\\D.*)?"),
            Product.DIESEL,
                    Pattern.compile(
                            "(дт|дтл|дтз|дта|дте|дизтопливо|дизель|дизельное топливо|топливо дизельное|мазут|diesel|gas ?oil|ulsd|en ?590|fuel oil|hfo|mgo)([ (,].*)?|[мm] ?(40|100)|ф ?5"),
            Product.JET,
                    Pattern.compile(
                            "([тt][сcs] ?1|рт|jet( ?a ?1?| fuel)|джет а ?1|(авиа)?керосин|реактивное топливо|топливо (тс ?1|рт))([ (,].*)?"),
            Product.CRUDE, Pattern.compile("нефть (товарная|сырая)( .*)?")));

    private Grades() {}

    static Optional<Product> of(String name) {
        String folded = Heading.fold(Words.shorten(name, 100).replaceAll("\\p{Pd}", "-"));
        return NAMES.entrySet().stream()
                .filter(grade -> grade.getValue().matcher(folded).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
