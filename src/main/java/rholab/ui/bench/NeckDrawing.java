package rholab.ui.bench;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import rholab.lab.bench.Situation;
import rholab.ui.kit.Kit;

/** A pycnometer's level, set at a mark or at the top of a capillary (15.2). */
final class NeckDrawing extends BenchDrawing {
    NeckDrawing(Kit kit) {
        super(kit, 96);
    }

    @Override
    List<Object> subject(Situation shown) {
        return List.of(shown.mayHaveMark(), shown.mayHaveCapillary());
    }

    @Override
    void paint(GraphicsContext pen, double width, double height, Situation shown) {
        for (boolean mark : List.of(true, false)) {
            boolean ours = mark ? shown.mayHaveMark() : shown.mayHaveCapillary();
            pen.save();
            pen.translate(mark ? width / 4 : 3 * width / 4, 0);
            pen.setGlobalAlpha(ours ? 1 : 0.4);
            pen.setFill(liquid(shown));
            if (mark) {
                paintMark(pen);
            } else {
                paintCapillary(pen, liquid(shown));
            }
            write(pen, kit.text(mark ? "drawing.mark" : "drawing.capillary"), 0, 79, TextAlignment.CENTER, ours);
            pen.restore();
        }
    }

    /** The edges of the meniscus lie on the mark. */
    private static void paintMark(GraphicsContext pen) {

        pen.beginPath();
        pen.moveTo(-10, 20);
        pen.quadraticCurveTo(0, 36, 10, 20);
        shoulders(pen);
        pen.fill();
        wall(pen, 2);
        pen.beginPath();
        pen.moveTo(-10, 20);
        pen.quadraticCurveTo(0, 36, 10, 20);
        pen.stroke();
        sight(pen, -30, 30, 20);
    }

    /** The liquid stands level with the stopper's top. */
    private static void paintCapillary(GraphicsContext pen, Color liquid) {

        pen.beginPath();
        pen.moveTo(-10, 42);
        pen.lineTo(10, 42);
        shoulders(pen);
        pen.fill();
        pen.setFill(GLASS);
        pen.fillRect(-9, 8, 18, 34);
        pen.strokeRect(-9, 8, 18, 34);
        pen.setFill(liquid.darker());
        pen.fillRect(-1.5, 8, 3, 35);
        wall(pen, 28);
        sight(pen, -30, 30, 8);
    }

    private static void shoulders(GraphicsContext pen) {
        pen.lineTo(10, 46);
        pen.quadraticCurveTo(30, 50, 30, 66);
        pen.lineTo(-30, 66);
        pen.quadraticCurveTo(-30, 50, -10, 46);
    }

    private static void wall(GraphicsContext pen, double top) {
        for (int side : List.of(-1, 1)) {
            pen.beginPath();
            pen.moveTo(10.0 * side, top);
            pen.lineTo(10.0 * side, 46);
            pen.quadraticCurveTo(30.0 * side, 50, 30.0 * side, 66);
            pen.stroke();
        }
    }
}
