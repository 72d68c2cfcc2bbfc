package org.splinetracer.internal.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.options.TraceOptions;

/** The steps from a scan to its {@link Ink}. */
final class Separation {
    /** Ink that stands this many standard deviations above the noise has an unbroken edge. Weaker ink is smoothed. */
    private static final float CLEAR_OF_NOISE = 10;

    /** That many passes make a blur of 2 px, beyond which strokes would run together. */
    private static final int MOST_SMOOTHING = 8;

    /** In px²: the bounds of the chosen size of a speck. */
    private static final double SMALLEST_SPECK = 4;

    private static final double LARGEST_SPECK = 100;

    /** In px²: the largest hole that may be grain. */
    private static final int LARGEST_PINHOLE = 24;

    private final Scan scan;
    private final TraceOptions options;
    private final Progress progress;

    Separation(Scan scan, TraceOptions options, Progress progress) {
        this.scan = scan;
        this.options = options;
        this.progress = progress;
    }

    Ink ofPage() {
        progress.checkpoint(0);
        if (options.threshold().isPresent() || options.thresholdMax().isPresent()) {
            Threshold given = new Threshold(scan, options);
            double blur = given.bilevel ? 0 : Blur.of(given.coverage, 1);
            return cleaned(given.coverage, new Ink.Quality(0, blur, given.bilevel, given.light), piece -> true);
        }
        Darkness darkness = Darkness.of(scan, options.ink());
        progress.checkpoint(0.5);
        ScannerEdge.clear(darkness.plane, Levels.noise(darkness.plane), options.mode() != TraceOptions.Mode.OUTLINE);
        return scaled(darkness);
    }

    private Ink scaled(Darkness darkness) {
        Plane plane = darkness.plane;
        if (darkness.bilevel) {
            return cleaned(plane, new Ink.Quality(0, 0, true, darkness.light), piece -> true);
        }
        Levels levels = denoise(plane, darkness.leastNoise);
        if (levels.isBlank()) {
            Ink.Quality quality = new Ink.Quality(0, 0, false, darkness.light);
            return new Ink(new Plane(plane.width, plane.height), new ArrayList<>(), quality, 0);
        }
        double blur = Blur.of(plane, levels.contrast);
        Coverage coverage = new Coverage(plane, levels, blur);
        Ink.Quality quality = new Ink.Quality(levels.noise / levels.contrast, blur, false, darkness.light);
        return cleaned(coverage.plane(), quality, piece -> piece.peak(plane) >= coverage.seed());
    }

    /** Smooths the darkness as little as lifts the ink clear of the noise. */
    private Levels denoise(Plane darkness, float leastNoise) {
        Levels levels = Levels.of(darkness, leastNoise);
        int passes = 0;
        while (levels.contrast < CLEAR_OF_NOISE * levels.noise
                && levels.noise > leastNoise
                && passes < MOST_SMOOTHING) {
            progress.checkpoint(0.7);
            for (int goal = Math.max(1, 2 * passes); passes < goal; passes++) {
                darkness.smooth();
            }
            levels = Levels.of(darkness, leastNoise);
        }
        return levels;
    }

    /** Drops the pieces that are faint or small, and fills the pinholes of the rest. */
    private Ink cleaned(Plane coverage, Ink.Quality quality, Predicate<Component> isStrong) {
        progress.checkpoint(0.9);
        List<Component> pieces = keep(coverage, Runs.atLeast(coverage, Ink.EDGE).components(), isStrong);
        double penWidth = Ink.penWidth(pieces);
        double minSize = options.minSize().orElse(speckSize(penWidth));
        pieces = keep(coverage, pieces, piece -> piece.area() >= minSize);
        if (Pinholes.fill(coverage, pieces, (int) Math.min(minSize, LARGEST_PINHOLE))) {
            pieces = Runs.atLeast(coverage, Ink.EDGE).components();
        }
        return new Ink(coverage, pieces, quality, minSize);
    }

    /** Half the dot that a fine pen makes. Dust does not grow with the pen, so a broad one gets less. */
    private static double speckSize(double penWidth) {
        double halfDot = Math.PI / 8 * penWidth * penWidth;
        return Math.rint(Math.max(SMALLEST_SPECK, Math.min(LARGEST_SPECK, Math.min(halfDot, 3 * penWidth))));
    }

    private static List<Component> keep(Plane coverage, List<Component> pieces, Predicate<Component> test) {
        List<Component> kept = new ArrayList<>();
        for (Component piece : pieces) {
            if (test.test(piece)) {
                kept.add(piece);
            } else {
                piece.paint(coverage, 0);
            }
        }
        return kept;
    }
}
