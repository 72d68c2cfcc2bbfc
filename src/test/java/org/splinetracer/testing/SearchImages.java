package org.splinetracer.testing;

import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.options.TraceOptions;

/** Images to follow, snap and track on, with the default options. */
public final class SearchImages {
    private SearchImages() {}

    public static SearchImage of(Scan scan) {
        return SearchImage.of(scan, TraceOptions.defaults(), Progress.NONE);
    }

    /** Dark ink on a clean page, from its coverage. */
    public static SearchImage page(Plane coverage) {
        return of(scan(coverage));
    }

    /** The scan of that page. */
    public static Scan scan(Plane coverage) {
        float[] grey = new float[coverage.size()];
        for (int i = 0; i < grey.length; i++) {
            grey[i] = Math.round(240 - 200 * coverage.get(i));
        }
        return Scan.ofFloats(coverage.width, coverage.height, grey);
    }
}
