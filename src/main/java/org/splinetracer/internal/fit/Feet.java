package org.splinetracer.internal.fit;

/**
 * Stations of a track, each matched with a place on a patch: its foot. The feet keep the order of the stations, which is
 * what carries a fit through crossings and along retraced parts.
 */
final class Feet {
    /** A foot is found once it is this share of the allowance from the true one, which adds 0.1 % to a full error. */
    static final double NEAR_ENOUGH = 0.05;

    private static final double EXACT = 1e-4;
    private static final int NEWTON_STEPS = 6;

    /** A station whose error peaks above this share of its allowance may decide a fit, so no selection leaves it out. */
    private static final double CRITICAL = 0.75;

    /** Lawson's rule alone would starve a station for good whose error once passed through zero. */
    private static final double LEAST_EMPHASIS = 0.1;

    final Track track;
    final Patch patch;
    int count;
    int[] station = {};
    double[] u = {};

    /** The distance from each station to its foot, as a share of the station's allowance. */
    double[] error = {};

    /** Each station's weight in a sum of squared distances. */
    double[] weight = {};

    /** The feet in span v are those from {@code firstIn[v]} up to {@code firstIn[v + 1]}. */
    int[] firstIn = {};

    /** Where each foot of a selection stands among those that it was selected from. */
    private int[] source = {};

    private double[] scratch = {};

    Feet(Track track, Patch patch) {
        this.track = track;
        this.patch = patch;
    }

    /** Every station, with its foot at the given parameter of a patch that is the whole curve. */
    static Feet at(Track track, Patch patch, double[] parameters) {
        Feet feet = new Feet(track, patch);
        feet.clear(track.size);
        for (int i = 0; i < track.size; i++) {
            feet.add(i, parameters[i], 0);
        }
        feet.sortIntoSpans();
        return feet;
    }

    void clear(int capacity) {
        count = 0;
        if (u.length < capacity) {
            int room = Math.min(track.size, 2 * capacity);
            station = new int[room];
            u = new double[room];
            error = new double[room];
            weight = new double[room];
            source = new int[room];
            scratch = new double[room];
        }
    }

    void add(int index, double parameter, double lastError) {
        station[count] = index;
        u[count] = parameter;
        error[count] = lastError;
        weight[count++] = track.weight[index];
    }

    void sortIntoSpans() {
        if (firstIn.length < patch.size) {
            firstIn = new int[patch.size];
        }
        int k = 0;
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            while (k < count && u[k] < patch.knots[v] && v > Patch.FIRST_SPAN) {
                k++;
            }
            firstIn[v] = k;
        }
        firstIn[patch.endSpan()] = count;
    }

    /** Becomes a selection of about {@code perSpan} of these feet in each span, and the critical ones. */
    void select(Feet all, int perSpan) {
        all.sortIntoSpans();
        clear(all.count);
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            double step = (patch.knots[v + 1] - patch.knots[v]) / perSpan;
            double due = patch.knots[v] + step / 2;
            for (int k = all.firstIn[v]; k < all.firstIn[v + 1]; k++) {
                boolean isDue = all.u[k] >= due || k == all.count - 1 || all.u[k + 1] - all.u[k] > step;
                if (isDue || all.isCritical(k)) {
                    source[count] = k;
                    add(all.station[k], all.u[k], all.error[k]);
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

    /** Moves these feet along with a selection of them, and the others in proportion. */
    void follow(Feet selection) {
        double before = patch.start();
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

    /** Slides each foot to the nearest place within its reach, keeps their order, and returns the worst error. */
    double project(double nearEnough) {
        project(0, count, patch.start(), patch.end(), Patch.FIRST_SPAN, nearEnough);
        sortIntoSpans();
        return worst();
    }

    /**
     * Projects some of the feet within a range of parameters. They must then be sorted into spans.
     *
     * @param near a span near the first of them
     * @return a span near the last
     */
    int project(int from, int to, double low, double high, int near, double nearEnough) {
        boolean ordered = true;
        int v = near;
        for (int k = from; k < to; k++) {
            v = slide(k, v, nearEnough, low, high);
            ordered &= k == from || u[k] >= u[k - 1];
        }
        if (!ordered) {
            restoreOrder(from, to, near);
        }
        return v;
    }

    /** Takes the errors with the feet where they are. */
    void measure() {
        project(Double.POSITIVE_INFINITY);
    }

    /** Finds each foot exactly, between its neighbours, so that no error can grow. */
    void sharpen() {
        int v = Patch.FIRST_SPAN;
        for (int k = 0; k < count; k++) {
            v = slide(k, v, EXACT, k > 0 ? u[k - 1] : patch.start(), k + 1 < count ? u[k + 1] : patch.end());
        }
        sortIntoSpans();
    }

    /** Newton's method on the squared distance, which takes only steps that gain. Returns a span near the foot. */
    private int slide(int k, int near, double nearEnough, double low, double high) {
        int at = Patch.AXES * station[k];
        double allowance = track.allowance[station[k]];
        double enough = nearEnough * allowance;
        double least = Double.POSITIVE_INFINITY;
        double trial = u[k];
        int v = near;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Span span = patch.spans[v];
            if (!(trial > span.start && trial < span.end && trial >= low && trial <= high)) {
                trial = trial < low ? low : trial > high ? high : trial;
                v = patch.spanOf(trial, v);
                span = patch.spans[v];
            }
            span.visit(trial);
            double x = track.points[at] - span.x;
            double y = track.points[at + 1] - span.y;
            double z = track.points[at + 2] - span.z;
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

    /** The mean of the greatest parameter so far and the least to come is the nearest ordered list, by the largest move. */
    private void restoreOrder(int from, int to, int near) {
        double least = patch.end();
        for (int k = to - 1; k >= from; k--) {
            least = u[k] < least ? u[k] : least;
            scratch[k] = least;
        }
        double greatest = patch.start();
        int v = near;
        for (int k = from; k < to; k++) {
            greatest = u[k] > greatest ? u[k] : greatest;
            if (greatest > scratch[k]) {
                u[k] = (greatest + scratch[k]) / 2;
                v = patch.spanOf(u[k], v);
                error[k] = distance(k, patch.spans[v]) / track.allowance[station[k]];
            }
        }
    }

    private double distance(int k, Span span) {
        int at = Patch.AXES * station[k];
        span.visit(u[k]);
        return Span.length(track.points[at] - span.x, track.points[at + 1] - span.y, track.points[at + 2] - span.z);
    }

    /** The distance from a station to its foot, as last projected. */
    double distance(int k) {
        return error[k] * track.allowance[station[k]];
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
    void emphasizeWorst() {
        double squares = 0;
        double total = 0;
        for (int k = 0; k < count; k++) {
            double emphasis = weight[k] / track.weight[station[k]];
            squares += emphasis * error[k] * error[k];
            total += emphasis;
        }
        double usual = Math.sqrt(squares / total);
        for (int k = 0; k < count; k++) {
            weight[k] = Math.max(weight[k] * error[k] / usual, LEAST_EMPHASIS * track.weight[station[k]]);
        }
    }
}
