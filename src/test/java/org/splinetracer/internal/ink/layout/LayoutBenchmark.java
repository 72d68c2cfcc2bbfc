package org.splinetracer.internal.ink.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;
import org.splinetracer.testing.SignedLetter;

/** Lifts the handwriting off an A4 page at 300 dpi, from the scan to the curves, in a heap of 30 bytes a pixel and a reserve. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx400m")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class LayoutBenchmark {
    private static final int DPI = 300;
    private static final double MILLIMETRE = DPI / 25.4;

    private Scan grey;
    private Scan bilevel;
    private Scan graphPaper;
    private BlankForm blank;

    @Setup
    public void scanThePages() {
        grey = new SignedLetter(DPI, 2).page(Page.BLACK).grey();
        bilevel = new SignedLetter(DPI, 2).page(Page.BLACK).bilevel();
        blank = InkDetector.blankOf(new SignedLetter(DPI, 0).page(Page.BLACK).grey());
        graphPaper = new Page(grey.width(), grey.height())
                .lit((x, y) -> Math.min((x + y / 100) % MILLIMETRE, (y - x / 100 + 100) % MILLIMETRE) < 1.5 ? 0.5 : 1)
                .stroke(Shapes.signature(1, 500, 1000, 1500, 400), 5, Page.BLACK)
                .scanned()
                .grey();
    }

    @Benchmark
    public List<Drawing> signaturesInGrey() {
        return Splines.traceSignatures(grey, TraceOptions.defaults());
    }

    @Benchmark
    public List<Drawing> signaturesInBilevel() {
        return Splines.traceSignatures(bilevel, TraceOptions.defaults());
    }

    @Benchmark
    public Drawing removePrint() {
        return Splines.trace(grey, TraceOptions.centerline().withRemovePrint(true));
    }

    /** A batch reads the blank once. */
    @Benchmark
    public Drawing subtractBlank() {
        TraceOptions options = TraceOptions.centerline().withBlank(Path.of("blank"));
        return Tracer.page(grey, options, Optional.of(blank), Progress.NONE).drawing();
    }

    @Benchmark
    public Drawing removeMillimetrePaper() {
        return Splines.trace(graphPaper, TraceOptions.centerline().withRemoveRules(true));
    }
}
