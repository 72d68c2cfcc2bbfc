package org.splinetracer.internal.rectify;

import ij.plugin.filter.BackgroundSubtracter;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Random;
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
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.imagej.Scans;

/**
 * Evens out and unwarps an 8-bit page, beside ImageJ's Subtract Background. Each goes from ImageJ's pixels to ImageJ's
 * pixels, on one thread as the rolling ball does.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class SurfaceBenchmark {
    @Param({"1", "4", "16"})
    public int megapixels;

    private int side;
    private byte[] page;
    private List<Spline> edges;

    @Setup
    public void print() {
        side = (int) Math.sqrt(megapixels * 1e6);
        page = new byte[side * side];
        Random random = new Random(0);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                double light = 220 - 120 * Math.pow(Math.hypot(x - 0.4 * side, y - 0.5 * side) / side, 2);
                boolean ink = y % 60 < 35 && (x + y / 3) % 23 < 7;
                page[y * side + x] = (byte) (light * (ink ? 0.3 : 1) + 3 * random.nextGaussian());
            }
        }
        Spline top = Spline.fromDPoints(Points.of(2, 0, 0.04, 0.2, -0.01, 0.6, 0.01, 1, 0.02));
        Spline bottom = Spline.fromDPoints(Points.of(2, 0, 0.95, 0.2, 1.01, 0.6, 1, 1, 0.99));
        edges = List.of(top.transformed(Affine.scaling(side, side)), bottom.transformed(Affine.scaling(side, side)));
    }

    @Benchmark
    public ImageProcessor subtractBackground() {
        ImageProcessor plane = new ByteProcessor(side, side, page.clone());
        new BackgroundSubtracter().rollingBallBackground(plane, 50, false, true, false, true, true);
        return plane;
    }

    @Benchmark
    public ImageProcessor fitSurface() {
        Scan scan = Scan.ofBytes(side, side, page);
        return Scans.toProcessor(
                Background.of(scan, null, Background.USUAL_SPANS, Background.Ignore.AUTO, Progress.NONE)
                        .divided());
    }

    @Benchmark
    public ImageProcessor unwarp() {
        return Scans.toProcessor(
                Unwarp.between(edges, Calibration.PIXELS, 0).flatten(Scan.ofBytes(side, side, page), Progress.NONE));
    }
}
