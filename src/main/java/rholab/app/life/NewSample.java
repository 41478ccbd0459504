package rholab.app.life;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.app.Workspace;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Filter;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.Offers;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.site.SampleNumbers;

/** What a new sample starts with in the window: the next number, the instruments and the laboratory's air. Never a point or a product. */
@Internal
public final class NewSample {
    private static final int LOOKED_BACK = 30;
    private static final int MOST_SKIPPED = 1000;

    private final Workspace workspace;
    private final Kind kind;
    private final Instant now;
    private final List<Summary> recent;
    private Notebook notebook;

    private NewSample(Workspace workspace, Kind kind, Notebook dated) {
        this.workspace = workspace;
        this.kind = kind;
        this.now = workspace.now();
        this.notebook = dated;
        this.recent = workspace.measurements().latest(Filter.ALL, LOOKED_BACK).stream()
                .filter(line -> line.kind().isSample() && !line.state().isVoid() && line.corrects() == null)
                .toList();
    }

    /** The notebook has the dates and the edition already. */
    public static Notebook offers(Workspace workspace, Kind kind, Notebook dated) {
        NewSample sample = new NewSample(workspace, kind, dated);
        sample.offerNumber();
        sample.offerRoom();
        sample.offerLikeTheLast();
        return sample.notebook;
    }

    private void offer(String field, String text) {
        if (kind.task().field(field).isPresent()) {
            notebook = Offers.offer(notebook, field, text, now);
        }
    }

    private void offerNumber() {
        int year = workspace.today().getYear();
        Optional<String> first = recent.stream()
                .map(Summary::subject)
                // A point's name that was typed into the number is no number to count on from.
                .filter(number -> workspace.sites().point(number).isEmpty())
                .flatMap(number -> SampleNumbers.after(number, year).stream())
                .findFirst()
                .or(() -> Optional.of("1"));
        Stream.iterate(first, number -> number.flatMap(used -> SampleNumbers.after(used, year)))
                .limit(MOST_SKIPPED)
                .flatMap(Optional::stream)
                .filter(number ->
                        workspace.sites().twin(number, year, Long.MAX_VALUE).isEmpty())
                .findFirst()
                .ifPresent(number -> offer(Fields.SAMPLE, number));
    }

    /** The figures keep their time, so that another day's have to be entered again. */
    private void offerRoom() {
        offer(Fields.ON_SITE, "");
        recent.stream()
                .filter(line -> kind.isTest() && line.kind().isTest())
                .map(line -> workspace.measurements().get(line.id()).notebook())
                .filter(last -> !last.isTicked(Fields.ON_SITE)
                        && Fields.ROOM.stream()
                                .noneMatch(field -> last.text(field).isEmpty()))
                .findFirst()
                .ifPresent(last -> Fields.ROOM.forEach(field -> notebook = notebook.with(
                        field,
                        new Entry(
                                last.text(field),
                                Entry.Source.OFFERED,
                                Objects.requireNonNull(last.entries().get(field))
                                        .at(),
                                null))));
    }

    /** Enter passes over an optional field that the last sample left empty. What it stated there is asked again, and not offered. */
    private void offerLikeTheLast() {
        Optional<Measurement> last = Stream.concat(
                        recent.stream().filter(line -> line.kind() == kind),
                        workspace.measurements().latest(Filter.of(kind, State.ISSUED), 1).stream())
                .findFirst()
                .map(line -> workspace.measurements().get(line.id()));
        Fields.SAMPLING.stream()
                .filter(field ->
                        last.filter(earlier -> !earlier.text(field).isEmpty()).isEmpty())
                .forEach(field -> offer(field, ""));
        Fields.PREPARATION.stream()
                .filter(field ->
                        last.filter(earlier -> earlier.text(field).isEmpty()).isPresent())
                .forEach(field -> offer(field, ""));
        for (InstrumentType type : kind.instruments()) {
            List<String> inUse = workspace.register().all().stream()
                    .filter(instrument -> instrument.type() == type && !instrument.retired())
                    .map(instrument -> String.valueOf(instrument.id()))
                    .toList();
            boolean theOnlyOne = inUse.size() == 1 && (kind.requires(type) || type.watchesRoom());
            last.map(earlier -> earlier.text(type.field()))
                    .filter(inUse::contains)
                    .or(() -> theOnlyOne
                            ? Optional.of(inUse.get(0))
                            : Optional.of("")
                                    .filter(none -> !kind.requires(type) && (last.isPresent() || inUse.isEmpty())))
                    .ifPresent(id -> offer(type.field(), id));
        }
    }
}
