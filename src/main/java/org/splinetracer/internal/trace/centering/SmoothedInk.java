package org.splinetracer.internal.trace.centering;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.SparseBlur;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.Ramp;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * The ink that strokes are measured on. The grain of pencil, ballpoint and rough paper is blurred away, since a
 * skeleton would take its whiskers and slits for strokes. Ink with a clean edge is left as it is. The constants were
 * found by trial on real scanned signatures.
 */
public final class SmoothedInk {
    /** The share of an edge's pixels that are dents: clean ink has less than the first, and coarse ink the second. */
    private static final double CLEAN = 0.004;

    private static final double COARSE = 0.012;

    /** Between these shares of dents the ink breaks into pieces. */
    private static final double BREAKING = 0.025;

    private static final double BROKEN = 0.04;

    /** In pen widths: the standard deviation of the blur for coarse ink, and what broken ink gets in addition. */
    private static final double BLUR = 0.2;

    private static final double MORE_BLUR = 0.12;

    /** In pixels: a weaker blur does nothing, and no grain needs a stronger one. */
    private static final double LEAST_BLUR = 0.4;

    private static final double MOST_BLUR = 2.5;

    /** A blur is repeated only if it should have been this many times as strong. */
    private static final double GROWTH = 1.4;

    /** In pixels: clean writing with a finer pen has many forks that look like dents, so each counts for less. */
    private static final double FINE_PEN = 6;

    /** Up to this many dents are not a sign of grain, however little ink there is, since a narrow fork makes one. */
    private static final int FORKS = 2;

    /** A pixel of paper is a dent if this many of its eight neighbours are ink. */
    private static final int DENT = 6;

    /**
     * What a blur σ takes is a line if it is this many times 1 + σ pixels long, and has less of its rim on other ink.
     */
    private static final double FINE_LINE = 10;

    private static final double ATTACHED = 0.15;

    /** In pixels: the jitter of an edge that the blur leaves of coarse grain. */
    private static final double COARSE_JITTER = 0.3;

    /** In pixels, and in pen widths: the tolerance on clean ink is the greater of these. */
    private static final double TOLERANCE = 0.2;

    private static final double TOLERANCE_IN_PENS = 0.04;

    public final Ink ink;
    public final EdgeProbe probe;

    /** The typical width of the pen, in pixels. */
    public final double pen;

    /** The standard deviation of the coverage on paper. */
    public final double noise;

    public SmoothedInk(Ink scanned) {
        double dents = dents(scanned);
        double coarseness = Ramp.of(dents, CLEAN, COARSE);
        ink = blurred(scanned, BLUR * Math.sqrt(coarseness) + MORE_BLUR * Ramp.of(dents, BREAKING, BROKEN));
        probe = new EdgeProbe(ink, scanned, COARSE_JITTER * coarseness);
        pen = ink.penWidth();
        noise = scanned.noise();
    }

    /** The tolerance, in pixels, that suits the noise and the pen of this ink. */
    public double tolerance() {
        return StrokePath.norm(Math.max(TOLERANCE, TOLERANCE_IN_PENS * pen), probe.jitter);
    }

    /** The disc with the centroid and the area of a piece of the ink. */
    public StrokePath dot(Component component) {
        double mass = 0;
        double sumX = 0;
        double sumY = 0;
        for (int run = 0; run < component.runCount(); run++) {
            int y = component.runY(run);
            for (int x = component.runStart(run); x < component.runEnd(run); x++) {
                // A pixel that is only just ink counts for little, so that the centre does not jump with it.
                double weight = ink.coverage().get(x, y) - 0.9 * Ink.EDGE;
                mass += weight;
                sumX += weight * (x + 0.5);
                sumY += weight * (y + 0.5);
            }
        }
        StrokePath dot = new StrokePath(1);
        dot.add(sumX / mass, sumY / mass, Math.sqrt(component.area() / Math.PI), StrokePath.ALONE);
        dot.freeStart = true;
        dot.freeEnd = true;
        return dot;
    }

    /**
     * The ink blurred by a share of the pen's width. Grain makes a pen seem finer, so one blur may call for another.
     */
    private static Ink blurred(Ink ink, double share) {
        Ink smooth = ink;
        double blur = LEAST_BLUR / GROWTH;
        while (Math.min(MOST_BLUR, share * smooth.penWidth()) > GROWTH * blur) {
            blur = Math.min(MOST_BLUR, share * smooth.penWidth());
            Plane coverage = SparseBlur.of(ink.coverage(), ink.components(), blur);
            restoreFineLines(ink, coverage, blur);
            smooth = Ink.ofCoverage(ink.window(), coverage);
        }
        return smooth;
    }

    /** Gives a blurred coverage back the lines that were too fine to outlast the blur, with their soft edges. */
    private static void restoreFineLines(Ink ink, Plane blurred, double blur) {
        int width = ink.width();
        List<Component> lines = new ArrayList<>();
        for (Component piece : ink.components()) {
            Runs lost = new Runs();
            for (int run = 0; run < piece.runCount(); run++) {
                int y = piece.runY(run);
                lost.addWhere(y, piece.runStart(run), piece.runEnd(run), x -> blurred.get(x, y) < Ink.EDGE);
            }
            for (Component part : lost.components()) {
                if (StrokePath.norm(part.right() - part.left(), part.bottom() - part.top()) > FINE_LINE * (1 + blur)
                        && part.shareOfRim(width, ink.height(), (in, out) -> ink.mask()
                                        .get(out))
                                < ATTACHED) {
                    lines.add(part);
                }
            }
        }
        for (Component line : lines) {
            for (int pixel : line.pixels(width)) {
                for (int n = 0; n < Plane.NEIGHBOURHOOD; n++) {
                    int at = blurred.neighbour(pixel, n);
                    blurred.set(at, Math.max(blurred.get(at), ink.coverage().get(at)));
                }
            }
        }
    }

    private static double dents(Ink ink) {
        int dents = 0;
        int runs = 0;
        for (Component component : ink.components()) {
            runs += component.runCount();
            for (int run = 0; run < component.runCount(); run++) {
                dents += isDent(ink, component.runEnd(run), component.runY(run)) ? 1 : 0;
            }
        }
        return Math.min(1, ink.penWidth() / FINE_PEN) * Math.max(0, dents - FORKS) / Math.max(1, runs);
    }

    private static boolean isDent(Ink ink, int x, int y) {
        int width = ink.width();
        if (x + 1 >= width || y == 0 || y + 1 == ink.height()) {
            return false;
        }
        Mask mask = ink.mask();
        int at = y * width + x;
        int[] ring = {1, width + 1, width, width - 1, -1, -width - 1, -width, -width + 1};
        int inked = 0;
        int openings = 0;
        for (int i = 0; i < ring.length; i++) {
            inked += mask.count(at + ring[i]);
            openings += mask.get(at + ring[i]) && !mask.get(at + ring[(i + 1) % ring.length]) ? 1 : 0;
        }
        // A gap between two close lines is open at both ends.
        return inked >= DENT && openings < 2;
    }
}
