package org.splinetracer.internal.imagej.editor;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.DrawingEdits;
import org.splinetracer.internal.edit.Planar;
import org.splinetracer.internal.fit.Widths;
import org.splinetracer.internal.imagej.Viewport;
import org.splinetracer.internal.numeric.Vectors;

/** Paints curves as ink: strokes in their colour and width, and outlines filled. It is quicker than the export's painter. */
public final class InkPainter {
    private static final Color LIGHT_VEIL = new Color(0xe8ffffff, true);
    private static final Color DARK_VEIL = new Color(0xe8202020, true);

    /** Ink that is lighter than this, of 255, would not show on the light veil. */
    private static final int LIGHT_INK = 200;

    /** In pixels of the screen. */
    private static final double FLATNESS = 0.1;

    private static final double THINNEST = 1;

    private final ScreenGraphics screen;

    InkPainter(ScreenGraphics screen) {
        this.screen = screen;
    }

    /** Fades the image, and paints curves on it by their indices in a drawing. It serves as the style of a preview. */
    public static void paintAll(Graphics2D graphics, Viewport view, Map<Integer, Curve> curves) {
        InkPainter painter = new InkPainter(new ScreenGraphics(graphics, view));
        painter.paintVeil(curves.values());
        painter.paint(curves);
    }

    /** Fades the image, to a background on which most of these curves show. */
    void paintVeil(Collection<Curve> curves) {
        long light = curves.stream()
                .map(InkPainter::colour)
                .filter(InkPainter::isLight)
                .count();
        screen.fill(screen.view.area(), 2 * light > curves.size() ? DARK_VEIL : LIGHT_VEIL);
    }

    private static boolean isLight(Color colour) {
        return 0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue() > LIGHT_INK;
    }

    private static Color colour(Curve curve) {
        return new Color(curve.colour().orElse(0));
    }

    /** Paints curves by their indices in a drawing. A hole is left out of its shape, if that is among them. */
    void paint(Map<Integer, Curve> curves) {
        Map<Integer, Path2D> shapes = new TreeMap<>();
        curves.forEach((index, curve) -> {
            if (DrawingEdits.isFilled(curve) && screen.view.shows(curve.spline())) {
                shapes.computeIfAbsent(curve.holeOf().orElse(index), key -> new Path2D.Double(Path2D.WIND_EVEN_ODD))
                        .append(screen.view.path(Planar.projection(curve.spline())), false);
            }
        });
        curves.forEach((index, curve) -> {
            if (shapes.containsKey(index)) {
                screen.fill(shapes.get(index), colour(curve));
            } else if (!DrawingEdits.isFilled(curve) && screen.view.shows(curve.spline())) {
                paintStroke(curve);
            }
        });
    }

    /** Paints the union of the pen's discs and of the bands between them, which all wind the same way. */
    void paintStroke(Curve curve) {
        if (!curve.widths().isPresent()) {
            screen.stroke(screen.view.path(Planar.projection(curve.spline())), colour(curve), (float) THINNEST);
            return;
        }
        double zoom = screen.view.zoom();
        List<double[]> points = Widths.stacked(curve).flatten(FLATNESS / zoom).toList();
        double[] radii = points.stream()
                .mapToDouble(point -> Math.max(THINNEST / zoom, point[point.length - 1]) / 2)
                .toArray();
        Path2D ink = new Path2D.Double(Path2D.WIND_NON_ZERO);
        for (int i = 0; i < radii.length; i++) {
            ink.append(screen.disc(points.get(i), radii[i] * zoom), false);
            if (i > 0) {
                ink.append(band(points.get(i - 1), radii[i - 1], points.get(i), radii[i]), false);
            }
        }
        screen.fill(ink, colour(curve));
    }

    private Path2D band(double[] from, double fromRadius, double[] to, double toRadius) {
        double[] start = Arrays.copyOf(from, 2);
        double[] end = Arrays.copyOf(to, 2);
        double[] left = Vectors.unit(new double[] {end[1] - start[1], start[0] - end[0]});
        return screen.view.path(
                Arrays.asList(
                        Vectors.plus(start, fromRadius, left),
                        Vectors.plus(end, toRadius, left),
                        Vectors.plus(end, -toRadius, left),
                        Vectors.plus(start, -fromRadius, left)),
                true);
    }
}
