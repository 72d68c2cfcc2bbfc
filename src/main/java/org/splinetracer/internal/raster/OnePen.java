package org.splinetracer.internal.raster;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.drawing.Scan;

/**
 * Clears all ink but that of one colour. Where the pen crosses print or a stamp the colour is lost, so a pixel of
 * another colour stays if it is dark enough to hide the pen, and a stroke runs into it from both sides.
 */
final class OnePen {
    private static final byte PEN = 1;
    private static final byte OTHER = 2;

    /** Of another colour, but missing enough of each of red, green and blue to hold the pen too. */
    private static final byte HIDING = 3;

    private static final byte CROSSING = 4;

    /** A pixel is looked at if it is this dark, and this many standard deviations above the noise. */
    private static final float FAINTEST = 0.03f;

    private static final float FAINTEST_IN_NOISE = 3;

    /** A stroke of the pen is somewhere this share as dark as its colour. The fringes of print are not. */
    private static final float STROKE = 0.3f;

    /** The page's inks are judged from about this many pixels. */
    private static final int SAMPLES = 20_000;

    private static final int DIRECTIONS = 16;

    /** In pen widths: the longest hidden stretch, and how far the stroke must run on from it. */
    private static final double LONGEST_HIDDEN = 8;

    private static final double RUN_ON = 1.5;

    private final Scan scan;
    private final Plane darkness;
    private final Paper paper;
    private final int flip;

    /** The paper's red, green and blue for each unit of its brightness. */
    private final float[] paperColour;

    /** The share of each that the pen takes. */
    private final double[] pen = new double[3];

    private final byte[] kinds;

    /** With {@code light}, the darkness is that of the scan's negative. */
    OnePen(Scan scan, Plane darkness, Paper paper, boolean light, int colour) {
        this.scan = scan;
        this.darkness = darkness;
        this.paper = paper;
        flip = light ? 0xffffff : 0;
        paperColour = Brightness.paperColour(Brightness.sample(scan, flip));
        float brightness = Brightness.luma(paperColour);
        for (int i = 0; i < 3; i++) {
            pen[i] = Math.max(0, 1 - Brightness.channel(colour ^ flip, i) / paperColour[i]);
            paperColour[i] /= brightness;
        }
        kinds = new byte[darkness.values.length];
    }

    void keep(float noise) {
        float faintest = Math.max(FAINTEST, FAINTEST_IN_NOISE * noise);
        Tint given = new Tint(pen[0], pen[1], pen[2]);
        float stroke = Math.max(faintest, STROKE * (float) given.depth);
        PenTints tints = new PenTints(given, sample(stroke));
        Parallel.rows(darkness.height, darkness.width, (from, to) -> {
            for (int i = from * darkness.width; i < to * darkness.width; i++) {
                if (darkness.values[i] > faintest) {
                    kinds[i] = tints.holds(tintAbout(i)) ? PEN : hides(i) ? HIDING : OTHER;
                }
            }
        });
        markCrossings(Ink.penWidth(strokes(stroke)));
        for (int i = 0; i < kinds.length; i++) {
            if (kinds[i] == OTHER || kinds[i] == HIDING) {
                darkness.values[i] = 0;
            }
        }
    }

    private List<Tint> sample(float least) {
        List<Component> pieces = Runs.atLeast(darkness, least).components();
        int stride = (int) (pieces.stream().mapToLong(Component::area).sum() / SAMPLES + 1);
        List<Tint> tints = new ArrayList<>();
        int count = 0;
        for (Component piece : pieces) {
            for (int pixel : piece.pixels(darkness.width)) {
                if (count++ % stride == 0) {
                    tints.add(tintAbout(pixel));
                }
            }
        }
        return tints;
    }

