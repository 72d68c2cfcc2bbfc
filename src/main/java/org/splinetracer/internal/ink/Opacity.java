package org.splinetracer.internal.ink;

import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;
import org.splinetracer.options.TraceOptions;

/**
 * Takes the opaque part of a transparent image for its ink, whatever its colours, unless that part is a sheet with
 * something on it. The constants were found by trial on drawn icons and pages.
 */
final class Opacity {
    /** A sheet fills this share of its bounds at least. A light one that fills that much may carry shapes as well. */
    private static final double SHEET = 0.4;

    private static final double RECTANGLE = 0.97;

    /** From this brightness up, out of 255, the opaque part is light. */
    private static final int LIGHT = 192;

    /** Writing covers less than this share of its sheet. */
    private static final double WRITING_SHARE = 0.25;

    private final Scan scan;
    private final Plane alpha;
    private final Mask opaque;
    private final Window bounds;
    private final int area;
    private boolean graded;

    private Opacity(Scan scan) {
        this.scan = scan;
        alpha = new Plane(scan.width(), scan.height());
        opaque = new Mask(alpha.width, alpha.height);
        Window.of(scan).visit((i, x, y) -> alpha.set(i, scan.opacity(x, y)));
        float full = Math.max(1, alpha.max());
        for (int i = 0; i < alpha.size(); i++) {
            graded |= alpha.get(i) > 0 && alpha.get(i) < full;
            alpha.set(i, alpha.get(i) / full);
            opaque.set(i, alpha.get(i) >= Ink.EDGE);
        }
        List<Component> pieces = Runs.atLeast(alpha, Ink.EDGE).components();
        bounds = pieces.isEmpty() ? Window.of(0, 0) : Window.of(pieces);
        area = (int) Component.totalArea(pieces);
    }

    /** The binarisation of a scan by its opacity, if that says what is ink. */
    static Optional<Binarisation> of(Scan scan, Window focus, TraceOptions options, TraceLog log, Progress progress) {
        Opacity opacity = new Opacity(scan);
        if (opacity.area == 0 || opacity.area == opacity.alpha.size()) {
            return Optional.empty();
        }
        Brightness page = new Brightness(scan);
        float[] inside = new float[opacity.area];
        for (int i = 0, count = 0; i < page.plane.size(); i++) {
            if (opacity.opaque.get(i)) {
                inside[count++] = page.plane.get(i);
            }
        }
        float usual = new Quantiles(inside).median();
        boolean light = usual >= LIGHT * (scan.type() == Scan.Type.SHORT ? 0x101 : 1);
        if (opacity.isSheet(usual, light, options, progress)) {
            return Optional.of(new EdgeBinarisation(opacity.sheet(usual), focus, true, options, log, progress));
        }
        // An opacity that is not all or nothing may belong to faint or thin strokes, which only their edges show.
        return Optional.of(
                opacity.graded
                        ? new EdgeBinarisation(
                                Brightness.ofCoverage(opacity.alpha, light),
                                focus,
                                false,
                                options.withInk(TraceOptions.Pen.DARK),
                                log,
                                progress)
                        : new FixedCoverage(opacity.alpha, light, true));
    }

    /** The scan with more of its sheet in the place of whatever is not fully opaque, so that the rim does not show. */
    private Brightness sheet(float paper) {
        Brightness page = new Brightness(scan);
        for (int i = 0; i < alpha.size(); i++) {
            page.plane.set(i, alpha.get(i) < 1 ? paper : page.plane.get(i));
        }
        return page;
    }

    private boolean isSheet(float paper, boolean light, TraceOptions options, Progress progress) {
        double filled = area / ((double) bounds.width() * bounds.height());
        if (filled < SHEET) {
            return false;
        }
        TraceLog unused = new TraceLog();
        List<Component> marks = new EdgeBinarisation(sheet(paper), Window.of(scan), false, options, unused, progress)
                .ink(unused, progress)
                .components();
        double length = 0;
        long covered = 0;
        for (Component mark : marks) {
            // What lies along the rim is the shape's own outline.
            if (mark.shareOfRim(alpha.width, alpha.height, (in, out) -> alpha.get(out) < 1) < 0.1) {
                length += mark.area() / (mark.width() * mark.width());
                covered += mark.area();
            }
        }
        return (length >= BackgroundEdges.WRITING_LENGTH && covered < WRITING_SHARE * area)
                || (light && filled >= RECTANGLE && covered > 0);
    }
}
