package rholab.app;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.app.form.Forms;
import rholab.app.life.Accounts;
import rholab.app.life.Grounds;
import rholab.app.life.Links;
import rholab.app.shift.Sites;
import rholab.app.standards.Standards;
import rholab.journal.Journal;
import rholab.journal.Server;
import rholab.lab.Operator;
import rholab.text.Refusal;

/** An open laboratory: its journal, and the services over it. */
public final class Workspace implements AutoCloseable {
    private final Journal journal;
    private final InstantSource clock;
    private volatile InstantSource ownClock;
    private volatile @Nullable ZoneId zone;
    private volatile @Nullable X509Certificate certificate;

    private final DataFolder folder;
    private final Object unsentLock = new Object();

    Workspace(Journal journal, InstantSource clock) {
        this(journal, clock, new DataFolder(journal.folder()));
    }

    private Workspace(Journal journal, InstantSource clock, DataFolder folder) {
        this.folder = folder;
        this.journal = journal;
        this.clock = clock;
        this.ownClock = clock;
    }

    /** A journal on a server has the server's clock instead. */
    public static Workspace open(DataFolder folder, InstantSource clock) {
        return openWhereItIs(folder.inUse(), clock);
    }

    /** Though the workstation works alone. */
    static Workspace openWhereItIs(DataFolder folder, InstantSource clock) {
        Server server = folder.server();
        Journal journal = server == null ? Journal.open(folder.path(), clock) : Journal.open(folder.path(), server);
        try {
            new Links(journal).catchUp();
        } catch (RuntimeException fault) {
            journal.close();
            throw fault;
        }
        Workspace opened = new Workspace(journal, journal.clock(), folder);
        opened.ownClock = clock;
        return opened;
    }

    /** For looking only, also while the program is at work on the same folder. */
    public static Workspace read(DataFolder given) {
        DataFolder folder = given.inUse();
        Server server = folder.server();
        Journal journal = server == null ? Journal.read(folder.path()) : Journal.read(folder.path(), server);
        return new Workspace(journal, journal.clock(), folder);
    }

    public DataFolder folder() {
        return folder;
    }

    /** Several reads, for which a server is asked less often than for each alone. */
    @Internal
    public <T> T reading(Supplier<T> work) {
        return journal.reading(work);
    }

    /** Whether other workstations may write to this journal. */
    @Internal
    public boolean isShared() {
        return journal.server().isPresent();
    }

    /** Keeps the texts that wait for the server in their order. It is taken before the journal, never after. */
    Object unsentLock() {
        return unsentLock;
    }

    @Internal
    public Drafts drafts() {
        return new Drafts(this);
    }

    @Internal
    public Sharing sharing() {
        return new Sharing(this);
    }

    /** To the millisecond, as the audit trail has it. */
    public Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }

    /** This computer's, which dates nothing on a server. */
    InstantSource ownClock() {
        return ownClock;
    }

    /** The laboratory's; before it is set up, this computer's. Only the first call reads the journal. */
    public ZoneId zone() {
        ZoneId known = zone;
        return known == null ? readZone() : known;
    }

    ZoneId readZone() {
        ZoneId read = people().isSetUp() ? catalogue().laboratory().timeZone() : ZoneId.systemDefault();
        zone = read;
        return read;
    }

    public LocalDate today() {
        return LocalDate.ofInstant(now(), zone());
    }

    /** A laboratory keeps its certificate for life. */
    X509Certificate certificate() {
        X509Certificate known = Objects.requireNonNullElseGet(certificate, () -> people().laboratoryCertificate());
        certificate = known;
        return known;
    }

    @Internal
    public Grounds grounds() {
        return new Grounds(this);
    }

    @Internal
    public Accounts accounts() {
        return new Accounts(this);
    }

    @Internal
    public Standards standards() {
        return new Standards(this);
    }

    @Internal
    public Sites sites() {
        return new Sites(this);
    }

    @Internal
    public Forms forms() {
        return new Forms(this);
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

    @Internal
    public Journal journal() {
        return journal;
    }

    /** The operator as they stand now, since a role may have changed since the login. */
    @Internal
    public Operator actor(Session session) {
        if (!session.isValidIn(this)) {
            throw Refusal.of("login.elsewhere");
        }
        Operator operator = people().operators().get(session.operator().id());
        if (!operator.active()) {
            throw Refusal.of("login.inactive");
        }
        return operator;
    }

    @Internal
    public Operator head(Session session) {
        Operator operator = actor(session);
        operator.requireHead();
        return operator;
    }

    /** Whatever is dated for good waits until a clock that was set back is put right or confirmed. */
    @Internal
    public void requireClock() {
        archive().clockWarning().ifPresent(warning -> {
            throw Refusal.of(warning);
        });
    }

    @Override
    public void close() {
        journal.close();
    }
}
