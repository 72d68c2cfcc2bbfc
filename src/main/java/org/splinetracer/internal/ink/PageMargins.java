package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Window;

/**
 * Finds the margins beyond a sheet's edge where that edge shows as lines, as the other pages of a book do. Such lines
 * run the whole way along a side of the image, with next to no writing beyond them. The constants were found by trial.
 */
final class PageMargins {
    /** As shares of the image: how deep a margin may be if it is as light as paper, and if it is darker. */
    private static final double LIGHT_DEPTH = 0.05;

    private static final double DARK_DEPTH = 0.3;

    /** A margin is darker than paper if it has less than this share of its light. */
    private static final double DARKER = 0.8;

    /**
     * An edge runs along a side if its direction differs by no more than this cosine, over a run of several segments.
     */
    private static final double PARALLEL = 0.97;

    private static final int STRAIGHT = 4;

    /** The side is cut into this many parts, and the lines must run through all but a few. */
    private static final int PARTS = 20;

    private static final int MOST_GAPS = 3;

    /** There must be this many times as much writing as the side is long. */
    private static final int WRITING = 4;

    private final PageEdges edges;
    private final Plane page;

    /** The unit vector toward the side. */
    private final int dx;

    private final int dy;

    private PageMargins(PageEdges edges, int dx, int dy) {
        this.edges = edges;
        page = edges.smooth;
        this.dx = dx;
        this.dy = dy;
    }

    /** The segments that lie in the margins of the four sides. */
    static List<EdgeSegment> segments(PageEdges edges, List<List<EdgeSegment>> chains) {
        List<EdgeSegment> found = new ArrayList<>();
        for (int[] side : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
            PageMargins margin = new PageMargins(edges, side[0], side[1]);
            int depth = margin.depth(chains);
            chains.forEach(chain -> chain.stream()
                    .filter(segment -> margin.depthOf(segment) < depth)
                    .forEach(found::add));
        }
        return found;
    }

    /** The depth of the margin, or 0. It is that within which the lines most outnumber the other edges. */
    private int depth(List<List<EdgeSegment>> chains) {
        int extent = dx == 0 ? page.height : page.width;
        int length = dx == 0 ? page.width : page.height;
        int[] votes = new int[extent];
        List<EdgeSegment> lines = new ArrayList<>();
        long writing = 0;
        for (List<EdgeSegment> chain : chains) {
            for (int from = 0, to; from < chain.size(); from = to + 1) {
                for (to = from; to < chain.size() && isParallel(chain.get(to)); ) {
                    to++;
                }
                if (to - from >= STRAIGHT) {
                    lines.addAll(chain.subList(from, to));
                }
                if (to < chain.size()) {
                    votes[depthOf(chain.get(to))] -= 2;
                    writing += chain.get(to).length();
                }
            }
        }
        lines.forEach(segment -> votes[depthOf(segment)]++);
        int depth = bestCut(votes, (int) (DARK_DEPTH * extent));
        if (depth > LIGHT_DEPTH * extent && !isDarker(depth)) {
            depth = bestCut(votes, (int) (LIGHT_DEPTH * extent));
        }
        BitSet parts = new BitSet();
        for (EdgeSegment segment : lines) {
            if (depthOf(segment) < depth) {
                parts.set((dx == 0 ? segment.middle.x : segment.middle.y) * PARTS / length);
            }
        }
        boolean isMargin = writing >= (long) WRITING * length && parts.cardinality() >= PARTS - MOST_GAPS;
        return isMargin ? depth + Math.round(PageEdges.SEGMENT * edges.scale) : 0;
    }

    private static int bestCut(int[] votes, int deepest) {
        int best = 0;
        for (int depth = 0, sum = 0, most = 0; depth < deepest; depth++) {
            sum += votes[depth];
            if (sum > most) {
                most = sum;
                best = depth + 1;
            }
        }
        return best;
    }

    private boolean isParallel(EdgeSegment segment) {
        return Math.abs(dx * segment.middle.dx + dy * segment.middle.dy) > PARALLEL;
    }

    private int depthOf(EdgeSegment segment) {
        int place = dx == 0 ? segment.middle.y : segment.middle.x;
        return dx + dy < 0 ? place : (dx == 0 ? page.height : page.width) - 1 - place;
    }

    private boolean isDarker(int depth) {
        Window all = Window.of(page.width, page.height);
        Window margin = all.within(
                dx > 0 ? page.width - depth : 0,
                dy > 0 ? page.height - depth : 0,
                dx < 0 ? depth : page.width,
                dy < 0 ? depth : page.height);
        return new Quantiles(margin.cut(page)).median() < DARKER * edges.median(segment -> segment.light);
    }
}
