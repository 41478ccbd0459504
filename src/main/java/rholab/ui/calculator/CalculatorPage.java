package rholab.ui.calculator;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;

/** The calculator's tabs. Each keeps what was typed in it. */
public final class CalculatorPage {
    private CalculatorPage() {}

    public static Node build(Desk desk) {
        return desk.tabs(
                false,
                List.of(
                        Kit.tab("calculator.convert", () -> ConversionPane.build(desk)),
                        Kit.tab("calculator.tables", () -> TablesPane.build(desk)),
                        Kit.tab("calculator.files", () -> BatchPane.build(desk)),
                        Kit.tab("calculator.fractions", () -> FractionsPane.build(desk))));
    }

    /** Inputs on the left, and what comes of them on the right. */
    static Node split(Node inputs, Region outputs) {
        return Kit.styled(
                Kit.beside(
                        Kit.wide(
                                385,
                                Kit.styled(
                                        Kit.scroll(Kit.styled(Kit.column(inputs), "inside", "narrow")), "card-pane")),
                        Kit.share(outputs)),
                "page");
    }
}
