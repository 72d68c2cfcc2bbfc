package org.splinetracer.curve;

import java.util.ArrayList;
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

/** With {@code -prof gc}, sampling shows 16 bytes a point: the two doubles of its place in the result. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
// On a heap that grows, the default collector charges the larger arrays for page faults that are not the algorithm's.
@Fork(
        value = 3,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
public class KernelBenchmark {
    @Param({"10000", "100000"})
    public int count;

    private final List<Node> nodes = new ArrayList<>();
    private Spline spline;

    @Setup
    public void drawAWave() {
        for (int i = 0; i < count; i++) {
            nodes.add(Node.of(new double[] {i, Math.sin(i)}, new double[] {1, Math.cos(i)}));
        }
        spline = TSpline.through(nodes.subList(0, 8), false).spline();
    }

    @Benchmark
    public Points sample() {
        return spline.sample(count);
    }

    @Benchmark
    public TSpline interpolate() {
        return TSpline.through(nodes, false);
    }
}
