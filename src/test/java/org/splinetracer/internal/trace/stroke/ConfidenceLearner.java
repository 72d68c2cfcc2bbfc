package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;

/**
 * Fits the cues of {@link JunctionMargins} by logistic regression, so that a junction's confidence is a probability.
 */
final class ConfidenceLearner {
    static final Set<Cue> CUES = Set.of(Cue.MARGIN, Cue.JUNCTION_SIZE);

    private static final int STEPS = 400;

    /** A junction as a model connected it, and whether the pen did the same. */
    record Choice(JunctionMargins margins, int junction, boolean isRight) {
        double confidence(PenModel model) {
            return margins.confidence(junction, model);
        }
    }

    private ConfidenceLearner() {}

    /** Adds the costs to a model whose routes have been fitted. */
    static void fit(PenModel model, List<PenSample> samples) {
        List<Choice> choices = new ArrayList<>();
        for (PenSample sample : samples) {
            choices.addAll(choices(sample, new RouteSearch(sample.word(), model).best(Progress.NONE)));
        }
        AdaGrad descent = new AdaGrad(model, 1, 2);
        for (int step = 0; step < STEPS; step++) {
            for (Choice choice : choices) {
                choice.margins.cues(
                        choice.junction, descent.slope((choice.isRight ? 1 : 0) - choice.confidence(model), 0));
            }
            descent.step(CUES);
        }
    }

    static List<Choice> choices(PenSample sample, List<Pass> found) {
        JunctionMargins margins = new JunctionMargins(sample.word(), found);
        Set<Integer> wrong = new HashSet<>();
        addDifferences(found, new Connections(sample.route()), margins, wrong);
        addDifferences(sample.route(), new Connections(found), margins, wrong);
        return IntStream.range(0, margins.count())
                .mapToObj(junction -> new Choice(margins, junction, !wrong.contains(junction)))
                .toList();
    }

    private static void addDifferences(
            List<Pass> route, Connections other, JunctionMargins margins, Set<Integer> into) {
        route.forEach(pass -> other.differences(pass).forEach(end -> into.add(margins.junctionOf(end))));
    }
}
