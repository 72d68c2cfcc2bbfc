package org.splinetracer.internal.trace.stroke;

import java.util.List;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.internal.numeric.SpatialHash;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Tells which points lie near some paths. */
public final class PathCoverage {

    private final StrokePath points = new StrokePath(256);
    private final IntList near = new IntList();
    private final SpatialHash index;
    private final double reach;

    /** A path covers the points that are within {@code reach} of it. */
    public PathCoverage(List<StrokePath> paths, double reach) {
        for (StrokePath path : paths) {
            points.addAll(path.resampled(reach / 2));
        }
        this.reach = reach;
        index = new SpatialHash(points.size, reach);
        for (int i = 0; i < points.size; i++) {
            index.add(points.x[i], points.y[i]);
        }
    }

    /** The points that a pen of this radius inks along the paths, with a fifth of it and half a pixel to spare. */
    static PathCoverage ofPen(List<StrokePath> paths, double penRadius) {
        return new PathCoverage(paths, 1.2 * penRadius + 0.5);
    }

    /** Whether they cover the point of another path that has this index. */
    public boolean covers(StrokePath path, int at) {
        index.near(path.x[at], path.y[at], near);
        for (int i = 0; i < near.size(); i++) {
            if (StrokePath.norm(points.x[near.get(i)] - path.x[at], points.y[near.get(i)] - path.y[at]) < reach) {
                return true;
            }
        }
        return false;
    }
}
