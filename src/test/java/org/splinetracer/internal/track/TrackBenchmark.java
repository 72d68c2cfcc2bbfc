package org.splinetracer.internal.track;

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
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;

/** Tracks two crossing filaments, through a film that plays forwards and backwards. */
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
    public Drawing track() {
        int last = film.size() - 1;
        return Tracking.run(
                        Drawing.of(List.of(Curve.of(Filaments.first(0)), Curve.of(Filaments.second(0)))),
                        List.of(0, 1),
                        new Timeline(Position.of(1, 1, 1), 1, frames),
                        at -> film.get(last - Math.abs((at.frame() - 1) % (2 * last) - last)),
                        Settings.DEFAULTS,
                        Progress.NONE)
                .drawing();
    }
}
