package org.splinetracer.internal.imagej;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;

/** The word "Spline", written with a fountain pen and scanned at 300 dpi. Every Java draws the same pixels. */
public final class SampleSignature {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 440;
    private static final double MM_PER_PIXEL = 25.4 / 300;

    /** Chains of cubic Bézier segments, upright, with y up from the baseline and a small letter 50 high. */
    private static final double[][] STROKES = {
        { // S
            -52, 8, 10, 14, 116, 84, 118, 146, 119, 184, 66, 186, 64, 140, 62, 100, 112, 82, 108, 34, 104, -14, 36, -22,
            12, 6, 2, 18, 0, 40, 14, 58
        },
        { // p
            122, 8, 138, 16, 150, 38, 156, 60, 155, 20, 156, -36, 153, -72, 151, -100, 130, -98, 133, -68, 136, -36,
            152, 18, 172, 42, 184, 56, 203, 54, 203, 31, 203, 8, 186, -6, 166, 2
        },
        { // line, and the flourish beneath
            211, 2, 238, 18, 270, 92, 267, 142, 265, 170, 240, 168, 239, 126, 238, 90, 238, 50, 240, 22, 242, -6, 265,
            -6, 277, 18, 283, 30, 287, 41, 290, 52, 289, 38, 288, 28, 289, 17, 290, -6, 310, -5, 320, 18, 326, 32, 330,
            51, 341, 51, 352, 51, 347, 20, 346, 0, 350, 25, 362, 52, 376, 52, 389, 52, 384, 28, 384, 16, 384, -4, 402,
            -3, 415, 6, 428, 15, 444, 28, 443, 42, 442, 58, 420, 55, 418, 30, 416, 0, 440, -8, 466, 4, 492, 16, 530, 26,
            532, 0, 534, -30, 460, -40, 390, -38, 300, -35, 180, -30, 50, -58
        },
        {289, 80, 290, 81, 291, 82, 292, 83} // the dot of the i
    };

    /** Slants the writing, lets its line rise a little, and puts it on the page. */
    private static final Affine TO_PAGE = Affine.of(new double[] {1.36, 0.46, 118}, new double[] {-0.05, -1.36, 290});

    private static final double HAIRLINE = 3.0;
    private static final double SHADE = 3.6;
    private static final double DOT = 8;

    /** The length, in pixels, over which the hand's pressure changes. */
    private static final double PRESSURE_REACH = 14;

    private static final double STEP = 0.25;
    private static final double ACCURACY = 1e-3;
    private static final int[] PAPER = {250, 248, 242};
    private static final int[] INK = {24, 42, 108};
    private static final int GRAIN = 2;

    private SampleSignature() {}

    /** The paths of the pen, in pixels and in writing order. */
    private static List<Spline> strokes() {
        return Arrays.stream(STROKES)
                .map(chain -> Spline.fromBezierPoints(Points.of(2, chain), 3, Knots.UNIFORM, false))
                .map(stroke -> stroke.transformed(TO_PAGE))
                .collect(Collectors.toList());
    }

    public static Scan scan() {
        double[] coverage = new double[WIDTH * HEIGHT];
        strokes().forEach(stroke -> write(stroke, coverage));
        Random grain = new Random(1);
        int[] pixels = new int[coverage.length];
        for (int i = 0; i < pixels.length; i++) {
            int noise = grain.nextInt(2 * GRAIN + 1) - GRAIN;
            for (int channel = 0; channel < PAPER.length; channel++) {
                double value = PAPER[channel] + coverage[i] * (INK[channel] - PAPER[channel]);
                pixels[i] = (pixels[i] << 8) | ((int) Math.round(value) + noise);
            }
        }
        return Scan.ofRgb(WIDTH, HEIGHT, pixels)
                .withCalibration(Calibration.of(MM_PER_PIXEL, MM_PER_PIXEL, "mm"))
                .withName("signature");
    }

    /** A flexible nib spreads under the pressure of a downstroke. */
    private static void write(Spline stroke, double[] coverage) {
        ArcLength arc = stroke.arcLength(ACCURACY);
        double length = arc.total();
        for (double s = 0; s <= length; s += STEP) {
            double[] behind = stroke.pointAt(arc.parameterAt(Math.max(0, s - PRESSURE_REACH)));
            double[] ahead = stroke.pointAt(arc.parameterAt(Math.min(length, s + PRESSURE_REACH)));
            double descent = Math.max(0, ahead[1] - behind[1]) / (2 * PRESSURE_REACH);
            double width = length < DOT ? DOT : HAIRLINE + SHADE * descent;
            stamp(stroke.pointAt(arc.parameterAt(s)), width / 2, coverage);
        }
    }

    /** A disc whose edge a scanner's optics have blurred over two pixels. */
    private static void stamp(double[] centre, double radius, double[] coverage) {
        for (int y = (int) (centre[1] - radius - 1); y <= centre[1] + radius + 1; y++) {
            for (int x = (int) (centre[0] - radius - 1); x <= centre[0] + radius + 1; x++) {
                double dx = x + 0.5 - centre[0];
                double dy = y + 0.5 - centre[1];
                double t = Math.max(0, Math.min(1, (radius + 1 - Math.sqrt(dx * dx + dy * dy)) / 2));
                coverage[y * WIDTH + x] = Math.max(coverage[y * WIDTH + x], t * t * (3 - 2 * t));
            }
        }
    }
}
