package rholab.app;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.lab.Basis;
import rholab.lab.Calibration;
import rholab.lab.DensimeterCheck;
import rholab.lab.Fields;
import rholab.lab.Instrument;
import rholab.lab.Kind;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Rules;
import rholab.lab.State;
import rholab.text.Dates;

/** Copies into a draft what its entries point to: the product, the instruments as of the day, the calibration and the check. */
final class Bases {
    private Bases() {}

    static Measurement refresh(Workspace workspace, Measurement draft) {
        Material material = id(draft, Fields.MATERIAL)
                .flatMap(workspace.catalogue()::material)
                .orElse(null);
        List<Instrument> instruments = draft.kind().instruments().stream()
                .flatMap(type -> id(draft, type.field())
                        .flatMap(workspace.register()::find)
                        .filter(instrument -> instrument.type() == type)
                        .stream())
                .map(instrument -> instrument.asOn(draft.date()))
                .toList();
        long main = instruments.isEmpty()
                        || instruments.get(0).type()
                                != draft.kind().instruments().get(0)
                ? 0
                : instruments.get(0).id();
        return draft.with(new Basis(
                rules(workspace, draft.basis().rules()),
                material,
                instruments,
                draft.kind().isTest() && draft.kind().isWeighed() ? calibration(workspace, draft, main) : null,
                draft.kind() == Kind.DENSIMETER ? checks(workspace, draft, main) : List.of()));
    }

    /** A draft keeps its rules, but not the bias of a study that has lost its force. */
    private static Rules rules(Workspace workspace, Rules kept) {
        return kept.withBiases(kept.biases().stream()
                .filter(bias ->
                        workspace.journal().measurements().summary(bias.study()).state() == State.ISSUED)
                .toList());
    }

    /** A correction keeps its original's. A calibration made after the day of the test serves only where there was none. */
    private static @Nullable Calibration calibration(Workspace workspace, Measurement draft, long pycnometer) {
        List<Calibration> history = workspace.register().calibrationsOf(pycnometer);
        Calibration kept = draft.basis().calibration();
        if (kept != null && !draft.life().replaces().isEmpty() && history.contains(kept)) {
            return kept;
        }
        List<Calibration> byThen = history.stream()
                .filter(calibration -> !Dates.day(calibration.stamp().at()).isAfter(draft.date()))
                .toList();
        return Calibration.choose(
                        byThen.isEmpty() ? history : byThen,
                        draft.number(Fields.TEMPERATURE).orElse(null))
                .orElse(null);
    }

    private static List<DensimeterCheck> checks(Workspace workspace, Measurement draft, long densimeter) {

        List<DensimeterCheck> history = workspace.register().checksOf(densimeter);
        List<DensimeterCheck> inForce = draft.readingSpan(workspace.now()).stream()
                .flatMap(moment -> DensimeterCheck.lastBy(history, moment).stream())
                .toList();
        return inForce.size() == 2 ? inForce : List.of();
    }

    private static Optional<Long> id(Measurement draft, String field) {
        return Optional.of(draft.text(field))
                .filter(text -> text.matches("\\d{1,15}"))
                .map(Long::valueOf);
    }
}
