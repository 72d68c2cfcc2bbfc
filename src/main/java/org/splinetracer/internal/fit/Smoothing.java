package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Progress;

/** The method {@code smooth}: one {@link Smoother} for each stretch of a course, all at one scale. */
final class Smoothing {
    /**
     * The length in pixels over which the noise of an image's edge or ridge hangs together. Points nearer than this are
     * not independent witnesses, and cross-validation that took them for such would follow their noise.
     */
    private static final double CORRELATION = 6;

    /** A short course is still taken to hold this many independent witnesses. */
    private static final double FEWEST_WITNESSES = 12;

    /** The ratio between the scales that are tried. */
    private static final double STEP = 1.2;

    /** The search ends once the score is this many times the best. */
    private static final double PAST_THE_BEST = 3;

    /** Of the scales whose score is within this factor of the best, the largest is taken, for the curvature's sake. */
    private static final double AS_GOOD = 1.05;

    /** The least scale that the options take. */
    static final double LEAST_SCALE = 0.01;

    /** A guide starts with next to no weight, and gains only if the curve swings out of its gap. */
    private static final double GUIDE_TRUST = 1e-6;

    private final Course course;
    private final List<Track> tracks = new ArrayList<>();
    private final int budget;

    Smoothing(Course course, int[] corners, Aim aim, int budget) {
        this.course = course;
        this.budget = budget;
        List<Stretch> stretches = Stretch.between(course, corners);
        for (int i = 0; i < stretches.size(); i++) {
            Stretch stretch = stretches.get(i);
            // An end of the data is as noisy as any point, so only corners hold the curve.
            boolean starts = !course.closed && i == 0;
            boolean ends = !course.closed && i == stretches.size() - 1;
            Stretch held = stretch.heldTo(starts ? null : stretch.first, ends ? null : stretch.last);
            Track track = Track.of(held, aim, aim.staircase ? Track.Guides.PIXEL_EDGES : Track.Guides.MANY);
            for (int k = 0; k < track.size && !aim.staircase; k++) {
                track.weight[k] = track.origin[k] < 0 ? GUIDE_TRUST : course.trust[track.origin[k]];
            }
            tracks.add(track);
        }
    }

    /** The curve at a scale. */
    Fitted fit(double scale, Progress progress) {
        List<Fitted> parts = new ArrayList<>();
        for (Smoother smoother : smoothers(budget)) {
            double done = parts.size();
            parts.add(Fitted.of(smoother.fit(scale, progress.part(done / tracks.size(), (done + 1) / tracks.size()))));
        }
        return Fitted.joined(course, parts);
    }

    /** Each stretch has one span, and a share of the rest of the budget by its length. */
    private List<Smoother> smoothers(int points) {
        boolean ring = tracks.get(0).closed;
        int spare = points - (ring ? 1 : 3 * tracks.size() + (course.closed ? 0 : 1));
        List<Smoother> smoothers = new ArrayList<>();
        for (Track track : tracks) {
            double share = tracks.size() == 1 ? 1 : track.length() / course.length();
            smoothers.add(new Smoother(track, 1 + (int) (spare * share)));
        }
        return smoothers;
    }

    /**
     * The scale that generalised cross-validation prefers, to three digits. Its score is the squared residuals over (1 -
     * f / n)², for a fit with f degrees of freedom to n independent points.
     */
    double chooseScale(Progress progress) {
        List<Smoother> smoothers = smoothers(Integer.MAX_VALUE);
        double correlation = Math.min(CORRELATION, course.length() / FEWEST_WITNESSES);
        double witnesses = resolvable(correlation);
        double first = Math.max(LEAST_SCALE, Math.max(0.4 * correlation, spacing() / 4));
        double chosen = first;
        double best = Double.POSITIVE_INFINITY;
        double score = 0;
        double largest = first;
        for (double scale = first; scale <= largest && score <= PAST_THE_BEST * best; scale *= STEP) {
            progress.checkpoint(1 - first / scale);
            double residuals = 0;
            largest = 0;
            for (Smoother smoother : smoothers) {
                residuals += smoother.round(scale).cost();
                largest = Math.max(largest, STEP * smoother.largestScale());
            }
            // The filter 1 / (1 + (ωh)⁶) passes one degree of freedom for each 3h of length.
            double unspent = 1 - resolvable(3 * scale) / witnesses;
            score = residuals / (unspent * unspent);
            best = Math.min(best, score);
            chosen = score <= AS_GOOD * best ? scale : chosen;
        }
        return Noise.rounded(chosen, 3);
    }

    private double spacing() {
        return Noise.isStaircase(course) ? 1 : course.medianGap();
    }

    /** How many values the data hold if it takes a length to tell one from the next; a gap holds at most one. */
    private double resolvable(double length) {
        if (Noise.isStaircase(course)) {
            return course.length() / length;
        }
        double count = 0;
        for (int i = 0; i < course.gaps(); i++) {
            // The sixth power rounds off min(1, gap / length) as the filter does.
            double ratio = length / course.gap(i);
            double cube = ratio * ratio * ratio;
            count += 1 / StrictMath.cbrt(Math.sqrt(1 + cube * cube));
        }
        return count;
    }
}
