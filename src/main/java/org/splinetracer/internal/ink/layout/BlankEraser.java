package org.splinetracer.internal.ink.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.ink.TraceLog;

/**
 * Divides the print of a blank form out of a page. The page may be lighter, darker, softer or bilevel, so it first
 * estimates what the page shows for each darkness of the blank form, at a point and around it.
 */
final class BlankEraser {
    /** A page that lacks this share of the blank's print is doubtful. With the second it is another form. */
    private static final double SOME_MISSING = 0.04;

    private static final double MOST_MISSING = 0.3;

    /** Print is missing where the page has less than this share of the darkness that it usually has there. */
    private static final double MISSING = 0.4;

    /** The blank's darkness at a point, and that about it, are each sorted into this many classes. */
    private static final int CLASSES = 20;

    /** The most values that are kept for a class, and the fewest that it is judged by. */
    private static final int MOST_VALUES = 1024;

    private static final int FEWEST_VALUES = 12;

    /** In pixels: the radius of the ring on which the darkness about a point is measured. */
    private static final double RING = 1.5;

    /** The print may be darker than its median by this many times what 85 % of it are. */
    private static final float SPREAD = 2.5f;

    /** The ragged edges of bilevel print reach wherever it shows this often. */
    private static final double RAGGED = 0.03;

    /** A page whose sides are both longer or shorter than the blank's by this factor has another resolution. */
    private static final double OTHER_RESOLUTION = 1.12;

    /** This share of the blank's print may lie off a shifted page. */
    private static final double OFF_PAGE = 0.15;

    /** A prime above the number of points, whose multiples visit each of them once. */
    private static final long SCATTERING = 104_729;

    /** A sliver lies within this many pixels of places where the blank is this dark. */
    private static final double SLIVER = 2;

    private static final float INKED = 0.2f;

    private final Erasure page;
    private final BlankForm blank;
    private final Registration map;
    private final double missing;

    private BlankEraser(Erasure page, BlankForm blank, Registration map, double scale) {
        this.page = page;
        this.blank = blank;
        this.map = map;
        missing = map.isPlausible(scale) ? missingShare() : 1;
    }

    /** Erases the blank's print, and returns the map to the blank. A page of another form is left as it is. */
    static Optional<Registration> erase(Erasure page, BlankForm blank, TraceLog log, Progress progress) {
        List<Plane> pyramid = BlankForm.pyramid(page.darkness, BlankForm.COARSEST);
        CoarseAlignment coarse = new CoarseAlignment(blank, pyramid);
        double scale = scale(page.darkness, blank.darkness());
        BlankEraser eraser = new BlankEraser(
                page, blank, new Registration(blank, pyramid, coarse.find(scale, false, progress), progress), scale);
        if (eraser.missing > SOME_MISSING) {
            BlankEraser second = new BlankEraser(
                    page, blank, new Registration(blank, pyramid, coarse.find(scale, true, progress), progress), scale);
            eraser = second.missing < eraser.missing ? second : eraser;
        }
        if (eraser.missing > MOST_MISSING) {
            log.doubt(
                    "The page does not match the blank form, so its print was not removed. Check that it is the same form.");
            return Optional.empty();
        }
        if (eraser.missing > SOME_MISSING) {
            log.doubt(String.format(
                    Locale.ROOT,
                    "The page lacks %.0f %% of the blank form's print, so some print may remain. Check that it is the"
                            + " same edition of the form.",
                    100 * eraser.missing));
        }
        eraser.divideOut(progress);
        eraser.eraseSlivers();
        log.removed("blank form erased");
        return Optional.of(eraser.map);
    }

    /** The page's pixels for each of the blank's. Sizes that differ alike on both sides show another resolution. */
    private static double scale(Plane page, Plane blank) {
        double across = (double) page.width / blank.width;
        double down = (double) page.height / blank.height;
        return Math.min(across, down) > OTHER_RESOLUTION || Math.max(across, down) < 1 / OTHER_RESOLUTION
                ? Math.sqrt(across * down)
                : 1;
    }

