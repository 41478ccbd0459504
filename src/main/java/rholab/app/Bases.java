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
                draft.basis().rules(),
                material,
                instruments,
                draft.kind().isTest() && draft.kind().isWeighed() ? calibration(workspace, draft, main) : null,
                draft.kind() == Kind.DENSIMETER ? checks(workspace, draft, main) : List.of()));
    }

    /** A correction concerns the day of the original, so it keeps that day's calibration. */
    private static @Nullable Calibration calibration(Workspace workspace, Measurement draft, long pycnometer) {
        Calibration kept = draft.basis().calibration();
        return isCorrection(draft) && kept != null && kept.pycnometer() == pycnometer
                ? kept
                : Calibration.choose(
                                workspace.register().calibrationsOf(pycnometer),
                                draft.number(Fields.TEMPERATURE).orElse(null))
                        .orElse(null);
    }

    private static List<DensimeterCheck> checks(Workspace workspace, Measurement draft, long densimeter) {
        if (isCorrection(draft)
                && draft.basis()
                        .check()
                        .filter(check -> check.densimeter() == densimeter)
                        .isPresent()) {
            return draft.basis().checks();
        }
        List<DensimeterCheck> history = workspace.register().checksOf(densimeter);
        List<DensimeterCheck> inForce = draft.readingSpan(workspace.now()).stream()
                .flatMap(moment -> DensimeterCheck.lastBy(history, moment).stream())
                .toList();
        return inForce.size() == 2 ? inForce : List.of();
    }

    private static boolean isCorrection(Measurement draft) {
        return !draft.life().replaces().isEmpty();
    }

    private static Optional<Long> id(Measurement draft, String field) {
        return Optional.of(draft.text(field))
                .filter(text -> text.matches("\\d{1,15}"))
                .map(Long::valueOf);
    }
}
