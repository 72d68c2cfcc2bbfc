package org.splinetracer.internal.trace.stroke;

import java.util.Set;

/** Gradient descent on the numbers of a {@link PenModel}, with a step for each that shrinks as its slopes add up. */
final class AdaGrad {
    /** The gains are fitted at this share of the rate, so that scripts differ only where the samples insist. */
    private static final double GAIN_RATE = 0.5;

    private final PenModel model;
    private final double rate;
    private final double smoothing;
    private final PenModel gradient = new PenModel();
    private final PenModel squares = new PenModel();

    /** The smoothing weighs the differences between neighbouring knots, and keeps the costs of rare values sensible. */
    AdaGrad(PenModel model, double rate, double smoothing) {
        this.model = model;
        this.rate = rate;
        this.smoothing = smoothing;
    }

    /** Takes cues whose cost, in a word of some stacking, raises the loss at this slope. */
    Cue.Sink slope(double slope, double stacking) {
        return (cue, value, amount) -> {
            double place = cue.place(value);
            int below = (int) place;
            for (int knot = below; knot <= below + 1; knot++) {
                double share = slope * amount * (1 - Math.abs(place - knot));
                gradient.costs[PenModel.index(cue, knot)] += share;
                gradient.gains[PenModel.index(cue, knot)] += share * stacking;
            }
        };
    }

    /** Moves the numbers of some cues down the slopes that have been taken since the last step. */
    void step(Set<Cue> cues) {
        for (Cue cue : cues) {
            step(cue, model.costs, gradient.costs, squares.costs, rate);
            step(cue, model.gains, gradient.gains, squares.gains, GAIN_RATE * rate);
        }
    }

    private void step(Cue cue, double[] numbers, double[] slopes, double[] sums, double stride) {
        for (int knot = 0; knot < (cue.range == Cue.Range.DIRECTION ? cue.knots : cue.knots - 1); knot++) {
            int at = PenModel.index(cue, knot);
            int next = PenModel.index(cue, knot + 1);
            double rise = smoothing * (numbers[next] - numbers[at]);
            slopes[at] -= rise;
            slopes[next] += rise;
        }
        for (int knot = 0; knot < cue.knots; knot++) {
            int at = PenModel.index(cue, knot);
            sums[at] += slopes[at] * slopes[at];
            numbers[at] -= stride * slopes[at] / Math.sqrt(1 + sums[at]);
            slopes[at] = 0;
        }
    }
}
