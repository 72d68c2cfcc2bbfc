package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.DoubleList;

/** Finds the strokes in one piece of ink after another. Different pieces may be done at the same time. */
final class Strokes {
    /** Rounds of centring. More bring no gain. */
    private static final int ROUNDS = 3;

    /** In pen radii: a stroke that is shorter is a dot. */
    private static final double DOT = 0.6;

    /** In pens: ink that is broader is a filled shape, as no knot of strokes gets so broad. */
    private static final double SOLID = 3.2;

    private final Page page;
    private final Skeleton skeleton;

    Strokes(Page page) {
        this.page = page;
        skeleton = new Skeleton(page.ink.width(), page.ink.height());
    }

    /** At least one track, each in either direction. A dot has one point. */
    List<Track> in(Component component, Progress progress) {
        List<Branch> branches = Branches.of(component, skeleton);
        Spurs.prune(branches, page.pen / 2);
        List<Track> tracks = branches.isEmpty() ? Collections.emptyList() : along(branches, progress);
        boolean isDot =
                tracks.isEmpty() || (tracks.size() == 1 && tracks.get(0).length() < DOT * tracks.get(0).radius[0]);
        return isDot ? Collections.singletonList(dot(component)) : tracks;
    }

    private List<Track> along(List<Branch> branches, Progress progress) {
        double penRadius = penRadius(branches);
        for (Branch branch : branches) {
            markSolid(branch.chain, penRadius);
        }
        Centering centering = new Centering(page, penRadius);
        List<Track> tracks = new ArrayList<>();
        if (branches.size() == 1) {
            tracks.add(centering.smoothed(whole(branches.get(0))));
        } else {
            progress.checkpoint(0.25);
            tracks.addAll(route(branches, centering, penRadius));
            progress.checkpoint(0.5);
            if (Leftovers.promote(branches, tracks, penRadius)) {
                tracks = route(branches, centering, penRadius);
            }
        }
        progress.checkpoint(0.75);
        tracks.replaceAll(track -> centering.centred(track, ROUNDS));
        return tracks;
    }

    private static void markSolid(Track chain, double penRadius) {
        for (int i = 0; i < chain.size; i++) {
            // A pixel is allowed for the blur and the grid.
            chain.kind[i] = chain.radius[i] > SOLID * penRadius + 1 ? Track.SOLID : Track.ALONE;
        }
    }

    private List<Track> route(List<Branch> branches, Centering centering, double penRadius) {
        List<Segment> segments = Segment.of(branches, centering, penRadius);
        return Lanes.draw(segments.size(), Routes.through(segments, page.probe), page.probe);
    }

    /** The track of a lone line or ring. */
    private static Track whole(Branch branch) {
        Track chain = branch.chain;
        chain.closed = branch.from == branch.to;
        chain.freeStart = !chain.closed;
        chain.freeEnd = !chain.closed;
        chain.size -= chain.closed ? 1 : 0;
        return chain;
    }

    /**
     * The median radius by length is too low where there are whiskers, and the median by area too high where there are
     * filled shapes. Between the two, the page's pen decides.
     */
    private double penRadius(List<Branch> branches) {
        DoubleList all = new DoubleList();
        for (Branch branch : branches) {
            all.addRange(branch.chain.radius, 0, branch.chain.size);
        }
        double[] radii = all.toArray();
        double byArea = Values.median(radii, radius -> radius);
        return Math.max(radii[radii.length / 2], Math.min(byArea, page.pen / 2));
    }

    /** The disc with the centroid and the area of a component. */
    private Track dot(Component component) {
        double mass = 0;
        double sumX = 0;
        double sumY = 0;
        for (int run = 0; run < component.runCount(); run++) {
            int y = component.runY(run);
            for (int x = component.runStart(run); x < component.runEnd(run); x++) {
                // A pixel that is only just ink counts for little, so that the centre does not jump with it.
                double weight = page.ink.coverage().get(x, y) - 0.9 * Ink.EDGE;
                mass += weight;
                sumX += weight * (x + 0.5);
                sumY += weight * (y + 0.5);
            }
        }
        Track dot = new Track(1);
        dot.add(sumX / mass, sumY / mass, Math.sqrt(component.area() / Math.PI), Track.ALONE);
        dot.freeStart = true;
        dot.freeEnd = true;
        return dot;
    }
}
