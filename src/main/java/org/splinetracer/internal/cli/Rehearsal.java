package org.splinetracer.internal.cli;

import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.svg.SvgWriter;
import org.splinetracer.internal.trace.Traced;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.TraceOptions;

/**
 * Traces a tiny cross on a spare core while the arguments are parsed and the first scan is read. In a new JVM, loading and
 * linking the tracer takes about as long as tracing a signature, and this gets it done beforehand.
 */
final class Rehearsal implements Runnable {
    private static final int SIDE = 40;
    private static final int MARGIN = 6;

    private Rehearsal() {}

    static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new Rehearsal(), "rehearsal");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        byte[] pixels = new byte[SIDE * SIDE];
        for (int y = MARGIN; y < SIDE - MARGIN; y++) {
            for (int x = MARGIN; x < SIDE - MARGIN; x++) {
                int distance = Math.min(Math.abs(x - y), Math.abs(x + y - SIDE));
                pixels[y * SIDE + x] = (byte) (distance < 3 ? 0xff >> distance : 0);
            }
        }
        Traced traced = Tracer.page(
                Scan.ofBytes(SIDE, SIDE, pixels).withInverted(true), TraceOptions.defaults(), Progress.NONE);
        traced.mismatch();
        SvgWriter.write(traced.drawing(), ExportOptions.defaults());
    }
}
