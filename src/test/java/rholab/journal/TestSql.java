package rholab.journal;

import rholab.json.Json;
import rholab.lab.Measurement;
import rholab.lab.Summary;

/** Writes to a journal as an earlier release would have left it. */
public final class TestSql {
    private TestSql() {}

    /** Leaves the record's line as it is. */
    public static void replaceBody(Journal journal, Measurement record) {
        journal.write(() -> {
            journal.database().update("UPDATE measurement SET body = ? WHERE id = ?", Json.write(record), record.id());
            journal.audit()
                    .append(
                            new Event("Лаборант 1", Event.Action.ENTERED, ""),
                            MeasurementStore.subject(record.id()),
                            "");
        });
    }

    /** As if the journal had never had its files or its line. */
    public static void forgetProtocol(Journal journal, Summary line) {
        journal.write(() -> {
            journal.database().update("DELETE FROM protocol WHERE number = ?", line.number());
            journal.database().update("UPDATE line SET words = '' WHERE id = ?", line.id());
        });
    }
}
