package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.options.TraceOptions.Mode;

/**
 * Finds the edges that are as sharp as ink but belong to the background of some writing. They are of two kinds: those
 * of a broad area that is written on, such as a shadow, a stain or a darker sheet; and those of the page's border, such
 * as a scanner's lid, a desk, or the edges of a book's other pages. The constants were found by trial.
 */
final class BackgroundEdges {
    /** In stroke widths: from this breadth on, a dark area is not a stroke. */
    private static final int BROAD = 3;

    /** The edges of writing have at least this share of the typical strength. */
    private static final float WRITING_STRENGTH = 0.5f;

    /** A mark on a dark area is writing if it has this share of the area's own contrast. A leaf's veins have less. */
    private static final float WRITING_CONTRAST = 0.4f;

    /** Dark areas are written on if this share of the lines across them meet writing. */
    private static final double WRITTEN_ON = 0.06;

    /** This many more may do so by chance, as those from the ends of close lines do, which run along them. */
    private static final int BY_CHANCE = 4;

    /** Writing is this many times as long as wide, in all. The details of a picture are not. */
    static final double WRITING_LENGTH = 40;

    /** A border is this long at least, as a share of the image's shorter side and in stroke widths. */
    private static final double BORDER_LENGTH = 0.3;

    private static final int BORDER_STROKES = 12;

    /** The share of all edges that must be writing for there to be a border, and the same if shapes are looked for. */
    private static final double SOME_WRITING = 0.1;

    private static final double MOSTLY_WRITING = 0.5;

    /** The share of the writing from which an area is the page itself. */
    private static final double NEARLY_ALL = 0.9;

    /** A border is doubtful if it has this many times as many edges as all the rest. */
    private static final int MUCH_BORDER = 4;

    private final PageEdges edges;
    private final Plane page;
    private final float strokeWidth;

    /** For each cell of a grid, the edge of a stroke in it that has the darkest paper. */
    private final @Nullable EdgeSegment[] writing;

    private final List<EdgeSegment> all = new ArrayList<>();

    /**
     * The segments that belong to no stroke, and those among them of areas that reach the frame along a good part of
     * it.
     */
    private final List<EdgeSegment> broad = new ArrayList<>();

    private final List<EdgeSegment> outer = new ArrayList<>();

    /** The segments of strokes, and those among them whose chains have no part in {@link #outer}. */
    private int strokes;

    private int freeStrokes;

    /** The number of strong segments of any kind. */
    private int strong;

    private boolean hasBorder;
    private Predicate<EdgeSegment> inBorder = segment -> false;

    private final List<List<EdgeSegment>> chains;

    /** In pixels: the length of a segment. */
    private final int cell;

    /** Examines the chains of edges that were classified as ink. */
    BackgroundEdges(PageEdges edges, List<List<EdgeSegment>> chains) {
        this.edges = edges;
        this.chains = chains;
        page = edges.smooth;
        cell = Math.round(PageEdges.SEGMENT * edges.scale);
        chains.forEach(all::addAll);
        List<EdgeSegment> bounded = Quantiles.sample(all);
        bounded.removeIf(segment -> !isStrong(segment) || !segment.middle.isInside(page, -breadth(segment)));
        strokeWidth = PageEdges.quantiles(bounded, this::breadth).at(0.25);
        writing = new EdgeSegment[(page.width / cell + 1) * (page.height / cell + 1)];
        for (EdgeSegment segment : all) {
            strong += isStrong(segment) ? 1 : 0;
            if (!segment.isAlone() && isStrong(segment) && isStroke(segment)) {
                int at = segment.middle.cellAt(0, cell, page);
                EdgeSegment known = writing[at];
                writing[at] = known == null || segment.light < known.light ? segment : known;
            }
        }
        chains.forEach(this::sort);
    }

    private boolean isStrong(EdgeSegment segment) {
        return edges.strength(segment) >= WRITING_STRENGTH * edges.typicalStrength;
    }

    private boolean isStroke(EdgeSegment segment) {
        int extent = segment.darkExtent(page, (int) (BROAD * strokeWidth) + 1);
        return extent <= BROAD * strokeWidth && segment.middle.isInside(page, -extent);
    }

    private int breadth(EdgeSegment segment) {
        return segment.darkExtent(page, Integer.MAX_VALUE);
    }

    /** In pixels: the width of the page's finer strokes. */
    float strokeWidth() {
        return strokeWidth;
    }

