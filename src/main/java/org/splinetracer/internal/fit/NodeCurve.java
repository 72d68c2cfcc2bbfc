package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.splinetracer.curve.TSpline;

/** A T-spline through some stations of a track, held against all of them. */
final class NodeCurve {
    /** A station that asks to be a node, with its error as a share of its allowance. */
    static final class Stray {
        final int station;
        final double error;

        Stray(int station, double error) {
            this.station = station;
            this.error = error;
        }
    }

    final TSpline tSpline;
    final Feet feet;
    private final Track track;

    /** The station of each node; on a closed track, also that of the first node one turn later. */
    private final int[] stations;

    private final double[] parameters;

    NodeCurve(Track track, TSpline tSpline, int[] nodes) {
        this.track = track;
        this.tSpline = tSpline;
        int gaps = track.closed ? nodes.length : nodes.length - 1;
        stations = Arrays.copyOf(nodes, gaps + 1);
        stations[gaps] = track.gaps();
        parameters = Arrays.copyOf(tSpline.parameters(), gaps + 1);
        parameters[gaps] = tSpline.spline().end();
        feet = Feet.at(track, Patch.of(tSpline.spline()), proportionalParameters());
        for (int gap = 0, span = Patch.FIRST_SPAN; gap < gaps; gap++) {
            span = feet.project(
                    stations[gap] + 1, stations[gap + 1], parameters[gap], parameters[gap + 1], span, Feet.NEAR_ENOUGH);
        }
        feet.sortIntoSpans();
        if (track.hasWidths) {
            fitWidths();
        }
    }

    private double[] proportionalParameters() {
        double[] u = new double[track.along.length];
        for (int gap = 0; gap + 1 < stations.length; gap++) {
            double start = track.along[stations[gap]];
            double rate = (parameters[gap + 1] - parameters[gap]) / (track.along[stations[gap + 1]] - start);
            for (int k = stations[gap]; k <= stations[gap + 1]; k++) {
                u[k] = parameters[gap] + rate * (track.along[k] - start);
            }
        }
        return u;
    }

    private void fitWidths() {
        Patch patch = feet.patch;
        for (int v = 0; v < patch.size; v++) {
            int near = Math.min(feet.count - 1, feet.firstIn[Math.max(Patch.FIRST_SPAN, Math.min(patch.endSpan(), v))]);
            patch.points[v * Patch.AXES + Patch.WIDTH] = track.points[near * Patch.AXES + Patch.WIDTH];
        }
        patch.free(1, patch.size - 1);
        new LeastSquares(patch).fitWidths(feet);
    }

    /** The stations that are nodes. */
    BitSet nodes() {
        BitSet nodes = new BitSet();
        Arrays.stream(stations).map(track::index).forEach(nodes::set);
        return nodes;
    }

    int pointCount() {
        return tSpline.spline().dPoints().size();
    }

    /** For each gap that holds any of these stations, the one farthest from the curve. */
    List<Stray> farthestAmong(BitSet candidates) {
        List<Stray> strays = new ArrayList<>();
        for (int gap = 0; gap + 1 < stations.length; gap++) {
            int farthest = -1;
            for (int k = stations[gap] + 1; k < stations[gap + 1]; k++) {
                if (candidates.get(k) && (farthest < 0 || feet.error[k] > feet.error[farthest])) {
                    farthest = k;
                }
            }
            if (farthest >= 0) {
                strays.add(new Stray(farthest, feet.error[farthest]));
            }
        }
        return strays;
    }

    /** For each gap that breaks the tolerance, the station farthest from the curve, or the middle one if none is far. */
    List<Stray> strays() {
        BitSet broken = brokenGaps();
        List<Stray> strays = new ArrayList<>();
        for (int gap = broken.nextSetBit(0); gap >= 0; gap = broken.nextSetBit(gap + 1)) {
            int farthest = (stations[gap] + stations[gap + 1]) / 2;
            double worst = 1;
            for (int k = stations[gap] + 1; k < stations[gap + 1]; k++) {
                if (feet.error[k] > worst) {
                    worst = feet.error[k];
                    farthest = k;
                }
            }
            if (farthest > stations[gap]) {
                strays.add(new Stray(farthest, worst));
            }
        }
        return strays;
    }

    private BitSet brokenGaps() {
        Patch patch = feet.patch;
        Corridor corridor = new Corridor(feet);
        int gaps = stations.length - 1;
        BitSet broken = new BitSet();
        for (int gap = 0; gap < gaps; gap++) {
            for (int k = stations[gap] + 1; k < stations[gap + 1]; k++) {
                broken.set(gap, broken.get(gap) || feet.error[k] > 1);
            }
        }
        for (int v = Patch.FIRST_SPAN, gap = 0; v < patch.endSpan(); v++) {
            while (gap + 1 < gaps && patch.knots[v] >= parameters[gap + 1]) {
                gap++;
            }
            if (!corridor.holds(v, track.before(0)) || !corridor.widthsHold(v)) {
                broken.set(gap);
                // A gap with no station to add can only be helped by its neighbours.
                if (stations[gap + 1] == stations[gap] + 1) {
                    broken.set(track.closed ? (gap + gaps - 1) % gaps : Math.max(0, gap - 1));
                    broken.set(track.closed ? (gap + 1) % gaps : Math.min(gaps - 1, gap + 1));
                }
            }
        }
        return broken;
    }
}
