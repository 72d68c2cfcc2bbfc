package org.splinetracer.internal.ink.objects;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.splinetracer.internal.image.Moments;
import org.splinetracer.internal.image.Plane;

/**
 * The straight line that best parts a set of pixels into two objects. Long objects that lie side by side meet along a
 * line that is longer than either is wide, so their distance map has no saddle for a watershed to cut at.
 */
final class StraightCut {
    private static final int DIRECTIONS = 16;

    /** In typical areas. Of so many lines some will always seem to cut a lobe off, so each side must be nearly whole. */
    private static final double SMALLEST_SIDE = 0.7;

    /** In typical areas: a larger set is a mass, which no one line resolves. */
    private static final double LARGEST_SET = 8;

    /** A line must be shorter by this share than the longest parallel one on each side. */
    private static final double LEAST_WAIST = 0.15;

    /** A line that misses more of its pixels than this crosses the set twice. */
    private static final int GAP = 2;

    private final int[] pixels;
    private final Plane brightness;
    private final SplitEvidence judge;

    /** The best line that has a waist, with its evidence, and the best evidence of any line. */
    private Direction direction = new Direction(0);

    private int line;
    private double evidence = Double.NEGATIVE_INFINITY;
    private double suspicion = Double.NEGATIVE_INFINITY;

    /** Takes the indices of the pixels in the image. */
    StraightCut(int[] pixels, Plane brightness, SplitEvidence judge) {
        this.pixels = pixels;
        this.brightness = brightness;
        this.judge = judge;
        double size = pixels.length / judge.typicalArea;
        if (size >= 2 * SMALLEST_SIDE && size <= LARGEST_SET) {
            for (int i = 0; i < DIRECTIONS; i++) {
                search(new Direction(Math.PI * i / DIRECTIONS));
            }
        }
    }

    /** Whether there is a line that parts two objects. */
    boolean exists() {
        return evidence > 0;
    }

    /** Whether that line only just does, or one without a waist would. */
    boolean isUnsure() {
        return exists() ? evidence < SplitEvidence.CLOSE : suspicion > 0;
    }

    /** The pixels on one side of the line. */
    int[] side(boolean far) {
        return Arrays.stream(pixels)
                .filter(pixel -> (direction.lineOf(pixel, brightness.width) >= line) == far)
                .toArray();
    }

    private void search(Direction across) {
        IntSummaryStatistics lines = Arrays.stream(pixels)
                .map(pixel -> across.lineOf(pixel, brightness.width))
                .summaryStatistics();
        Slice[] slices = new Slice[lines.getMax() - lines.getMin() + 1];
        Arrays.setAll(slices, i -> new Slice());
        for (int pixel : pixels) {
            int x = pixel % brightness.width;
            int y = pixel / brightness.width;
            slices[across.lineOf(pixel, brightness.width) - lines.getMin()].add(
                    x, y, across.upright ? y : x, brightness.get(pixel));
        }
        Side[] beyond = new Side[slices.length + 1];
        beyond[slices.length] = Side.EMPTY;
        for (int i = slices.length - 1; i >= 0; i--) {
            beyond[i] = beyond[i + 1].plus(slices[i]);
        }
        int reach = (int) Math.round(judge.seamReach * across.linesPerPixel);
        Side before = Side.EMPTY;
        for (int i = 0; i + reach <= slices.length; before = before.plus(slices[i++])) {
            if (i >= reach && slices[i].isUnbroken() && isWhole(before) && isWhole(beyond[i])) {
                double neck = slices[i - 1].moments.area() + slices[i].moments.area();
                double waist = 1 - neck / 2 / Math.min(before.longest, beyond[i].longest);
                double seam = (slices[i - reach].mean() + slices[i + reach - 1].mean()) / 2
                        - (slices[i - 1].light + slices[i].light) / neck;
                double weight = judge.of(before.moments, beyond[i].moments, waist, seam, beyond[0].mean());
                suspicion = Math.max(suspicion, weight);
                if (waist > LEAST_WAIST && weight > evidence) {
                    evidence = weight;
                    direction = across;
                    line = lines.getMin() + i;
                }
            }
        }
    }

    private boolean isWhole(Side side) {
        return side.moments.area() >= SMALLEST_SIDE * judge.typicalArea && !judge.isTooSmall(side.moments);
    }

    /** Parallel lines, each with one pixel in every row if they are upright, and else with one in every column. */
    private static final class Direction {
        private final boolean upright;
        private final double linesPerPixel;
        private final double perColumn;
        private final double perRow;

        /** Takes the angle of their normal, from 0 to π. */
        Direction(double angle) {
            double cos = StrictMath.cos(angle);
            double sin = StrictMath.sin(angle);
            upright = Math.abs(cos) >= sin;
            linesPerPixel = 1 / Math.max(Math.abs(cos), sin);
            perColumn = cos * linesPerPixel;
            perRow = sin * linesPerPixel;
        }

        int lineOf(int pixel, int width) {
            int row = pixel / width;
            return (int) Math.round(perColumn * (pixel - row * width) + perRow * row);
        }
    }

    /** The pixels of the set on one line. */
    private static final class Slice {
        private Moments moments = Moments.NONE;

        /** The sum of their brightness, and their least and greatest places along the line. */
        private double light;

        private int first = Integer.MAX_VALUE;
        private int last;

        void add(int x, int y, int place, double value) {
            moments = moments.plus(Moments.ofRun(y, x, x + 1));
            light += value;
            first = Math.min(first, place);
            last = Math.max(last, place);
        }

        boolean isUnbroken() {
            return moments.area() > 0 && last - first + 1 - moments.area() <= GAP;
        }

        double mean() {
            return light / Math.max(1, moments.area());
        }
    }

    /** All slices on one side of a line. */
    private static final class Side {
        private static final Side EMPTY = new Side(Moments.NONE, 0, 0);

        private final Moments moments;
        private final double light;

        /** The number of pixels in the fullest slice. */
        private final double longest;

        Side(Moments moments, double light, double longest) {
            this.moments = moments;
            this.light = light;
            this.longest = longest;
        }

        Side plus(Slice slice) {
            double length = slice.moments.area();
            return length == 0
                    ? this
                    : new Side(moments.plus(slice.moments), light + slice.light, Math.max(longest, length));
        }

        double mean() {
            return light / moments.area();
        }
    }
}
