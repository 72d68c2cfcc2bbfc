package org.splinetracer.internal.ink.layout;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.LogisticRegression;
import org.splinetracer.testing.LogisticRegression.Example;

/**
 * Fits the weights of {@link MarkFeature} and {@link GroupFeature}, and reports by cross-validation how well signatures
 * are found on pages that the fit did not see. Its argument is a folder in which each page {@code a.tif} has a file
 * {@code a.truth.json} with its signatures: <code>{"boxes": [[x, y, width, height]]}</code>.
 */
public final class SignatureWeightsFit {
    private static final int FOLDS = 5;
    private static final double MARK_RIDGE = 1e-4;
    private static final double GROUP_RIDGE = 2e-4;

    /** A page of noise counts for no more than this many marks. */
    private static final double MOST_MARKS = 300;

    private record Truth(int[][] boxes) {}

    private record Labelled(PageMarks marks, List<Window> signatures) {}

    private record Weights(double[] marks, double[] groups) {}

    private SignatureWeightsFit() {}

    public static void main(String[] arguments) throws IOException {
        List<Labelled> pages = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".tif"))
                    .sorted()
                    .toList()) {
                pages.add(read(file));
            }
        }
        crossValidate(pages);
        Weights weights = fit(pages);
        print(MarkFeature.values(), weights.marks);
        print(GroupFeature.values(), weights.groups);
    }

    private static Labelled read(Path file) throws IOException {
        Scan scan = Splines.readScan(file);
        String json = Files.readString(Path.of(file.toString().replaceFirst("\\.tif$", ".truth.json")));
        List<Window> signatures = Arrays.stream(new Gson().fromJson(json, Truth.class).boxes)
                .map(box -> Window.of(scan).within(box[0], box[1], (long) box[0] + box[2], (long) box[1] + box[3]))
                .toList();
        List<PageMarks> marks = new ArrayList<>();
        new InkDetector()
                .detectSignatures(
                        scan,
                        layout -> {
                            marks.add(layout.marks());
                            return List.of();
                        },
                        TraceOptions.defaults(),
                        new TraceLog(),
                        Progress.NONE);
        return new Labelled(marks.get(0), signatures);
    }

    private static Weights fit(List<Labelled> pages) {
        List<Example> marks = new ArrayList<>();
        for (Labelled page : pages) {
            for (Mark mark : page.marks.marks) {
                boolean inside = page.signatures.stream()
                        .anyMatch(box -> area(box.around(mark.bounds, 0)) > 0.7 * area(mark.bounds));
                double weight = Math.min(mark.length, 10) * Math.min(1, MOST_MARKS / page.marks.marks.size());
                marks.add(new Example(MarkFeature.of(mark), inside ? 1 : 0, weight));
            }
        }
        double[] markWeights = LogisticRegression.fit(marks, MARK_RIDGE);
        List<Example> groups = new ArrayList<>();
        for (Labelled page : pages) {
            for (MarkGroup group : new MarkGroups(page.marks, markWeights).candidates()) {
                double best = page.signatures.stream()
                        .mapToDouble(box -> overlap(box, group.bounds))
                        .max()
                        .orElse(0);
                // An overlap of a half counts as found, and the label rises through it.
                groups.add(new Example(GroupFeature.of(group), Math.max(0, Math.min(1, (best - 0.4) / 0.3)), 1));
            }
        }
        return new Weights(markWeights, LogisticRegression.fit(groups, GROUP_RIDGE));
    }

    private static void crossValidate(List<Labelled> pages) {
        double[] cuts = {0.2, SignatureFinder.ACCEPTED, 0.4, 0.5};
        double[] found = new double[cuts.length];
        double[] wrong = new double[cuts.length];
        for (int fold = 0; fold < FOLDS; fold++) {
            int unseen = fold;
            Weights weights = fit(IntStream.range(0, pages.size())
                    .filter(i -> i % FOLDS != unseen)
                    .mapToObj(pages::get)
                    .toList());
            for (int i = fold; i < pages.size(); i += FOLDS) {
                Labelled page = pages.get(i);
                for (int cut = 0; cut < cuts.length; cut++) {
                    List<SignatureBox> boxes =
                            SignatureFinder.find(page.marks, weights.marks, weights.groups, cuts[cut]);
                    double hits = page.signatures.stream()
                            .filter(box -> boxes.stream().anyMatch(other -> overlap(box, other.bounds) > 0.5))
                            .count();
                    found[cut] += hits / Math.max(1, page.signatures.size());
                    wrong[cut] += boxes.size() - hits;
                }
            }
        }
        long signed = pages.stream().filter(page -> !page.signatures.isEmpty()).count();
        for (int cut = 0; cut < cuts.length; cut++) {
            System.out.printf(
                    Locale.ROOT,
                    "From a probability of %.2f: %.1f %% of a page's signatures found, %.3f false a page%n",
                    cuts[cut],
                    100 * found[cut] / signed,
                    wrong[cut] / pages.size());
        }
    }

    /** The intersection over the union. */
    private static double overlap(Window one, Window other) {
        double common = area(one.around(other, 0));
        return common / (area(one) + area(other) - common);
    }

    private static double area(Window window) {
        return (double) window.width() * window.height();
    }

    private static void print(Enum<?>[] features, double[] weights) {
        for (int i = 0; i < weights.length; i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%s.%s %.2f%n",
                    features[i].getDeclaringClass().getSimpleName(),
                    features[i],
                    weights[i]);
        }
    }
}
