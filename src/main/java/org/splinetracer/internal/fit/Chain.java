package org.splinetracer.internal.fit;

import org.jspecify.annotations.Nullable;

/**
 * A whole curve with its feet, as linked vertices, so that a few can be lent to a {@link Patch} and taken back, one
 * fewer, in constant time. It holds lengths of spans and offsets into them rather than parameters, so a ring has no seam.
 */
final class Chain {
    /** A free point moves two spans on each side, and those are shaped by two further knots. */
    private static final int SURROUNDING = 4;

    /** A vertex, with the span that starts at its knot. At each end of an open chain one link lends only its knot. */
    static final class Link {
        private final double[] point = new double[Patch.AXES];
        private @Nullable Anchor anchor;
        private double length;
        private int firstStation;
        private int stations;

        /** At an end of an open chain, the link itself. */
        Link previous = this;

        Link next = this;

        /** Whether the knot may be moved or removed: it is no end, and its point is not anchored. */
        boolean loose;

        /** Whether the knot has resisted removal since its surroundings last changed. */
        boolean tried;

        /** How near the last such try came, as a share of the tolerance. */
        double miss;
    }

    private final Track track;
    private final double[] offset;
    private final double[] error;
    private Link first;
    private int size;

    // What the patch has borrowed.
    private Link[] lent = {};
    private int freeFrom;
    private int freeTo;

    /** The chain of a patch that is a whole curve. */
    Chain(Feet feet) {
        Patch patch = feet.patch;
        track = feet.track;
        offset = new double[track.size];
        error = new double[track.size];
        lent = new Link[patch.size];
        int from = patch.ring ? Patch.FIRST_SPAN : 0;
        int to = patch.ring ? patch.endSpan() : patch.size;
        for (int v = from; v < to; v++) {
            lent[v] = new Link();
            lent[v].anchor = patch.anchors[v];
            lent[v].loose = patch.ring || (v > Patch.FIRST_SPAN && v < patch.endSpan() && patch.anchors[v] == null);
            if (v > from) {
                connect(lent[v - 1], lent[v]);
            }
        }
        first = lent[from];
        size = to - from;
        if (patch.ring) {
            connect(lent[to - 1], first);
        }
        freeFrom = from;
        freeTo = to;
        takeBack(feet);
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

    /** The whole curve with all its feet. */
    Feet whole() {
        Feet feet = new Feet(track, new Patch(track.dimension));
        int vertices = track.closed ? size + Patch.MARGIN : size;
        fill(feet, track.closed ? first.previous.previous : first, vertices, track.closed);
        feet.patch.free(1, vertices - 1);
        feet.sortIntoSpans();
        return feet;
    }

    /**
     * Fills the patch of these feet with {@code count} links from {@code link}, and {@code reach} more on each side, all
     * of which will be free. A ring too short for that is lent whole.
     *
     * @return the vertex of {@code link} in the patch
     */
    int lend(Feet feet, Link link, int count, int reach) {
        boolean whole = track.closed && count + 2 * reach + SURROUNDING > size;
        int wanted = whole ? Patch.FIRST_SPAN + (size - count + 1) / 2 : reach + SURROUNDING;
        int before = 0;
        Link from = link;
        for (; before < wanted && from.previous != from; before++) {
            from = from.previous;
        }
        int vertices = before + 1;
        int most = whole ? size + Patch.MARGIN : before + count + reach + SURROUNDING;
        for (Link to = link; vertices < most && to.next != to; to = to.next) {
            vertices++;
        }
        freeFrom = whole ? Patch.FIRST_SPAN : Math.max(1, before - reach);
        freeTo = whole ? Patch.FIRST_SPAN + size : Math.min(vertices - 1, before + count + reach);
        fill(feet, from, vertices, whole);
        return before;
    }

    private void fill(Feet feet, Link from, int vertices, boolean ring) {
        Patch patch = feet.patch;
        patch.reset(vertices, ring);
        if (lent.length < vertices) {
            lent = new Link[vertices];
        }
        Link link = from;
        double knot = 0 - from.length - from.next.length;
        int stations = 0;
        for (int v = 0; v < vertices; v++, link = link.next) {
            knot = v == Patch.FIRST_SPAN ? 0 : knot;
            lent[v] = link;
            patch.knots[v] = knot;
            patch.anchors[v] = link.anchor;
            System.arraycopy(link.point, 0, patch.points, v * Patch.AXES, Patch.AXES);
            knot += link.length;
            stations += link.stations;
        }
        feet.clear(Math.min(stations, track.size));
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            addFeet(feet, lent[v], patch.knots[v], patch.knots[v + 1]);
        }
    }

    private void addFeet(Feet feet, Link link, double start, double end) {
        for (int i = 0, station = link.firstStation; i < link.stations; i++, station = track.next(station)) {
            double u = start + offset[station];
            feet.add(station, u < end ? u : end, error[station]);
        }
    }

    /** The last station before what is lent, or -1 at the start of an open track. */
    int stationBefore() {
        return track.before(lent[Patch.FIRST_SPAN].firstStation);
    }

    /** Frees the points that were lent to be free, of which the patch has since dropped {@code dropped}. */
    void free(Patch patch, int dropped) {
        patch.free(freeFrom, freeTo - dropped);
    }

    /** Takes back a patch that has dropped this vertex. */
    void takeBackWithout(Feet feet, int vertex) {
        Link gone = lent[vertex];
        connect(gone.previous, gone.next);
        first = first == gone ? gone.next : first;
        size--;
        freeTo--;
        System.arraycopy(lent, vertex + 1, lent, vertex, feet.patch.size - vertex);
        takeBack(feet);
    }

    /** Takes back the patch as it now is, with its feet. */
    void takeBack(Feet feet) {
        Patch patch = feet.patch;
        for (int v = freeFrom; v < freeTo; v++) {
            System.arraycopy(patch.points, v * Patch.AXES, lent[v].point, 0, Patch.AXES);
            lent[v].tried = false;
        }
        int station = lent[Patch.FIRST_SPAN].firstStation;
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            lent[v].length = patch.knots[v + 1] - patch.knots[v];
            lent[v].firstStation = station;
            lent[v].stations = feet.firstIn[v + 1] - feet.firstIn[v];
            for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++, station = track.next(station)) {
                offset[station] = feet.u[k] - patch.knots[v];
                error[station] = feet.error[k];
            }
        }
    }
}
