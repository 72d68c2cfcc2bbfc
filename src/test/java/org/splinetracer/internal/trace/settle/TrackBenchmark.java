package org.splinetracer.internal.trace.settle;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.raster.Ink;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Tracks one of two crossing filaments, through a film that plays forwards and backwards. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class TrackBenchmark {
    @Param({"50", "500"})
    public int frames;

    private List<Scan> film;

    @Setup
    public void shoot() {
        film = IntStream.range(0, Filaments.FRAMES)
                .mapToObj(frame -> Filaments.photograph(frame, Filaments.first(frame), Filaments.second(frame)))
                .toList();
    }

    @Benchmark
    public Curve track() {
        Curve curve = Curve.of(Filaments.first(0));
        Tracker tracker = new Tracker(curve, ink(0), 8, FitOptions.defaults().withMethod(FitOptions.Method.SMOOTH));
        for (int frame = 1; frame <= frames; frame++) {
            curve = tracker.next(ink(frame), Progress.NONE).orElseThrow();
        }
        return curve;
    }

    private Ink ink(int frame) {
        int last = film.size() - 1;
        return Ink.of(film.get(last - Math.abs(frame % (2 * last) - last)), TraceOptions.defaults(), Progress.NONE);
    }
}