    /** The share of the blank's print that the page does not show. */
    private double missingShare() {
        float[] shown = new float[blank.pointCount()];
        int count = 0;
        for (int i = 0; i < shown.length; i++) {
            double[] point = map.onPage(blank.point(i));
            if (isOnPage(point[0], point[1])) {
                int row = (int) point[1];
                int pixel = row * page.darkness.width + (int) point[0];
                shown[count++] = page.darkness.get(page.darkness.highestNeighbour(pixel));
            }
        }
        double least = Math.max(page.faintest(), MISSING * new Quantiles(shown, count).at(0.75));
        double lacking = Math.max(0, shown.length - count - OFF_PAGE * shown.length);
        for (int i = 0; i < count; i++) {
            lacking += shown[i] < least ? 1 : 0;
        }
        return lacking / shown.length;
    }

    private boolean isOnPage(double x, double y) {
        return x >= 0 && y >= 0 && x < page.darkness.width && y < page.darkness.height;
    }

    private void divideOut(Progress progress) {
        float[] usual = new float[CLASSES * CLASSES];
        float[] most = new float[usual.length];
        learn(usual, most);
        Plane darkness = page.darkness;
        for (int y = 0; y < darkness.height; y++) {
            progress.checkpoint((double) y / darkness.height);
            for (int x = 0; x < darkness.width; x++) {
                int kind = darkness.get(y * darkness.width + x) > page.noise ? classAt(x, y) : 0;
                if (kind > 0) {
                    page.divideOut(y * darkness.width + x, usual[kind], most[kind]);
                }
            }
        }
    }

    /** Where the map is a little off, slivers are left along the print. Handwriting also lies on bare paper. */
    private void eraseSlivers() {
        int width = page.darkness.width;
        for (Component piece : Runs.atLeast(page.darkness, Math.max(page.faintest(), INKED / 2))
                .components()) {
            int[] pixels = piece.pixels(width);
            if (Arrays.stream(pixels).allMatch(pixel -> isNearPrint(pixel % width + 0.5, pixel / width))) {
                Arrays.stream(pixels).forEach(page::erase);
            }
        }
    }

    private boolean isNearPrint(double x, int row) {
        double u = map.blankX(x, row + 0.5);
        double v = map.blankY(x, row + 0.5);
        for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
            int dy = near / 3 - 1;
            if (blank.darkness().at(u + SLIVER * (near % 3 - 1), v + SLIVER * dy) >= INKED) {
                return true;
            }
        }
        return false;
    }

    /** The class of a pixel of the page by what the blank shows there. It is 0 on the blank's bare paper. */
    private int classAt(int x, int y) {
        Plane form = blank.darkness();
        double u = map.blankX(x + 0.5, y + 0.5);
        double v = map.blankY(x + 0.5, y + 0.5);
        double about = form.at(u - RING, v) + form.at(u + RING, v) + form.at(u, v - RING) + form.at(u, v + RING);
        return Plane.clamp((int) (CLASSES * form.at(u, v)), CLASSES) * CLASSES
                + Plane.clamp((int) (CLASSES * about / 4 + 0.5), CLASSES);
    }

    /** Fills in each class's median darkness on the page, and the most that the print alone gives it. */
    private void learn(float[] usual, float[] most) {
        float[][] values = new float[usual.length][MOST_VALUES];
        int[] counts = new int[usual.length];
        for (int i = 0; i < blank.pointCount(); i++) {
            // The points are taken in a scattered order, so that a full class has seen the whole page.
            double[] point = map.onPage(blank.point((int) (i * SCATTERING % blank.pointCount())));
            for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
                int x = (int) point[0] + 2 * (near % 3 - 1);
                int y = (int) point[1] + 2 * (near / 3 - 1);
                int kind = isOnPage(x, y) ? classAt(x, y) : 0;
                if (counts[kind] < MOST_VALUES) {
                    values[kind][counts[kind]++] = page.darkness.get(x, y);
                }
            }
        }
        for (int kind = 0; kind < usual.length; kind++) {
            int nearest = nearestKnown(kind, counts);
            Quantiles seen = new Quantiles(values[nearest], counts[nearest]);
            usual[kind] = Math.max(0, seen.median());
            most[kind] = page.bilevel
                    ? seen.at(1 - RAGGED)
                    : usual[kind] + SPREAD * (seen.at(0.85) - seen.median()) + page.noise;
        }
    }

    private static int nearestKnown(int kind, int[] counts) {
        int best = kind;
        int least = Integer.MAX_VALUE;
        for (int other = 0; other < counts.length; other++) {
            int distance = Math.abs(other / CLASSES - kind / CLASSES) + Math.abs(other % CLASSES - kind % CLASSES);
            if (counts[other] >= FEWEST_VALUES && distance <= least) {
                best = other;
                least = distance;
            }
        }
        return best;
    }
}
