package rholab.journal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rholab.lab.Filter;
import rholab.text.Refusal;
import rholab.text.Words;

/** A filter as SQL over the journal's lines. */
final class Search {
    private static final int TRIGRAM = 3;
    private static final int MOST_WORDS = 12;
    /** So few lines are read and sorted in a millisecond. */
    private static final int FEW = 500;

    private static final String PERIOD = "day BETWEEN ? AND ?";

    /** The clause starts with the name of an indexed column. */
    private record Condition(String clause, List<Object> values) {}

    private final Database database;
    private final List<String> words;
    private final List<Condition> conditions = new ArrayList<>();

    /** The places are asked for only where the words could name one. */
    Search(Database database, Filter filter, Supplier<List<String>> places) {
        this.database = database;
        this.words = new ArrayList<>(words(filter));
        takePlace(places);
        narrow("place", filter.place().isEmpty() ? null : Words.fold(filter.place()));
        narrow("material", filter.material());
        narrow("operator", filter.operator());
        narrow("kind", filter.kind() == null ? null : filter.kind().id());
        narrow("state", filter.state() == null ? null : filter.state().id());
        if (filter.from() != null || filter.to() != null) {
            conditions.add(new Condition(
                    PERIOD,
                    List.of(
                            filter.from() == null
                                    ? Long.MIN_VALUE
                                    : filter.from().toEpochDay(),
                            filter.to() == null ? Long.MAX_VALUE : filter.to().toEpochDay())));
        }
    }

    static Search ofCustomers(Database database, Filter filter, List<String> customers) {
        Search search = new Search(
                database,
                new Filter(
                        "",
                        filter.from(),
                        filter.to(),
                        filter.kind(),
                        filter.state(),
                        filter.material(),
                        filter.operator(),
                        filter.place()),
                List::of);
        search.conditions.add(
                0,
                new Condition(
                        "line.id IN (SELECT id FROM measurement WHERE " + MeasurementStore.CUSTOMER + " IN ("
                                + marks(customers) + "))",
                        List.copyOf(customers)));
        return search;
    }

    static List<String> words(Filter filter) {
        List<String> words = Pattern.compile("[\\s\\p{Cc}]+")
                .splitAsStream(Words.fold(filter.words()).replaceAll("no\\s+(?=\\d)", "no"))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.size() > MOST_WORDS) {
            throw Refusal.of("journal.manyWords", MOST_WORDS);
        }
        return words;
    }

    /** «рвс 3» names a tank, and is not two words that may stand anywhere. */
    private void takePlace(Supplier<List<String>> places) {
        for (int index = 0; index < words.size(); index++) {
            boolean pair = index + 1 < words.size()
                    && words.get(index).matches("\\p{L}+")
                    && words.get(index + 1).matches("\\d+");
            if (!pair && !words.get(index).matches("(?!no\\d)\\p{L}+\\d+")) {
                continue;
            }
            List<String> typed = words.subList(index, index + (pair ? 2 : 1));
            String key = Words.key(String.join(" ", typed));
            List<String> family = places.get().stream()
                    .filter(place -> Words.key(place).matches(key.replaceAll("\\d", "") + "\\d.*"))
                    .toList();
            List<Object> named = family.stream()
                    .filter(place -> Words.key(place).matches(key + "(\\D.*)?"))
                    .<Object>map(Words::fold)
                    .toList();
            if (!named.isEmpty() || (pair && !family.isEmpty())) {
                conditions.add(new Condition("place IN (" + marks(named) + ")", named));
                typed.clear();
                return;
            }
        }
    }

    private static String marks(List<?> values) {
        return String.join(",", Collections.nCopies(values.size(), "?"));
    }

    /** Reads the summaries of matching lines, newest first, from before the given id. */
    <T> List<T> page(long before, int size, Database.Row<T> reader) {
        String indexed = words.stream()
                .filter(Search::isIndexed)
                .map(word -> '"' + word.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(" "));
        String id = indexed.isEmpty() ? "line.id" : "search.rowid";
        StringBuilder sql = new StringBuilder("SELECT summary FROM ");
        List<Object> values = new ArrayList<>();
        if (indexed.isEmpty()) {
            sql.append(
                    words.isEmpty() || !conditions.isEmpty() || !hasWordsIndex()
                            ? "line WHERE "
                            : "line INDEXED BY line_words WHERE ");
        } else {
            sql.append("search CROSS JOIN line ON line.id = search.rowid WHERE search MATCH ? AND ");
            values.add(indexed);
        }
        sql.append(id).append(" < ?");
        values.add(before);
        int leading = indexed.isEmpty() ? leading() : -1;
        for (int index = 0; index < conditions.size(); index++) {
            // A plus keeps SQLite off that column's index.
            sql.append(index == leading ? " AND " : " AND +")
                    .append(conditions.get(index).clause());
            values.addAll(conditions.get(index).values());
        }
        words.stream().filter(word -> !isIndexed(word)).forEach(word -> {
            sql.append(" AND instr(line.words, ?) > 0");
            values.add(word);
        });
        values.add(size);
        return database.list(sql + " ORDER BY " + id + " DESC LIMIT ?", reader, values.toArray());
    }

    /** A word too short for the search index is looked for in this narrow one. A journal of 1.0.0 that is only read lacks it. */
    private boolean hasWordsIndex() {
        return database.number("SELECT count(*) FROM sqlite_master WHERE name = 'line_words'") > 0;
    }

    /** Whose index to walk, or −1. SQLite cannot know which value is rare, and would sort a wide period whole. */
    private int leading() {
        for (int index = 0; index < conditions.size(); index++) {
            Condition condition = conditions.get(index);
            String count =
                    "SELECT count(*) FROM (SELECT 1 FROM line WHERE " + condition.clause() + " LIMIT " + FEW + ")";
            if (database.number(count, condition.values().toArray()) < FEW) {
                return index;
            }
        }
        return conditions.isEmpty() || conditions.get(0).clause().equals(PERIOD) ? -1 : 0;
    }

    private void narrow(String column, @Nullable Object value) {
        if (value != null) {
            conditions.add(new Condition(column + " = ?", List.of(value)));
        }
    }

    private static boolean isIndexed(String word) {
        return word.codePointCount(0, word.length()) >= TRIGRAM;
    }
}
