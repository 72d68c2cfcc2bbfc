package org.splinetracer.internal.ink.layout;

import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.numeric.BandedSystem;

/**
 * The map from a page to its blank, to a fraction of a pixel. It is an affine map, refined from coarse to fine by
 * Gauss-Newton steps, and a smooth field of small shifts for paper that the feeder has stretched or that is not flat.
 */
final class Registration {
    /** The Gauss-Newton steps on each level of the pyramids, and for the shifts. */
    private static final int STEPS = 6;

    /** The unknowns: the six entries of the affine map, and the page's darkness for each unit of the blank's. */
    private static final int UNKNOWNS = 7;

    /** The residual at which a point counts by half, so that the handwriting counts for little. */
    private static final double ROBUST = 0.2;

    /** The shifts are kept in this many cells along the page's longer side, and smoothed over about one. */
    private static final int CELLS = 20;

    /** What is added to the diagonal of the normal equations, as a share of its mean, where the print says little. */
    private static final double DAMPING = 0.05;

    /** In pixels: how far from the print's points the page is compared, so that edges are among them. */
    private static final double SCATTER = 2;

    /** The share by which the map may stretch the page beyond what its size suggests. */
    private static final double MOST_STRETCH = 0.15;

    /** The points of the page that are compared, as x and y in turn. */
    private final double[] points;

    private final double[] affine;
    private double gain = 1;
    private final double cell;
    private final Plane[] shifts = new Plane[2];

    /** Refines a rough map from the blank to the page, which is given as its pyramid. */
    Registration(BlankForm blank, List<Plane> page, Affine rough, Progress progress) {
        Plane full = page.get(0);
        cell = (double) Math.max(full.width, full.height) / CELLS;
        for (int axis = 0; axis < 2; axis++) {
            shifts[axis] = new Plane((int) (full.width / cell) + 1, (int) (full.height / cell) + 1);
        }
        affine = inverse(rough);
        points = new double[2 * blank.pointCount()];
        for (int i = 0; i < blank.pointCount(); i++) {
            double[] point = rough.apply(blank.point(i));
            points[2 * i] = point[0] + SCATTER * Math.cos(i);
            points[2 * i + 1] = point[1] + SCATTER * Math.sin(i);
        }
        // The blank's level of about the same fineness.
        int offset = (int) Math.round(Math.log(Math.hypot(affine[0], affine[1])) / Math.log(2));
        for (int level = page.size() - 1; level >= 0; level--) {
            int other = Plane.clamp(level + offset, blank.levels().size());
            Level pair = new Level(page.get(level), 1 << level, blank.levels().get(other), 1 << other);
            for (int step = 0; step < STEPS; step++) {
                progress.checkpoint(1 - (level + 1.0) / page.size());
                refineAffine(pair);
                if (level <= 1 && step >= STEPS / 2) {
                    refineShifts(pair);
                }
            }
        }
    }

    private static double[] inverse(Affine map) {
        double determinant = map.get(0, 0) * map.get(1, 1) - map.get(0, 1) * map.get(1, 0);
        double a = map.get(1, 1) / determinant;
        double b = -map.get(0, 1) / determinant;
        double c = -map.get(1, 0) / determinant;
        double d = map.get(0, 0) / determinant;
        return new double[] {a, b, -a * map.get(0, 2) - b * map.get(1, 2), c, d, -c * map.get(0, 2) - d * map.get(1, 2)
        };
    }

    /** The blank's x for a point of the page. */
    double blankX(double x, double y) {
        return affine[0] * x + affine[1] * y + affine[2] + shifts[0].at(x / cell, y / cell);
    }

    /** The blank's y for a point of the page. */
    double blankY(double x, double y) {
        return affine[3] * x + affine[4] * y + affine[5] + shifts[1].at(x / cell, y / cell);
    }

    /** The page's point for one of the blank. The shifts are so small and smooth that one correction inverts them. */
    double[] onPage(double[] point) {
        Affine back = toPage();
        double[] near = back.apply(point);
        return back.apply(
                point[0] - shifts[0].at(near[0] / cell, near[1] / cell),
                point[1] - shifts[1].at(near[0] / cell, near[1] / cell));
    }

    private Affine toPage() {
        double[] back = inverse(Affine.of(
                new double[] {affine[0], affine[1], affine[2]}, new double[] {affine[3], affine[4], affine[5]}));
        return Affine.of(new double[] {back[0], back[1], back[2]}, new double[] {back[3], back[4], back[5]});
    }

