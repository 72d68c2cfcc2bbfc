package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;
import org.splinetracer.options.TraceOptions;

/** Finds the ink of a page by its edges, without a given threshold. docs/tracing.md describes the steps. */
final class EdgeBinarisation implements Binarisation {
    /** A page whose edges have this ratio to the noise is not smoothed. At {@link #GRAINY} it is fully smoothed. */
    private static final float CLEAR = 80;

    private static final float GRAINY = 30;

    /** After erasing, an edge with less than this share of the page's former gradient is a remnant, and not ink. */
    private static final float REMAINS = 0.2f;

    /**
     * A ruled line is pale below this share of the typical strength, and runs along an axis within
     * {@link #ALONG_AN_AXIS}.
     */
    private static final float PALE = 0.45f;

    private static final float ALONG_AN_AXIS = 0.96f;

    /** The expected share of wrong edges above which the result is doubtful. */
    private static final double DOUBTFUL = 0.145;

    /** It is also doubtful if this share of the dark area had no edges to support it. */
    private static final double MUCH = 0.2;

    private final Brightness page;
    private final TraceOptions options;
    private final boolean whole;

    /** Which edges may stand for the main ink. */
    private Predicate<EdgeSegment> counts;

    private boolean erased;

    /** The edges of the page as it is now. They are dropped before it changes, since they take much memory. */
    private @Nullable PageEdges known;

    /**
     * Finds the edges of a scan, and whether its ink is light or dark.
     *
     * @param focus the part of the scan whose ink is wanted
     * @param whole whether the scan is a whole image, which may show a border
     */
    EdgeBinarisation(
            Brightness page, Window focus, boolean whole, TraceOptions options, TraceLog log, Progress progress) {
        this.page = page;
        this.options = options;
        this.whole = whole;
        counts = segment -> focus.contains(segment.middle.x, segment.middle.y);
        if (page.makeInkDark(Brightness.isLightInk(options, () -> edges(progress), log))) {
            known = null;
        }
    }

    private PageEdges edges(Progress progress) {
        if (known == null) {
            known = PageEdges.of(page, counts, progress);
            // A selection within a shape has no edges, and is judged by those around it.
            if (known.isBlank() && !erased && !whole) {
                known = page.edges(progress);
            }
        }
        return known;
    }

    @Override
    public <R> R erase(Function<Darkness, R> steps, Progress progress) {
        Mask ink = threshold(page.plane.copy(), new TraceLog(), progress).mask();
        float least = REMAINS * edges(progress).median(segment -> segment.gradient);
        counts = counts.and(segment -> segment.gradient > least);
        erased = true;
        known = null;
        Paper paper = new Paper(page.plane, ink);
        Plane darkness = paper.darkness(page.plane);
        R result = steps.apply(new Darkness(darkness, page.isLight(), false, ink));
        paper.apply(darkness, page.plane);
        return result;
    }

    @Override
    public Ink ink(TraceLog log, Progress progress) {
        return threshold(page.plane, log, progress);
    }

