package rholab.journal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.files.Digests;
import rholab.json.Json;
import rholab.lab.Filter;
import rholab.lab.Measurement;
import rholab.lab.Summary;
import rholab.text.Refusal;
import rholab.text.Words;

/** Measurements, and the lines by which the journal finds them. */
public final class MeasurementStore {
    static final String CUSTOMER = "body ->> '$.notebook.entries.customer.text'";
    private static final int MOST_NAMES = 2000;

    private final Journal journal;
    private final Database database;

    MeasurementStore(Journal journal) {
        this.journal = journal;
        this.database = journal.database();
    }

    static String subject(long id) {
        return "measurement/" + id;
    }

    public long nextId() {
        return database.number("SELECT max(id) FROM measurement") + 1;
    }

    public Measurement get(long id) {
        return database.first(
                        "SELECT body FROM measurement WHERE id = ?",
                        row -> journal.parse(row.getString(1), Measurement.class),
                        id)
                .orElseThrow(() -> Refusal.of("journal.noRecord", subject(id)));
    }

    public Summary summary(long id) {
        return database.first("SELECT summary FROM line WHERE id = ?", this::summary, id)
                .orElseThrow(() -> Refusal.of("journal.noRecord", subject(id)));
    }

    public void put(Measurement measurement, Summary summary, Event event) {
        String body = Json.write(measurement);
        String words = Words.fold(String.join(
                "\n",
                summary.number() == null ? "" : "№" + summary.label(),
                summary.subject(),
                summary.material(),
                summary.place(),
                summary.operator(),
                summary.details().customer()));
        Object[] line = {
            summary.id(),
            summary.date().toEpochDay(),
            summary.kind().id(),
            summary.state().id(),
            summary.materialId(),
            summary.operatorId(),
            Words.fold(summary.place()),
            words,
            Json.write(summary)
        };
        journal.write(() -> {
            database.update(
                    "INSERT INTO measurement VALUES (?, ?) ON CONFLICT DO UPDATE SET body = excluded.body",
                    measurement.id(),
                    body);
            database.update(
                    "INSERT INTO line VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9) ON CONFLICT DO UPDATE"
                            + " SET day = ?2, kind = ?3, state = ?4, material = ?5, operator = ?6, place = ?7, words = ?8, summary = ?9",
                    line);
            journal.audit().append(event, subject(measurement.id()), Digests.chain(body, Digests.chain(line)));
        });
    }

    /** Newest first, from before the given id, so that a far page costs no more than the first. */
    public List<Summary> page(Filter filter, long before, int size) {
        List<Summary> found = new Search(database, filter, () -> places(MOST_NAMES)).page(before, size, this::summary);
        List<String> words = Search.words(filter);
        List<String> customers = words.isEmpty()
                ? List.of()
                : customers().stream()
                        .filter(customer -> words.stream().allMatch(Words.fold(customer)::contains))
                        .toList();
        if (customers.isEmpty()) {
            return found;
        }
        // The lines that 1.0.0 wrote lack the customer, and the trail does not let them be rewritten.
        Map<Long, Summary> merged = new TreeMap<>(Comparator.reverseOrder());
        Stream.concat(
                        found.stream(),
                        Search.ofCustomers(database, filter, customers).page(before, size, this::summary).stream())
                .forEach(line -> merged.put(line.id(), line));
        return merged.values().stream().limit(size).toList();
    }

    /** The lines of the records that took this calibration, oldest first. */
    @Internal
    public List<Summary> withCalibration(long calibration) {
        return database.list(
                "SELECT summary FROM measurement JOIN line USING (id) WHERE body ->> '$.basis.calibration.id' = ? ORDER BY id",
                this::summary,
                calibration);
    }

    /** The lines of the records whose settings had this study's bias, whether or not it was for their product. */
    @Internal
    public List<Summary> withBiasOf(long study) {
        return database.list(
                "SELECT summary FROM line WHERE id IN (SELECT id FROM measurement WHERE body ->> '$.basis.rules.biases' <> '[]'"
                        + " AND instr(body ->> '$.basis.rules.biases', ?) > 0) ORDER BY id",
                this::summary,
                "\"study\":" + study + ",");
    }

    /** The lines of the records that cite this test. */
    @Internal
    public List<Summary> citing(long test) {
        return database.list(
                "SELECT summary FROM line WHERE id IN (SELECT id FROM measurement WHERE body ->> '$.basis.cited' IS NOT NULL AND instr(body ->> '$.basis.cited', ?) > 0) ORDER BY id",
                this::summary,
                "{\"id\":" + test + ",");
    }

    /** The lines of the void tests that some record cites. */
    @Internal
    public List<Summary> voidAndCited() {
        return database.list(
                "SELECT summary FROM line WHERE +state IN ('replaced', 'annulled') AND id IN (SELECT test.value ->> 'id' FROM measurement, json_each(body ->> '$.basis.cited') AS test"
                        + " WHERE body ->> '$.basis.cited' IS NOT NULL) ORDER BY id",
                this::summary);
    }

    /** Every place once, as it was last spelt. The query hops along the index instead of reading all lines. */
    public List<String> places(int most) {
        return database.list(
                "WITH RECURSIVE hop(place) AS (SELECT '' UNION ALL SELECT (SELECT min(place) FROM line WHERE place > hop.place) FROM hop WHERE place IS NOT NULL LIMIT ?)"
                        + " SELECT (SELECT summary ->> 'place' FROM line WHERE place = hop.place ORDER BY id DESC LIMIT 1) FROM hop WHERE place <> ''",
                row -> row.getString(1),
                most + 1);
    }

    private Summary summary(ResultSet row) throws SQLException {
        return journal.parse(row.getString(1), Summary.class);
    }

    /** Every customer's name, by hops along its index. */
    @Internal
    public List<String> customers() {
        return database.list(
                "WITH RECURSIVE hop(name) AS (SELECT '' UNION ALL SELECT (SELECT min(" + CUSTOMER
                        + ") FROM measurement WHERE " + CUSTOMER
                        + " > hop.name) FROM hop WHERE name IS NOT NULL LIMIT ?) SELECT name FROM hop WHERE name <> ''",
                row -> row.getString(1),
                MOST_NAMES);
    }

    /** The latest lines with this very subject, from before the given id. */
    @Internal
    public List<Summary> withSubject(String subject, long before, int size) {
        return database.list(
                "SELECT summary FROM line WHERE summary ->> 'subject' = ? AND id < ? ORDER BY id DESC LIMIT ?",
                this::summary,
                subject,
                before,
                size);
    }
}
