package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.options.TraceOptions;

/** A scan with two values. It only remains to decide which of them is ink, and whether some of that is a border. */
final class BilevelScan {
    /** In pixels: the depth of the frame. Some scanners leave a light line outside their border. */
    private static final int FRAME = 3;

    /** A page is plain if no more than these shares of its frame and of all its pixels are black. */
    private static final double BLACK_FRAME = 0.02;

    private static final double BLACK = 0.3;

    private BilevelScan() {}

    /** The binarisation of a scan, which is a whole image or a part of one. */
    static Binarisation of(Brightness page, boolean whole, TraceOptions options, TraceLog log, Progress progress) {
        Plane plane = page.plane;
        // Most pages are plain, and their edges would take longer to find than all the rest.
        boolean plain = isPlain(plane) && !options.ink().equals(TraceOptions.Pen.LIGHT);
        boolean light = !plain && Brightness.isLightInk(options, () -> page.edges(progress), log);
        page.makeInkDark(light);
        if (whole && !plain && !isPlain(plane)) {
            clearBorder(page.edges(progress), plane, options, log);
        }
        float paper = plane.max();
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, plane.get(i) < paper ? 1 : 0);
        }
        return new FixedCoverage(plane, light, true);
    }

    private static boolean isPlain(Plane plane) {
        float white = plane.max();
        int black = 0;
        for (int x = 0; x < plane.width; x++) {
            black += (plane.get(x, FRAME - 1) < white ? 1 : 0) + (plane.get(x, plane.height - FRAME) < white ? 1 : 0);
        }
        for (int y = 0; y < plane.height; y++) {
            black += (plane.get(FRAME - 1, y) < white ? 1 : 0) + (plane.get(plane.width - FRAME, y) < white ? 1 : 0);
        }
        return black <= BLACK_FRAME * 2 * (plane.width + plane.height) && new Quantiles(plane).at(BLACK) == white;
    }

    /** Whitens the pieces that have an edge of the border, except for the strokes that touch them. */
    private static void clearBorder(PageEdges edges, Plane plane, TraceOptions options, TraceLog log) {
        BackgroundEdges background = new BackgroundEdges(edges, edges.chains);
        List<EdgeSegment> dropped = background.dropBorder(options.mode(), log);
        if (dropped.isEmpty()) {
            return;
        }
        Mask border = near(dropped, 1, plane);
        Mask strokes = near(background.remaining(), (int) background.strokeWidth(), plane);
        float white = plane.max();
        for (Component piece :
                Runs.atLeast(plane.negated(), Math.nextUp(-white)).components()) {
            if (piece.shareOfRim(plane.width, plane.height, (in, out) -> border.get(in)) > 0) {
                for (int pixel : piece.pixels(plane.width)) {
                    plane.set(pixel, strokes.get(pixel) && !border.get(pixel) ? plane.get(pixel) : white);
                }
            }
        }
    }

    private static Mask near(List<EdgeSegment> segments, int radius, Plane plane) {
        Mask mask = new Mask(plane.width, plane.height);
        for (EdgeSegment segment : segments) {
            for (int i = 0; i < segment.length(); i++) {
                mask.addSquare(segment.pixel(i) % plane.width, segment.pixel(i) / plane.width, radius);
            }
        }
        return mask;
    }
}