    /** The tint of 3 x 3 pixels, since scanners and JPEG keep colour less sharp than brightness. */
    private Tint tintAbout(int pixel) {
        int x = pixel % darkness.width;
        int y = pixel / darkness.width;
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int near = 0; near < 9; near++) {
            int rgb = flip
                    ^ scan.rgb(
                            Plane.clamp(x + near % 3 - 1, darkness.width),
                            Plane.clamp(y + near / 3 - 1, darkness.height));
            red += Brightness.channel(rgb, 0);
            green += Brightness.channel(rgb, 1);
            blue += Brightness.channel(rgb, 2);
        }
        double light = 9 * paper.at(x, y);
        return new Tint(
                1 - red / (light * paperColour[0]),
                1 - green / (light * paperColour[1]),
                1 - blue / (light * paperColour[2]));
    }

    private boolean hides(int pixel) {
        int x = pixel % darkness.width;
        int y = pixel / darkness.width;
        int rgb = scan.rgb(x, y) ^ flip;
        double light = paper.at(x, y);
        for (int i = 0; i < 3; i++) {
            if (1 - Brightness.channel(rgb, i) / (light * paperColour[i]) < STROKE * pen[i] - FAINTEST) {
                return false;
            }
        }
        return true;
    }

    /** The pen's pixels of at least a darkness. Those that have none such near them are given up. */
    private List<Component> strokes(float least) {
        Runs all = new Runs();
        Runs strong = new Runs();
        for (int y = 0; y < darkness.height; y++) {
            int row = y * darkness.width;
            all.addWhere(y, darkness.width, x -> kinds[row + x] == PEN);
            strong.addWhere(y, darkness.width, x -> kinds[row + x] == PEN && darkness.values[row + x] >= least);
        }
        for (Component piece : all.components()) {
            if (piece.peak(darkness) < least) {
                piece.paint(kinds, darkness.width, OTHER);
            }
        }
        return strong.components();
    }

    /** From each pixel of the pen, looks across the hiding ink beside it for the same stroke going on. */
    private void markCrossings(double penWidth) {
        int longest = (int) Math.ceil(LONGEST_HIDDEN * penWidth);
        int runOn = (int) Math.ceil(RUN_ON * penWidth);
        Ray[] rays = new Ray[2 * DIRECTIONS];
        for (int i = 0; i < rays.length; i++) {
            rays[i] = new Ray(Math.PI * i / DIRECTIONS);
        }
        for (int pixel = 0; pixel < kinds.length; pixel++) {
            for (int i = 0; kinds[pixel] == PEN && i < rays.length; i++) {
                rays[i].bridge(pixel % darkness.width, pixel / darkness.width, longest, runOn);
            }
        }
    }

    /** A direction in which to step from pixel to pixel. */
    private final class Ray {
        private final double dx;
        private final double dy;

        Ray(double angle) {
            dx = Math.cos(angle);
            dy = Math.sin(angle);
        }

        void bridge(int x, int y, int longest, int runOn) {
            int far = 1;
            while (far <= longest && kind(x, y, far) >= HIDING) {
                far++;
            }
            if (far == 1 || !isStroke(x, y, far, 1, runOn) || !isStroke(x, y, 0, -1, runOn)) {
                return;
            }
            for (int step = 1; step < far; step++) {
                kinds[index(x, y, step)] = CROSSING;
            }
        }

        /** Whether the ray stays in ink that may be the pen's, of which half is. The pen's blurred rim does not count. */
        private boolean isStroke(int x, int y, int from, int direction, int length) {
            int sure = 0;
            for (int step = 0; step < length; step++) {
                int kind = kind(x, y, from + direction * step);
                if ((kind != PEN && (step == 0 || kind < HIDING)) || !hides(index(x, y, from + direction * step))) {
                    return false;
                }
                sure += kind == PEN ? 1 : 0;
            }
            return 2 * sure >= length;
        }

        private int kind(int x, int y, int step) {
            int index = index(x, y, step);
            return index < 0 ? 0 : kinds[index];
        }

        private int index(int x, int y, int step) {
            int column = (int) Math.floor(x + 0.5 + step * dx);
            int row = (int) Math.floor(y + 0.5 + step * dy);
            boolean within = column >= 0 && column < darkness.width && row >= 0 && row < darkness.height;
            return within ? row * darkness.width + column : -1;
        }
    }
}
