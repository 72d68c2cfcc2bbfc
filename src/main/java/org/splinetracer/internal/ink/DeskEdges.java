package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/**
 * The straight edges between a sheet and a dark desk or scanner's lid, where they are so much stronger than the writing
 * that they would be taken for the page's main ink. The constants were found by trial.
 */
final class DeskEdges {
    /** This many of the strong edges with paper beside them are examined, and some must be the border's. */
    private static final int SAMPLES = 64;

    private static final int FEWEST = 3;

    /** The border and the grain of the desk must have this share of all strong edges. */
    private static final double DOMINANT = 0.2;

    /** An edge is straight if it turns by less than this cosine over this share of the image's shorter side. */
    private static final double STRAIGHT = 0.995;

    private static final double STRETCH = 1.0 / 6;

    /** Writing has this many times as many edges as the border, at the least. */
    private static final double WRITING = 0.25;

    private final Plane page;
    private final float level;

    /** In pixels. */
    private final double length;

    private DeskEdges(PageEdges edges, List<EdgeSegment> found, double share) {
        page = edges.smooth;
        level = PageEdges.quantiles(found, EdgeSegment::level).median();
        length = share * edges.strongLength();
    }

    /** The border, if it has a large part of the strong edges. */
    static Optional<DeskEdges> among(PageEdges edges) {
        Plane page = edges.smooth;
        double stretch = STRETCH * Math.min(page.width, page.height);
        int ahead = 1 + (int) (stretch / (PageEdges.SEGMENT * edges.scale));
        List<EdgeSegment> lit = edges.strong.stream().filter(edges::hasPaper).collect(Collectors.toList());
        int count = lit.size() - ahead;
        List<EdgeSegment> found = new ArrayList<>();
        for (int i = 0; i < SAMPLES && count > 0; i++) {
            int index = Quantiles.sampleIndex(i, SAMPLES, count);
            EdgeSegment segment = lit.get(index);
            EdgeProfile later = lit.get(index + ahead).middle;
            if (segment.middle.dx * later.dx + segment.middle.dy * later.dy > STRAIGHT && reachesFrame(segment, page)) {
                found.add(segment);
            }
        }
        double border = (double) lit.size() * found.size() / SAMPLES / edges.strong.size();
        double grain = 1 - (double) lit.size() / edges.strong.size();
        return found.size() >= FEWEST && border + grain >= DOMINANT
                ? Optional.of(new DeskEdges(edges, found, border))
                : Optional.empty();
    }

    private static boolean reachesFrame(EdgeSegment segment, Plane page) {
        return !segment.middle.isInside(page, -segment.middle.extent(page, segment.level(), -1, Integer.MAX_VALUE));
    }

    /** Whether an edge belongs to a mark on the sheet. */
    boolean encloses(EdgeSegment segment) {
        return segment.light > level && !reachesFrame(segment, page);
    }

    /** Whether the edges on the sheet are those of writing, and not a few blemishes of a light shape. */
    boolean surroundsWriting(PageEdges inside) {
        return inside.strongLength() > WRITING * length && Polarity.isFineAndDark(inside);
    }
}
