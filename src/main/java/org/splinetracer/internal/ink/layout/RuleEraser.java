package org.splinetracer.internal.ink.layout;

import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/**
 * Takes one rule out of the darkness. It learns the rule's cross-section where nothing touches it, and divides that
 * out, since inks multiply. The core of a dark rule hides what lies under it: that is kept between ink on both sides, and
 * the rest is left to {@link StrokeRepair}.
 */
public final class RuleEraser {
    /** The cross-section is learnt in this many steps to the pixel. */
    private static final int STEPS = 4;

    /** In pixels: how far the blur reaches beyond the rule's half width. */
    private static final double RIM = 2.5;

    /** In standard deviations: what the rule alone can look like. */
    private static final double USUAL = 3;

    /** The same as a quantile, for a bilevel scan. */
    private static final double RAGGED = 0.9;

    /** The core is where the rule can reach this share of its darkness. */
    private static final double CORE = 0.6;

    /** Dividing by less light than this would make ink of noise. */
    private static final double LEAST_LIGHT = 0.4;

    private final AxisView lanes;
    private final AxisView erased;
    private final Rule rule;
    private final boolean bilevel;
    private final int reach;
    private final float[] mean;
    private final float[] most;

    private RuleEraser(Plane darkness, Plane erased, Rule rule, boolean bilevel) {
        lanes = new AxisView(darkness, rule.isUpright());
        this.erased = new AxisView(erased, rule.isUpright());
        this.rule = rule;
        this.bilevel = bilevel;
        reach = (int) Math.ceil(rule.thickness / 2 + RIM);
        mean = new float[(2 * reach + 1) * STEPS];
        most = new float[mean.length];
    }

    /** Erases a rule, and keeps the darkness that its pixels had in {@code erased}. */
    public static void erase(Plane darkness, Plane erased, Rule rule, boolean bilevel) {
        RuleEraser eraser = new RuleEraser(darkness, erased, rule, bilevel);
        eraser.learn();
        float[] rest = new float[2 * eraser.reach + 1];
        for (int u = rule.start(); u < rule.end(); u++) {
            eraser.eraseLane(u, rest);
        }
    }

    /** The median and the spread about it, so that writing beside the rule counts for nothing. */
    private void learn() {
        float[][] values = new float[mean.length][rule.length()];
        int[] counts = new int[mean.length];
        for (int u = rule.start(); u < rule.end(); u++) {
            double middle = rule.middle(u + 0.5);
            for (int i = 0; i <= 2 * reach && rule.isAlone(u); i++) {
                int v = (int) Math.floor(middle) - reach + i;
                // Neighbouring steps share their values, so a rule that keeps to one phase leaves none empty.
                for (int near = -1; near <= 1; near++) {
                    int step = Plane.clamp(step(i, middle) + near, mean.length);
                    if (v >= 0 && v < lanes.depth && counts[step] < rule.length()) {
                        values[step][counts[step]++] = lanes.get(u, v);
                    }
                }
            }
        }
        for (int step = 0; step < mean.length; step++) {
            Quantiles seen = new Quantiles(values[step], counts[step]);
            mean[step] = Math.max(0, seen.median());
            most[step] = bilevel ? seen.at(RAGGED) : (float) (mean[step] + USUAL / 2 * (seen.at(0.84) - seen.at(0.16)));
        }
    }

    /** The step of the cross-section in which the i-th pixel of a lane lies. */
    private static int step(int i, double middle) {
        return i * STEPS + STEPS - 1 - (int) ((middle - Math.floor(middle)) * STEPS);
    }

    private void eraseLane(int u, float[] rest) {
        double middle = rule.middle(u + 0.5);
        int top = (int) Math.floor(middle) - reach;
        for (int i = 0; i < rest.length; i++) {
            int step = step(i, middle);
            float value = lanes.get(u, top + i);
            rest[i] = value <= most[step]
                    ? 0
                    : (float) Math.min(value, (value - mean[step]) / Math.max(LEAST_LIGHT, 1 - mean[step]));
        }
        int first = reach;
        int last = reach;
        while (first > 1 && most[step(first - 1, middle)] > CORE * rule.darkness) {
            first--;
        }
        while (last < rest.length - 2 && most[step(last + 1, middle)] > CORE * rule.darkness) {
            last++;
        }
        if (bilevel) {
            // A lone pixel beside the core is the rule's own raggedness.
            rest[first - 1] = Math.min(rest[first - 1], lanes.get(u, top + first - 2));
            rest[last + 1] = Math.min(rest[last + 1], lanes.get(u, top + last + 2));
        }
        float touch = Math.min(rest[first - 1], rest[last + 1]);
        for (int i = 0; i < rest.length; i++) {
            float kept = i >= first && i <= last ? Math.max(rest[i], touch) : rest[i];
            erased.set(u, top + i, Math.max(erased.get(u, top + i), lanes.get(u, top + i)));
            lanes.set(u, top + i, Math.min(lanes.get(u, top + i), kept));
        }
    }
}
