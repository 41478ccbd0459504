package rholab.ui.kit;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import rholab.document.Plot;
import rholab.document.PlotPainter;
import rholab.text.Language;

/** A {@link Plot} on the screen. */
public final class PlotView extends Drawing {
    private final Language language;
    private @Nullable Plot plot;

    public PlotView(Kit kit, double height) {
        super(height);
        this.language = kit.language();
    }

    public PlotView show(@Nullable Plot next) {
        if (!Objects.equals(plot, next)) {
            plot = next;
            setAccessibleText(next == null ? "" : next.title());
            repaint();
        }
        return Kit.shown(this, next != null);
    }

    /** A click on a point opens the record behind it. */
    public PlotView onPoint(LongConsumer open) {
        setOnMouseMoved(move -> setCursor(recordAt(move).isPresent() ? Cursor.HAND : null));
        setOnMouseClicked(click -> recordAt(click).ifPresent(open));
        return this;
    }

    private OptionalLong recordAt(MouseEvent pointer) {
        return plot == null
                ? OptionalLong.empty()
                : new PlotPainter(plot, language, getWidth(), getHeight(), EM).recordAt(pointer.getX(), pointer.getY());
    }

    @Override
    protected void paint(GraphicsContext pen, double width, double height) {
        if (plot != null) {
            new PlotPainter(plot, language, width, height, EM).paint(new CanvasPen(pen));
        }
    }

    private record CanvasPen(GraphicsContext pen) implements PlotPainter.Pen {
        @Override
        public void line(List<double[]> points, int colour, double width, double dash) {
            stroke(colour, width, dash);
            pen.strokePolyline(
                    points.stream().mapToDouble(point -> point[0]).toArray(),
                    points.stream().mapToDouble(point -> point[1]).toArray(),
                    points.size());
        }

        @Override
        public void circle(double x, double y, double radius, int colour, boolean filled) {
            stroke(colour, 1.6, 0);
            if (filled) {
                pen.setFill(pen.getStroke());
                pen.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
            } else {
                pen.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
            }
        }

        @Override
        public void text(String text, double x, double y, double anchor) {
            pen.setFill(INK);
            pen.fillText(text, x - anchor * widthOf(text), y);
        }

        @Override
        public double widthOf(String text) {
            Text measured = new Text(text);
            measured.setFont(font());
            return measured.getLayoutBounds().getWidth();
        }

        private void stroke(int colour, double width, double dash) {
            pen.setStroke(Color.rgb(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF));
            pen.setLineWidth(width);
            pen.setLineDashes(dash);
        }
    }
}
