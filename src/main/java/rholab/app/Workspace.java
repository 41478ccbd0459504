package rholab.app;

import java.time.Instant;
import java.time.InstantSource;
import rholab.journal.Journal;
import rholab.lab.Operator;
import rholab.text.Refusal;

/** An open laboratory: its journal, and the services over it. */
public final class Workspace implements AutoCloseable {
    private final Journal journal;
    private final InstantSource clock;

    Workspace(Journal journal, InstantSource clock) {
        this.journal = journal;
        this.clock = clock;
    }

    public static Workspace open(DataFolder folder, InstantSource clock) {
        return new Workspace(Journal.open(folder.path(), clock), clock);
    }

    /** For looking only, also while the program is at work on the same folder. */
    public static Workspace read(DataFolder folder) {
        return new Workspace(Journal.read(folder.path()), InstantSource.system());
    }

    public DataFolder folder() {
        return new DataFolder(journal.folder());
    }

    /** To the millisecond, as the audit trail has it. */
    public Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }

    public Logins logins() {
        return new Logins(this);
    }

    public People people() {
        return new People(this);
    }

    public Catalogue catalogue() {
        return new Catalogue(this);
    }

    public Register register() {
        return new Register(this);
    }

    public Measurements measurements() {
        return new Measurements(this);
    }

    public Capture capture() {
        return new Capture(this);
    }

    public Protocols protocols() {
        return new Protocols(this);
    }

    public Archive archive() {
        return new Archive(this);
    }

    public ControlCharts charts() {
        return new ControlCharts(this);
    }

    Journal journal() {
        return journal;
    }

    /** The operator as they stand now, since a role may have changed since the login. */
    Operator actor(Session session) {
        Operator operator = people().operators().get(session.operator().id());
        if (!operator.active()) {
            throw Refusal.of("login.inactive");
        }
        return operator;
    }

    Operator head(Session session) {
        Operator operator = actor(session);
        operator.requireHead();
        return operator;
    }

    /** Whatever is dated for good waits until a clock that was set back is put right or confirmed. */
    void requireClock() {
        archive().clockWarning().ifPresent(warning -> {
            throw Refusal.of(warning);
        });
    }

    @Override
    public void close() {
        journal.close();
    }
}
