package org.splinetracer.internal.io.figure;

import java.util.LinkedHashMap;
import java.util.Map;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.text.Decimals;

/** The pens that a plotter needs for a drawing: one for each colour. */
public final class Pens {
    private Pens() {}

    /** The colour of the pen that draws a curve, as 0xRRGGBB. A hole has its shape's, and ink of no colour is black. */
    public static int colourOf(Drawing drawing, int index) {
        Curve curve = drawing.curves().get(index);
        return drawing.curves().get(curve.holeOf().orElse(index)).colour().orElse(0);
    }

    /**
     * The name of each pen's layer by its colour, in the order of their first use. A name such as {@code 2-1a2b8c} starts
     * with the pen's number, by which plotting programs choose a layer.
     */
    public static Map<Integer, String> layers(Drawing drawing) {
        Map<Integer, String> layers = new LinkedHashMap<>();
        for (int i = 0; i < drawing.curves().size(); i++) {
            int rgb = colourOf(drawing, i);
            layers.putIfAbsent(rgb, (layers.size() + 1) + Decimals.colour(rgb).replace('#', '-'));
        }
        return layers;
    }
}
