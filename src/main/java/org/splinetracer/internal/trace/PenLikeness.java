package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.outline.EdgeLocator;

/** Tells a pen's ink from type, icons, codes and solid shapes, by a logistic regression on measures of its pieces. */
final class PenLikeness {
    /**
     * The weights of the {@link #measures}. They were fitted to some 1,800 images: scanned and rendered handwriting,
     * line drawings and plots on one side, and glyphs, captions, icons, codes, silhouettes and cells on the other.
     * Handwriting counted for more, so that an unclear case is classified as pen strokes.
     */
    private static final double[] WEIGHTS = {-21.71, -6.20, -4.86, 3.61, 10.88, -9.37, -15.36, -8.99, -7.35, -5.57, 3.73
    };

    /** One piece is looked at for each of this many equal shares of the ink, so that a page costs no more than a word. */
    private static final int SHARES = 60;

    private final List<Sample> samples = new ArrayList<>();

    private PenLikeness(Ink ink) {
        EdgeLocator edges = EdgeLocator.of(ink);
        long share = ink.components().stream().mapToLong(Component::area).sum() / SHARES + 1;
        long passed = 0;
        for (Component piece : ink.components()) {
            long shares = (passed + piece.area()) / share - passed / share;
            passed += piece.area();
            if (shares > 0) {
                // A long piece counts for more than its area, so that a signature outweighs the print about it.
                samples.add(new Sample(
                        piece, new PieceShape(piece, edges), shares * Math.sqrt(piece.area()) / piece.width()));
            }
        }
    }

    /** The logarithm of the odds that a pen drew some ink, which has at least one piece. */
    static double logOdds(Ink ink) {
        return Vectors.dot(WEIGHTS, measures(ink));
    }

    static double[] measures(Ink ink) {
        PenLikeness of = new PenLikeness(ink);
        return new double[] {
            1,
            // Strokes are thin for their reach, and fill little of their bounds.
            of.mean(own -> Math.log(clamp(own.piece.area() / own.shape.circleArea(), 0.02, 2))),
            of.mean(own -> own.piece.area() / ((double) own.width() * own.height())),
            // A stroke is several times as long as it is wide, unlike a solid shape.
            of.mean(own -> Math.log(clamp(own.piece.area() / Math.pow(2 * own.shape.radius, 2), 1, 8))),
            // Crossings widen many places a little, and a solid area widens few by much.
            of.mean(own -> own.shape.share(size -> size > 1.4)),
            of.mean(own -> Math.log(own.shape.bulk())),
            // A round pen draws no narrow parts and no corners. Both show only in ink that is some pixels wide.
            of.mean(own -> own.shape.share(size -> size < 0.7) * clamp(Math.log(2 * own.shape.radius) - 1.5, 0, 2)),
            of.mean(own -> clamp(own.shape.corners() / 4.0, 0, 1) * clamp(own.shape.radius / 3 - 1, 0, 1)),
            // Handwriting keeps neither a direction nor a baseline exactly.
            of.parallelShare(),
            of.alignedShare(),
            // What is tiny is more often an icon.
            Math.log(clamp(of.extent(), 16, 100))
        };
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    private double mean(ToDoubleFunction<Sample> measure) {
        return samples.stream()
                        .mapToDouble(own -> own.weight * measure.applyAsDouble(own))
                        .sum()
                / samples.stream().mapToDouble(own -> own.weight).sum();
    }

    /** The share of the straight parts that run in their commonest direction, or at right angles to it. */
    private double parallelShare() {
        int count = PieceShape.DIRECTIONS;
        double[] shares = new double[count];
        Arrays.setAll(shares, bin -> mean(own -> own.shape.directions[bin]));
        double peak = IntStream.range(0, count)
                .mapToDouble(bin -> shares[bin] + (shares[(bin + 1) % count] + shares[(bin + count - 1) % count]) / 2)
                .max()
                .orElse(0);
        // A few straight parts may agree by chance.
        return peak / (Arrays.stream(shares).sum() + 0.05);
    }

    /** The share of the pieces that end as low as their neighbour in the line. A few may do so by chance. */
    private double alignedShare() {
        int aligned = 0;
        for (Sample own : samples) {
            boolean level = samples.stream()
                    .filter(other -> other != own)
                    .min(Comparator.comparingDouble(own::distanceInLine))
                    .filter(other -> Math.abs(other.shape.bottom() - own.shape.bottom()) < 0.15 + 0.02 * own.height())
                    .isPresent();
            aligned += level && samples.size() > 2 ? 1 : 0;
        }
        return aligned / (samples.size() + 2.0);
    }

    /** The longer side of the pieces' bounds. */
    private int extent() {
        int extent = 0;
        for (Sample one : samples) {
            for (Sample other : samples) {
                extent = Math.max(
                        extent,
                        Math.max(one.piece.right() - other.piece.left(), one.piece.bottom() - other.piece.top()));
            }
        }
        return extent;
    }

    /** A piece that stands for a share of the ink. */
    private static final class Sample {
        private final Component piece;
        private final PieceShape shape;
        private final double weight;

        Sample(Component piece, PieceShape shape, double weight) {
            this.piece = piece;
            this.shape = shape;
            this.weight = weight;
        }

        int width() {
            return piece.right() - piece.left();
        }

        int height() {
            return piece.bottom() - piece.top();
        }

        /** A distance in which height counts threefold, so that the nearest piece is one of the same line. */
        double distanceInLine(Sample other) {
            return Math.abs(piece.left() - other.piece.left())
                    + 1.5 * Math.abs(piece.top() + piece.bottom() - other.piece.top() - other.piece.bottom());
        }
    }
}
