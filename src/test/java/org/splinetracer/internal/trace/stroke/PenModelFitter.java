package org.splinetracer.internal.trace.stroke;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;

/** The program that writes pen-model.txt, or judges the fit on writers that it did not see. See docs/centerlines.md. */
public final class PenModelFitter {
    private static final String HEADER =
            """
            # The cost of each cue of the pen's route at evenly spaced values, as Cue.java describes them.
            # A line ".gain" is added in proportion to how far the word's strokes are stacked, from -1 to 1.
            # Written by PenModelFitter. Fitted on words from UNIPEN (International Unipen Foundation), signatures from
            # SVC2004 (Hong Kong University of Science and Technology), and generated line drawings.
            """;

    private PenModelFitter() {}

    public static void main(String[] args) throws IOException {
        if (args.length == 3 && args[0].equals("fit")) {
            Files.writeString(Path.of(args[2]), text(fit(PenSamples.read(Path.of(args[1])))));
        } else if (args.length == 3 && args[0].equals("judge")) {
            System.out.print(judge(PenSamples.read(Path.of(args[1])), Integer.parseInt(args[2])));
        } else {
            System.err.println("Usage: PenModelFitter fit PATHS.jsonl.gz MODEL.txt | judge PATHS.jsonl.gz FOLDS");
            System.exit(2);
        }
    }

    static PenModel fit(List<PenSample> samples) {
        PenModel model = RouteLearner.fit(samples);
        ConfidenceLearner.fit(model, samples);
        return model;
    }

    static String text(PenModel model) {
        StringBuilder text = new StringBuilder(HEADER);
        for (Cue cue : Cue.values()) {
            text.append(line(cue.name(), cue, model.costs));
            if (IntStream.range(0, cue.knots).anyMatch(knot -> model.gains[PenModel.index(cue, knot)] != 0)) {
                text.append(line(cue.name() + ".gain", cue, model.gains));
            }
        }
        return text.toString();
    }

    private static String line(String name, Cue cue, double[] numbers) {
        return IntStream.range(0, cue.knots)
                .mapToObj(knot -> String.format(Locale.ROOT, " %5.2f", numbers[PenModel.index(cue, knot)]))
                .collect(Collectors.joining("", String.format(Locale.ROOT, "%-24s", name), "\n"));
    }

    /** Deals the writers into folds, and traces the writing of each fold with a model that was fitted on the others. */
    static String judge(List<PenSample> samples, int folds) {
        List<String> writers = samples.stream()
                .filter(sample -> sample.kind() != PenSample.Kind.DRAWING)
                .map(PenSample::writer)
                .distinct()
                .toList();
        Map<String, DoubleSummaryStatistics> figures = new TreeMap<>();
        for (int fold = 0; fold < folds; fold++) {
            List<PenSample> seen = new ArrayList<>();
            List<PenSample> unseen = new ArrayList<>();
            for (PenSample sample : samples) {
                int writer = writers.indexOf(sample.writer());
                (writer >= 0 && writer % folds == fold ? unseen : seen).add(sample);
            }
            PenModel model = fit(seen);
            unseen.forEach(sample -> addFigures(sample, model, figures));
        }
        StringBuilder report = new StringBuilder();
        figures.forEach((name, shares) -> report.append(String.format(
                Locale.ROOT, "%-44s %5.1f %% of %d%n", name, 100 * shares.getAverage(), shares.getCount())));
        return report.toString();
    }

    private static void addFigures(PenSample sample, PenModel model, Map<String, DoubleSummaryStatistics> figures) {
        List<Pass> found = new RouteSearch(sample.word(), model).best(Progress.NONE);
        String kind = sample.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ') + "s";
        add(figures, kind + " in order", sample.inOrder(found));
        for (ConfidenceLearner.Choice choice : ConfidenceLearner.choices(sample, found)) {
            int fifth = Math.min(4, (int) (5 * choice.confidence(model)));
            add(figures, "junctions right in " + kind, choice.isRight() ? 1 : 0);
            add(figures, "junctions right at a confidence from 0." + 2 * fifth, choice.isRight() ? 1 : 0);
        }
    }

    private static void add(Map<String, DoubleSummaryStatistics> figures, String name, double share) {
        figures.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(share);
    }
}
