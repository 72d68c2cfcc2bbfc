package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Tells the edges of ink from those of show-through, stains and fibres, by a logistic regression on each segment. The
 * weights were fitted by {@code EdgeWeightsFit}, in the tests, on pages of the DIBCO and H-DIBCO contests (Pratikakis,
 * Gatos, Ntirogiannis and others), on degraded copies of them, and on synthetic pages.
 */
final class EdgeClassifier {
    /** One for each of the {@link #features}, in their order. */
    private static final double[] WEIGHTS = {1.77, 1.96, 3.02, -0.73, 1.7, 10.14, 1.07, 1.33, 1.92};

    /** The segments on either side that are averaged with one. */
    private static final int WINDOW = 2;

    /** Beyond these a clearer edge, or a longer chain in multiples of the scale, is no more likely to be ink. */
    private static final float CLEAREST = 100;

    private static final float LONGEST = 300;

    /** In multiples of the scale: the length at which a weak chain neither gains nor loses. */
    private static final float USUAL_LENGTH = 30;

    /** Below this share of the typical strength, a weaker chain is no less likely to be ink. */
    private static final double WEAK = 0.4;

    /** In widths of the usual stroke: how far the dark side is followed. */
    private static final int BROADEST = 6;

    /** The directions of edges are counted in this many bins. */
    private static final int DIRECTIONS = 16;

    private final PageEdges edges;
    private final float strokeWidth;
    private final float usualSharpness;

    /** For each direction, the log of how much more often the strong edges have it than its mirror image. */
    private final double[] slants = new double[DIRECTIONS];

    /** The edges of ink, as chains from which the other segments are missing. */
    final List<List<EdgeSegment>> ink = new ArrayList<>();

    /** For each segment of each chain, the probability that it is an edge of ink. */
    private final List<double[]> probabilities = new ArrayList<>();

    /** Judges the edges of a page that is not blank. */
    EdgeClassifier(PageEdges edges) {
        this.edges = edges;
        strokeWidth = edges.median(segment -> segment.darkExtent(edges.smooth, Integer.MAX_VALUE));
        usualSharpness = edges.median(EdgeSegment::sharpness);
        countDirections();
        for (List<EdgeSegment> chain : edges.chains) {
            double[][] features = features(chain);
            double[] ofInk = new double[chain.size()];
            List<EdgeSegment> kept = new ArrayList<>();
            for (int i = 0; i < ofInk.length; i++) {
                ofInk[i] = 1 / (1 + Math.exp(-Vectors.dot(WEIGHTS, features[i])));
                if (ofInk[i] > 0.5) {
                    kept.add(chain.get(i));
                }
            }
            probabilities.add(ofInk);
            if (!kept.isEmpty()) {
                ink.add(kept);
            }
        }
    }

    /** The length of those edges that matter and are expected to be judged wrongly, as a share of that of the ink's. */
    double expectedError(Predicate<EdgeSegment> matters) {
        double wrong = 0;
        double length = 1;
        for (int chain = 0; chain < probabilities.size(); chain++) {
            for (int i = 0; i < probabilities.get(chain).length; i++) {
                EdgeSegment segment = edges.chains.get(chain).get(i);
                double probability = probabilities.get(chain)[i];
                if (matters.test(segment)) {
                    wrong += segment.length() * Math.min(probability, 1 - probability);
                    length += segment.length() * probability;
                }
            }
        }
        return wrong / length;
    }

    private void countDirections() {
        double[] counts = new double[DIRECTIONS];
        // A prior count for every direction keeps a rare one from dominating.
        Arrays.fill(counts, 3 + edges.strong.size() / 50.0);
        edges.strong.forEach(segment -> counts[direction(segment)]++);
        Arrays.setAll(slants, i -> Math.log(counts[i] / counts[DIRECTIONS - 1 - i]));
    }

    private static int direction(EdgeSegment segment) {
        double angle = Vectors.arcCosine(segment.middle.dy < 0 ? -segment.middle.dx : segment.middle.dx);
        return Math.min((int) (angle / Math.PI * DIRECTIONS), DIRECTIONS - 1);
    }

    private double strength(EdgeSegment segment) {
        return edges.strength(segment) / edges.typicalStrength;
    }

    /** What is measured on each segment of a chain. */
    double[][] features(List<EdgeSegment> chain) {
        double length = 0;
        double chainStrength = 0;
        double slant = 0;
        for (EdgeSegment segment : chain) {
            length += segment.length() / edges.scale;
            chainStrength += strength(segment) / chain.size();
            slant += slants[direction(segment)] / chain.size();
        }
        double[][] features = new double[chain.size()][];
        for (int i = 0; i < features.length; i++) {
            EdgeSegment segment = chain.get(i);
            List<EdgeSegment> near = chain.subList(Math.max(0, i - WINDOW), Math.min(chain.size(), i + WINDOW + 1));
            double sharpness = 0;
            double gradient = 0;
            for (EdgeSegment other : near) {
                sharpness += other.sharpness() / near.size();
                gradient += other.gradient / near.size();
            }
            features[i] = new double[] {
                1,
                Math.log(strength(segment)),
                Math.log(Math.max(chainStrength, WEAK)),
                // A long, weak chain is a pencil line or a hairline, and a short one is a fibre.
                Math.min(0, Math.log(chainStrength)) * Math.log(Math.min(length, LONGEST) / USUAL_LENGTH),
                Math.log(sharpness),
                // Ink that shows through the paper is blurred by it.
                Math.min(0, Math.log(sharpness / usualSharpness)),
                Math.log(Math.min(gradient / edges.noise.at(segment.middle.x, segment.middle.y), CLEAREST)),
                // Writing on the back of the sheet slants the other way.
                slant,
                // A stroke has paper beyond it, where a stain fades out.
                recovery(segment)
            };
        }
        return features;
    }

    /** The share of the edge's contrast that the page has regained just beyond the dark side. */
    private double recovery(EdgeSegment segment) {
        int extent = segment.darkExtent(edges.smooth, (int) (BROADEST * strokeWidth));
        float lightest = segment.dark;
        for (int step = 0; step < EdgeSegment.REACH; step++) {
            lightest = Math.max(lightest, segment.middle.at(edges.smooth, -extent - step * edges.scale));
        }
        return Math.min(1, (lightest - segment.dark) / Math.max(segment.light - segment.dark, segment.gradient));
    }
}
