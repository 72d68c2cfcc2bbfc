package org.splinetracer.internal.ink;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.testing.LogisticRegression;
import org.splinetracer.testing.LogisticRegression.Example;

/**
 * Fits the weights of {@link EdgeClassifier}. Its argument is a folder of pages, {@code NAME.jpg}, each with a mask
 * {@code NAME.truth.png} that is white on the ink. It prints the weights, and how well those of each fold of a
 * cross-validation judge the edges of the pages that they did not see.
 */
public final class EdgeWeightsFit {
    private static final int FOLDS = 4;
    private static final double RIDGE = 1e-5;

    /** How much a spoiled copy or a drawn page counts beside a real one. */
    private static final double MADE = 0.5;

    private EdgeWeightsFit() {}

    public static void main(String[] arguments) throws IOException {
        List<List<Example>> real = new ArrayList<>();
        List<List<Example>> made = new ArrayList<>();
        Random random = new Random(1);
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".jpg"))
                    .sorted()
                    .toList()) {
                LabelledPage page =
                        LabelledPage.read(file, Path.of(file.toString().replaceAll("jpg$", "truth.png")));
                real.add(examples(page, 1));
                made.add(Stream.of(
                                page.withShowThrough(random),
                                page.faded(random),
                                page.stained(random),
                                page.halved(),
                                LabelledPage.drawn(random, false),
                                LabelledPage.drawn(random, false),
                                LabelledPage.drawn(random, true))
                        .flatMap(copy -> examples(copy, MADE).stream())
                        .toList());
            }
        }
        double sum = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            int unseen = fold;
            double[] weights = fit(real, made, page -> page % FOLDS != unseen);
            System.out.println("Fold " + fold + ": " + LogisticRegression.text(weights));
            for (int page = fold; page < real.size(); page += FOLDS) {
                sum += fScore(weights, real.get(page));
            }
        }
        System.out.printf(Locale.ROOT, "F-score of the edges of unseen pages: %.1f %%%n", 100 * sum / real.size());
        System.out.println("Weights: " + LogisticRegression.text(fit(real, made, page -> true)));
    }

    /** A sample of a page's segments. They count by their length, as a share of that of its true edges. */
    private static List<Example> examples(LabelledPage page, double weight) {
        PageEdges edges = new Brightness(page.scan()).edges(Progress.NONE);
        if (edges.isBlank()) {
            return List.of();
        }
        // People's masks are a little fatter than the ink, so an edge may lie deeper inside one than outside.
        Plane outer = Morphology.dilated(page.truth(), Math.round(edges.scale));
        Plane inner = Morphology.eroded(page.truth(), Math.round(edges.scale) + 1);
        EdgeClassifier classifier = new EdgeClassifier(edges);
        List<Example> all = new ArrayList<>();
        for (List<EdgeSegment> chain : edges.chains) {
            double[][] features = classifier.features(chain);
            for (int i = 0; i < features.length; i++) {
                EdgeSegment segment = chain.get(i);
                double label = IntStream.range(0, segment.length())
                        .map(segment::pixel)
                        .mapToDouble(pixel -> outer.get(pixel) - inner.get(pixel))
                        .average()
                        .orElseThrow();
                all.add(new Example(features[i], label, segment.length()));
            }
        }
        List<Example> sample = Quantiles.sample(all);
        double length = sample.stream().mapToDouble(Example::weight).sum();
        double ink = sample.stream()
                .mapToDouble(example -> example.label() * example.weight())
                .sum();
        double unit = weight / Math.max(ink, length / 4);
        sample.replaceAll(example -> new Example(example.features(), example.label(), unit * example.weight()));
        return sample;
    }

    private static double[] fit(List<List<Example>> real, List<List<Example>> made, IntPredicate seen) {
        List<Example> examples = IntStream.range(0, real.size())
                .filter(seen)
                .boxed()
                .flatMap(page -> Stream.concat(real.get(page).stream(), made.get(page).stream()))
                .toList();
        return LogisticRegression.fit(examples, RIDGE);
    }

    private static double fScore(double[] weights, List<Example> examples) {
        double both = 0;
        double either = 0;
        for (Example example : examples) {
            int kept = LogisticRegression.probability(weights, example.features()) > 0.5 ? 1 : 0;
            both += example.weight() * kept * example.label();
            either += example.weight() * (kept + example.label());
        }
        return 2 * both / either;
    }
}
