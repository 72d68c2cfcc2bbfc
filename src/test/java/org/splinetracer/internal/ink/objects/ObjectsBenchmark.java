package org.splinetracer.internal.ink.objects;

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
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** From a scan to the outlines of its nuclei. There are about 430 in each megapixel, and half of them touch another. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class ObjectsBenchmark {
    private static final TraceOptions SPLIT = TraceOptions.outline().withSplit(true);

    @Param({"1", "10"})
    public int megapixels;

    @Param({"glowing", "stained"})
    public String nuclei;

    private Scan scan;

    @Setup
    public void draw() {
        NucleusField field = NucleusField.crowded((int) (1000 * Math.sqrt(megapixels)), 10);
        scan = nuclei.equals("glowing") ? field.glowing() : field.stained();
    }

    @Benchmark
    public Drawing balanced() {
        return Splines.trace(scan, SPLIT);
    }

    @Benchmark
    public Drawing smooth() {
        return Splines.trace(scan, SPLIT.withFit(FitOptions.defaults().withMethod(FitOptions.Method.SMOOTH)));
    }
}
