package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;
import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

import org.jspecify.annotations.Nullable;

/**
 * A whole curve with its foot points, as a linked list of vertices. A few vertices can be checked out into a {@link
 * LocalSpline} and checked in again, one fewer, in constant time. The list holds the lengths of spans and offsets into
 * them, not parameters, so a periodic curve has no seam.
 */
final class LinkedSpline {
    /** A free point moves two spans on each side, and those are shaped by two further knots. */
    private static final int SURROUNDING = 4;

    /** A vertex, with the span that starts at its knot. The first and last link of an open curve supply only a knot. */
    static final class Link {
        private final double[] point = new double[AXES];
        private @Nullable EndCondition condition;
        private double length;
        private int firstTarget;
        private int targetCount;

        /** At an end of an open curve, this is the link itself. */
        Link previous = this;

        Link next = this;

        /** Whether the knot may be moved or removed: it is not an end, and no end condition determines its point. */
        boolean removable;

        /** Whether removing the knot has failed since its neighbours last changed. */
        boolean tried;

        /** The error of that attempt, as a share of the tolerance. */
        double miss;
    }

    private final Targets targets;
    private final double[] offset;
    private final double[] error;
    private Link first;
    private int size;

    // The links that are checked out, and the range of those that may move.
    private Link[] checkedOut = {};
    private int freeFrom;
    private int freeTo;

    /** The list of a spline that is a whole curve. */
    LinkedSpline(FootPoints feet) {
        LocalSpline local = feet.local;
        targets = feet.targets;
        offset = new double[targets.size];
        error = new double[targets.size];
        checkedOut = new Link[local.size];
        int from = local.periodic ? FIRST_SPAN : 0;
        int to = local.periodic ? local.endSpan() : local.size;
        for (int v = from; v < to; v++) {
            checkedOut[v] = new Link();
            checkedOut[v].condition = local.conditions[v];
            checkedOut[v].removable =
                    local.periodic || (v > FIRST_SPAN && v < local.endSpan() && local.conditions[v] == null);
            if (v > from) {
                connect(checkedOut[v - 1], checkedOut[v]);
            }
        }
        first = checkedOut[from];
        size = to - from;
        if (local.periodic) {
            connect(checkedOut[to - 1], first);
        }
        freeFrom = from;
        freeTo = to;
        checkIn(feet);
    }

    private static void connect(Link before, Link after) {
        before.next = after;
        after.previous = before;
    }

    Link first() {
        return first;
    }

    /** The number of links. */
    int size() {
        return size;
    }

    /** The whole curve with all its foot points. */
    FootPoints whole() {
        FootPoints feet = new FootPoints(targets, new LocalSpline(targets.dimension));
        int vertices = targets.closed ? size + LocalSpline.MARGIN : size;
        fill(feet, targets.closed ? first.previous.previous : first, vertices, targets.closed);
        feet.local.free(1, vertices - 1);
        feet.sortIntoSpans();
        return feet;
    }

    /**
     * Copies {@code count} links from {@code link}, and {@code reach} more on each side, into the spline of these foot
     * points. All of them will be free to move. A periodic curve that is too short for that is copied whole.
     *
     * @return the index of {@code link}'s vertex in that spline
     */
    int checkOut(FootPoints feet, Link link, int count, int reach) {
        boolean whole = targets.closed && count + 2 * reach + SURROUNDING > size;
        int wanted = whole ? FIRST_SPAN + (size - count + 1) / 2 : reach + SURROUNDING;
        int before = 0;
        Link from = link;
        for (; before < wanted && from.previous != from; before++) {
            from = from.previous;
        }
        int vertices = before + 1;
        int most = whole ? size + LocalSpline.MARGIN : before + count + reach + SURROUNDING;
        for (Link to = link; vertices < most && to.next != to; to = to.next) {
            vertices++;
        }
        freeFrom = whole ? FIRST_SPAN : Math.max(1, before - reach);
        freeTo = whole ? FIRST_SPAN + size : Math.min(vertices - 1, before + count + reach);
        fill(feet, from, vertices, whole);
        return before;
    }

    private void fill(FootPoints feet, Link from, int vertices, boolean periodic) {
        LocalSpline local = feet.local;
        local.reset(vertices, periodic);
        if (checkedOut.length < vertices) {
            checkedOut = new Link[vertices];
        }
        Link link = from;
        double knot = 0 - from.length - from.next.length;
        int targetCount = 0;
        for (int v = 0; v < vertices; v++, link = link.next) {
            knot = v == FIRST_SPAN ? 0 : knot;
            checkedOut[v] = link;
            local.knots[v] = knot;
            local.conditions[v] = link.condition;
            System.arraycopy(link.point, 0, local.points, v * AXES, AXES);
            knot += link.length;
            targetCount += link.targetCount;
        }
        feet.clear(Math.min(targetCount, targets.size));
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            addFeet(feet, checkedOut[v], local.knots[v], local.knots[v + 1]);
        }
    }

    private void addFeet(FootPoints feet, Link link, double start, double end) {
        for (int i = 0, target = link.firstTarget; i < link.targetCount; i++, target = targets.next(target)) {
            double u = start + offset[target];
            feet.add(target, u < end ? u : end, error[target]);
        }
    }

    /** The last target before the part that is checked out, or -1 at the start of an open curve. */
    int targetBefore() {
        return targets.before(checkedOut[FIRST_SPAN].firstTarget);
    }

    /** Frees the points that were checked out, of which {@code dropped} have since been removed. */
    void free(LocalSpline local, int dropped) {
        local.free(freeFrom, freeTo - dropped);
    }

    /** Checks in a spline from which this vertex was removed. */
    void checkInWithout(FootPoints feet, int vertex) {
        Link gone = checkedOut[vertex];
        connect(gone.previous, gone.next);
        first = first == gone ? gone.next : first;
        size--;
        freeTo--;
        System.arraycopy(checkedOut, vertex + 1, checkedOut, vertex, feet.local.size - vertex);
        checkIn(feet);
    }

    /** Checks in the spline as it now is, with its foot points. */
    void checkIn(FootPoints feet) {
        LocalSpline local = feet.local;
        for (int v = freeFrom; v < freeTo; v++) {
            System.arraycopy(local.points, v * AXES, checkedOut[v].point, 0, AXES);
            checkedOut[v].tried = false;
        }
        int target = checkedOut[FIRST_SPAN].firstTarget;
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            checkedOut[v].length = local.knots[v + 1] - local.knots[v];
            checkedOut[v].firstTarget = target;
            checkedOut[v].targetCount = feet.firstIn[v + 1] - feet.firstIn[v];
            for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++, target = targets.next(target)) {
                offset[target] = feet.u[k] - local.knots[v];
                error[target] = feet.error[k];
            }
        }
    }
}
