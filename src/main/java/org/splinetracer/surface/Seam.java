package org.splinetracer.surface;

import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Join;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.surface.Patch.Continuity;

/** The edge between the last row of one patch and the first row of the next. */
final class Seam {
    private final Patch before;
    private final Patch after;

    Seam(Patch before, Patch after) {
        if (before.uDegree() != after.uDegree()
                || before.points().dimension() != after.points().dimension()) {
            throw new SplineException("Two patches join only if their points have as many coordinates, and their "
                    + "rows as many points.");
        }
        this.before = before;
        this.after = after;
    }

    Continuity continuity(double accuracy) {
        int order = Join.of(before.ofRows(), 1, after.ofRows(), 1, accuracy).parametricOrder();
        if (order != 0) {
            return order < 0 ? Continuity.NONE : Continuity.C1;
        }
        return sharesTangentPlanes(accuracy) ? Continuity.G1 : Continuity.C0;
    }

    /** The triple product of the three tangents has a degree below 3n, so 3n + 1 places decide whether it is zero. */
    private boolean sharesTangentPlanes(double accuracy) {
        Bezier edge = Bezier.of(after.net.row(0));
        Bezier last = Bezier.of(before.net.row(before.vDegree() - 1));
        Bezier next = Bezier.of(after.net.row(1));
        int places = 3 * edge.degree() + 1;
        for (int i = 0; i < places; i++) {
            double u = (i + 0.5) / places;
            double[] along = Vectors.unit(edge.derivative().pointAt(u));
            double[] arriving = Vectors.across(Vectors.minus(edge.pointAt(u), last.pointAt(u)), along);
            double[] leaving = Vectors.across(Vectors.minus(next.pointAt(u), edge.pointAt(u)), along);
            double shorter = Math.min(Vectors.norm(arriving), Vectors.norm(leaving));
            if (shorter == 0 || shorter * Vectors.distance(Vectors.unit(arriving), Vectors.unit(leaving)) > accuracy) {
                return false;
            }
        }
        return true;
    }

    Patch mended(Continuity continuity) {
        if (continuity == Continuity.NONE) {
            return after;
        }
        Points old = before.net.stackedRows();
        double[] edge = old.get(before.vDegree());
        Points rows = after.net.stackedRows();
        Points joined = rows.with(0, edge);
        if (continuity != Continuity.C0) {
            double[] leg = Vectors.minus(edge, old.get(before.vDegree() - 1));
            boolean free = continuity == Continuity.G1 && Vectors.norm(leg) > 0 && rows.distance(0, 1) > 0;
            double ratio = free ? rows.distance(0, 1) / Vectors.norm(leg) : (double) before.vDegree() / after.vDegree();
            joined = joined.with(1, Vectors.plus(edge, ratio, leg));
        }
        return after.withRows(Bezier.of(joined));
    }
}
