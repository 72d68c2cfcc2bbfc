package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Progress;

/** The method {@code smooth}: one {@link Smoother} for each stretch of a course, all at one scale. */
final class Smoothing {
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
                track.weight[k] = track.origin[k] < 0 ? GUIDE_TRUST : 1;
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

    /** The scale that takes away the noise and little else. */
    double chooseScale(Progress progress) {
        return new ScaleSearch(course, smoothers(Integer.MAX_VALUE)).find(progress);
    }
}
