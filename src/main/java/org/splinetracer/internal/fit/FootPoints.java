package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;
import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

/**
 * For each target, the parameter of its nearest point on a spline, which is its foot point. The foot points keep the
 * order of the targets, which lets a fit follow crossings and retraced parts.
 */
final class FootPoints {
    /** Projection stops within this share of the allowance from the true foot point. That adds 0.1 % to an error. */
    static final double NEAR_ENOUGH = 0.05;

    private static final double EXACT = 1e-4;
    private static final int NEWTON_STEPS = 6;

    /** A target whose error peaks above this share of its allowance is in every selection. */
    private static final double CRITICAL = 0.75;

    /** The least weight, since under Lawson's rule a target whose error was once zero would never count again. */
    private static final double LEAST_EMPHASIS = 0.1;

    final Targets targets;
    final LocalSpline local;
    int count;
    int[] target = {};
    double[] u = {};

    /** The distance from each target to its foot point, as a share of the target's allowance. */
    double[] error = {};

    /** Each target's weight in a sum of squared distances. */
    double[] weight = {};

    /** The foot points in span v are those from {@code firstIn[v]} up to {@code firstIn[v + 1]}. */
    int[] firstIn = {};

    /** Where each foot point of a selection stands among those that it was selected from. */
    private int[] source = {};

    FootPoints(Targets targets, LocalSpline local) {
        this.targets = targets;
        this.local = local;
    }

    /** Every target, with its foot point at the given parameter of a spline that is the whole curve. */
    static FootPoints at(Targets targets, LocalSpline local, double[] parameters) {
        FootPoints feet = new FootPoints(targets, local);
        feet.clear(targets.size);
        for (int i = 0; i < targets.size; i++) {
            feet.add(i, parameters[i], 0);
        }
        feet.sortIntoSpans();
        return feet;
    }

    void clear(int capacity) {
        count = 0;
        if (u.length < capacity) {
            int room = Math.min(targets.size, 2 * capacity);
            target = new int[room];
            u = new double[room];
            error = new double[room];
            weight = new double[room];
            source = new int[room];
        }
    }

    void add(int index, double parameter, double lastError) {
        target[count] = index;
        u[count] = parameter;
        error[count] = lastError;
        weight[count++] = targets.weight[index];
    }

