package org.splinetracer.internal.ink;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.splinetracer.internal.image.Plane;

/**
 * Tells the edges that lie within ink, such as the veins of a leaf or the grain of a broad stroke. They would set a
 * threshold between two shades of the ink, and so cut holes into it.
 */
final class InnerEdges {
    /** In cells: from this breadth on the ink is a solid area (a body), whose paler patches are not holes. */
    private static final int BODY = 2;

    /** A patch is dull if its coverage is above this. */
    private static final float DULL = 0.25f;

    /** Behind a stroke, the page regains this share of the contrast. */
    private static final float RECOVERY = 0.2f;

    private final Plane sharp;
    private final Plane page;
    private final float scale;
    private final boolean glowing;
    private final int cell;

    /** For each cell of a grid, the gradient of the strongest edge whose dark side reaches it. */
    private final float[] gradients;

    /** The brightness below which that edge makes ink of the cell. */
    private final float[] limits;

    /** The brightness halfway up that edge. */
    private final float[] levels;

    /** The cells that lie well inside a body. */
    private final BitSet bodies = new BitSet();

    /** Looks at what lies on the dark side of some edges of ink. The sharp page is that before smoothing. */
    InnerEdges(Plane sharp, PageEdges edges, List<EdgeSegment> segments) {
        this.sharp = sharp;
        glowing = edges.glowing;
        scale = edges.scale;
        page = edges.smooth;
        cell = Math.round(PageEdges.SEGMENT * edges.scale);
        gradients = new float[(page.width / cell + 1) * (page.height / cell + 1)];
        limits = new float[gradients.length];
        levels = new float[gradients.length];
        for (EdgeSegment segment : segments) {
            int breadth = segment.darkExtent(page, BODY * cell);
            boolean body = breadth == BODY * cell && !isOfStroke(segment);
            float limit = body ? segment.light - DULL * (segment.light - segment.dark) : segment.level();
            int extent = body
                    ? segment.middle.extent(page, limit, -1, Integer.MAX_VALUE)
                    : Math.min(breadth, BODY * cell - 1);
            for (float distance = 0; distance < extent - 1; distance += cell / 2f) {
                int at = segment.middle.cellAt(-distance, cell, page);
                if (body && distance >= cell && distance <= extent - cell) {
                    bodies.set(at);
                }
                if (segment.gradient > gradients[at]) {
                    gradients[at] = segment.gradient;
                    levels[at] = segment.level();
                    limits[at] = distance < cell ? segment.level() : limit;
                }
            }
        }
        growBodies();
    }

    /**
     * Whether the page lightens again soon behind an edge. The line from such an edge may never regain its level if it
     * runs on into a shadow, but the writing there is not within its ink.
     */
    private boolean isOfStroke(EdgeSegment segment) {
        float darkest = segment.light;
        for (int step = 1; !glowing && step <= BODY * PageEdges.SEGMENT; step++) {
            float value = segment.middle.at(page, -step * scale);
            darkest = Math.min(darkest, value);
            if (value - darkest > RECOVERY * (segment.light - segment.dark)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The lines from an outline miss some cells, so the bodies spread over the dark cells around them. They grow by half
     * at most, since a few lines into a stain do not make it a body.
     */
    private void growBodies() {
        int columns = page.width / cell + 1;
        Deque<Integer> queue = new ArrayDeque<>();
        bodies.stream().forEach(queue::add);
        int left = queue.size() / 2;
        while (left > 0 && !queue.isEmpty()) {
            int from = queue.remove();
            for (int at : new int[] {from - 1, from + 1, from - columns, from + columns}) {
                if (isDarkAround(at % columns, at / columns, levels[from]) && gradients[at] < gradients[from] / 2) {
                    left--;
                    bodies.set(at);
                    gradients[at] = gradients[from];
                    limits[at] = limits[from];
                    levels[at] = levels[from];
                    queue.add(at);
                }
            }
        }
    }

    /** Whether the middles of a cell and of the four next to it lie in the page and below a level. */
    private boolean isDarkAround(int column, int row, float level) {
        int x = column * cell + cell / 2;
        int y = row * cell + cell / 2;
        return x >= cell
                && y >= cell
                && x + cell < page.width
                && y + cell < page.height
                && page.get(x, y) < level
                && Math.max(page.get(x - cell, y), page.get(x + cell, y)) < level
                && Math.max(page.get(x, y - cell), page.get(x, y + cell)) < level;
    }

    boolean hasBodies() {
        return !bodies.isEmpty();
    }

    /** Whether a pixel lies well inside a body, and its brightness is too low for a hole. */
    boolean isDullPartOfBody(int x, int y, float brightness) {
        int at = y / cell * (page.width / cell + 1) + x / cell;
        return bodies.get(at) && brightness < limits[at];
    }

    /** Whether even the light side of a segment is ink to a stronger edge. */
    boolean holds(EdgeSegment segment) {
        int at = segment.middle.cellAt(0, cell, page);
        if (segment.light >= limits[at] || segment.gradient >= gradients[at]) {
            return false;
        }
        // The smoothing dims a small hole. The fine texture of a bright object is not a hole.
        return glowing
                || segment.light + segment.middle.lightest(sharp, scale) - segment.middle.lightest(page, scale)
                        < limits[at];
    }
}
