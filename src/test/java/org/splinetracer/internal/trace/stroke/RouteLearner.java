package org.splinetracer.internal.trace.stroke;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.splinetracer.base.Progress;

/**
 * Fits the costs of a {@link PenModel} so that the true routes become the likeliest. The search runs on each sample.
 * Whenever the true route falls out of the beam, and at the end, one step of AdaGrad raises its probability among the
 * routes in the beam, and the search goes on from the true route. The result is the mean of the models on the way.
 */
final class RouteLearner {
    private static final int EPOCHS = 2;
    private static final double RATE = 0.2;

    /** The weight of the differences between neighbouring knots, which keeps the costs of rare values sensible. */
    private static final double SMOOTHING = 0.002;

    /** In a drawing, the true route must win by this much for each wrong connection of a rival, up to two. */
    private static final double DRAWING_MARGIN = 2;

    /**
     * The costs that are set and not fitted. They hold geometry that the alignment is too coarse to teach, such as that
     * strokes which cross narrow to one pen's width, and those which touch do not.
     */
    private static final Map<Cue, double[]> FIXED = Map.of(
            Cue.CROSSING_WIDTH, new double[] {0, 0, 0, 2.5, 5},
            Cue.BREAKS_CROSSING, new double[] {3},
            Cue.BEND, new double[] {0.25},
            Cue.THROUGH_SHARED, new double[] {-0.15},
            Cue.WIDTH_RATIO, new double[] {1});

    private final PenModel model = new PenModel();
    private final AdaGrad descent = new AdaGrad(model, RATE, SMOOTHING);
    private final Set<Cue> fitted = EnumSet.complementOf(EnumSet.of(Cue.MARGIN, Cue.JUNCTION_SIZE));

    /** Of the sample at hand: its true connections, the margin for a wrong one, and whether its order is known. */
    private Connections right;

    private double penalty;
    private boolean ordered;

    private RouteLearner() {
        FIXED.forEach((cue, costs) -> System.arraycopy(costs, 0, model.costs(cue), 0, cue.knots));
        fitted.removeAll(FIXED.keySet());
    }

