package org.splinetracer.internal.trace.stroke;

import java.util.List;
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
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.centering.SmoothedInk;
import org.splinetracer.options.TraceOptions;

/** From ink to strokes, on a page with one line of loops or with ten, in ink or in pencil. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class CenterlinesBenchmark {
    @Param({"1", "10"})
    public int lines;

    @Param({"false", "true"})
    public boolean grainy;

    private Ink ink;

    @Setup
    public void write() {
        Sheet sheet = new Sheet(1000, 200 * lines);
        for (int line = 0; line < lines; line++) {
            sheet.write(7, PenPath.loops(50, 100 + 200 * line, 70, 10));
        }
        ink = (grainy ? sheet.grainy() : sheet).ink();
    }

    @Benchmark
    public List<?> paths() {
        return Centerlines.strokes(new SmoothedInk(ink), new TraceLog(), Progress.NONE);
    }

    @Benchmark
    public List<Curve> curves() {
        return Centerlines.extract(ink, TraceOptions.defaults(), new TraceLog(), Progress.NONE);
    }
}
