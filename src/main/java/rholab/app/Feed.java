package rholab.app;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import rholab.Internal;
import rholab.journal.Event;
import rholab.journal.Journal;
import rholab.text.Refusal;
import rholab.text.Translated;

/** Keeps a workstation in step with its server, one call at a time. */
@Internal
public final class Feed {
    private final Workspace workspace;
    private long seen;
    private boolean missed;

    /**
     * What has happened since the last call.
     *
     * @param storedAfterAll how the write ended that was refused as unsure
     * @param refused what was typed while the server was away, and could not be stored
     */
    public record News(Changes changes, Optional<Boolean> storedAfterAll, List<Translated> refused) {}

    public Feed(Workspace workspace) {
        this.workspace = workspace;
        this.seen = workspace.journal().audit().length();
    }

    /** Refuses while the server is away. */
    public News next() {
        Journal journal = workspace.journal();
        boolean unknown = missed;
        missed = true;
        long last = journal.reading(journal.audit()::length);
        Changes changes = new Changes(
                last == seen ? List.of() : journal.audit().byOthers(Math.max(seen, last - Changes.MOST), last),
                workspace.drafts().send() > 0 || unknown || last - seen > Changes.MOST);
        if (last != seen) {
            journal.noteSeen();
        }
        if (changes.touch("laboratory")) {
            workspace.readZone();
        }
        changes.events().stream()
                .filter(line -> EnumSet.of(
                                Event.Action.APPROVED,
                                Event.Action.ANNULLED,
                                Event.Action.REPLACED,
                                Event.Action.RETURNED)
                        .contains(line.event().action()))
                .flatMap(line -> line.measurement().stream())
                .forEach(this::renewCopy);
        News news = new News(changes, journal.settleDoubt(), workspace.drafts().refused());
        seen = last;
        missed = false;
        return news;
    }

    /** A copy that cannot be replaced now is tried again, and reported, at the next login. */
    private void renewCopy(long id) {
        try {
            workspace.archive().renewCopy(workspace.journal().measurements().summary(id));
        } catch (Refusal refusal) {
            Logger.getLogger("rholab").log(Level.WARNING, "Could not renew the copy of a protocol", refusal);
        }
    }
}
