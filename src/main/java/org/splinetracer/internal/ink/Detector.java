package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.options.TraceOptions;

/** One way to tell the foreground of a scan from its background. A detector keeps no state between calls. */
@FunctionalInterface
public interface Detector<F extends Foreground> {
    /**
     * Finds the foreground inside a region, cut off at the region's edge. The region covers at least one pixel of the
     * scan, and the detector may judge the background from the pixels around it.
     *
     * @param log receives what was chosen, what was left out, and the reasons to doubt the result
     */
    F detect(Scan scan, Region region, TraceOptions options, TraceLog log, Progress progress);

    /** Finds the foreground of each box of a form, in their order. By default each box is a region of its own. */
    default List<F> detectInBoxes(
            Scan scan, List<Region> boxes, TraceOptions options, TraceLog log, Progress progress) {
        List<F> found = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Progress step = progress.part((double) i / boxes.size(), (i + 1.0) / boxes.size());
            found.add(detect(scan, boxes.get(i), options, log, step));
        }
        return found;
    }
}
