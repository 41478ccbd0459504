package rholab.app.fill;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.app.Workspace;
import rholab.lab.Fields;
import rholab.lab.Filter;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.lab.Summary;
import rholab.lab.fill.Filler;
import rholab.lab.fill.Origin;
import rholab.lab.site.SampleNumbers;
import rholab.text.Language;

/** What a task that the window starts begins with: a sample's next number, the instruments and the air. Never a point or a product. */
@Internal
public final class Beginning {
    private static final int LOOKED_BACK = 30;
    private static final int MOST_SKIPPED = 1000;

    private final Workspace workspace;
    private final Kind kind;
    private final Filler filler;

    private Beginning(Workspace workspace, Measurement blank) {
        this.workspace = workspace;
        this.kind = blank.kind();
        this.filler = new Filler(blank, workspace.now());
    }

    public static Measurement of(Workspace workspace, Measurement blank, Language language) {
        Beginning task = new Beginning(workspace, blank);
        Fields.DATES.forEach(field -> task.filler.offer(field, language.format(workspace.today()), Origin.CALENDAR));
        task.filler.offer(Fields.EDITION, blank.basis().rules().edition().id(), Origin.STANDARD);
        if (task.kind.isSample()) {
            nextNumber(workspace).ifPresent(number -> task.filler.offer(Fields.SAMPLE, number, Origin.NUMBERING));
        }
        Optional<Measurement> last = task.lastOfItsKind();
        task.passOverUnused(last);
        task.kind.instruments().forEach(type -> task.offerInstrument(type, last));
        new AirRecord(workspace).offerTo(task.filler);
        Fields.ROOM.forEach(task.filler::expect);
        return task.filler.draft();
    }

    /** The first that is free this year, counting on from the last sample's. */
    public static Optional<String> nextNumber(Workspace workspace) {
        return nextNumber(workspace, number -> false);
    }

    public static Optional<String> nextNumber(Workspace workspace, Predicate<String> reserved) {
        int year = workspace.today().getYear();
        Optional<String> first = recent(workspace, null)
                .filter(line -> line.kind().isSample())
                .map(Summary::subject)
                // A point's name that was typed into the number is no number to count on from.
                .filter(number -> workspace.sites().point(number).isEmpty())
                .flatMap(number -> SampleNumbers.after(number, year).stream())
                .findFirst()
                .or(() -> Optional.of("1"));
        return Stream.iterate(first, number -> number.flatMap(used -> SampleNumbers.after(used, year)))
                .limit(MOST_SKIPPED)
                .flatMap(Optional::stream)
                .filter(number -> !reserved.test(number)
                        && workspace
                                .sites()
                                .twins(number, workspace.today(), 0)
                                .findAny()
                                .isEmpty())
                .findFirst();
    }

    private static Stream<Summary> recent(Workspace workspace, @Nullable Kind kind) {
        return workspace.measurements().latest(Filter.of(kind, null), LOOKED_BACK).stream()
                .filter(line -> !line.state().isVoid() && line.corrects() == null);
    }

    /** A draft that was opened and left empty has nothing to offer. */
    private Optional<Measurement> lastOfItsKind() {
        return recent(workspace, kind)
                .filter(line -> !line.subject().isEmpty())
                .findFirst()
                .map(line -> workspace.measurements().get(line.id()));
    }

    /** Enter passes over an optional field that the last sample left empty. What it stated there is asked again, and not offered. */
    private void passOverUnused(Optional<Measurement> last) {
        filler.leaveEmpty(Fields.ON_SITE);
        Fields.SAMPLING.stream()
                .filter(field ->
                        last.filter(earlier -> !earlier.text(field).isEmpty()).isEmpty())
                .forEach(filler::leaveEmpty);
        Fields.PREPARATION.stream()
                .filter(field ->
                        last.filter(earlier -> earlier.text(field).isEmpty()).isPresent())
                .forEach(filler::leaveEmpty);
    }

    private void offerInstrument(InstrumentType type, Optional<Measurement> last) {
        List<String> inUse = workspace.register().all().stream()
                .filter(instrument -> instrument.type() == type && !instrument.retired())
                .map(instrument -> String.valueOf(instrument.id()))
                .toList();
        Optional<String> usual = last.map(earlier -> earlier.text(type.field()))
                .filter(inUse::contains)
                .or(() -> inUse.stream()
                        .findFirst()
                        .filter(only ->
                                inUse.size() == 1 && kind.isSample() && (kind.requires(type) || type.watchesRoom())));
        if (usual.isPresent()) {
            filler.offer(type.field(), usual.get(), Origin.LAST_TASK);
        } else if (!kind.requires(type) && (last.isPresent() || inUse.isEmpty())) {
            filler.leaveEmpty(type.field());
        }
    }
}
