package org.splinetracer.internal.snap;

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
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.trace.network.Tissue;
import org.splinetracer.internal.trace.stroke.PenPath;
import org.splinetracer.options.Along;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.SearchImages;

/** Follows and tracks a noisy line, or one of its edges, that winds from one corner of a square image to the other. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class FollowBenchmark {
    @Param({"1", "10"})
    public int megapixels;

    @Param({"LINE", "EDGE"})
    public Along along;

    private Scan scan;
    private Points corners;
    private double[] nearby;
    private LiveWire searched;
    private Drawing followed;

    @Setup
    public void draw() {
        int size = (int) (1000 * Math.sqrt(megapixels));
        PenPath line = PenPath.of(share -> onLine(30 + share * (size - 60)));
        scan = new Tissue(size, size).with(5, 50, line).scan();
        corners = Points.of(List.of(onLine(30), onLine(size - 30)));
        nearby = onLine(170);
        followed = cornerToCorner();
        searched = wire();
        searched.pathTo(corners.get(1), Progress.NONE);
    }

    private static double[] onLine(double x) {
        return new double[] {x, x + 20 * Math.sin(x / 40)};
    }

    private LiveWire wire() {
        Curve.Role role = along == Along.LINE ? Curve.Role.STROKE : Curve.Role.OUTLINE;
        return new LiveWire(SearchImages.of(scan), role, corners.get(0));
    }

    /** From two clicks to the curve. */
    @Benchmark
    public Drawing cornerToCorner() {
        return Splines.follow(scan, corners, along, TraceOptions.defaults());
    }

    /** That curve through a film of two frames. */
    @Benchmark
    public Drawing track() {
        return Splines.track(List.of(scan, scan), followed, 8, TraceOptions.defaults());
    }

    /** From a click to the first live path, which is about 200 px long. */
    @Benchmark
    public LivePath firstPath() {
        return wire().pathTo(nearby, Progress.NONE);
    }

    /** The same path where the search has already been, as on most moves of the pointer. */
    @Benchmark
    public LivePath pointerMove() {
        return searched.pathTo(nearby, Progress.NONE);
    }
}
