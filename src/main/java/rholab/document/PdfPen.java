package rholab.document;

import com.lowagie.text.Element;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Color;
import java.util.List;

/** Draws plots on a PDF template. */
record PdfPen(PdfTemplate canvas, float size) implements PlotPainter.Pen {
    @Override
    public void line(List<double[]> points, int colour, double width, double dash) {
        canvas.saveState();
        canvas.setColorStroke(new Color(colour));
        canvas.setLineWidth((float) width);
        if (dash > 0) {
            canvas.setLineDash((float) dash, 0);
        }
        canvas.moveTo((float) points.get(0)[0], flip(points.get(0)[1]));
        points.stream().skip(1).forEach(point -> canvas.lineTo((float) point[0], flip(point[1])));
        canvas.stroke();
        canvas.restoreState();
    }

    @Override
    public void circle(double x, double y, double radius, int colour, boolean filled) {
        canvas.saveState();
        canvas.setColorStroke(new Color(colour));
        canvas.setColorFill(new Color(colour));
        canvas.circle((float) x, flip(y), (float) radius);
        if (filled) {
            canvas.fill();
        } else {
            canvas.stroke();
        }
        canvas.restoreState();
    }

    @Override
    public void text(String text, double x, double y, double anchor) {
        ColumnText.showTextAligned(
                canvas,
                Element.ALIGN_LEFT,
                Fonts.phrase(text, size, false),
                (float) (x - anchor * widthOf(text)),
                flip(y),
                0);
    }

    @Override
    public double widthOf(String text) {
        return Fonts.REGULAR.getWidthPoint(Fonts.printable(text), size);
    }

    private float flip(double y) {
        return (float) (canvas.getHeight() - y);
    }
}
