package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/**
 * Tells light ink on a dark background from dark ink on paper. The background is what surrounds the rest, unless fine
 * details of its own tone show that it is a frame. Where neither tone surrounds the other, the smaller details are ink.
 * Without small details, the ink is dark unless the dark tone looks like a background. The shares were found by trial
 * on drawn icons, pages and micrographs.
 */
final class Polarity {
    /** This many edges are followed across the image. */
    private static final int VOTERS = 256;

    /** A detail is small, or fine, if it is narrower than this share of the image. */
    private static final double SMALL = 1.0 / 6;

    private static final double FINE = 1.0 / 24;

    /** The details of one tone decide if they lead by this share of all edges. */
    private static final double LEAD = 0.2;

    /** Fine light details on a dark shape, as on a badge, make it a background only if they lead by this much. */
    private static final double LEAD_ON_A_SHAPE = 0.7;

    /** One shape has fewer chains of edges than this. */
    private static final int FEW_CHAINS = 10;

    /** A tone surrounds the other if it has this share of the lines that run from an edge to the frame. */
    private static final double SURROUNDING = 0.85;

    /** The dark tone needs more, since a letter that is cropped tightly has most of them too. */
    private static final double DARK_SURROUNDING = 0.92;

    /** A disc covers less of an image than this, and stays farther from its corners than that share of the sides. */
    private static final double SHEET = 0.8;

    private static final double CORNER = 0.12;

    /** A background has more of the frame than this. */
    private static final double LEAST_FRAME = 0.4;

    /** Levels of {@link Tones#darkBackground}: up to the first there is none, and from the last it is not in doubt. */
    private static final double UNLIKELY = 0.35;

    private static final double BACKGROUND = 0.64;
    private static final double CERTAIN = 0.8;

    /** In radians: an edge that turns less from one segment to the next is straight. */
    private static final double STRAIGHT = 0.02;

    /** Light objects are round if {@link #roundLead} exceeds this. */
    private static final double ROUND = 0.45;

    /** The share of the edges whose light side is the narrower and a detail, less that of the dark details. */
    private double smallLead;

    private double fineLead;

    /** The share of the edges whose light side is the narrower, and whose dark side is fine too, as between close lines. */
    private double gaps;

    /** The numbers of edges whose dark side, and whose light side, reaches the frame. */
    private int darkToFrame;

    private int lightToFrame;

    private Polarity(PageEdges edges) {
        Plane page = edges.smooth;
        List<EdgeSegment> sample = Quantiles.sample(edges.strong, VOTERS);
        double size = Math.sqrt(page.size());
        for (EdgeSegment segment : sample) {
            int dark = segment.middle.extent(page, segment.level(), -1, Integer.MAX_VALUE);
            int light = segment.middle.extent(page, segment.level(), 1, Integer.MAX_VALUE);
            // A side that reaches the frame may go on beyond it. If it is fine, it may as well be a rim.
            if (!segment.middle.isInside(page, -dark)) {
                darkToFrame += dark > FINE * size ? 1 : 0;
                dark = Integer.MAX_VALUE;
            }
            if (!segment.middle.isInside(page, light)) {
                lightToFrame += light > FINE * size ? 1 : 0;
                light = Integer.MAX_VALUE;
            }
            double vote = (double) Integer.compare(dark, light) / sample.size();
            smallLead += Math.min(dark, light) < SMALL * size ? vote : 0;
            fineLead += Math.min(dark, light) < FINE * size ? vote : 0;
            gaps += vote > 0 && dark < FINE * size ? vote : 0;
        }
    }

    /** Whether the strong edges are mostly those of fine dark lines, as writing on paper is. */
    static boolean isFineAndDark(PageEdges edges) {
        return new Polarity(edges).fineLead < -2 * LEAD;
    }

    /** Whether the ink is lighter than its background. If it is known to be writing, fine details count for more. */
    static boolean isLightInk(PageEdges edges, boolean writing, TraceLog log) {
        if (edges.isBlank()) {
            return false;
        }
        Polarity votes = new Polarity(edges);
        Tones tones = new Tones(edges);
        double chains = edges.strong.stream()
                .mapToDouble(segment -> (double) segment.length() / segment.chainLength())
                .sum();
        // A few light details may as well be the gaps in a dark shape that fills the frame.
        boolean oneShape = chains < FEW_CHAINS && !writing;
        if (oneShape && tones.hasLightCorners(0) && tones.darkArea > 0.5) {
            return false;
        } else if (votes.darkToFrame * (1 - DARK_SURROUNDING) > votes.lightToFrame * DARK_SURROUNDING) {
            return votes.fineLead > (isSheet(tones) ? LEAD : -LEAD);
        } else if (votes.lightToFrame * (1 - SURROUNDING) > votes.darkToFrame * SURROUNDING) {
            return votes.fineLead > Math.max(writing ? LEAD : LEAD_ON_A_SHAPE, votes.gaps + LEAD / 2);
        } else if (votes.smallLead > (oneShape ? LEAD_ON_A_SHAPE : LEAD)) {
            return writing || tones.darkBackground() > UNLIKELY;
        }
        return !writing && votes.fineLead > -LEAD && isDarkBackground(edges, tones, oneShape, log);
    }

    /** Whether the light part is a sheet within a dark border: larger than a disc can be, or nearer to the corners. */
    private static boolean isSheet(Tones tones) {
        return tones.darkArea < 1 - SHEET || (tones.darkArea < 0.5 && tones.hasLightCorners(CORNER));
    }

    /** Decides for large objects that the frame cuts. */
    private static boolean isDarkBackground(PageEdges edges, Tones tones, boolean oneShape, TraceLog log) {
        double evidence = tones.darkBackground();
        if (tones.darkArea <= 0.5 || tones.darkFrame() <= LEAST_FRAME || evidence <= BACKGROUND) {
            return false;
        }
        // A bold letter that is cropped tightly has as much evidence as a few cells have, but its gaps are not round.
        boolean dark = !oneShape || !tones.areFlat() || roundLead(edges) > ROUND;
        if (!dark || evidence < CERTAIN) {
            log.doubt(String.format(
                    "The ink was taken to be %s, but that is unclear. If the background was traced, set ink to %s.",
                    dark ? "light" : "dark", dark ? "dark" : "light"));
        }
        return dark;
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
