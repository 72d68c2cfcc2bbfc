package org.splinetracer.internal.ink;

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
import org.splinetracer.drawing.Scan;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** Parts the ink from ruled pages with a signature in each 500 x 200 pixels. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class InkBenchmark {
    @Param({"1", "10"})
    public int megapixels;

    private Scan scan;

    @Setup
    public void signAPage() {
        Page page = new Page(2000, 500 * megapixels);
        for (int top = 0; top < 500 * megapixels; top += 200) {
            page.stroke(Shapes.line(0, top + 150, 2000, top + 160), 2, Page.BLACK);
            for (int left = 0; left < 2000; left += 500) {
                page.stroke(Shapes.signature(left + top, left + 30, top + 30, 440, 140), 4, Page.BLACK);
            }
        }
        scan = page.scanned().grey();
    }

    @Benchmark
    public Ink separate() {
        return InkDetector.inkOf(scan, TraceOptions.defaults(), Progress.NONE);
    }

    @Benchmark
    public Ink removeRules() {
        return InkDetector.inkOf(scan, TraceOptions.defaults().withRemoveRules(true), Progress.NONE);
    }
}