    /** Whether the map still is one that a scanner or a camera may give, and has not collapsed on a page that differs. */
    boolean isPlausible(double scale) {
        return Math.abs(Math.log(Math.hypot(affine[0], affine[1]) * scale)) < MOST_STRETCH
                && Math.abs(Math.log(Math.hypot(affine[3], affine[4]) * scale)) < MOST_STRETCH
                && affine[0] * affine[4] > affine[1] * affine[3];
    }

    private void refineAffine(Level pair) {
        BandedSystem normal = new BandedSystem(UNKNOWNS, UNKNOWNS - 1, false);
        double[][] sums = new double[UNKNOWNS][UNKNOWNS];
        double[] step = new double[UNKNOWNS];
        for (int i = 0; i < points.length; i += 2) {
            double x = points[i];
            double y = points[i + 1];
            if (pair.compare(x, y)) {
                double[] row = {pair.dx * x, pair.dx * y, pair.dx, pair.dy * x, pair.dy * y, pair.dy, pair.printed};
                for (int j = 0; j < UNKNOWNS; j++) {
                    step[j] += pair.weight * row[j] * pair.residual;
                    for (int k = 0; k <= j; k++) {
                        sums[j][k] += pair.weight * row[j] * row[k];
                    }
                }
            }
        }
        for (int j = 0; j < UNKNOWNS; j++) {
            for (int k = 0; k <= j; k++) {
                normal.add(j, k, sums[j][k]);
            }
        }
        if (normal.factor()) {
            normal.solve(step, 1);
            for (int j = 0; j < affine.length; j++) {
                affine[j] += step[j];
            }
            gain += step[affine.length];
        }
    }

    /** One Lucas-Kanade step in each cell, on normal equations that are blurred over its neighbours. */
    private void refineShifts(Level pair) {
        Plane[] sums = new Plane[5];
        Arrays.setAll(sums, k -> new Plane(shifts[0].width, shifts[0].height));
        double damping = Double.MIN_NORMAL;
        for (int i = 0; i < points.length; i += 2) {
            if (pair.compare(points[i], points[i + 1])) {
                int row = (int) (points[i + 1] / cell);
                int at = row * shifts[0].width + (int) (points[i] / cell);
                double dx = pair.dx;
                double dy = pair.dy;
                double[] terms = {dx * dx, dx * dy, dy * dy, dx * pair.residual, dy * pair.residual};
                for (int k = 0; k < terms.length; k++) {
                    sums[k].set(at, (float) (sums[k].get(at) + pair.weight * terms[k]));
                }
                damping += DAMPING * pair.weight * (terms[0] + terms[2]) / 2 / shifts[0].size();
            }
        }
        Arrays.setAll(sums, k -> Gaussian.blurred(sums[k], 1));
        for (int at = 0; at < shifts[0].size(); at++) {
            double xx = sums[0].get(at) + damping;
            double xy = sums[1].get(at);
            double yy = sums[2].get(at) + damping;
            double determinant = Math.max(Double.MIN_NORMAL, xx * yy - xy * xy);
            shifts[0].set(
                    at, (float) (shifts[0].get(at) + (yy * sums[3].get(at) - xy * sums[4].get(at)) / determinant));
            shifts[1].set(
                    at, (float) (shifts[1].get(at) + (xx * sums[4].get(at) - xy * sums[3].get(at)) / determinant));
        }
    }

    /** The page and the blank at one level of their pyramids, and what was last measured at a point of them. */
    private final class Level {
        private final Plane page;
        private final double pageFactor;
        private final Plane form;
        private final double formFactor;

        private double printed;
        private double residual;
        private double weight;

        /** The change of the blank's darkness, as the page would show it, for each of the blank's full pixels. */
        private double dx;

        private double dy;

        Level(Plane page, double pageFactor, Plane form, double formFactor) {
            this.page = page;
            this.pageFactor = pageFactor;
            this.form = form;
            this.formFactor = formFactor;
        }

        /** Measures both at a point of the page, and tells whether it lies inside the page. */
        boolean compare(double x, double y) {
            if (x < 0 || y < 0 || x >= (page.width - 1) * pageFactor || y >= (page.height - 1) * pageFactor) {
                return false;
            }
            double u = blankX(x, y) / formFactor;
            double v = blankY(x, y) / formFactor;
            printed = form.at(u, v);
            dx = gain * (form.at(u + 0.5, v) - form.at(u - 0.5, v)) / formFactor;
            dy = gain * (form.at(u, v + 0.5) - form.at(u, v - 0.5)) / formFactor;
            residual = page.at(x / pageFactor, y / pageFactor) - gain * printed;
            weight = 1 / (1 + residual * residual / (ROBUST * ROBUST));
            return true;
        }
    }
}
