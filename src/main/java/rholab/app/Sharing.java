package rholab.app;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import rholab.Internal;
import rholab.files.SafeFiles;
import rholab.journal.Event;
import rholab.journal.Journal;
import rholab.journal.Move;
import rholab.journal.Restore;
import rholab.journal.Server;
import rholab.journal.Shelf;
import rholab.journal.Workstation;
import rholab.json.Json;
import rholab.lab.Instrument;
import rholab.lab.Material;
import rholab.text.Message;
import rholab.text.Refusal;

/** One journal for several workstations: moving it to a server, joining it, and what is amiss with how it is shared. */
@Internal
public final class Sharing {
    private final Workspace workspace;

    Sharing(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Empty where the journal is in its folder. */
    public Optional<Server> server() {
        return workspace.journal().server();
    }

    /** The server that a folder has joined, if its note of it can be read. */
    public static Optional<Server> serverOf(DataFolder folder) {
        try {
            return Optional.ofNullable(folder.server()).or(() -> new Workstation(folder.path()).server());
        } catch (Refusal spoilt) {
            return Optional.empty();
        }
    }

    /** Whether the server is away or turns this workstation down. */
    public static boolean isOutage(Refusal refusal) {
        return Journal.isOutage(refusal);
    }

    /** Whether the server does not answer at all. */
    public static boolean isAway(Refusal refusal) {
        return Journal.isUnreachable(refusal);
    }

    /** What a database holds, and how the way to it is guarded. Refuses with the cause where it does not answer. */
    public static Message test(Server server) {
        Message content = switch (Move.probe(server)) {
            case NOTHING -> Message.of("address.empty", server);
            case JOURNAL -> Message.of("address.hasJournal", server);
            case OTHER -> Message.of("address.hasOther", server);
        };
        return Message.of("protocol.explained", content, guardOf(server));
    }

    public static Message guardOf(Server server) {
        return Message.of(server.isVerified() ? "address.verified" : "address.unverified");
    }

    /** From then on this workspace cannot write, and its folder opens the server's journal. */
    public void move(Session session, Server server, DoubleConsumer progress) {
        move(workspace.head(session).name(), server, progress);
    }

    /** From the command line: whoever can write the folder can copy it anyway. */
    public static void move(DataFolder folder, Server server, DoubleConsumer progress) {
        if (!folder.hasJournal()) {
            throw Refusal.of("journal.absent", folder.path());
        }
        try (Workspace workspace = Workspace.open(folder, InstantSource.system())) {
            workspace.sharing().move("", server, progress);
        }
    }

    private void move(String operator, Server server, DoubleConsumer progress) {
        if (!workspace.people().isSetUp()) {
            throw Refusal.of("journal.absent", workspace.folder().path());
        }
        List<Instrument> instruments = workspace.register().all();
        Shelf<Register.Wiring> wired = workspace.register().wirings().isEmpty()
                ? workspace.register().wiringsOfOneComputer()
                : workspace.register().wirings();
        Move.toServer(workspace.journal(), server, operator, Archive::checkCopy, progress);
        try (Workspace moved = Workspace.read(workspace.folder())) {
            Shelf<Register.Wiring> own = moved.register().wirings();
            instruments.forEach(instrument -> wired.find(instrument.id())
                    .ifPresent(wiring -> own.put(
                            instrument.id(),
                            wiring,
                            new Event(operator, Event.Action.CONNECTION_SAVED, Json.write(wiring)))));
            moved.sharing().keepCertificate();
        }
    }

    /** A folder with a laboratory of its own joins none. */
    public static void join(DataFolder folder, Server server) {
        if (Move.hasOwnLaboratory(folder.path())) {
            throw Refusal.of("move.ownLaboratory", folder.path());
        }
        Move.join(folder.path(), server);
    }

    /** Fills an empty database from a backup. A server's journal is never replaced. */
    public static void restore(DataFolder folder, Server server, Path backup, Set<Restore.Objection> overruled) {
        if (Move.probe(server) != Move.Content.NOTHING) {
            throw Refusal.of("move.restoreNotEmpty", server);
        }
        DataFolder staging =
                new DataFolder(SafeFiles.temporaryBeside(folder.path().resolve("journal")));
        try {
            new Restore(
                            staging.path(),
                            backup,
                            "",
                            InstantSource.fixed(Move.timeOn(server)),
                            Archive::checkCopy,
                            overruled)
                    .run();
            move(staging, server, share -> {});
            Move.keepNumbers(folder.path(), server);
        } finally {
            SafeFiles.discard(staging.path());
        }
    }

    /** So that protocols can be verified while the server is away. */
    public void keepCertificate() {
        if (workspace.isShared() && !keptCertificate(workspace.folder()).equals(Optional.of(workspace.certificate()))) {
            workspace.archive().saveCertificate(workspace.folder().path());
        }
    }

    public static Optional<X509Certificate> keptCertificate(DataFolder folder) {
        try {
            return serverOf(folder)
                    .map(server -> Verifier.readCertificate(folder.path().resolve(Archive.CERTIFICATE)));
        } catch (Refusal none) {
            return Optional.empty();
        }
    }

    /** The laboratory's products for the calculator. While the server is away there are none, so a row that names one is refused and not guessed. */
    public List<Material> productsAtHand() {
        try {
            return workspace.catalogue().materials();
        } catch (Refusal refusal) {
            if (!isOutage(refusal)) {
                throw refusal;
            }
            return List.of();
        }
    }

    public List<Message> warnings() {
        if (workspace.isShared()) {
            return Move.isTrailUnprotected(workspace.journal()) ? List.of(Message.of("move.unprotected")) : List.of();
        }
        return workspace.folder().shareWarning().stream().toList();
    }
}