    static PenModel fit(List<PenSample> samples) {
        RouteLearner learner = new RouteLearner();
        PenModel mean = new PenModel();
        List<PenSample> order = new ArrayList<>(samples);
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(order, new Random(epoch));
            for (PenSample sample : order) {
                learner.learn(sample);
                if (epoch >= EPOCHS / 2) {
                    learner.addTo(mean, 1.0 / (EPOCHS - EPOCHS / 2) / order.size());
                }
            }
        }
        return mean;
    }

    private void addTo(PenModel sum, double share) {
        for (Cue cue : Cue.values()) {
            for (int knot = 0; knot < cue.knots; knot++) {
                sum.costs(cue)[knot] += share * model.costs(cue)[knot];
            }
        }
    }

    private void learn(PenSample sample) {
        Word word = sample.word();
        RouteSearch search = new RouteSearch(word, model, RouteSearch.WIDTH);
        ordered = sample.kind() != PenSample.Kind.DRAWING || sample.strokes().size() == 1;
        List<Pass> truth = ordered ? sample.route() : arranged(word, sample.route(), search.best(Progress.NONE));
        right = new Connections(truth);
        penalty = sample.kind() == PenSample.Kind.DRAWING ? DRAWING_MARGIN : 0;
        RouteSearch.Route origin = new RouteSearch.Route(null, new Visits(word), 0);
        List<RouteSearch.Route> beam = List.of(origin);
        Visits visits = origin.visits;
        int done = 0;
        for (int drawn = 0; drawn <= word.size(); drawn++) {
            boolean ends = drawn == word.size();
            do {
                visits = done < truth.size() ? visits.with(truth.get(done++).entry) : visits;
            } while (done < truth.size() && visits.isRepeated);
            Pass last = truth.get(done - 1);
            beam = search.advance(beam);
            Pass since = origin.last;
            List<RouteSearch.Route> rivals = beam.stream()
                    .filter(route -> !isSame(route.last, last, since))
                    .toList();
            if (ends || rivals.size() == beam.size()) {
                addGradient(search, origin, last, rivals, ends);
                origin = new RouteSearch.Route(last, visits, 0);
                beam = List.of(origin);
            }
        }
        descent.step(fitted);
    }

    private static boolean isSame(Pass a, Pass b, Pass since) {
        return a == since || b == since
                ? a == b
                : a.entry == b.entry && a.in == b.in && isSame(a.previous, b.previous, since);
    }

    /** Adds the gradient of the negative logarithm of the true route's probability among its rivals. */
    private void addGradient(
            RouteSearch search, RouteSearch.Route origin, Pass truth, List<RouteSearch.Route> rivals, boolean ends) {
        PenModel.Sum sum = model.new Sum();
        replay(search.cues, origin, truth, ends, sum);
        double own = sum.take();
        double[] costs = new double[rivals.size()];
        double least = own;
        for (int i = 0; i < costs.length; i++) {
            int faults = faults(rivals.get(i).last, origin.last);
            costs[i] = faults == 0 && !ordered
                    ? Double.POSITIVE_INFINITY
                    : rivals.get(i).cost - penalty * Math.min(faults, 2);
            least = Math.min(least, costs[i]);
        }
        double total = StrictMath.exp(least - own);
        for (double cost : costs) {
            total += StrictMath.exp(least - cost);
        }
        replay(search.cues, origin, truth, ends, descent.slope(1 - StrictMath.exp(least - own) / total));
        for (int i = 0; i < costs.length; i++) {
            double probability = StrictMath.exp(least - costs[i]) / total;
            if (probability > 0.002) {
                replay(search.cues, origin, rivals.get(i).last, ends, descent.slope(-probability));
            }
        }
    }

    /** The number of connections since a pass that the true route does not make. */
    private int faults(Pass last, Pass since) {
        int faults = 0;
        for (Pass pass = last; pass != since; pass = pass.previous) {
            faults += right.differences(pass).isEmpty() ? 0 : 1;
        }
        return faults;
    }

    /** The strokes of a route, turned and sorted as another route draws their segments. */
    private static List<Pass> arranged(Word word, List<Pass> route, List<Pass> guide) {
        int[] times = new int[word.ends.size()];
        for (int i = guide.size() - 1; i >= 0; i--) {
            times[guide.get(i).entry.index] = i + 1;
            times[guide.get(i).exit.index] = -i - 1;
        }
        List<List<Pass>> strokes = new ArrayList<>();
        for (Pass pass : route) {
            if (pass.in == null) {
                strokes.add(new ArrayList<>());
            }
            strokes.get(strokes.size() - 1).add(pass);
        }
        strokes.sort(Comparator.comparingDouble(stroke -> stroke.stream()
                .mapToInt(pass -> Math.abs(times[pass.entry.index]))
                .average()
                .orElseThrow()));
        Pass last = null;
        for (List<Pass> stroke : strokes) {
            boolean back = stroke.stream()
                            .mapToDouble(pass -> Math.signum(times[pass.entry.index]) * word.length(pass.entry))
                            .sum()
                    < 0;
            back &= stroke.stream().allMatch(pass -> pass.in == null || wayBack(pass.in) != null);
            for (int i = 0; i < stroke.size(); i++) {
                int at = back ? stroke.size() - 1 - i : i;
                last = back
                        ? new Pass(word, last, stroke.get(at).exit, i == 0 ? null : wayBack(stroke.get(at + 1).in))
                        : new Pass(word, last, stroke.get(at).entry, stroke.get(at).in);
            }
        }
        return last.route();
    }

    private static Transition wayBack(Transition way) {
        return way.to.transitions.stream()
                .filter(back -> back.to == way.from)
                .findFirst()
                .orElse(null);
    }

    /** Reports the cues of a route from an earlier point of it on, as {@link RouteSearch} counts them. */
    static void replay(RouteCues cues, RouteSearch.Route origin, Pass last, boolean ends, Cue.Sink sink) {
        Deque<Pass> passes = new ArrayDeque<>();
        for (Pass pass = last; pass != origin.last; pass = pass.previous) {
            passes.addFirst(pass);
        }
        Visits visits = origin.visits;
        for (Pass pass : passes) {
            if (pass.in != null) {
                cues.transition(pass.in, sink);
                cues.onward(pass.previous, pass.in, visits, sink);
            } else {
                replayLift(cues, pass.previous, visits, sink);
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
        replayLift(cues, ends ? last : null, visits, sink);
    }

    private static void replayLift(RouteCues cues, Pass last, Visits visits, Cue.Sink sink) {
        if (last != null) {
            cues.strokeEnd(last.exit, false, sink);
            cues.stroke(last, visits, sink);
        }
    }
}
