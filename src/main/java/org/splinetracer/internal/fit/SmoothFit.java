package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Progress;

/** The method {@code smooth}: one {@link SmoothingSpline} for each section of the data, all at one scale. */
final class SmoothFit {
    /** The least scale that the options take. */
    static final double LEAST_SCALE = 0.01;

    /** A guide starts with almost no weight, and gains some only if the curve leaves its corridor. */
    private static final double GUIDE_WEIGHT = 1e-6;

    private final DataPoints data;
    private final List<Targets> sectionTargets = new ArrayList<>();
    private final int budget;

    SmoothFit(DataPoints data, int[] corners, Tolerances tolerances, int budget) {
        this.data = data;
        this.budget = budget;
        List<DataSection> sections = DataSection.between(data, corners);
        for (int i = 0; i < sections.size(); i++) {
            DataSection section = sections.get(i);
            // An end of the data is as noisy as any point, so only corners fix the curve.
            boolean starts = !data.closed && i == 0;
            boolean ends = !data.closed && i == sections.size() - 1;
            DataSection held = section.heldTo(starts ? null : section.first, ends ? null : section.last);
            Targets targets =
                    Targets.of(held, tolerances, data.staircase ? Targets.Guides.PIXEL_EDGES : Targets.Guides.MANY);
            for (int k = 0; k < targets.size && !data.staircase; k++) {
                targets.weight[k] = targets.origin[k] < 0 ? GUIDE_WEIGHT : 1;
            }
            sectionTargets.add(targets);
        }
    }

    /** The curve at a scale. */
    FittedSpline fit(double scale, Progress progress) {
        List<FittedSpline> parts = new ArrayList<>();
        for (SmoothingSpline smoother : smoothers(budget)) {
            double done = parts.size();
            parts.add(FittedSpline.of(smoother.fit(
                    scale, progress.part(done / sectionTargets.size(), (done + 1) / sectionTargets.size()))));
        }
        return FittedSpline.joined(data, parts);
    }

    /** Each section has one span, and a share of the rest of the budget by its length. */
    private List<SmoothingSpline> smoothers(int points) {
        boolean periodic = sectionTargets.get(0).closed;
        int spare = points - (periodic ? 1 : 3 * sectionTargets.size() + (data.closed ? 0 : 1));
        List<SmoothingSpline> smoothers = new ArrayList<>();
        for (Targets targets : sectionTargets) {
            double share = sectionTargets.size() == 1 ? 1 : targets.length() / data.length();
            smoothers.add(new SmoothingSpline(targets, 1 + (int) (spare * share)));
        }
        return smoothers;
    }

    /** The scale that removes the noise and little else. */
    double chooseScale(Progress progress) {
        return new ScaleSearch(data, smoothers(Integer.MAX_VALUE)).find(progress);
    }
}
