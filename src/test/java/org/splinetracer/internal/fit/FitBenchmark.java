package org.splinetracer.internal.fit;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.splinetracer.base.Progress;
import org.splinetracer.options.FitOptions;

/** Points fitted in a second, on pen strokes at 0.5 px, with the search for corners. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class FitBenchmark {
    private static final int STROKES = 10;
    private static final int POINTS = 1500;

    @Param({"BALANCED", "FEWEST", "T_SPLINE", "SMOOTH"})
    public FitOptions.Method method;

    private final Samples[] strokes = new Samples[STROKES];

    @Setup
    public void write() {
        for (int i = 0; i < STROKES; i++) {
            strokes[i] = Samples.of(Paths.pen(POINTS, 1000L * i), false);
        }
    }

    @Benchmark
    @OperationsPerInvocation(STROKES * POINTS)
    public int fit() {
        int controlPoints = 0;
        for (Samples stroke : strokes) {
            controlPoints += Fitter.fit(stroke, FitOptions.tolerance(0.5).withMethod(method), Progress.NONE)
                    .pointCount();
        }
        return controlPoints;
    }
}
