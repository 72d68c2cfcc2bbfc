package org.splinetracer.internal.ink;

import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.DarkSurround;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.RidgeFilter;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Pen;

/**
 * Finds lines on backgrounds other than paper, such as vessels, membranes and cracks, by their ridges. docs/networks.md
 * describes the steps. The limits were found by trial on retinas and membranes.
 */
public final class RidgeDetector implements Detector<RidgeMap> {
    /** In pixels: the surroundings of a region that the widest blur reaches. */
    private static final int CONTEXT = 48;

    /** The strength of a line, at the least, as a multiple of that of the image's texture. */
    private static final double THRESHOLD = 1.1;

    /** The same as a share of the strength of the image's clearest lines. It decides where there is no texture. */
    private static final double LEAST_SHARE = 0.1;

    /** In thresholds: a fainter ridge is not even part of a line. */
    private static final float FAINTEST = 0.5f;

    /** A ridge's edge lies at this share of its crest. */
    private static final float EDGE_OF_CREST = 0.3f;

    /** In squared scales: a smaller hole in a ridge is not a cell. */
    private static final double SMALLEST_HOLE = 2.5;

    /** The polarity is in doubt unless its lines have this many times the energy of the others. */
    private static final double CLEAR_POLARITY = 2;

    /** In scales: noise responds up to twice as strongly this near the image's border, where the blur repeats it. */
    private static final double BORDER = 2;

    @Override
    public RidgeMap detect(Scan scan, Region region, TraceOptions options, TraceLog log, Progress progress) {
        Window window = region.on(Window.of(scan));
        Window context = Window.of(scan).around(window, CONTEXT);
        Plane brightness = Brightness.of(context.cut(scan));
        Mask surround = DarkSurround.of(brightness);
        Mask ignored = new Mask(context.width(), context.height());
        context.visit((i, x, y) -> ignored.set(i, surround.get(i) || !region.contains(x, y)));
        boolean surrounded = IntStream.range(0, brightness.size()).anyMatch(surround::get);

        boolean filled = surrounded && !options.ink().equals(Pen.LIGHT);
        Plane image = filled ? DarkSurround.filled(brightness, surround) : brightness;
        RidgeFilter filter = filter(image, ignored, options, progress.part(0.1, 0.5));
        boolean dark = isDark(filter, options, log);
        if (filled && dark) {
            log.removed("dark surround ignored");
        } else if (filled) {
            // Light lines may well lie on black, and those that border it are as real as any.
            filter = filter(brightness, ignored, options, progress.part(0.5, 0.7));
        }
        if (!options.lineWidth().isPresent()) {
            log.chose(TraceOptions.LINE_WIDTH, RidgeFilter.WIDTH_PER_SCALE * filter.scale());
        }

        Plane strength = strength(filter, dark, options.sensitivity());
        context.visit((i, x, y) -> {
            if (dark ? ignored.get(i) : !region.contains(x, y)) {
                strength.set(i, 0);
            }
        });
        progress.checkpoint(0.8);
        Plane inside = part(strength, window.in(context));
        Plane coverage = coverage(inside, filter.scale());
        fillHoles(coverage, SMALLEST_HOLE * filter.scale() * filter.scale());
        options.minSize().ifPresent(area -> dropSpecks(coverage, area, log));
        return new RidgeMap(
                Ink.ofCoverage(window, coverage), inside, part(brightness, window.in(context)), dark, filter.scale());
    }

    /** A whole plane is not copied. */
    private static Plane part(Plane plane, Window window) {
        return window.equals(Window.of(plane.width, plane.height)) ? plane : window.cut(plane);
    }

    private static RidgeFilter filter(Plane image, Mask ignored, TraceOptions options, Progress progress) {
        return options.lineWidth().isPresent()
                ? RidgeFilter.atScale(image, ignored, options.lineWidth().get() / RidgeFilter.WIDTH_PER_SCALE, progress)
                : RidgeFilter.of(image, ignored, progress);
    }

    private static boolean isDark(RidgeFilter filter, TraceOptions options, TraceLog log) {
        if (options.ink().equals(Pen.DARK) || options.ink().equals(Pen.LIGHT)) {
            return options.ink().equals(Pen.DARK);
        }
        double darkEnergy = filter.energy(true);
        double lightEnergy = filter.energy(false);
        Pen pen = darkEnergy >= lightEnergy ? Pen.DARK : Pen.LIGHT;
        log.chose(TraceOptions.INK, pen);
        if (Math.max(darkEnergy, lightEnergy) < CLEAR_POLARITY * Math.min(darkEnergy, lightEnergy)) {
            log.doubt("Dark and light lines are about equally strong, and the " + pen
                    + " ones were traced. Set the ink to dark or light to choose.");
        }
        return pen.equals(Pen.DARK);
    }

    /** The strength of the ridges, as a multiple of the threshold. A blank image has none. */
    private static Plane strength(RidgeFilter filter, boolean dark, double sensitivity) {
        double threshold = Math.max(THRESHOLD * filter.texture(), LEAST_SHARE * filter.level(dark)) / sensitivity;
        double border = BORDER * filter.scale();
        Plane strength = filter.mean(dark);
        Window.of(strength.width, strength.height).visit((i, x, y) -> {
            int inward = Math.min(Math.min(x, strength.width - 1 - x), Math.min(y, strength.height - 1 - y));
            double damping = Math.min(1, (1 + inward / border) / 2);
            strength.set(i, threshold > 0 ? (float) (damping * strength.get(i) / threshold) : 0);
        });
        return strength;
    }

    /** The strength relative to the nearest crest, so that a strong ridge is no wider than a weak one. */
    private static Plane coverage(Plane strength, double scale) {
        Plane coverage = Gaussian.blurred(Morphology.dilated(strength, (int) Math.round(scale)), scale / 2);
        for (int i = 0; i < coverage.size(); i++) {
            coverage.set(i, Ink.EDGE * strength.get(i) / Math.max(FAINTEST, EDGE_OF_CREST * coverage.get(i)));
        }
        return coverage;
    }

    private static void fillHoles(Plane coverage, double area) {
        for (Component hole :
                Runs.atLeast(coverage.negated(), Math.nextUp(-Ink.EDGE)).components((x, y) -> false)) {
            if (hole.area() < area) {
                hole.paint(coverage, Ink.EDGE);
            }
        }
    }

    private static void dropSpecks(Plane coverage, double area, TraceLog log) {
        List<Component> specks = Runs.atLeast(coverage, Ink.EDGE).components();
        specks.removeIf(piece -> piece.area() >= area);
        specks.forEach(speck -> speck.paint(coverage, 0));
        log.removed(specks.size(), "speck", "dropped");
    }
}
