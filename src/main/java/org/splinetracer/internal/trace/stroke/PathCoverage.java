package org.splinetracer.internal.trace.stroke;

import java.util.List;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.internal.numeric.SpatialHash;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Tells which points lie under the ink of some paths. */
final class PathCoverage {
    /** In pen radii: how near a path must pass to cover a point. */
    private static final double NEAR = 1.2;

    private final StrokePath points = new StrokePath(256);
    private final IntList near = new IntList();
    private final SpatialHash index;
    private final double reach;

    PathCoverage(List<StrokePath> paths, double penRadius) {
        for (StrokePath path : paths) {
            points.addAll(path.resampled(penRadius));
        }
        reach = NEAR * penRadius + 0.5;
        index = new SpatialHash(points.size, reach);
        for (int i = 0; i < points.size; i++) {
            index.add(points.x[i], points.y[i]);
        }
    }

    /** Whether they cover the point of another path that has this index. */
    boolean covers(StrokePath path, int at) {
        index.near(path.x[at], path.y[at], near);
        for (int i = 0; i < near.size(); i++) {
            if (StrokePath.norm(points.x[near.get(i)] - path.x[at], points.y[near.get(i)] - path.y[at]) < reach) {
                return true;
            }
        }
        return false;
    }
}
