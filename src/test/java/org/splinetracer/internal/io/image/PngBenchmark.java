package org.splinetracer.internal.io.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.Pictures;

/** A scanned signature from PNG to a scan: by the rows that {@link PngDecoder} reads itself, and through ImageIO. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class PngBenchmark {
    private Path file;

    @Setup
    public void write() throws IOException {
        BufferedImage paper = new BufferedImage(1200, 500, BufferedImage.TYPE_BYTE_GRAY);
        paper.getRaster()
                .setPixels(
                        0,
                        0,
                        1200,
                        500,
                        new Random(1).ints(1200 * 500, 240, 248).toArray());
        file = Files.write(Files.createTempFile("benchmark", ".png"), Pictures.encoded(paper, "png"));
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Scan ours() throws IOException {
        return new PngDecoder(file).read(0);
    }

    @Benchmark
    public Scan imageIo() throws IOException {
        return ImageIoDecoder.bitmap(file, ImageReaders.jdk("png"))
                .flattened()
                .toScan(Calibration.PIXELS, DecodedImage.UPRIGHT);
    }
}
