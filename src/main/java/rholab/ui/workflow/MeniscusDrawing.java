package rholab.ui.workflow;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import rholab.lab.Fields;
import rholab.lab.InstrumentType;
import rholab.lab.Measurement;
import rholab.method.hydrometer.Hydrometer;
import rholab.ui.kit.Drawing;
import rholab.ui.kit.Kit;

/** Where to read the hydrometer in this liquid (10.2.8, 10.2.9). */
final class MeniscusDrawing extends Drawing {
    private static final double SURFACE = 92;
    private static final double RISE = 24;
    private static final double STEM = 150;
    private static final double HALF_STEM = 15;
    private static final double VESSEL = 300;

    private final Kit kit;
    private boolean opaque;
    private boolean upper;

    MeniscusDrawing(Kit kit) {
        super(170);
        this.kit = kit;
        setId("meniscus");
    }

    void show(Measurement measurement) {
        boolean nowOpaque = measurement.notebook().isTicked(Fields.OPAQUE);
        boolean nowUpper = nowOpaque
                || measurement
                        .basis()
                        .instrument(InstrumentType.HYDROMETER)
                        .filter(hydrometer -> hydrometer.traits().graduation() == Hydrometer.Graduation.UPPER)
                        .isPresent();
        setAccessibleText(kit.text(nowUpper ? "meniscus.upper" : "meniscus.lower"));
        if (nowOpaque != opaque || nowUpper != upper) {
            opaque = nowOpaque;
            upper = nowUpper;
            repaint();
        }
    }

    @Override
    protected void paint(GraphicsContext pen, double width, double height) {
        pen.setFill(Color.web("#FBFDFE"));
        pen.setStroke(INK);
        pen.fillRect(STEM - HALF_STEM, 2, 2 * HALF_STEM, height - 4);
        pen.strokeRect(STEM - HALF_STEM, 2, 2 * HALF_STEM, height - 4);
        for (int mark = 0; 12 + mark * 8 < height - 6; mark++) {
            pen.strokeLine(STEM - HALF_STEM, 12.5 + mark * 8, STEM + (mark % 5 == 0 ? 8 : -3), 12.5 + mark * 8);
        }
        pen.beginPath();
        pen.moveTo(0, SURFACE);
        pen.lineTo(STEM - 70, SURFACE);
        pen.quadraticCurveTo(STEM - HALF_STEM, SURFACE, STEM - HALF_STEM, SURFACE - RISE);
        pen.lineTo(STEM + HALF_STEM, SURFACE - RISE);
        pen.quadraticCurveTo(STEM + HALF_STEM, SURFACE, STEM + 70, SURFACE);
        pen.lineTo(VESSEL, SURFACE);
        pen.lineTo(VESSEL, height);
        pen.lineTo(0, height);
        pen.setFill(opaque ? Color.web("#3B2F28") : Color.web("#E8C45A", 0.4));
        pen.fill();
        double eye = upper ? SURFACE - RISE : SURFACE;
        pen.setStroke(Color.web("#D0342C"));
        pen.setLineWidth(2);
        pen.setLineDashes(7, 5);
        pen.strokeLine(STEM - HALF_STEM - 14, eye, VESSEL + 24, eye);
        pen.setLineDashes();
        pen.setStroke(INK);
        pen.setLineWidth(1.5);
        pen.strokeOval(VESSEL + 32, eye - 9, 34, 18);
        pen.setFill(INK);
        pen.fillOval(VESSEL + 38, eye - 6, 12, 12);
        pen.fillText(kit.text("meniscus.eye"), VESSEL + 14, eye + 28);
        pen.setFont(Font.font(font().getFamily(), FontWeight.BOLD, 13));
        pen.fillText(kit.text(upper ? "meniscus.upper" : "meniscus.lower"), STEM + HALF_STEM + 14, 40);
    }
}
