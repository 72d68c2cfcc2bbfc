package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.options.TraceOptions;

/** Drops the specks of the ink and fills its pinholes. */
final class Despeckling {
    /** In px²: the bounds of the size of a speck, where the user gives none. */
    private static final double SMALLEST_SPECK = 4;

    private static final double LARGEST_SPECK = 100;

    /** The pen width that sets the size of a speck is this quantile of the strokes' widths, by length. */
    private static final double SOME_WRITING = 0.3;

    /** The result is doubtful if at least this many specks were dropped, and they made up {@link #MUCH} of the ink. */
    private static final int MANY_SPECKS = 20;

    private static final double MUCH = 0.2;

    /**
     * A shape is noise if it has more holes than this, and at least one for each {@link #TINY_MESH} px² of its bounds.
     */
    private static final int MOST_TINY_HOLES = 2000;

    private static final int TINY_MESH = 80;

    private Despeckling() {}

    /**
     * The area in px² below which a piece is a speck. Unless the user gives it, it is half the area of a dot of the
     * thinnest pen, and less for a broad pen, since dust does not grow with the pen. A drawn image has no specks.
     */
    private static double minSize(Ink ink, TraceOptions options, TraceLog log) {
        if (options.minSize().isPresent()) {
            return options.minSize().get();
        }
        List<Component> pieces = ink.components();
        double pen = isShapes(pieces) ? PenWidth.BROADEST : PenWidth.quantile(pieces, SOME_WRITING);
        double halfDot = Math.PI / 8 * pen * pen;
        double size = ink.isDrawn()
                ? 0
                : Math.rint(Math.max(SMALLEST_SPECK, Math.min(LARGEST_SPECK, Math.min(halfDot, 3 * pen))));
        if (!pieces.isEmpty()) {
            log.chose(TraceOptions.MIN_SIZE, size);
        }
        return size;
    }

    /** Whether most of the outlines' length belongs to pieces that are too broad for a pen. */
    private static boolean isShapes(List<Component> pieces) {
        double broad = 0;
        double thin = 0;
        for (Component piece : pieces) {
            broad += piece.width() > PenWidth.BROADEST ? piece.perimeter() : 0;
            thin += piece.width() > PenWidth.BROADEST ? 0 : piece.perimeter();
        }
        return thin < SOME_WRITING * (broad + thin);
    }

    /**
     * The ink without specks and pinholes. The coverage is shared with it, and changed to match.
     *
     * @throws SplineException if there are too many shapes, or one of them is noise
     */
    static Ink apply(Ink ink, TraceOptions options, TraceLog log) {
        Plane coverage = ink.coverage();
        List<Component> pieces = ink.components();
        double minSize = minSize(ink, options, log);
        List<Component> large = keep(coverage, pieces, piece -> piece.area() >= minSize, ink.isBilevel());
        log.removed(pieces.size() - large.size(), "speck", "dropped");
        if (large.isEmpty() && !pieces.isEmpty()) {
            log.advise("There are only specks; a smaller min-size keeps them.");
        } else if (pieces.size() - large.size() >= MANY_SPECKS
                && Component.totalArea(large) < (1 - MUCH) * Component.totalArea(pieces)) {
            log.doubt(
                    "Much of the ink was dropped as specks. If they are dots or fine print, give a smaller min-size.");
        }
        List<Component> whole = Pinholes.fill(coverage, large, minSize);
        int pinholes = (int) (Component.boundaries(large) - Component.boundaries(whole));
        log.removed(pinholes, "pinhole", "filled");
        if (pinholes >= MANY_SPECKS && Component.totalArea(large) < (1 - MUCH) * Component.totalArea(whole)) {
            log.doubt("Much of the result is pinholes that were filled, as in a dithered image or a fine mesh."
                    + " To keep them, give a min-size of 0.");
        }
        Limit.SHAPES.check(Component.boundaries(whole), "The image");
        whole.forEach(Despeckling::refuseNoise);
        return ink.with(whole);
    }

    /**
     * The pieces that pass a test. In a grey scan the coverage of the others stays just short of ink, since they may
     * be what is left of a faint stroke.
     */
    static List<Component> keep(Plane coverage, List<Component> pieces, Predicate<Component> test, boolean bilevel) {
        List<Component> kept = new ArrayList<>();
        for (Component piece : pieces) {
            if (test.test(piece)) {
                kept.add(piece);
            } else {
                piece.paint(coverage, bilevel ? 0 : Math.nextDown(Ink.EDGE));
            }
        }
        return kept;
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
}
