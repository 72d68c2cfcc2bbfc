package org.splinetracer.internal.ink;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Inpainting;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Pen;

/** How light each pixel of a scan looks, from 0 up. After {@link #makeInkDark} the ink is darker than its paper. */
public final class Brightness {
    /** A float image is taken to be rounded to this share of its range. */
    private static final float FLOAT_STEP = 1e-3f;

    final Plane plane;

    /** The least difference between two values. */
    final float step;

    /** Whether a computer drew the scan in two flat tones, so that it has no dust, no stains and no grain. */
    final boolean drawn;

    /** The scan, if it has colours that the luma may hide. */
    private final @Nullable Scan colours;

    private boolean light;

    /** Reads a scan. A pixel without data takes the value of those around it. */
    Brightness(Scan scan) {
        colours = scan.type() == Scan.Type.RGB ? scan : null;
        plane = scan.type() == Scan.Type.RGB ? Channels.luma(scan) : Channels.values(scan);
        if (scan.type() == Scan.Type.FLOAT) {
            normalise();
        }
        if (scan.isInverted() && scan.type() != Scan.Type.RGB) {
            invert();
        }
        if (scan.type() == Scan.Type.FLOAT) {
            Quantiles values = new Quantiles(plane);
            float range = values.at(1) > values.at(0) ? values.at(1) - values.at(0) : plane.max() - plane.min();
            step = Math.max(Float.MIN_NORMAL, FLOAT_STEP * range);
        } else {
            step = 1;
        }
        drawn = TwoTones.areExact(plane);
    }

    private Brightness(Plane plane, boolean light) {
        colours = null;
        this.plane = plane;
        this.light = light;
        step = 1f / 0xff;
        drawn = TwoTones.areExact(plane);
    }

    /** The brightness of each pixel of a scan, in a plane that the caller may change. */
    public static Plane of(Scan scan) {
        return new Brightness(scan).plane;
    }

    /** Dark ink on white paper, from a coverage of 8 bits, which is changed in place. It looks light or dark in a scan. */
    static Brightness ofCoverage(Plane coverage, boolean light) {
        Brightness page = new Brightness(coverage, light);
        page.invert();
        return page;
    }

    /**
     * A share of the light means nothing where the light is negative, so the least value is raised to 0. The greatest is
     * then brought near 1 by a power of two, so that the squares of gradients fit a float in any unit.
     */
    private void normalise() {
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, Float.isInfinite(plane.get(i)) ? Float.NaN : plane.get(i));
        }
        Inpainting.fill(plane, 0);
        float lowest = Math.min(0, plane.min());
        double factor = Math.scalb(1.0, -Math.getExponent(Math.max(Float.MIN_NORMAL, (double) plane.max() - lowest)));
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, (float) (factor * plane.get(i) - factor * lowest));
        }
    }

    private void invert() {
        float highest = plane.max();
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, highest - plane.get(i));
        }
    }

    /** The edges of the whole image. */
    PageEdges edges(Progress progress) {
        return PageEdges.of(this, segment -> true, progress);
    }

    /** Whether the ink is lighter than its background: as the user says, or else as the edges show. */
    static boolean isLightInk(TraceOptions options, Supplier<PageEdges> edges, TraceLog log) {
        if (options.ink().equals(Pen.DARK) || options.ink().equals(Pen.LIGHT)) {
            return options.ink().equals(Pen.LIGHT);
        }
        return Polarity.isLightInk(edges.get(), options.mode() == TraceOptions.Mode.CENTERLINE, log);
    }

    /** Takes the negative if the ink is light, and brings out pale colours. Tells whether any value changed. */
    boolean makeInkDark(boolean lightInk) {
        light |= lightInk;
        if (lightInk) {
            invert();
        }
        return (colours != null && PaleInk.reveal(colours, plane, lightInk)) || lightInk;
    }

    /** Whether the ink looked lighter than its background in the scan. */
    boolean isLight() {
        return light;
    }

    /** Whether there are two values at most. */
    boolean isBilevel() {
        float first = plane.get(0);
        int other = firstBut(first, first);
        return other < 0 || firstBut(first, plane.get(other)) < 0;
    }

    private int firstBut(float one, float other) {
        for (int i = 0; i < plane.size(); i++) {
            if (plane.get(i) != one && plane.get(i) != other) {
                return i;
            }
        }
        return -1;
    }
}
