package org.splinetracer.internal.raster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import net.imglib2.Cursor;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Scan;
import org.splinetracer.options.TraceOptions;

/** The steps from a scan to its {@link Ink}, for one use: take away the paper, erase what is unwanted, take the ink. */
public final class Separation {
    /** In px²: the bounds of the chosen size of a speck. */
    private static final double SMALLEST_SPECK = 4;

    private static final double LARGEST_SPECK = 100;

    /** A pen sets the size of a speck if it wrote this share of the length of all strokes. */
    private static final double SOME_WRITING = 0.3;

    /** A piece that is this many times as long as wide is a stroke. */
    private static final double LINE = 8;

    /** A shape with more holes than this, one for each so many px² of its bounds, would take long and show nothing. */
    private static final int MOST_TINY_HOLES = 2000;

    private static final int TINY_MESH = 80;

    private final Scan scan;
    private final TraceOptions options;
    private final Progress progress;
    private final Darkness darkness;
    private final Set<Rule> unwanted = new LinkedHashSet<>();
    private @Nullable Rules rules;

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
        if (options.hasThreshold()) {
            return;
        }
        boolean writing = options.mode() != TraceOptions.Mode.OUTLINE;
        if (writing && scan.type() == Scan.Type.RGB && !darkness.light && !darkness.bilevel) {
            Desk.clear(scan, darkness.plane);
        }
        ScannerEdge.clear(darkness.plane, darkness.noise, writing);
    }

    /** The lines that may be rules. */
    public Rules rules() {
        if (rules == null) {
            rules = new Rules(darkness.plane, darkness.noise, darkness.bilevel, progress.part(0.5, 0.5));
        }
        return rules;
    }

    /** Leaves some of the {@link #rules} out of the ink, which keeps the strokes that cross them. */
    public void erase(Collection<Rule> lines) {
        unwanted.addAll(lines);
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

    /** Rules go first, while they can still be measured: JPEG smears a pen's colour along those that it crosses. */
    private Plane unwantedErased() {
        if (options.removeRules()) {
            erase(rules().printed());
        }
        if (unwanted.isEmpty() && !options.ink().colour().isPresent()) {
            return darkness.plane;
        }
        Plane erased = new Plane(scan.width(), scan.height());
        unwanted.forEach(rule -> RuleEraser.erase(darkness.plane, erased, rule, darkness.bilevel));
        options.ink().colour().ifPresent(colour -> darkness.keepColour(scan, colour, erased));
        Levels levels = Levels.of(darkness.plane, darkness.leastNoise);
        if (!levels.isBlank()) {
            Crossings.mend(darkness.plane, erased, levels.contrast, progress.part(0.6, 0.6));
        }
        return darkness.plane;
    }

    private Ink inkOf(Plane plane, byte @Nullable [] mask) {
        if (options.hasThreshold() || darkness.bilevel) {
            double blur = darkness.bilevel ? 0 : new EdgeSurvey(plane, 1).blur;
            confine(plane, mask);
            Ink.Quality quality = new Ink.Quality(0, blur, darkness.bilevel, darkness.light);
            return cleaned(plane, Runs.atLeast(plane, Ink.EDGE).components(), quality);
        }
        Levels levels = Denoising.apply(plane, darkness.leastNoise, progress.part(0.7, 0.7));
        if (levels.isBlank()) {
            plane.scale(0);
            return new Ink(plane, new ArrayList<>(), new Ink.Quality(0, 0, false, darkness.light), 0);
        }
        EdgeSurvey edges = new EdgeSurvey(plane, levels.contrast);
        Coverage coverage = new Coverage(plane, levels, edges, darkness.light);
        BitSet seeds = coverage.apply().pixels(plane.width);
        confine(plane, mask);
        List<Component> pieces = coverage.near().atLeastWithin(plane, Ink.EDGE).components();
        Ink.Quality quality = new Ink.Quality(levels.noise / levels.contrast, edges.blur, false, darkness.light);
        return cleaned(plane, keep(plane, pieces, piece -> piece.meets(seeds, plane.width)), quality);
    }

    /** Drops the small pieces, and fills the pinholes of the rest. */
    private Ink cleaned(Plane coverage, List<Component> pieces, Ink.Quality quality) {
        progress.checkpoint(0.9);
        double minSize = options.minSize().orElse(speckSize(finePen(pieces)));
        List<Component> large = keep(coverage, pieces, piece -> piece.area() >= minSize);
        List<Component> whole = Pinholes.fill(coverage, large, minSize);
        Limit.SHAPES.check(Component.boundaries(whole), "The image");
        whole.forEach(Separation::refuseNoise);
        return new Ink(coverage, whole, quality, minSize);
    }

    private static void refuseNoise(Component piece) {
        long bounds = (long) (piece.right() - piece.left()) * (piece.bottom() - piece.top());
        if (piece.holes() > MOST_TINY_HOLES && bounds < (long) TINY_MESH * piece.holes()) {
            throw new SplineException(String.format(
                    Locale.ROOT,
                    "The image looks like noise or a halftone: one shape has %,d tiny holes, past the limit of %,d.",
                    piece.holes(),
                    MOST_TINY_HOLES));
        }
    }

    /** Cuts the ink off along a mask's edge, which is softened so that its staircase is not traced. */
    private void confine(Plane coverage, byte @Nullable [] mask) {
        if (mask == null) {
            return;
        }
        Plane inside = new Plane(coverage.width, coverage.height);
        inside.forEach(FloatType::setOne);
        inside.fillOutside(mask, 0);
        if (!darkness.bilevel) {
            inside.smooth();
            inside.smooth();
        }
        Cursor<FloatType> shares = inside.cursor();
        Cursor<FloatType> pixels = coverage.cursor();
        for (byte held : mask) {
            float share = shares.next().get();
            float most = held == 0 ? Math.min(share, Math.nextDown(Ink.EDGE)) : share;
            FloatType pixel = pixels.next();
            if (most < 1) {
                pixel.set(Math.min(pixel.get(), most));
            }
        }
    }

    /** The width of the finest pen that wrote much, so that its dots survive beside a marker. Dust has little length. */
    private static double finePen(List<Component> pieces) {
        List<Component> lines = new ArrayList<>(pieces);
        lines.removeIf(piece -> piece.area() < LINE * piece.width() * piece.width());
        lines.sort(Comparator.comparingDouble(Component::width));
        double left =
                SOME_WRITING * pieces.stream().mapToDouble(Component::perimeter).sum();
        for (Component line : lines) {
            left -= line.perimeter();
            if (left <= 0) {
                return Math.min(line.width(), Ink.penWidth(pieces));
            }
        }
        return Ink.penWidth(pieces);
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
