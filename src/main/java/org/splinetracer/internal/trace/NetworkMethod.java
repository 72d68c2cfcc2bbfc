package org.splinetracer.internal.trace;

import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.PaperLikeness;
import org.splinetracer.internal.ink.RidgeDetector;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.ink.layout.Layout;
import org.splinetracer.internal.trace.network.NetworkSummary;
import org.splinetracer.internal.trace.network.Networks;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Lines;

/** The mode {@code network}, whose lines are found by their ink or by their ridges. */
final class NetworkMethod {
    private NetworkMethod() {}

    /** The method for a region, which is null for the boxes of a form. Its result has a note with the network's totals. */
    static TraceMethod<?> of(Scan scan, @Nullable Region region, TraceOptions options, TraceLog log) {
        boolean ridges = byRidges(scan, region, options, log);
        TraceMethod<?> method = ridges
                ? new TraceMethod<>("line", new RidgeDetector(), Networks::ofRidges)
                : new TraceMethod<>("line", new InkDetector(), Networks::ofInk);
        return method.andThen((traced, progress) -> {
            // Ridges give no ink to compare the curves with, and cells are not meant to cover the ink.
            Traced result = ridges || options.cells() ? traced.withoutInk() : traced;
            return traced.drawing().curves().isEmpty()
                    ? result
                    : result.withNote(NetworkSummary.of(traced.drawing(), options.cells(), progress));
        });
    }

    /** If an option is given that applies to only one of the two methods, it decides. Otherwise the image does. */
    private static boolean byRidges(Scan scan, @Nullable Region region, TraceOptions options, TraceLog log) {
        boolean aboutInk = options.hasThreshold()
                || Layout.isAskedFor(options)
                || options.ink().colour().isPresent();
        boolean aboutRidges = options.lineWidth().isPresent() || options.sensitivity() != 1;
        boolean ridges = options.lines() == Lines.RIDGES;
        if (options.lines() == Lines.AUTO) {
            ridges = !aboutInk
                    && (aboutRidges
                            || !PaperLikeness.isPaper(scan, region == null ? Region.of(Window.of(scan)) : region));
            log.chose(TraceOptions.LINES, ridges ? Lines.RIDGES : Lines.INK);
        }
        if (ridges && aboutInk) {
            log.note(
                    "The lines were found by their ridges, so a threshold, a pen's colour and the removal of rules or print had no effect.");
        } else if (!ridges && aboutRidges) {
            log.note("The lines were found as ink, so the line width and the sensitivity had no effect.");
        }
        return ridges;
    }
}