    /** Turns the page's brightness, or a copy of it, into the coverage of the ink. */
    private Ink threshold(Plane plane, TraceLog log, Progress progress) {
        PageEdges edges = edges(progress.part(0, 0.4));
        if (edges.isBlank()) {
            return blank(plane, edges, log);
        }
        EdgeClassifier classifier = new EdgeClassifier(edges);
        BackgroundEdges background = withoutBackground(edges, classifier.ink, log);
        List<EdgeSegment> inkEdges = background.remaining();
        InnerEdges inner = new InnerEdges(plane, edges, inkEdges);
        inkEdges.removeIf(inner::holds);
        if (inkEdges.isEmpty()) {
            return blank(plane, edges, log);
        }
        double error = classifier.expectedError(segment -> !inner.holds(segment) && !background.isInBorder(segment));
        progress.checkpoint(0.5);
        float noise = denoise(plane, edges) / edges.median(segment -> segment.light - segment.dark);
        ThresholdSurface surface = new ThresholdSurface(plane, edges, inkEdges, !page.drawn);
        List<Component> gaps = NarrowGaps.find(plane, edges, inkEdges);
        surface.toCoverage(plane);
        gaps.forEach(gap -> surface.open(gap, plane));
        // A drawn image has no stains and no dull patches, and its finest detail has no edges after the smoothing.
        if (!page.drawn || background.hasBorder()) {
            surface.fillUnsupported(plane, inner);
            surface.clearUnenclosed(plane, background.hasBorder());
        }
        progress.checkpoint(0.8);
        List<Component> dark = Runs.atLeast(plane, Ink.EDGE).components();
        List<Component> pieces =
                Despeckling.keep(plane, dark, piece -> page.drawn || surface.isSupported(piece), false);
        logLosses(error, dark, pieces, log);
        Ink.Source source = page.drawn ? Ink.Source.DRAWN : Ink.Source.GREY;
        return new Ink(plane, pieces, new Ink.Quality(noise, EdgeBlur.of(plane), source, page.isLight()));
    }

    private Ink blank(Plane plane, PageEdges edges, TraceLog log) {
        if (edges.showsSomething) {
            log.advise(
                    "The image is not blank, but has no clear edges. Give a threshold, or try the mode network for lines and split for cells.");
        }
        plane.fill(0);
        return new Ink(plane, new ArrayList<>(), new Ink.Quality(0, 0, Ink.Source.GREY, page.isLight()));
    }

    private BackgroundEdges withoutBackground(PageEdges edges, List<List<EdgeSegment>> chains, TraceLog log) {
        if (options.removeRules()) {
            chains.removeIf(chain -> isScrapOfRule(chain, edges));
        }
        BackgroundEdges background = new BackgroundEdges(edges, chains);
        // Light objects, such as cells, often have brighter spots, which are not writing. Chalk is finer than they are.
        if (!page.isLight() || Polarity.isFineAndDark(edges)) {
            background.dropGrounds(options.mode(), log);
        }
        if (whole && (options.mode() == TraceOptions.Mode.CENTERLINE || !page.drawn)) {
            background.dropBorder(options.mode(), log);
        }
        return background;
    }

    private static void logLosses(double expectedError, List<Component> dark, List<Component> kept, TraceLog log) {
        if (expectedError > DOUBTFUL) {
            log.doubt("Much of the image is about as likely to be ink as not, as with show-through, stains or faded"
                    + " writing. Check the result, or give a threshold.");
        } else if (Component.totalArea(kept) < (1 - MUCH) * Component.totalArea(dark)) {
            log.doubt(
                    "Large dark areas were left out because their edges are not clear. If they are ink, give a threshold.");
        }
    }

    /** What is left of a pale rule, at the frame or between two strokes, would pass for faint pencil. */
    private static boolean isScrapOfRule(List<EdgeSegment> chain, PageEdges edges) {
        long scraps = chain.stream()
                .filter(segment -> edges.strength(segment) < PALE * edges.typicalStrength)
                .filter(segment -> Math.max(Math.abs(segment.middle.dx), Math.abs(segment.middle.dy)) > ALONG_AN_AXIS)
                .count();
        return 3 * scraps > 2L * chain.size();
    }

    /** Blends the page with a smoothed copy as far as its noise calls for, and returns the noise that is left. */
    private static float denoise(Plane plane, PageEdges edges) {
        PageEdges calm = edges.firstClear();
        double needed = Math.log(CLEAR / calm.clearness()) / Math.log(CLEAR / GRAINY);
        float share = (float) Math.max(0, Math.min(1, needed));
        for (int i = 0; share > 0 && i < plane.size(); i++) {
            plane.set(i, plane.get(i) + share * (calm.smooth.get(i) - plane.get(i)));
        }
        return (1 - share) * calm.noise.beforeSmoothing() + share * calm.noise.afterSmoothing();
    }
}
