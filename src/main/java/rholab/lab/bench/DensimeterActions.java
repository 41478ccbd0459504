package rholab.lab.bench;

import static rholab.lab.bench.BenchAction.action;

import java.util.List;
import rholab.Internal;
import rholab.lab.Fields;
import rholab.lab.bench.BenchAction.Hazard;
import rholab.lab.bench.BenchAction.Picture;
import rholab.text.Clause;

/** Sections 21 and 22 of Р 50.2.075. */
@Internal
public final class DensimeterActions {
    public static final List<BenchAction> CELL =
            List.of(action("setCell", Clause.CELL, Clause.CELL_RANGE).yields(Fields.TEMPERATURE));

    public static final List<BenchAction> PORTION = List.of(
            action("mixClosed", Clause.MIXING).when(Situation::isFirstPortion),
            action("rinseBetween", Clause.RINSING, Clause.SECOND_FILLING)
                    .when(Situation::isLaterPortion)
                    .warning(Hazard.SOLVENT),
            action("preThermostat", Clause.SETTLING_OUT)
                    .when(Situation::isOpaque)
                    .warning(Hazard.HOT, Situation::isHot),
            action("pourIntoSyringe", Clause.INJECTING).when(Situation::losesLightEnds),
            action("inject", Clause.INJECTING),
            action("lamp", Clause.BUBBLES)
                    .when(Situation::isClear)
                    .yields("noBubbles")
                    .showing(Picture.BUBBLE),
            action("unseenBubbles", Clause.STEADINESS)
                    .when(Situation::isOpaque)
                    .yields("noBubbles")
                    .showing(Picture.BUBBLE),
            action("watchDisplay", Clause.STEADINESS).yields("stable"),
            action("readDisplay", Clause.STEADY_READING, Clause.DISPLAYED_VALUES)
                    .yields("reading"));

    public static final List<BenchAction> CLOSING = List.of(
            action("rinse", Clause.RINSING).warning(Hazard.SOLVENT),
            action("rinseHeavy", Clause.RINSING).when(Situation::isOpaque).warning(Hazard.CHROMIC));

    public static final List<BenchAction> CALIBRATION = List.of(action(
                    "calibrate",
                    Clause.CALIBRATING,
                    Clause.CHECK_AGE,
                    Clause.CALIBRATION_CONSTANTS,
                    Clause.RECALIBRATION)
            .yields(Fields.RECALIBRATED));

    public static final List<BenchAction> REFERENCE = List.of(
            action("setCellForCheck", Clause.CALIBRATING).yields(Fields.TEMPERATURE),
            action("injectReference", Clause.REFERENCE).showing(Picture.BUBBLE),
            action("readReference", Clause.REFERENCE).yields(Fields.REFERENCE_READING));

    public static final List<BenchAction> WATER = List.of(
            action("washCell", Clause.WASHING).warning(Hazard.SOLVENT),
            action("readWater", Clause.WASHING, Clause.RECALIBRATION).yields(Fields.WATER_READING));

    public static final List<BenchAction> AFTER_CHECK = List.of(action("dryCell", Clause.REFERENCE));

    private DensimeterActions() {}
}
