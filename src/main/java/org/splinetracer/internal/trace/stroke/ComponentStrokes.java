package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.trace.centering.Centering;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonGraph;
import org.splinetracer.internal.trace.skeleton.SpurPruning;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.internal.trace.skeleton.Thinning;

/** Finds the strokes in one piece of ink after another. Different pieces may be done at the same time. */
final class ComponentStrokes {
    /** Rounds of centring. More bring no gain. */
    private static final int ROUNDS = 3;

    /** In pen radii: a stroke that is shorter is a dot. */
    private static final double DOT = 0.6;

    /** In pens: ink that is broader is a filled shape, as no knot of strokes gets so broad. */
    private static final double SOLID = 3.2;

    private final SmoothedInk page;
    private final Thinning skeleton;

    ComponentStrokes(SmoothedInk page) {
        this.page = page;
        skeleton = new Thinning(page.ink.width(), page.ink.height());
    }

    /** At least one path, each in either direction. A dot has one point. */
    List<StrokePath> in(Component component, Progress progress) {
        List<SkeletonBranch> branches = SkeletonGraph.of(component, skeleton);
        SpurPruning.prune(branches, page.pen / 2);
        List<StrokePath> paths = branches.isEmpty() ? Collections.emptyList() : along(branches, progress);
        boolean isDot = paths.isEmpty() || (paths.size() == 1 && paths.get(0).length() < DOT * paths.get(0).radius[0]);
        return isDot ? Collections.singletonList(dot(component)) : paths;
    }

    private List<StrokePath> along(List<SkeletonBranch> branches, Progress progress) {
        double penRadius = penRadius(branches);
        for (SkeletonBranch branch : branches) {
            markSolid(branch.chain, penRadius);
        }
        Centering centering = page.centering(penRadius);
        List<StrokePath> paths = new ArrayList<>();
        if (branches.size() == 1) {
            paths.add(centering.smoothed(whole(branches.get(0))));
        } else {
            progress.checkpoint(0.25);
            StrokeGraph graph = new StrokeGraph(branches, Collections.emptySet(), centering, penRadius);
            paths.addAll(route(graph));
            progress.checkpoint(0.5);
            Set<SkeletonBranch> missed = new HashSet<>(graph.innerBranches);
            PathCoverage drawn = new PathCoverage(paths, penRadius);
            missed.removeIf(branch -> drawn.covers(branch.chain, branch.chain.size / 2));
            if (!missed.isEmpty()) {
                paths = route(new StrokeGraph(branches, missed, centering, penRadius));
            }
        }
        progress.checkpoint(0.75);
        paths.replaceAll(path -> centering.centred(path, ROUNDS));
        return paths;
    }

    private static void markSolid(StrokePath chain, double penRadius) {
        for (int i = 0; i < chain.size; i++) {
            // A pixel is allowed for the blur and the grid.
            chain.kind[i] = chain.radius[i] > SOLID * penRadius + 1 ? StrokePath.SOLID : StrokePath.ALONE;
        }
    }

    private List<StrokePath> route(StrokeGraph graph) {
        return RouteDrawing.draw(graph.segments.size(), Routes.through(graph, page.probe), page.probe);
    }

    /** The path of a lone line or ring. */
    private static StrokePath whole(SkeletonBranch branch) {
        StrokePath chain = branch.chain;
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
    private double penRadius(List<SkeletonBranch> branches) {
        DoubleList all = new DoubleList();
        for (SkeletonBranch branch : branches) {
            all.addRange(branch.chain.radius, 0, branch.chain.size);
        }
        double[] radii = all.toArray();
        double byArea = Values.median(radii, radius -> radius);
        return Math.max(radii[radii.length / 2], Math.min(byArea, page.pen / 2));
    }

    /** The disc with the centroid and the area of a component. */
    private StrokePath dot(Component component) {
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
        StrokePath dot = new StrokePath(1);
        dot.add(sumX / mass, sumY / mass, Math.sqrt(component.area() / Math.PI), StrokePath.ALONE);
        dot.freeStart = true;
        dot.freeEnd = true;
        return dot;
    }
}
