package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.numeric.Ramp;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Tells light ink on a dark background from dark ink on paper, by a logistic regression. The weights were fitted by
 * {@code PolarityWeightsFit}, in the tests, on pages, signatures, micrographs, masks, icons and drawn shapes, with their
 * crops and negatives.
 */
final class Polarity {
    /** One for each of the {@link #features}, in their order. */
    private static final double[] WEIGHTS = {-7.82, 6.66, 17.26, 5.21, -8.52, 4.53, 6.71, 6.24, 8.33, 3.51};

    /** Below these log odds, which are about 4 to 1, the result is doubtful. */
    private static final double UNSURE = 1.4;

    /** This many edges are followed across the image. */
    private static final int VOTERS = 256;

    /** A detail is small, or fine, if it is narrower than this share of the image. */
    private static final double SMALL = 1.0 / 6;

    private static final double FINE = 1.0 / 24;

    /** The fine dark details of writing lead by this share of all edges. */
    private static final double WRITING_LEAD = 0.4;

    /** The details count in full from this many chains of edges on. Those of one shape may as well be its gaps. */
    private static final int MANY_CHAINS = 30;

    /** The dark tone begins to surround the image at the first of these shares of the frame, and does so at the second. */
    private static final double SURROUNDING = 0.88;

    private static final double SURROUNDED = 0.96;

    /** A background is deeper than walls are, which is this share of the image, along this share of the edges. */
    private static final double DEEP = 1.0 / 8;

    private static final double OFTEN = 0.2;

    /** As a share of the contrast: one tone that is rougher than the other by more than this tells no more. */
    private static final double ROUGHER = 0.3;

    /** In radians: an edge that turns less from one segment to the next is straight. */
    private static final double STRAIGHT = 0.02;

    /** The share of the edges whose light side is the narrower and a detail, less that of the dark details. */
    private double smallLead;

    private double fineLead;

    /** The share of the edges whose dark side reaches the frame, and is deep. */
    private double darkToFrame;

    private Polarity(PageEdges edges) {
        Plane page = edges.smooth;
        List<EdgeSegment> sample = Quantiles.sample(edges.strong, VOTERS);
        double size = Math.sqrt(page.size());
        double vote = 1.0 / sample.size();
        for (EdgeSegment segment : sample) {
            int dark = segment.middle.extent(page, segment.level(), -1, Integer.MAX_VALUE);
            int light = segment.middle.extent(page, segment.level(), 1, Integer.MAX_VALUE);
            // A side that reaches the frame may go on beyond it.
            if (!segment.middle.isInside(page, -dark)) {
                darkToFrame += dark > DEEP * size ? vote : 0;
                dark = Integer.MAX_VALUE;
            }
            if (!segment.middle.isInside(page, light)) {
                light = Integer.MAX_VALUE;
            }
            double lead = Integer.compare(dark, light) * vote;
            smallLead += Math.min(dark, light) < SMALL * size ? lead : 0;
            fineLead += Math.min(dark, light) < FINE * size ? lead : 0;
        }
    }

    /** Whether the strong edges are mostly those of fine dark lines, as writing on paper is. */
    static boolean isFineAndDark(PageEdges edges) {
        return new Polarity(edges).fineLead < -WRITING_LEAD;
    }

    /** Whether the ink is lighter than its background, given whether it is known to be writing. */
    static boolean isLightInk(PageEdges edges, boolean writing, TraceLog log) {
        if (edges.isBlank()) {
            return false;
        }
        double logOdds = Vectors.dot(WEIGHTS, features(edges, writing));
        boolean light = logOdds > 0;
        if (Math.abs(logOdds) < UNSURE) {
            log.doubt(String.format(
                    "The ink was taken to be %s, but that is unclear. If the background was traced, set ink to %s.",
                    light ? "light" : "dark", light ? "dark" : "light"));
        }
        return light;
    }

    /** What is measured on a page that is not blank. */
    static double[] features(PageEdges edges, boolean writing) {
        Polarity votes = new Polarity(edges);
        Tones tones = new Tones(edges);
        double chains = edges.strong.stream()
                .mapToDouble(segment -> (double) segment.length() / segment.chainLength())
                .sum();
        double many = Ramp.of(Math.log(chains), 0, Math.log(MANY_CHAINS));
        double round = roundLead(edges) * (1 - Math.abs(votes.fineLead));
        return new double[] {
            1,
            // A background has most of the area, and is more even than the objects on it.
            tones.darkArea,
            Math.max(-ROUGHER, Math.min(ROUGHER, tones.lightSpread - tones.darkSpread)),
            // It surrounds them.
            Ramp.of(tones.darkFrame(), SURROUNDING, SURROUNDED) * Ramp.of(votes.darkToFrame, 0, OFTEN),
            // A shape that fills the image leaves its corners free. If it is written on, it is a blackboard.
            !writing && tones.lightCorners() == 1 ? 1 : 0,
            writing ? tones.lightCorners() : 0,
            // Objects are round, and strokes are fine. In a mesh of strokes it is the background that is round.
            round,
            many * round,
            many * votes.fineLead,
            writing ? votes.smallLead : 0
        };
    }

    /** The share of the edges that bend round their light side, less that of those that bend round their dark side. */
    private static double roundLead(PageEdges edges) {
        double lead = 0;
        for (int i = 1; i < edges.strong.size(); i++) {
            EdgeProfile from = edges.strong.get(i - 1).middle;
            EdgeProfile to = edges.strong.get(i).middle;
            double step = Math.hypot(to.x - from.x, to.y - from.y);
            double turn = ((from.dx - to.dx) * (to.x - from.x) + (from.dy - to.dy) * (to.y - from.y)) / step;
            boolean adjacent = step < 2 * PageEdges.SEGMENT * edges.scale;
            lead += adjacent && Math.abs(turn) > STRAIGHT ? Math.signum(turn) : 0;
        }
        return lead / edges.strong.size();
    }
}
