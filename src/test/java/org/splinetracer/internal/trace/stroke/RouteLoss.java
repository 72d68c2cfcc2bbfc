package org.splinetracer.internal.trace.stroke;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.trace.stroke.RouteSearch.Route;

/**
 * The negative logarithm of the probability of a sample's true route among the routes in the search's beam. It is taken
 * whenever the true route falls out of the beam, and at the end. The search then goes on from the true route.
 */
final class RouteLoss {
    /** The true route must win by the sample's margin for each wrong connection of a rival, up to this many. */
    private static final int MOST_FAULTS = 2;

    /** A rival that is less probable has no share in the slopes. */
    private static final double NEGLIGIBLE = 0.002;

    private final PenSample sample;
    private final PenModel model;
    private final RouteSearch search;
    private final List<Pass> truth;
    private final Connections right;

    RouteLoss(PenSample sample, PenModel model) {
        this.sample = sample;
        this.model = model;
        search = new RouteSearch(sample.word(), model);
        truth = sample.hasOrder()
                ? sample.route()
                : StrokeArrangement.like(search.best(Progress.NONE), sample.route(), sample.word());
        right = new Connections(truth);
    }

    void addSlopes(AdaGrad descent) {
        Word word = sample.word();
        Route origin = new Route(null, new Visits(word), 0);
        List<Route> beam = List.of(origin);
        Visits visits = origin.visits;
        int done = 0;
        for (int drawn = 0; drawn <= word.size(); drawn++) {
            boolean ends = drawn == word.size();
            do {
                visits = done < truth.size() ? visits.with(truth.get(done++).entry) : visits;
            } while (done < truth.size() && visits.isRepeated);
            Pass last = truth.get(done - 1);
            Pass since = origin.last;
            beam = search.advance(beam);
            List<Route> rivals = beam.stream()
                    .filter(route -> !isSame(route.last, last, since))
                    .toList();
            if (ends || rivals.size() == beam.size()) {
                addSlopes(descent, origin, last, rivals, ends);
                origin = new Route(last, visits, 0);
                beam = List.of(origin);
            }
        }
    }

    private static boolean isSame(Pass a, Pass b, Pass since) {
        return a == since || b == since
                ? a == b
                : a.entry == b.entry && a.in == b.in && isSame(a.previous, b.previous, since);
    }

    /** Adds the slopes for the parts of the routes from a common origin on. */
    private void addSlopes(AdaGrad descent, Route origin, Pass last, List<Route> rivals, boolean ends) {
        double stacking = sample.word().stacking;
        PenModel.Sum sum = model.new Sum(stacking);
        replay(origin, last, ends, sum);
        double own = sum.take();
        double[] costs = rivals.stream()
                .mapToDouble(rival -> costLessMargin(rival, origin))
                .toArray();
        double least = Arrays.stream(costs).reduce(own, Math::min);
        double total = StrictMath.exp(least - own)
                + Arrays.stream(costs).map(cost -> StrictMath.exp(least - cost)).sum();
        double weight = sample.kind().weight;
        replay(origin, last, ends, descent.slope(weight * (1 - StrictMath.exp(least - own) / total), stacking));
        for (int i = 0; i < costs.length; i++) {
            double probability = StrictMath.exp(least - costs[i]) / total;
            if (probability > NEGLIGIBLE) {
                replay(origin, rivals.get(i).last, ends, descent.slope(-weight * probability, stacking));
            }
        }
    }

    /** It is infinite for a route that differs only in an order that the sample does not know. */
    private double costLessMargin(Route rival, Route origin) {
        int faults = 0;
        for (Pass pass = rival.last; pass != origin.last; pass = pass.previous) {
            faults += right.differences(pass).isEmpty() ? 0 : 1;
        }
        return faults == 0 && !sample.hasOrder()
                ? Double.POSITIVE_INFINITY
                : rival.cost - sample.kind().margin * Math.min(faults, MOST_FAULTS);
    }

    /** Reports the cues of a route from an earlier point of it on, as {@link RouteSearch} counts them. */
    void replay(Route origin, Pass last, boolean ends, Cue.Sink sink) {
        Deque<Pass> passes = new ArrayDeque<>();
        for (Pass pass = last; pass != origin.last; pass = pass.previous) {
            passes.addFirst(pass);
        }
        RouteCues cues = search.cues;
        Visits visits = origin.visits;
        for (Pass pass : passes) {
            if (pass.in != null) {
                cues.transition(pass.in, sink);
                cues.onward(pass.previous, pass.in, visits, sink);
            } else {
                replayLift(pass.previous, visits, sink);
                cues.strokeEnd(pass.entry, true, sink);
                cues.penDown(pass.entry, visits, sink);
                cues.jump(pass.previous, pass.entry, visits, sink);
            }
            if (visits.has(pass.entry)) {
                cues.laterPass(pass.entry, sink);
            } else {
                cues.firstPass(pass.entry, sink);
                for (int later : visits.rest) {
                    cues.precedence(pass.entry.index / 2, later, sink);
                }
            }
            visits = visits.with(pass.entry);
        }
        replayLift(ends ? last : null, visits, sink);
    }

    private void replayLift(Pass last, Visits visits, Cue.Sink sink) {
        if (last != null) {
            search.cues.strokeEnd(last.exit, false, sink);
            search.cues.stroke(last, visits, sink);
        }
    }
}
