package org.splinetracer.internal.imagej.editor;

import java.awt.Color;
import javax.swing.Icon;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.DrawingEdits;
import org.splinetracer.internal.imagej.widget.Pictogram;
import org.splinetracer.internal.imagej.widget.Theme;

/** The icon of a curve in the list: a stroke, a shape or a hole, in the colour that it is exported in. */
final class CurveSwatch {
    private static final int SIZE = 18;
    private static final String TILE = "M4 1h12a3 3 0 0 1 3 3v12a3 3 0 0 1-3 3H4a3 3 0 0 1-3-3V4a3 3 0 0 1 3-3Z";
    private static final String STROKE = "M5 13.5C7 3 9.5 6 10 10S13 17 15 6.5";
    private static final String HOLE = "M5.5 10a4.5 4.5 0 0 1 9 0a4.5 4.5 0 0 1-9 0Z";

    /** Above this sum of red, green and blue, a colour is shown on a dark tile. */
    private static final int PALE = 620;

    private Color colour = Color.BLACK;
    private final Pictogram tile = Pictogram.EMPTY
            .in(this::ground)
            .fill(TILE)
            .in(Theme::line)
            .thin(TILE)
            .in(() -> colour);
    private final Icon stroke = tile.line(STROKE, 3).icon(SIZE);
    private final Icon shape = tile.dot(10, 10, 6.5).icon(SIZE);
    private final Icon hole = tile.fill(TILE + HOLE).icon(SIZE);

    /** Like a table's renderer, the icon is good until the next call. */
    Icon of(Curve curve) {
        colour = new Color(curve.colour().orElse(0));
        if (curve.holeOf().isPresent()) {
            return hole;
        }
        return DrawingEdits.isFilled(curve) ? shape : stroke;
    }

    private Color ground() {
        return colour.getRed() + colour.getGreen() + colour.getBlue() > PALE ? Color.DARK_GRAY : Color.WHITE;
    }
}