    /** Leaves out the edges of areas that are written on. */
    void dropGrounds(Mode mode, TraceLog log) {
        // The edge of a tinted sheet against a white lid is weak, and must not make a border of the sheet.
        Set<EdgeSegment> reaching = new HashSet<>(outer);
        List<EdgeSegment> areas = broad.stream()
                .filter(segment -> isStrong(segment) || reaching.contains(segment))
                .collect(Collectors.toList());
        List<EdgeSegment> written = areas.stream().filter(this::meetsWriting).collect(Collectors.toList());
        if (written.size() <= BY_CHANCE + WRITTEN_ON * areas.size()
                || (double) strokes * cell < 2 * WRITING_LENGTH * strokeWidth
                || strokes < (mode == Mode.OUTLINE ? MOSTLY_WRITING : SOME_WRITING) * strong) {
            return;
        }
        DarkArea ground = new DarkArea(page, cell, written);
        Set<EdgeSegment> onGround = broad.stream().filter(ground::isBoundedBy).collect(Collectors.toSet());
        all.removeAll(onGround);
        outer.removeAll(onGround);
        log.removed("dark background under the writing cleared");
        if (onGround.size() > all.size()) {
            log.doubt(
                    "A dark area was taken for the background of some writing, and left out. If it is ink, give a threshold.");
        }
    }

    /**
     * Leaves out the edges of the border and whatever lies in it, and returns them. A shape may well touch the frame,
     * so unless strokes are asked for, there is a border only if there is writing apart from it.
     */
    List<EdgeSegment> dropBorder(Mode mode, TraceLog log) {
        int count = mode == Mode.CENTERLINE ? strokes : freeStrokes;
        if (count < (mode == Mode.OUTLINE ? MOSTLY_WRITING : SOME_WRITING) * strong) {
            return new ArrayList<>();
        }
        DarkArea border = new DarkArea(page, cell, outer);
        Set<EdgeSegment> margins = new HashSet<>(PageMargins.segments(edges, chains));
        Predicate<EdgeSegment> beyond =
                outer.isEmpty() || isPage(border) ? new HashSet<>(outer)::contains : border::holds;
        inBorder = beyond.or(margins::contains);
        List<EdgeSegment> dropped = all.stream().filter(inBorder).collect(Collectors.toList());
        all.removeIf(inBorder);
        hasBorder = !dropped.isEmpty();
        if (hasBorder) {
            log.removed("border cleared");
        }
        if (dropped.stream().filter(edges::hasPaper).count() > (long) MUCH_BORDER * all.size()) {
            log.doubt(
                    "Most of what is dark was taken for the page's border, and left out. If it is ink, give a threshold.");
        }
        return dropped;
    }

    /** An area that holds nearly all the writing is the page, whatever bounds it. */
    private boolean isPage(DarkArea area) {
        List<EdgeSegment> marks = all.stream()
                .filter(segment -> isStrong(segment) && edges.hasPaper(segment) && isStroke(segment))
                .collect(Collectors.toList());
        return marks.stream().filter(area::holds).count() > NEARLY_ALL * marks.size();
    }

    /** Whether a border has been left out. */
    boolean hasBorder() {
        return hasBorder;
    }

    /** Whether an edge lies in that border. */
    boolean isInBorder(EdgeSegment segment) {
        return inBorder.test(segment);
    }

    /** The edges that have not been left out. */
    List<EdgeSegment> remaining() {
        return all;
    }

    /** Sorts the segments of a chain into those of strokes, of broad areas and of the border. */
    private void sort(List<EdgeSegment> chain) {
        int outerBefore = outer.size();
        int narrow = 0;
        for (int from = 0, to; from < chain.size(); from = to + 1) {
            int toFrame = 0;
            for (to = from; to < chain.size() && !isStroke(chain.get(to)); to++) {
                toFrame += chain.get(to).middle.isInside(page, -breadth(chain.get(to))) ? 0 : 1;
            }
            broad.addAll(chain.subList(from, to));
            if (2 * toFrame > to - from && isLong((to - from) * cell)) {
                outer.addAll(chain.subList(from, to));
            }
            narrow += to < chain.size() && isStrong(chain.get(to)) ? 1 : 0;
        }
        strokes += narrow;
        freeStrokes += outer.size() == outerBefore ? narrow : 0;
    }

    private boolean isLong(int length) {
        return length >= Math.max(BORDER_LENGTH * Math.min(page.width, page.height), BORDER_STROKES * strokeWidth);
    }

    private boolean meetsWriting(EdgeSegment area) {
        return area.darkCells(page, cell)
                .mapToObj(at -> writing[at])
                .anyMatch(mark -> mark != null && isWrittenOn(area, mark));
    }

    private boolean isWrittenOn(EdgeSegment area, EdgeSegment mark) {
        // A shape's own shadow dims its edge, so most of the way to the page's white counts too.
        float contrast = (mark.light - mark.dark) / Math.max(area.light - area.dark, 0.75f * (edges.white - area.dark));
        // The dark rim of a printed letter has paper beyond it.
        float beyond = mark.middle.at(page, -breadth(mark) - 2 * edges.scale);

        // Hatching blurs into a dark area, but none of its lines is darker than those at its rim.
        boolean darker = mark.level() < area.dark + (mark.light - mark.dark) / 4;
        return Math.max(mark.light, beyond) < area.level() && contrast > WRITING_CONTRAST && darker;
    }
}
