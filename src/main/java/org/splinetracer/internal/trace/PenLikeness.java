package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.ink.Ink;

/** Tells a pen's ink from solid shapes. A pen leaves long bands of even width; the pieces vote by their areas. */
final class PenLikeness {
    /** Length over width, both from area and perimeter. A disc has π, and a square 4. */
    private static final double LEAST_ELONGATION = 6.5;

    /** In pixels: the widest pen, with room for its crossings. */
    private static final double WIDEST_PEN = 48;

    /** A piece has a body if a quarter of it is this many times thicker than its mean width. */
    private static final double BODY = 2.6;

    /** In pixels: the width from which a pen is even to within a ratio, as the strokes of large type are not. */
    private static final double BROAD = 20;

    private static final double EVEN = 1.4;

    /** In pixels: the width from which a square end can be told from a round one. */
    private static final double SHOWS_CORNERS = 16;

    /** The shares of a disc that a corner fills. A round end fills 0.45 of one of half its size. */
    private static final double LEAST_CORNER = 0.15;

    private static final double MOST_CORNER = 0.34;

    /** A frayed end may pass for blunt corners, so one must fill less than this: a right angle or sharper. */
    private static final double SQUARE = 0.28;

    private static final double STRAIGHT = 0.025;

    /** More than the two flicks of a stroke. */
    private static final int TYPE_CORNERS = 3;

    private static final int MOST_PIECES = 200;
    private static final int MOST_SAMPLES = 100;

    private PenLikeness() {}

    static boolean isPenLike(Ink ink) {
        List<Component> pieces = ink.components();
        long total = pieces.stream().mapToLong(Component::area).sum();
        // A vote for each equal share of the area, so that a page of print costs no more than a signature.
        long share = total / MOST_PIECES + 1;
        long passed = 0;
        long lead = 0;
        for (Component piece : pieces) {
            long votes = (passed + piece.area()) / share - passed / share;
            passed += piece.area();
            if (votes > 0) {
                lead += isBand(ink, piece) ? votes : -votes;
            }
        }
        return lead >= 0;
    }

    private static boolean isBand(Ink ink, Component piece) {
        double width = piece.width();
        if (piece.isMottled() || width > WIDEST_PEN || piece.area() < LEAST_ELONGATION * width * width) {
            return false;
        }
        double[] thicknesses = thicknesses(ink, piece);
        double thin = thicknesses[thicknesses.length / 4];
        double thick = thicknesses[3 * thicknesses.length / 4];
        return thick <= BODY * width + 1 && (width < BROAD || thick <= EVEN * thin) && !isCutSquare(ink, piece);
    }

    /** Whether a broad piece has square corners, as type has. A pen's ends are round, or taper to one point. */
    private static boolean isCutSquare(Ink ink, Component piece) {
        if (piece.width() < SHOWS_CORNERS) {
            return false;
        }
        int radius = (int) (piece.width() / 2);
        List<int[]> corners = new ArrayList<>();
        for (int end = 0; end < 2 * piece.runCount(); end++) {
            int x = end % 2 == 0 ? piece.runStart(end / 2) : piece.runEnd(end / 2) - 1;
            int y = piece.runY(end / 2);
            if (isCorner(ink, x, y, radius)
                    && corners.stream().allMatch(known -> Math.hypot(known[0] - x, known[1] - y) > radius)) {
                corners.add(new int[] {x, y});
            }
        }
        return corners.size() >= TYPE_CORNERS
                && corners.stream().anyMatch(at -> filled(ink, at[0], at[1], radius) < SQUARE);
    }

    /** Whether two straight sides meet at a pixel: the ink then fills as much of a small disc about it as of a large. */
    private static boolean isCorner(Ink ink, int x, int y, int radius) {
        if (x < radius || y < radius || x + radius >= ink.width() || y + radius >= ink.height()) {
            return false;
        }
        double near = filled(ink, x, y, radius / 2);
        return near > LEAST_CORNER && near < MOST_CORNER && Math.abs(filled(ink, x, y, radius) - near) < STRAIGHT;
    }

    private static double filled(Ink ink, int x, int y, int radius) {
        int disc = 0;
        int inked = 0;
        for (int dy = -radius; dy <= radius; dy++) {
            int half = (int) Math.sqrt(radius * radius - dy * dy);
            for (int dx = -half; dx <= half; dx++) {
                disc++;
                inked += ink.holds(x + dx, y + dy) ? 1 : 0;
            }
        }
        // The pixel's centre lies within the corner, which adds a strip along each side.
        return (double) (inked - radius) / disc;
    }

    /** The shortest chord through each of some pixels from all over a piece, in rising order. */
    private static double[] thicknesses(Ink ink, Component piece) {
        double[] thicknesses = new double[Math.min(MOST_SAMPLES, piece.area())];
        int run = 0;
        int passed = 0;
        for (int i = 0; i < thicknesses.length; i++) {
            int pixel = (int) ((i + 0.5) * piece.area() / thicknesses.length);
            while (passed + piece.runEnd(run) - piece.runStart(run) <= pixel) {
                passed += piece.runEnd(run) - piece.runStart(run);
                run++;
            }
            int x = piece.runStart(run) + pixel - passed;
            int y = piece.runY(run);
            double straight = Math.min(chord(ink, x, y, 1, 0), chord(ink, x, y, 0, 1));
            double slanted = Math.sqrt(2) * Math.min(chord(ink, x, y, 1, 1), chord(ink, x, y, 1, -1));
            thicknesses[i] = Math.min(straight, slanted);
        }
        Arrays.sort(thicknesses);
        return thicknesses;
    }

    private static int chord(Ink ink, int x, int y, int dx, int dy) {
        return reach(ink, x, y, dx, dy) + reach(ink, x, y, -dx, -dy) - 1;
    }

    private static int reach(Ink ink, int x, int y, int dx, int dy) {
        int steps = 1;
        while (ink.holds(x + steps * dx, y + steps * dy)) {
            steps++;
        }
        return steps;
    }
}
