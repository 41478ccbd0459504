package rholab.app.life;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.app.Workspace;
import rholab.lab.Basis;
import rholab.lab.Calibration;
import rholab.lab.DensimeterCheck;
import rholab.lab.Fields;
import rholab.lab.Instrument;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Rules;

/**
 * Copies into a draft what its entries point to: the product, the instruments as of the day, the calibration and the check.
 * A correction takes them from its original, wherever its entries still point to the same.
 */
@Internal
public final class BasisResolver {
    private final Workspace workspace;
    private final Measurement draft;
    private final boolean renewed;
    /** Of a correction, unless someone has asked for today's basis. */
    private final Optional<Measurement> original;

    private BasisResolver(Workspace workspace, Measurement draft) {
        this.workspace = workspace;
        this.draft = draft;
        this.renewed = draft.notebook().isTicked(Fields.RENEWED)
                && draft.life().corrected().isPresent();
        this.original = draft.life()
                .corrected()
                .filter(unused -> !renewed)
                .map(replaced -> workspace.measurements().get(replaced.measurement()));
    }

    public static Measurement refresh(Workspace workspace, Measurement draft) {
        return draft.with(new BasisResolver(workspace, draft).basis());
    }

    private Basis basis() {
        Material material = keptFor(Fields.MATERIAL)
                .map(kept -> kept.basis().material())
                .or(() -> id(Fields.MATERIAL).flatMap(workspace.catalogue()::material))
                .orElse(null);
        List<Instrument> instruments = draft.kind().instruments().stream()
                .flatMap(type -> instrument(type).stream())
                .toList();
        long main = instruments.isEmpty()
                        || instruments.get(0).type()
                                != draft.kind().instruments().get(0)
                ? 0
                : instruments.get(0).id();
        return new Basis(
                rules(material),
                material,
                instruments,
                draft.kind().isTest() && draft.kind().isWeighed() ? calibration(main) : null,
                draft.kind() == Kind.DENSIMETER ? checks(main) : List.of(),
                original.map(kept -> kept.basis().zone()).orElseGet(workspace::zone));
    }

    /** The original, if this field is as it was there. */
    private Optional<Measurement> keptFor(String field) {
        return original.filter(kept -> kept.text(field).equals(draft.text(field)));
    }

    /** Another date needs that day's certificate. An instrument that was in use then may have been retired since. */
    private Optional<Instrument> instrument(InstrumentType type) {
        Optional<Measurement> kept = keptFor(type.field());
        boolean usedThen = draft.life()
                .corrected()
                .filter(replaced -> workspace
                        .measurements()
                        .get(replaced.measurement())
                        .text(type.field())
                        .equals(draft.text(type.field())))
                .isPresent();
        return kept.filter(same -> same.date().equals(draft.date()))
                .flatMap(same -> same.basis().instrument(type))
                .or(() -> id(type.field())
                        .flatMap(workspace.register()::find)
                        .filter(instrument -> instrument.type() == type)
                        .map(instrument -> instrument.asOn(draft.date())))
                .map(instrument -> usedThen ? instrument.withRetired(false) : instrument);
    }

    /** A draft keeps its rules, but only a bias that is in force. A correction also keeps one whose study was revised. */
    private Rules rules(@Nullable Material material) {
        Rules rules = renewed
                ? workspace.catalogue().settings().rules()
                : original.orElse(draft).basis().rules();
        Grounds grounds = workspace.grounds();
        return rules.withBiases(rules.biases().stream()
                .flatMap(bias -> material == null || bias.material() != material.id()
                        ? Stream.of(bias)
                        : grounds
                                .inForce(bias)
                                .or(() -> original.filter(unused -> !grounds.isAnnulled(bias.study()))
                                        .map(unused -> bias))
                                .stream())
                .toList());
    }

    /** A calibration made after the day of the test serves only where there was none. */
    private @Nullable Calibration calibration(long pycnometer) {
        List<Calibration> history = workspace.register().calibrationsOf(pycnometer);
        List<Calibration> byThen = history.stream()
                .filter(calibration -> !draft.day(calibration.stamp().at()).isAfter(draft.date()))
                .toList();
        return original.map(kept -> kept.basis().calibration())
                .filter(kept -> history.stream().anyMatch(calibration -> calibration.id() == kept.id()))
                .or(() -> Calibration.choose(
                        byThen.isEmpty() ? history : byThen,
                        draft.number(Fields.TEMPERATURE).orElse(null)))
                .map(calibration -> calibration.madeBy(workspace.measurements().get(calibration.id())))
                .orElse(null);
    }

    private List<DensimeterCheck> checks(long densimeter) {
        List<Instant> span = draft.readingSpan(workspace.now());
        List<DensimeterCheck> history = workspace.register().checksOf(densimeter);
        List<DensimeterCheck> inForce = keptFor(InstrumentType.DENSIMETER.field())
                .filter(kept -> kept.readingSpan(workspace.now()).equals(span))
                .map(kept -> kept.basis().checks())
                .orElseGet(() -> span.stream()
                        .flatMap(moment -> DensimeterCheck.lastBy(history, moment).stream())
                        .toList());
        return inForce.size() == 2 ? inForce : List.of();
    }

    private Optional<Long> id(String field) {
        return Optional.of(draft.text(field))
                .filter(text -> text.matches("\\d{1,15}"))
                .map(Long::valueOf);
    }
}
