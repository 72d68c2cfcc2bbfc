package org.splinetracer.internal.trace.stroke;

import java.util.Set;

/** Gradient descent on the costs of a {@link PenModel}, with a step for each cost that shrinks as its slopes add up. */
final class AdaGrad {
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

    /** Takes cues whose cost raises the loss at this slope. */
    Cue.Sink slope(double slope) {
        return (cue, value, amount) -> {
            double place = PenModel.place(cue, value);
            int below = (int) place;
            gradient.costs(cue)[below % cue.knots] += slope * amount * (below + 1 - place);
            gradient.costs(cue)[(below + 1) % cue.knots] += slope * amount * (place - below);
        };
    }

    /** Moves the costs of some cues down the slopes that have been taken since the last step. */
    void step(Set<Cue> cues) {
        for (Cue cue : cues) {
            double[] costs = model.costs(cue);
            double[] slopes = gradient.costs(cue);
            for (int knot = 0; knot < (cue.range == Cue.Range.DIRECTION ? cue.knots : cue.knots - 1); knot++) {
                double rise = smoothing * (costs[(knot + 1) % cue.knots] - costs[knot]);
                slopes[knot] -= rise;
                slopes[(knot + 1) % cue.knots] += rise;
            }
            for (int knot = 0; knot < cue.knots; knot++) {
                squares.costs(cue)[knot] += slopes[knot] * slopes[knot];
                costs[knot] -= rate * slopes[knot] / Math.sqrt(1 + squares.costs(cue)[knot]);
                slopes[knot] = 0;
            }
        }
    }
}
