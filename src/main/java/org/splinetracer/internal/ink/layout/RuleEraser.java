package org.splinetracer.internal.ink.layout;

import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/** Takes one rule out of the darkness. It learns the rule's cross-section where nothing touches it, and divides that out. */
final class RuleEraser {
    /** The cross-section is learnt in this many steps to the pixel. */
    private static final int STEPS = 4;

    /** In pixels: how far the blur reaches beyond the rule's half width. */
    private static final double RIM = 2.5;

    /** In standard deviations: what the rule alone can look like. */
    private static final double USUAL = 3;

    /** The same as a quantile, for a bilevel scan, whose lines have ragged edges. */
    private static final double RAGGED = 0.9;

    private final Erasure page;
    private final AxisView lanes;
    private final Rule rule;
    private final int reach;
    private final float[] mean;
    private final float[] most;

    private RuleEraser(Erasure page, Rule rule) {
        this.page = page;
        this.rule = rule;
        lanes = new AxisView(page.darkness, rule.isUpright());
        reach = (int) Math.ceil(rule.thickness / 2 + RIM);
        mean = new float[(2 * reach + 1) * STEPS];
        most = new float[mean.length];
    }

    /** Erases a rule, unless most of it is gone already, and tells whether it did. */
    static boolean erase(Erasure page, Rule rule) {
        if (rule.isErasedFrom(page.darkness)) {
            return false;
        }
        RuleEraser eraser = new RuleEraser(page, rule);
        eraser.learn();
        for (int u = rule.start(); u < rule.end(); u++) {
            eraser.eraseLane(u);
        }
        return true;
    }

    /** The median and the spread about it, so that writing beside the rule counts for nothing. */
    private void learn() {
        float[][] values = new float[mean.length][rule.length()];
        int[] counts = new int[mean.length];
        for (int u = rule.start(); u < rule.end(); u++) {
            double middle = rule.middle(u + 0.5);
            for (int i = 0; i <= 2 * reach && rule.showsIn(lanes, u); i++) {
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
            most[step] =
                    page.bilevel ? seen.at(RAGGED) : (float) (mean[step] + USUAL / 2 * (seen.at(0.84) - seen.at(0.16)));
        }
    }

    /** The step of the cross-section in which the i-th pixel of a lane lies. */
    private static int step(int i, double middle) {
        return i * STEPS + STEPS - 1 - (int) ((middle - Math.floor(middle)) * STEPS);
    }

    private void eraseLane(int u) {
        double middle = rule.middle(u + 0.5);
        int top = (int) Math.floor(middle) - reach;
        for (int v = Math.max(0, top); v <= Math.min(lanes.depth - 1, top + 2 * reach); v++) {
            int step = step(v - top, middle);
            page.divideOut(lanes.pixel(u, v), mean[step], most[step]);
        }
        for (int i = 1; page.bilevel && i < 2 * reach; i++) {
            // A lone pixel beside the rule is its own ragged edge.
            boolean beside = most[step(i - 1, middle)] > 0 || most[step(i + 1, middle)] > 0;
            if (beside && lanes.get(u, top + i) > lanes.get(u, top + i - 1) + lanes.get(u, top + i + 1)) {
                page.erase(lanes.pixel(u, top + i));
            }
        }
    }
}
