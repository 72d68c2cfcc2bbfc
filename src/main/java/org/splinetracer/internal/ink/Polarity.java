package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/**
 * Tells light ink on a dark background from dark ink on paper. The background is what surrounds the rest, unless fine
 * details of its own tone show that it is a frame. Where neither tone surrounds the other, the smaller details are ink.
 * If that is unclear, the ink is dark. The shares were found by trial on drawn icons, pages and micrographs.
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

    /** Whether the ink is lighter than its background. If it is known to be writing, fine details count for more. */
    static boolean isLightInk(PageEdges edges, boolean writing) {
        if (edges.isBlank()) {
            return false;
        }
        Polarity votes = new Polarity(edges);
        if (votes.darkToFrame * (1 - DARK_SURROUNDING) > votes.lightToFrame * DARK_SURROUNDING) {
            return votes.fineLead > (isSheet(edges) ? LEAD : -LEAD);
        } else if (votes.lightToFrame * (1 - SURROUNDING) > votes.darkToFrame * SURROUNDING) {
            return votes.fineLead > Math.max(writing ? LEAD : LEAD_ON_A_SHAPE, votes.gaps + LEAD / 2);
        }
        // A few light details may as well be the gaps in a dark shape that fills the frame.
        double chains = edges.strong.stream()
                .mapToDouble(segment -> (double) segment.length() / segment.chainLength())
                .sum();
        return votes.smallLead > (chains < FEW_CHAINS && !writing ? LEAD_ON_A_SHAPE : LEAD);
    }

    /** Whether the light part is a sheet within a dark border: larger than a disc can be, or nearer to the corners. */
    private static boolean isSheet(PageEdges edges) {
        Plane page = edges.smooth;
        float level = edges.median(EdgeSegment::level);
        double lightShare = 1 - new Quantiles(page).shareUpTo(level);
        int x = (int) (CORNER * page.width);
        int y = (int) (CORNER * page.height);
        float left = Math.min(page.get(x, y), page.get(x, page.height - 1 - y));
        float right = Math.min(page.get(page.width - 1 - x, y), page.get(page.width - 1 - x, page.height - 1 - y));
        return lightShare > SHEET || (lightShare > 0.5 && Math.min(left, right) > level);
    }
}