    void sortIntoSpans() {
        if (firstIn.length < local.size) {
            firstIn = new int[local.size];
        }
        int k = 0;
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            while (k < count && u[k] < local.knots[v] && v > FIRST_SPAN) {
                k++;
            }
            firstIn[v] = k;
        }
        firstIn[local.endSpan()] = count;
    }

    /** Selects about {@code perSpan} of the given foot points in each span, and those with a critical error. */
    void select(FootPoints all, int perSpan) {
        all.sortIntoSpans();
        clear(all.count);
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            double step = (local.knots[v + 1] - local.knots[v]) / perSpan;
            double due = local.knots[v] + step / 2;
            for (int k = all.firstIn[v]; k < all.firstIn[v + 1]; k++) {
                boolean isDue = all.u[k] >= due || k == all.count - 1 || all.u[k + 1] - all.u[k] > step;
                if (isDue || all.isCritical(k)) {
                    source[count] = k;
                    add(all.target[k], all.u[k], all.error[k]);
                }
                if (isDue) {
                    due = Math.max(due, all.u[k] - step / 2) + step;
                }
            }
        }
        sortIntoSpans();
    }

    private boolean isCritical(int k) {
        return error[k] > CRITICAL && k > 0 && error[k] > error[k - 1] && error[k] >= error[k + 1];
    }

    /** Moves the selected foot points to where the selection has them, and the others in proportion. */
    void follow(FootPoints selection) {
        double before = local.start();
        double after = before;
        int k = 0;
        for (int j = 0; j < selection.count; j++) {
            double nextBefore = u[selection.source[j]];
            double rate = nextBefore > before ? (selection.u[j] - after) / (nextBefore - before) : 0;
            for (; k < selection.source[j]; k++) {
                u[k] = after + rate * (u[k] - before);
            }
            before = nextBefore;
            after = selection.u[j];
            u[k++] = after;
        }
    }

    /** Projects each target from its last foot point, keeps their order, and returns the worst error. */
    double project(double nearEnough) {
        project(0, count, local.start(), local.end(), FIRST_SPAN, nearEnough);
        sortIntoSpans();
        return worst();
    }

    /**
     * Projects some of the foot points within a range of parameters. They must then be sorted into spans.
     *
     * @param near a span near the first of them
     * @return a span near the last
     */
    int project(int from, int to, double low, double high, int near, double nearEnough) {
        boolean ordered = true;
        int v = near;
        for (int k = from; k < to; k++) {
            v = projectOne(k, v, nearEnough, low, high);
            ordered &= k == from || u[k] >= u[k - 1];
        }
        if (!ordered) {
            restoreOrder(from, to, near);
        }
        return v;
    }

    /** Computes the errors without moving the foot points. */
    void measure() {
        project(Double.POSITIVE_INFINITY);
    }

    /** Finds each foot point exactly, between its neighbours, so that no error can grow. */
    void projectExactly() {
        int v = FIRST_SPAN;
        for (int k = 0; k < count; k++) {
            v = projectOne(k, v, EXACT, k > 0 ? u[k - 1] : local.start(), k + 1 < count ? u[k + 1] : local.end());
        }
        sortIntoSpans();
    }

    /** Newton's method on the squared distance, taking only steps that reduce it. Returns a span near the foot point. */
    private int projectOne(int k, int near, double nearEnough, double low, double high) {
        int at = AXES * target[k];
        double allowance = targets.allowance[target[k]];
        double enough = nearEnough * allowance;
        double least = Double.POSITIVE_INFINITY;
        double trial = u[k];
        int v = near;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Span span = local.spans[v];
            if (!(trial > span.start && trial < span.end && trial >= low && trial <= high)) {
                trial = trial < low ? low : trial > high ? high : trial;
                v = local.spanOf(trial, v);
                span = local.spans[v];
            }
            span.evaluate(trial);
            double x = targets.points[at] - span.x;
            double y = targets.points[at + 1] - span.y;
            double z = targets.points[at + 2] - span.z;
            double squared = x * x + y * y + z * z;
            if (!(squared < least)) {
                trial = (trial + u[k]) / 2;
                continue;
            }
            least = squared;
            u[k] = trial;
            double ahead = x * span.dx + y * span.dy + z * span.dz;
            double squaredSpeed = span.dx * span.dx + span.dy * span.dy + span.dz * span.dz;
            if (!(ahead * ahead > enough * enough * squaredSpeed)) {
                break;
            }
            double bend = x * span.ddx + y * span.ddy + z * span.ddz;
            double move = ahead / (bend < squaredSpeed / 2 ? squaredSpeed - bend : squaredSpeed / 2);
            double reach = span.end - span.start;
            trial += move > reach ? reach : move < -reach ? -reach : move;
        }
        error[k] = Math.sqrt(least) / allowance;
        return v;
    }

    /**
     * Orders the parameters with the least maximum change: each becomes the mean of the greatest before it and the
     * least after.
     */
    private void restoreOrder(int from, int to, int near) {
        double[] leastAhead = new double[to - from];
        double least = local.end();
        for (int k = to - 1; k >= from; k--) {
            least = u[k] < least ? u[k] : least;
            leastAhead[k - from] = least;
        }
        double greatest = local.start();
        int v = near;
        for (int k = from; k < to; k++) {
            greatest = u[k] > greatest ? u[k] : greatest;
            if (greatest > leastAhead[k - from]) {
                u[k] = (greatest + leastAhead[k - from]) / 2;
                v = projectOne(k, v, Double.POSITIVE_INFINITY, u[k], u[k]);
            }
        }
    }

    /** The distance from a target to its foot point, as last projected. */
    double distance(int k) {
        return error[k] * targets.allowance[target[k]];
    }

    double worst() {
        double worst = 0;
        for (int k = 0; k < count; k++) {
            worst = error[k] > worst ? error[k] : worst;
        }
        return worst;
    }

    /** The weighted sum of the squared distances. */
    double cost() {
        double cost = 0;
        for (int k = 0; k < count; k++) {
            double distance = distance(k);
            cost += weight[k] * distance * distance;
        }
        return cost;
    }

    /** Lawson's rule: weights grow with the errors, so that least squares tends to the least largest error. */
    void reweightByError() {
        double squares = 0;
        double total = 0;
        for (int k = 0; k < count; k++) {
            double emphasis = weight[k] / targets.weight[target[k]];
            squares += emphasis * error[k] * error[k];
            total += emphasis;
        }
        double usual = Math.sqrt(squares / total);
        for (int k = 0; k < count; k++) {
            weight[k] = Math.max(weight[k] * error[k] / usual, LEAST_EMPHASIS * targets.weight[target[k]]);
        }
    }
}
