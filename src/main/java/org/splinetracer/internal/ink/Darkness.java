package org.splinetracer.internal.ink;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.ink.layout.BlankForm;
import org.splinetracer.internal.ink.layout.Layout;

/** A scan with its paper taken away: 0 on paper, whatever the light, and up to about 1 on ink of either polarity. */
final class Darkness {
    /** The quantile of the paper's excess brightness that is measured, and its value for unit normal noise. */
    private static final double EXCESS_QUANTILE = 0.8;

    private static final float EXCESS_OF_UNIT_NOISE = 1.28f;

    /** The paper is estimated no better than to this share of its brightness. */
    private static final float PAPER_ERROR = 0.003f;

    /** In standard deviations: noise reaches this about once in three million pixels. */
    private static final float BEYOND_NOISE = 5;

    final Plane plane;

    /** Whether the ink looks lighter than the paper. */
    final boolean light;

    /** Whether it is 0 or 1 everywhere. */
    final boolean bilevel;

    /** The standard deviation on paper, before anything was erased. */
    final float noise;

    /** The ink before anything was erased. It is null if the darkness is only a threshold's coverage. */
    final @Nullable Mask ink;

    Darkness(Plane plane, boolean light, boolean bilevel, @Nullable Mask ink) {
        this.ink = ink;
        this.plane = plane;
        this.light = light;
        this.bilevel = bilevel;
        // Ink only darkens, so the noise is measured on the pixels that are lighter than paper.
        Quantiles values = new Quantiles(plane);
        float excess = -values.at((1 - EXCESS_QUANTILE) * values.shareUpTo(0));
        noise = ink == null ? 0 : Math.max(PAPER_ERROR, excess / EXCESS_OF_UNIT_NOISE);
    }

    /** The steps that erase everything but the handwriting from it. */
    Layout layout(Scan scan, Optional<BlankForm> blank) {
        return new Layout(scan, plane, noise, bilevel, blank);
    }

    /** The darkness of full ink, or 0 if nothing stands out from the noise. */
    float contrast() {
        Runs dark = Runs.atLeast(plane, Math.max(BEYOND_NOISE * noise, Float.MIN_NORMAL));
        float[] peaks = new float[dark.count()];
        for (int run = 0; run < peaks.length; run++) {
            for (int x = dark.start(run); x < dark.end(run); x++) {
                peaks[run] = Math.max(peaks[run], plane.get(x, dark.y(run)));
            }
        }
        return new Quantiles(peaks).byEnergy(0.5);
    }
}
