package org.splinetracer.internal.ink;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.DarkSurround;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.numeric.Statistics;

/**
 * Tells lines on paper from lines in tissue, soil or stone. Paper is nearly flat beside the edges of its ink, so the
 * measure is the slope of the image's edges over the slope of its flattest quarter.
 */
public final class PaperLikeness {
    /**
     * Retinas and sections of tissue measure up to 16, and scanned drawings about 90. The limit is nearer to the
     * drawings, because ridge detection works tolerably on paper, whereas ink detection fails on tissue.
     */
    private static final double PAPER = 35;

    /** The share of an image that is taken to be background, however dense its lines are. */
    private static final double FLAT = 0.25;

    /** A slope this many times the background's is an edge. Less than a thousandth of normal noise is so steep. */
    private static final double EDGE = 5;

    /** Enough to meet some edges of a signature on an empty page. */
    private static final int SAMPLES = 1 << 16;

    private PaperLikeness() {}

    /** Whether the lines in a region of a scan lie on something as even as paper. */
    public static boolean isPaper(Scan scan, Region region) {
        double[] slopes = slopes(scan, region);
        double flat = slopes.length == 0 ? 0 : Statistics.quantile(slopes, FLAT);
        double[] edges =
                Arrays.stream(slopes).filter(slope -> slope > EDGE * flat).toArray();
        return flat == 0
                || (edges.length > 0 && Statistics.quantile(edges, 0.5, slope -> slope * slope) > PAPER * flat);
    }

    /**
     * The size of the gradient at pixels from all over the region, except for a dark surround, whose rim is not a line.
     */
    private static double[] slopes(Scan scan, Region region) {
        Window window = region.on(Window.of(scan));
        Plane brightness = Brightness.of(window.cut(scan));
        Mask surround = DarkSurround.of(brightness);
        Plane smooth = Gaussian.blurred(brightness, 1);
        int count = Math.min(SAMPLES, smooth.size());
        return IntStream.range(0, count)
                .map(i -> Quantiles.sampleIndex(i, count, smooth.size()))
                .filter(i -> !surround.get(i)
                        && region.contains(window.left() + i % smooth.width, window.top() + i / smooth.width))
                .mapToDouble(i -> slope(smooth, i % smooth.width, i / smooth.width))
                .toArray();
    }

    private static double slope(Plane plane, int x, int y) {
        double dx = plane.get(x + 1, y) - plane.get(x - 1, y);
        double dy = plane.get(x, y + 1) - plane.get(x, y - 1);
        return Math.sqrt(dx * dx + dy * dy);
    }
}
