package rholab.ui.bench;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import rholab.lab.bench.Situation;
import rholab.ui.kit.Kit;

/** A densimeter's tube, full and with a bubble (22.2). */
final class BubbleDrawing extends BenchDrawing {
    BubbleDrawing(Kit kit) {
        super(kit, 66);
    }

    @Override
    public boolean isWide() {
        return true;
    }

    @Override
    List<Object> subject(Situation shown) {
        return List.of(shown.isOpaque());
    }

    @Override
    void paint(GraphicsContext pen, double width, double height, Situation shown) {
        double half = Math.min(width / 2, 250);
        for (boolean bubble : List.of(false, true)) {
            pen.save();
            pen.translate(bubble ? half : 0, 0);
            for (Color colour : List.of(INK, shown.isOpaque() ? DARK.brighter() : Color.web("#F1DE9F"))) {
                pen.setStroke(colour);
                pen.setLineWidth(colour.equals(INK) ? 12 : 9.6);
                pen.beginPath();
                pen.moveTo(14, 10);
                pen.lineTo(half - 60, 10);
                pen.bezierCurveTo(half - 36, 10, half - 36, 36, half - 60, 36);
                pen.lineTo(14, 36);
                pen.stroke();
            }
            if (bubble) {
                pen.setFill(Color.WHITE);
                pen.fillOval(half - 84, 6, 13, 8);
                pen.setStroke(SIGHT);
                pen.setLineWidth(1.6);
                pen.strokeOval(half - 90, 1, 25, 18);
            }
            write(
                    pen,
                    kit.text(!bubble ? "drawing.full" : shown.isOpaque() ? "drawing.hiddenBubble" : "drawing.bubble"),
                    8,
                    59,
                    TextAlignment.LEFT,
                    false);
            pen.restore();
        }
    }
}
