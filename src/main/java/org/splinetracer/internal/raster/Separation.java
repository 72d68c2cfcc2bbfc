package org.splinetracer.internal.raster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.options.TraceOptions;

/** The steps from a scan to its {@link Ink}, for one use: take away the paper, erase what is unwanted, take the ink. */
public final class Separation {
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
    private final Darkness darkness;

    /** Takes away the paper. */
    public Separation(Scan scan, TraceOptions options, Progress progress) {
        this.scan = scan;
        this.options = options;
        this.progress = progress;
        progress.checkpoint(0);
        darkness = options.hasThreshold() ? Threshold.darkness(scan, options) : Darkness.of(scan, options.ink());
        progress.checkpoint(0.5);
    }

    /** Erases what lies around the sheet. A user's threshold is taken at its word. */
    public void eraseSurround() {
        if (!options.hasThreshold()) {
            ScannerEdge.clear(darkness.plane, darkness.noise, options.mode() != TraceOptions.Mode.OUTLINE);
        }
    }

    /** Finds the lines that may be rules. */
    public Rules rules() {
        return new Rules(darkness.plane, darkness.noise, darkness.bilevel, progress.part(0.5, 0.5));
    }

    /** Erases rules, and keeps the strokes that cross them. */
    public void erase(Collection<Rule> rules) {
        rules.forEach(rule -> RuleEraser.erase(darkness.plane, rule, darkness.bilevel));
    }

    /** The ink of the whole scan. */
    public Ink ink() {
        return inkOf(unwantedErased(), null);
    }

    /**
     * The ink of a part of the scan, in that part's own coordinates.
     *
     * @param mask not 0 on the window's pixels that count; null for all
     */
    public Ink ink(Window window, byte @Nullable [] mask) {
        return inkOf(window.cut(unwantedErased()), mask);
    }

    private Plane unwantedErased() {
        if (options.removeRules()) {
            erase(rules().printed());
        }
        options.ink().colour().ifPresent(colour -> darkness.keepColour(scan, colour));
        return darkness.plane;
    }

    private Ink inkOf(Plane plane, byte @Nullable [] mask) {
        if (options.hasThreshold() || darkness.bilevel) {
            double blur = darkness.bilevel ? 0 : Blur.of(plane, 1);
            return cleaned(plane, mask, new Ink.Quality(0, blur, darkness.bilevel, darkness.light), piece -> true);
        }
        Levels levels = denoise(plane);
        if (levels.isBlank()) {
            Ink.Quality quality = new Ink.Quality(0, 0, false, darkness.light);
            return new Ink(new Plane(plane.width, plane.height), new ArrayList<>(), quality, 0);
        }
        double blur = Blur.of(plane, levels.contrast);
        Coverage coverage = new Coverage(plane, levels, blur);
        Ink.Quality quality = new Ink.Quality(levels.noise / levels.contrast, blur, false, darkness.light);
        return cleaned(coverage.plane(), mask, quality, piece -> piece.peak(plane) >= coverage.seed());
    }

    /** Smooths the darkness as little as lifts the ink clear of the noise. */
    private Levels denoise(Plane plane) {
        Levels levels = Levels.of(plane, darkness.leastNoise);
        int passes = 0;
        while (levels.contrast < CLEAR_OF_NOISE * levels.noise
                && levels.noise > darkness.leastNoise
                && passes < MOST_SMOOTHING) {
            progress.checkpoint(0.7);
            for (int goal = Math.max(1, 2 * passes); passes < goal; passes++) {
                plane.smooth();
            }
            levels = Levels.of(plane, darkness.leastNoise);
        }
        return levels;
    }

    /** Drops the pieces that are faint or small, and fills the pinholes of the rest. */
    private Ink cleaned(Plane coverage, byte @Nullable [] mask, Ink.Quality quality, Predicate<Component> isStrong) {
        progress.checkpoint(0.9);
        if (mask != null) {
            confine(coverage, mask, darkness.bilevel);
        }
        List<Component> pieces = keep(coverage, Runs.atLeast(coverage, Ink.EDGE).components(), isStrong);
        double minSize = options.minSize().orElse(speckSize(Ink.penWidth(pieces)));
        List<Component> large = keep(coverage, pieces, piece -> piece.area() >= minSize);
        List<Component> whole = Pinholes.fill(coverage, large, (int) Math.min(minSize, LARGEST_PINHOLE));
        Limit.SHAPES.check(Component.boundaries(whole), "The image");
        return new Ink(coverage, whole, quality, minSize);
    }

    /** Cuts the ink off along a mask's edge, which is softened so that its staircase is not traced. */
    private static void confine(Plane coverage, byte[] mask, boolean bilevel) {
        Plane inside = new Plane(coverage.width, coverage.height);
        for (int i = 0; i < mask.length; i++) {
            inside.values[i] = mask[i] == 0 ? 0 : 1;
        }
        if (!bilevel) {
            inside.smooth();
            inside.smooth();
        }
        for (int i = 0; i < mask.length; i++) {
            float most = mask[i] == 0 ? Math.min(inside.values[i], Math.nextDown(Ink.EDGE)) : inside.values[i];
            if (most < 1) {
                coverage.values[i] = Math.min(coverage.values[i], most);
            }
        }
    }

    /** Half the dot that a fine pen makes. Dust does not grow with the pen, so a broad one gets less. */
    private static double speckSize(double penWidth) {
        double halfDot = Math.PI / 8 * penWidth * penWidth;
        return Math.rint(Math.max(SMALLEST_SPECK, Math.min(LARGEST_SPECK, Math.min(halfDot, 3 * penWidth))));
    }

    /** A dropped piece stays just short of ink in a grey scan, since it may be what is left of a faint stroke. */
    private List<Component> keep(Plane coverage, List<Component> pieces, Predicate<Component> test) {
        List<Component> kept = new ArrayList<>();
        for (Component piece : pieces) {
            if (test.test(piece)) {
                kept.add(piece);
            } else {
                piece.paint(coverage, darkness.bilevel ? 0 : Math.nextDown(Ink.EDGE));
            }
        }
        return kept;
    }
}
