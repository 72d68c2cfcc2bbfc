package org.splinetracer.internal.ink.palette;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.FlatArt;

/** Traces the colours of a sheet with a logo in each 125 x 100 pixels, as it was drawn and as a JPEG. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ColoursBenchmark {
    @Param({"1", "10"})
    public int megapixels;

    @Param({"false", "true"})
    public boolean jpeg;

    private Scan scan;

    @Setup
    public void drawLogos() {
        FlatArt art = FlatArt.onWhite(2000, 500 * megapixels);
        for (int top = 0; top < 500 * megapixels; top += 100) {
            for (int left = 0; left < 2000; left += 125) {
                art.logo(left, top);
            }
        }
        scan = jpeg ? art.jpeg() : art.scan();
    }

    @Benchmark
    public Drawing trace() {
        return Tracer.trace(scan, TraceOptions.colours(), Progress.NONE);
    }
}
