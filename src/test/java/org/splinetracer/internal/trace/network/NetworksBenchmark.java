package org.splinetracer.internal.trace.network;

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
import org.splinetracer.Splines;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.trace.stroke.PenPath;
import org.splinetracer.internal.trace.stroke.Sheet;
import org.splinetracer.options.TraceOptions;

/** From a scan to a network: a honeycomb with 1,700 walls in each megapixel, drawn in ink or seen in tissue. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class NetworksBenchmark {
    private static final double SIDE = 26;

    @Param({"1", "10"})
    public int megapixels;

    @Param({"ink", "ridges"})
    public String lines;

    private Scan scan;

    @Setup
    public void draw() {
        int size = (int) (1000 * Math.sqrt(megapixels));
        PenPath[] walls =
                Graphs.honeycomb((int) (size / SIDE / Math.sqrt(3)) - 1, (int) (size / SIDE / 1.5) - 1, SIDE, 10);
        scan = lines.equals("ink")
                ? new Sheet(size, size).write(4, walls).scan()
                : new Tissue(size, size).with(4, 40, walls).scan();
    }

    @Benchmark
    public Drawing branches() {
        return Splines.trace(scan, TraceOptions.network());
    }

    @Benchmark
    public Drawing cells() {
        return Splines.trace(scan, TraceOptions.network().withCells(true));
    }
}
