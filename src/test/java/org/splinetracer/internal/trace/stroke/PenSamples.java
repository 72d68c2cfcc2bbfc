package org.splinetracer.internal.trace.stroke;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.trace.stroke.PenSample.Kind;
import org.splinetracer.internal.trace.stroke.PenSample.Pen;
import org.splinetracer.testing.Shapes;

/** The samples that the {@link PenModel} is fitted on: writing from a tablet, and generated drawings. */
final class PenSamples {
    /** In pixels: the pen that suits the size of the recorded paths. */
    static final double PEN = 4;

    /** Signatures are few, so each is written this many times more, in another size and slant and with another pen. */
    private static final int SIGNATURE_COPIES = 3;

    /** One in so many words, and each signature, also gives a stroke or two alone, as short words and marks are. */
    private static final int EXCERPTS = 4;

    /** Few of the signatures are in Latin letters, so one in so many words is also written in the manner of one. */
    private static final int SIGNED = 5;

    private static final int DRAWINGS = 1000;

    private record Writing(String writer, double[][][] strokes) {}

    private PenSamples() {}

    /** Reads a gzipped file with a JSON object a line: the {@code writer}, and {@code strokes} as lists of x and y. */
    static List<PenSample> read(Path file) throws IOException {
        List<PenSample> samples = new ArrayList<>();
        Random random = new Random(1);
        try (BufferedReader lines = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            lines.lines()
                    .map(line -> new Gson().fromJson(line, Writing.class))
                    .forEach(writing -> add(writing, random, samples));
        }
        for (int seed = 0; seed < DRAWINGS; seed++) {
            drawing(seed).ifPresent(samples::add);
        }
        return samples;
    }

    static Optional<PenSample> drawing(int seed) {
        Random random = new Random(new Random(-seed).nextLong());
        boolean hasTwoPens = LineDrawings.Subject.of(seed) == LineDrawings.Subject.SHAPES && random.nextInt(4) == 0;
        double firstFactor = hasTwoPens ? 1.5 * Math.pow(5, random.nextDouble()) : 1;
        double width = random.nextDouble(2, firstFactor > 4 ? 3.5 : 6);
        Pen pen = new Pen(width, 0, firstFactor, random.nextInt(3) == 0);
        return PenSample.of("", Kind.DRAWING, LineDrawings.of(seed, width), pen);
    }

    private static void add(Writing writing, Random random, List<PenSample> samples) {
        List<Points> strokes = Arrays.stream(writing.strokes)
                .map(stroke -> Points.of(Arrays.asList(stroke)))
                .toList();
        boolean isSignature = writing.writer.startsWith("signature");
        Kind kind = isSignature ? Kind.SIGNATURE : Kind.WORD;
        boolean isVaried = !isSignature && random.nextInt(3) == 0;
        (isVaried
                        ? varied(writing.writer, kind, strokes, random)
                        : PenSample.of(writing.writer, kind, strokes, Pen.even(PEN)))
                .ifPresent(samples::add);
        if (!isSignature && random.nextInt(SIGNED) == 0) {
            varied(writing.writer, Kind.SIGNED_WORD, signed(strokes, random), random)
                    .ifPresent(samples::add);
        }
        if (random.nextInt(isSignature ? 1 : EXCERPTS) == 0) {
            int first = random.nextInt(strokes.size());
            List<Points> excerpt = strokes.subList(first, Math.min(strokes.size(), first + 1 + random.nextInt(2)));
            if (PenPath.through(excerpt.get(0).toArray()).length() > 4 * PEN) {
                PenSample.of(writing.writer, Kind.EXCERPT, excerpt, Pen.even(PEN))
                        .ifPresent(samples::add);
            }
        }
        for (int copy = 0; isSignature && copy < SIGNATURE_COPIES; copy++) {
            varied(writing.writer, kind, strokes, random).ifPresent(samples::add);
        }
    }

    /** A word that leans to the right, and is then underlined by a slight bow. */
    private static List<Points> signed(List<Points> word, Random random) {
        Affine slant = Affine.of(new double[] {1, -random.nextDouble(0.1, 0.7), 0}, new double[] {0, 1, 0});
        List<Points> strokes = new ArrayList<>();
        word.forEach(stroke -> strokes.add(stroke.transformed(slant)));
        List<double[]> points =
                strokes.stream().flatMap(stroke -> stroke.toList().stream()).toList();
        DoubleSummaryStatistics xs =
                points.stream().mapToDouble(point -> point[0]).summaryStatistics();
        double[] ys = points.stream().mapToDouble(point -> point[1]).sorted().toArray();
        double width = xs.getMax() - xs.getMin();
        double left = xs.getMin() + width * random.nextDouble(-0.1, 0.2);
        double length = width * random.nextDouble(0.7, 1.1);
        double y = ys[ys.length * 9 / 10] + PEN * random.nextDouble(4, 9);
        double bow = length * random.nextGaussian() / 15;
        strokes.add(Shapes.sampled(50, t -> new double[] {left + length * t, y + bow * t * (1 - t)}));
        return strokes;
    }

    private static Optional<PenSample> varied(String writer, Kind kind, List<Points> strokes, Random random) {
        double scale = random.nextDouble(1, 1.6);
        Affine change = Affine.scaling(scale * random.nextDouble(0.85, 1.15), scale)
                .then(Affine.rotation(random.nextGaussian() / 12));
        Pen pen = new Pen(random.nextDouble(2.8, 5.5), random.nextDouble(0.25), 1, random.nextInt(4) == 0);
        return PenSample.of(
                writer,
                kind,
                strokes.stream().map(stroke -> stroke.transformed(change)).toList(),
                pen);
    }
}
