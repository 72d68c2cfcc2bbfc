package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Finds the signatures among the marks of a page. It judges each mark, groups the likely ones, judges each group, and
 * keeps the best groups that do not overlap.
 *
 * <p>Both judgements are logistic regressions. {@code SignatureWeightsFit}, in the tests, fitted them on 150 letters of
 * Tobacco800 (Illinois Institute of Technology), whose 158 signatures were boxed at the University of Maryland. The
 * other constants of the finder were found by trial on the same letters.
 */
public final class SignatureFinder {
    /** The probability from which a group is taken for a signature. */
    public static final double ACCEPTED = 0.3;

    /** Two groups are rivals for one signature if they have this share of the smaller one's area in common. */
    private static final double RIVALS = 0.3;

    /** A part of a name looks much like a whole one, so a group gives way to a wider one that is this share as likely. */
    private static final double NEARLY_AS_LIKELY = 0.5;

    /** The wider group contains this share of it, and is at most this many times as high. */
    private static final double HELD = 0.9;

    private static final double HIGHER = 1.5;

    /** In units: the paper that a box has about its marks. */
    private static final double MARGIN = 0.25;

    private SignatureFinder() {}

    /** The groups of at least some probability that may be signatures, in reading order. */
    public static List<SignatureBox> find(PageMarks page, double least) {
        return find(page, MarkFeature.weights(), GroupFeature.weights(), least);
    }

    static List<SignatureBox> find(PageMarks page, double[] markWeights, double[] groupWeights, double least) {
        List<SignatureBox> candidates = new MarkGroups(page, markWeights)
                .candidates().stream()
                        .map(group -> new SignatureBox(
                                page.window.around(group.bounds, (int) (MARGIN * page.unit)),
                                probability(groupWeights, GroupFeature.of(group))))
                        .filter(box -> box.probability >= NEARLY_AS_LIKELY * least)
                        .sorted(Comparator.comparingDouble(box -> -box.probability))
                        .collect(Collectors.toList());
        List<SignatureBox> found = new ArrayList<>();
        for (SignatureBox candidate : candidates) {
            SignatureBox whole = widest(candidate, candidates);
            if (candidate.probability >= least && found.stream().noneMatch(other -> areRivals(whole, other))) {
                found.add(whole);
            }
        }
        return inReadingOrder(found);
    }

    static double probability(double[] weights, double[] features) {
        // The bound keeps the odds finite.
        return 1 / (1 + Math.exp(-Math.min(30, Vectors.dot(weights, features))));
    }

    private static SignatureBox widest(SignatureBox box, List<SignatureBox> candidates) {
        SignatureBox widest = candidates.stream()
                .filter(other -> other.probability >= NEARLY_AS_LIKELY * box.probability
                        && other.overlap(box) >= HELD * box.area()
                        && other.bounds.height() <= HIGHER * box.bounds.height())
                .max(Comparator.comparingDouble(SignatureBox::area))
                .orElse(box);
        return new SignatureBox(widest.bounds, box.probability);
    }

    private static boolean areRivals(SignatureBox one, SignatureBox other) {
        return one.overlap(other) >= RIVALS * Math.min(one.area(), other.area());
    }

    /** Row by row from the top, and from the left within a row. A row holds those that begin above its first's middle. */
    private static List<SignatureBox> inReadingOrder(List<SignatureBox> boxes) {
        List<SignatureBox> left = new ArrayList<>(boxes);
        left.sort(Comparator.comparingInt(box -> 2 * box.bounds.top() + box.bounds.height()));
        List<SignatureBox> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            int middle = left.get(0).bounds.top() + left.get(0).bounds.height() / 2;
            left.stream()
                    .filter(box -> box.bounds.top() <= middle)
                    .sorted(Comparator.comparingInt(box -> box.bounds.left()))
                    .forEach(ordered::add);
            left.removeAll(ordered);
        }
        return ordered;
    }
}
