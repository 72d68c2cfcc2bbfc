package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;

/** Gives each curve the colour that the scan has where its ink is fullest. */
final class InkColours {
    private static final int SAMPLES = 25;

    /** In pixels: how far inside an outline its colour is looked for. */
    private static final int DEPTH = 5;

    /** Chalk and white paint are lighter than this in red, green and blue, and would be unseen on a white page. */
    private static final int WHITE = 200;

    private final Scan scan;
    private final Window window;
    private final Ink ink;

    private InkColours(Scan scan, Ink ink) {
        this.scan = scan;
        window = ink.window();
        this.ink = ink;
    }

    /** The curves, which lie on the ink, in their colours. A grey scan has none to give. */
    static List<Curve> paint(List<Curve> curves, Scan scan, Ink ink) {
        if (scan.type() != Scan.Type.RGB) {
            return curves;
        }
        InkColours colours = new InkColours(scan, ink);
        int[] found = new int[curves.size()];
        List<Curve> painted = new ArrayList<>();
        for (int i = 0; i < found.length; i++) {
            Curve curve = curves.get(i);
            found[i] = curve.holeOf().isPresent() ? found[curve.holeOf().getAsInt()] : colours.of(curve);
            boolean white = Math.min(found[i] >> 16, Math.min((found[i] >> 8) & 0xff, found[i] & 0xff)) > WHITE;
            painted.add(ink.isLight() && white ? curve : curve.withColour(found[i]));
        }
        return painted;
    }

    /** The median of each of red, green and blue, so that a crossing with another ink does not show. */
    private int of(Curve curve) {
        Spline spline = curve.spline();
        int[] colours = new int[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            double u = spline.start() + (spline.end() - spline.start()) * (i + 0.5) / SAMPLES;
            double[] point = spline.pointAt(u);
            if (curve.role() == Curve.Role.OUTLINE) {
                point = inside(point, spline.derivativeAt(u, 1));
            }
            colours[i] = scan.rgb(
                    window.left() + Math.max(0, Math.min(ink.width() - 1, (int) point[0])),
                    window.top() + Math.max(0, Math.min(ink.height() - 1, (int) point[1])));
        }
        int colour = 0;
        for (int mask : new int[] {0xff0000, 0xff00, 0xff}) {
            colour |= Arrays.stream(colours).map(rgb -> rgb & mask).sorted().toArray()[SAMPLES / 2];
        }
        return colour;
    }

    /** The fullest ink to the right of an outline's point. */
    private double[] inside(double[] point, double[] velocity) {
        double speed = Math.hypot(velocity[0], velocity[1]);
        double[] best = point;
        for (int step = 1; step <= DEPTH && speed > 0; step++) {
            double[] next = {point[0] - step * velocity[1] / speed, point[1] + step * velocity[0] / speed};
            best = ink.at(next[0], next[1]) > ink.at(best[0], best[1]) ? next : best;
        }
        return best;
    }
}
