package rholab.ui.grid;

import rholab.Internal;

/**
 * One column of a grid.
 *
 * @param unit the second line of its heading
 * @param width in pixels, in the smallest window
 * @param stretch its share of the room that a wider window adds
 */
@Internal
public record GridColumn(String id, Object heading, Object unit, int width, int stretch, boolean figures) {
    public static GridColumn ofText(String id, Object heading, int width, int stretch) {
        return new GridColumn(id, heading, "", width, stretch, false);
    }

    public static GridColumn ofFigures(String id, Object heading, Object unit, int width) {
        return new GridColumn(id, heading, unit, width, 1, true);
    }
}
