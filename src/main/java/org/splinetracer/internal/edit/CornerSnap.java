package org.splinetracer.internal.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.internal.snap.Settle;

/**
 * Snaps a curve to a line or an edge and keeps its corners. Snapping smooths, and a scan blurs a corner anyway, so each
 * piece between corners is snapped separately, without its very ends. The corner is then placed where the pieces'
 * tangents meet.
 */
public final class CornerSnap {
    /** A turn by more than this is a corner, in radians. */
    private static final double CORNER = Math.toRadians(20);

    /** A corner that would lie farther than this from the pieces' ends, in pixels, goes between them instead. */
    private static final double FARTHEST_CORNER = 25;

    /** A piece that was clicked past its corner curls there; the second pass starts from corners that are nearly right. */
    private static final int PASSES = 2;

    private CornerSnap() {}

    /**
     * The curve snapped to the line beneath it, or on the edge if it is an outline.
     *
     * @throws SplineException if there is none along most of it
     */
    public static Curve snapped(Curve curve, SearchImage image, Progress progress) {
        if (curve.spline().dimension() != 2) {
            throw new SplineException("A 3D curve cannot be snapped to a plane of the image.");
        }
        double[] corners = curve.spline().corners(CORNER);
        if (corners.length == 0) {
            return Settle.snapped(curve, image, progress);
        }
        boolean closed = curve.spline().isClosed();
        List<Curve> pieces = CurveEdits.split(curve, corners);
        pieces.replaceAll(piece -> piece.withRole(curve.role()));
        for (int pass = 0; pass < PASSES; pass++) {
            settle(pieces, closed, image, progress.part((double) pass / PASSES, (pass + 1.0) / PASSES));
            mitre(pieces, closed);
        }
        Spline whole = Spline.join(pieces.stream().map(AugmentedSpline::cubic).collect(Collectors.toList()));
        return AugmentedSpline.toCurve(curve.withSpline(curve.spline()), closed ? whole.closedAtEnds() : whole);
    }

    /** A piece with nothing beneath it stays where it is, unless most are such. */
    private static void settle(List<Curve> pieces, boolean closed, SearchImage image, Progress progress) {
        int failures = 0;
        for (int i = 0; i < pieces.size(); i++) {
            boolean atStart = closed || i > 0;
            boolean atEnd = closed || i + 1 < pieces.size();
            Curve inner = CurveEdits.trimmed(pieces.get(i), atStart, atEnd);
            Progress part = progress.part((double) i / pieces.size(), (i + 1.0) / pieces.size());
            try {
                pieces.set(i, CurveEdits.trimmed(Settle.snapped(inner, image, part), atStart, atEnd));
            } catch (SplineException nothing) {
                if (2 * ++failures > pieces.size()) {
                    throw nothing;
                }
            }
        }
        Optional<Spline> pen = pieces.stream()
                .map(Curve::widths)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
        pieces.replaceAll(piece -> withPen(piece, pen));
    }

    /** A snapped stroke has widths and an outline has none, so a piece that stayed as it was must follow suit. */
    private static Curve withPen(Curve piece, Optional<Spline> pen) {
        if (piece.role() == Curve.Role.OUTLINE || !pen.isPresent()) {
            return piece.withSpline(piece.spline());
        }
        return piece.widths().isPresent()
                ? piece
                : CurveEdits.withWidth(piece, pen.get().pointAt(pen.get().start())[0]);
    }

    private static void mitre(List<Curve> pieces, boolean closed) {
        for (int i = 0; i < (closed ? pieces.size() : pieces.size() - 1); i++) {
            int next = (i + 1) % pieces.size();
            double[] corner = corner(pieces.get(i).spline(), pieces.get(next).spline());
            pieces.set(i, endingAt(pieces.get(i), corner));
            pieces.set(next, endingAt(pieces.get(next).reversed(), corner).reversed());
        }
    }

    /** Where the tangents at the end of one piece and at the start of the next cross. */
    private static double[] corner(Spline before, Spline after) {
        double[] from = before.pointAt(before.end());
        double[] to = after.pointAt(after.start());
        double[] in = before.tangentAt(before.end());
        double[] out = after.tangentAt(after.start());
        double[] gap = Planar.offset(from, to);
        double along = (gap[0] * out[1] - gap[1] * out[0]) / (in[0] * out[1] - in[1] * out[0]);
        return Math.abs(along) <= FARTHEST_CORNER
                ? Planar.shifted(from, along, in)
                : Vectors.combine(0.5, from, 0.5, to);
    }

    /** The piece cut back to a place that it has passed, or drawn out to one that lies ahead. */
    private static Curve endingAt(Curve curve, double[] place) {
        Spline piece = AugmentedSpline.of(curve);
        double middle = (piece.start() + piece.end()) / 2;
        double u = Breakpoint.snapped(
                piece, curve.spline().between(middle, piece.end()).nearest(place));
        Spline cut = piece.between(piece.start(), u);
        Points points = cut.dPoints();
        int last = points.size() - 1;
        return AugmentedSpline.toCurve(curve, cut.withDPoints(points.with(last, Planar.at(points.get(last), place))));
    }
}
