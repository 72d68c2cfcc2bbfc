package org.splinetracer.internal.ink;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.testing.LogisticRegression;
import org.splinetracer.testing.LogisticRegression.Example;

/**
 * Fits the weights of {@link Polarity} to the images of one folder, and counts its errors on those of another. Each has
 * the folders {@code dark} and {@code light}, named after the ink, and {@code dark-writing} and {@code light-writing} for
 * images that are known to be writing.
 */
public final class PolarityWeightsFit {
    private static final double RIDGE = 5e-6;

    /** Dark ink counts for this much more, since most users' images have it. */
    private static final double DARK = 1.5;

    private PolarityWeightsFit() {}

    public static void main(String[] arguments) throws IOException {
        double[] weights = LogisticRegression.fit(examples(Path.of(arguments[0])), RIDGE);
        List<Example> unseen = examples(Path.of(arguments[1]));
        long wrong = unseen.stream()
                .filter(example ->
                        Math.rint(LogisticRegression.probability(weights, example.features())) != example.label())
                .count();
        System.out.println("Wrong: " + wrong + " of " + unseen.size() + " unseen images");
        System.out.println("Weights: " + LogisticRegression.text(weights));
    }

    private static List<Example> examples(Path folder) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (String kind : List.of("dark", "light", "dark-writing", "light-writing")) {
            boolean light = kind.startsWith("light");
            try (Stream<Path> files = Files.list(folder.resolve(kind))) {
                files.sorted()
                        .map(file -> new Brightness(Splines.readScan(file)).edges(Progress.NONE))
                        .filter(edges -> !edges.isBlank())
                        .map(edges -> Polarity.features(edges, kind.endsWith("writing")))
                        .forEach(features -> examples.add(new Example(features, light ? 1 : 0, light ? 1 : DARK)));
            }
        }
        return examples;
    }
}
