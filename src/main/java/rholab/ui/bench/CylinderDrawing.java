package rholab.ui.bench;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import rholab.lab.bench.Situation;
import rholab.ui.kit.Kit;

/** The cylinder is filled from its bottom (10.2.1). */
final class CylinderDrawing extends BenchDrawing {
    CylinderDrawing(Kit kit) {
        super(kit, 92);
    }

    @Override
    List<Object> subject(Situation shown) {
        return List.of(shown.isOpaque());
    }

    @Override
    void paint(GraphicsContext pen, double width, double height, Situation shown) {
        // The sample's bottle, raised.
        pen.setFill(liquid(shown));
        pen.fillRoundRect(4, 24, 32, 26, 6, 6);
        pen.strokeRoundRect(4, 16, 32, 34, 6, 6);
        pen.strokeRect(14, 10, 12, 6);
        // The cylinder on its foot.
        pen.fillRect(66, 54, 28, 32);
        pen.strokePolyline(new double[] {66, 66, 94, 94}, new double[] {16, 86, 86, 16}, 4);
        pen.strokeRect(58, 86, 44, 3);
        for (Color colour : List.of(INK, GLASS)) {
            pen.setStroke(colour);
            pen.setLineWidth(colour.equals(INK) ? 5 : 2.6);
            pen.beginPath();
            pen.moveTo(20, 44);
            pen.lineTo(20, 12);
            pen.bezierCurveTo(20, 0, 80, 0, 80, 14);
            pen.lineTo(80, 80);
            pen.stroke();
        }
        pen.setStroke(SIGHT);
        pen.setLineWidth(1.4);
        pen.strokeLine(84, 80, 106, 70);
        write(pen, kit.text("drawing.tubeToBottom"), 109, 62, TextAlignment.LEFT, false);
    }
}
