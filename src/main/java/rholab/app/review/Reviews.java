package rholab.app.review;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.app.Session;
import rholab.app.SeveralProtocols;
import rholab.app.Workspace;
import rholab.app.life.NamedSamples;
import rholab.app.life.Preview;
import rholab.app.shift.BenchSheet;
import rholab.lab.Assessment;
import rholab.lab.Filter;
import rholab.lab.Measurement;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.text.Language;
import rholab.text.Refusal;

/** One person's lists to sign and to approve. */
@Internal
public record Reviews(Workspace workspace, Session session) {
    /** The ready ones among these drafts, and the samples that are signed with a delivery among them. Refuses where none is. */
    public List<Review> toSign(List<Long> drafts) {
        return ranked(
                drafts.stream()
                        .map(workspace.measurements()::open)
                        .filter(draft -> draft.life().state() == State.DRAFT
                                && Assessment.of(draft, workspace.now()).isReady())
                        .flatMap(draft -> withSamples(draft, State.DRAFT)),
                "review.noneReady");
    }

    /** The oldest of those that wait, and no more than one list can show. Refuses where there is none. */
    public List<Review> toApprove() {
        return ranked(approvable().stream().limit(BenchSheet.MOST_ROWS).map(Summary::id), "review.noneWaiting");
    }

    /** One delivery, and those of its samples' protocols that wait with it. */
    public List<Review> toApproveWith(long delivery) {
        return ranked(withSamples(workspace.measurements().get(delivery), State.SIGNED), "review.noneWaiting");
    }

    private Stream<Long> withSamples(Measurement record, State state) {
        return Stream.concat(
                new NamedSamples(workspace).in(state, record).stream().map(Summary::id), Stream.of(record.id()));
    }

    /** The protocols that this person may approve, oldest first. */
    public List<Summary> approvable() {
        return workspace.measurements().latest(Filter.of(null, State.SIGNED), Integer.MAX_VALUE).stream()
                .filter(line -> session.operator().mayApproveWorkOf(line.operatorId()))
                .sorted(Comparator.comparingLong(Summary::id))
                .toList();
    }

    private List<Review> ranked(Stream<Long> ids, String noneKey) {
        List<Review> reviews = ids.distinct()
                .map(id -> Review.of(workspace, session, id))
                .sorted(Review.GRAVEST_FIRST)
                .toList();
        if (reviews.isEmpty()) {
            throw Refusal.of(noneKey);
        }
        return reviews;
    }

    /** Signs the tests in the order in which they were started, and records the operational measurements, which need no password. */
    public SeveralProtocols.Outcome finish(
            List<Preview> chosen, String password, Language language, BooleanSupplier stillWanted) {
        Map<Boolean, List<Preview>> bySigning = chosen.stream()
                .sorted(Comparator.comparingLong(shown -> shown.measurement().id()))
                .collect(Collectors.partitioningBy(
                        shown -> shown.measurement().kind().isSigned()));
        List<Preview> tests = Objects.requireNonNull(bySigning.get(true));
        SeveralProtocols several = workspace.protocols().several();
        SeveralProtocols.Outcome signed = tests.isEmpty()
                ? SeveralProtocols.Outcome.NONE
                : several.sign(session, tests, password, language, stillWanted);
        return signed.and(several.record(
                new BenchSheet(workspace, session, language),
                Objects.requireNonNull(bySigning.get(false)),
                stillWanted));
    }
}
