package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Fits the costs of a {@link PenModel} so that the true routes become the likeliest. Each sample gives one step of
 * {@link AdaGrad} down its {@link RouteLoss}. The result is the mean of the models in the second half of the way. The
 * constants were chosen by the figures of writers that the fit did not see.
 */
final class RouteLearner {
    private static final int EPOCHS = 4;
    private static final double RATE = 0.12;
    private static final double SMOOTHING = 0.02;

    /**
     * The costs that are set and not fitted. They hold geometry that the alignment is too coarse to teach, such as that
     * strokes which cross narrow to one pen's width, and those which touch do not.
     */
    private static final Map<Cue, double[]> FIXED = Map.of(
            Cue.CROSSING_WIDTH, new double[] {0, 0, 0, 2.5, 5},
            Cue.BREAKS_CROSSING, new double[] {0, 0.75, 1.5, 2.5, 8},
            Cue.BEND, new double[] {0.25},
            Cue.THROUGH_SHARED, new double[] {-0.15},
            Cue.WIDTH_RATIO, new double[] {1});

    private RouteLearner() {}

    static PenModel fit(List<PenSample> samples) {
        PenModel model = new PenModel();
        FIXED.forEach((cue, costs) -> System.arraycopy(costs, 0, model.costs, PenModel.index(cue, 0), cue.knots));
        Set<Cue> fitted = EnumSet.allOf(Cue.class);
        fitted.removeAll(FIXED.keySet());
        fitted.removeAll(ConfidenceLearner.CUES);
        AdaGrad descent = new AdaGrad(model, RATE, SMOOTHING);
        PenModel mean = new PenModel();
        List<PenSample> order = new ArrayList<>(samples);
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(order, new Random(epoch));
            double share = epoch < EPOCHS / 2 ? 0 : 2.0 / EPOCHS / order.size();
            for (PenSample sample : order) {
                new RouteLoss(sample, model).addSlopes(descent);
                descent.step(fitted);
                for (int knot = 0; knot < mean.costs.length; knot++) {
                    mean.costs[knot] += share * model.costs[knot];
                    mean.gains[knot] += share * model.gains[knot];
                }
            }
        }
        return mean;
    }
}
