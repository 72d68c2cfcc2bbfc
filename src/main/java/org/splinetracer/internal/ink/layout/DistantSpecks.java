package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.PenWidth;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.options.TraceOptions;

/**
 * Drops the specks that lie far outside some writing. They are as large as the dot of an i, so only their place shows
 * them to be dust, and one of them would spoil the crop of an export.
 */
public final class DistantSpecks {
    /** In pen widths: the longest side of a speck. A digit is larger. */
    private static final double LARGEST = 5;

    /** In pen widths, and as a share of the strokes' usual height: the farthest that a dot lies from its stroke. */
    private static final double NEAR = 12;

    private static final double NEAR_SHARE = 0.5;

    /** This many specks near each other are a dotted line or an ellipsis. */
    private static final int ROW = 3;

    /** Specks that make up more of the ink than this are what was drawn. */
    private static final double MOST_SHARE = 0.2;

    private DistantSpecks() {}

    /** The ink without them, in the same coordinates. With a least size, the user has said what a speck is. */
    public static Ink drop(Ink ink, TraceOptions options, TraceLog log) {
        Window all = Window.of(ink.width(), ink.height());
        Set<Component> distant = options.minSize().isPresent() ? new HashSet<>() : find(ink.components());
        if (distant.isEmpty() || Component.totalArea(distant) > MOST_SHARE * Component.totalArea(ink.components())) {
            return ink;
        }
        List<Component> kept = new ArrayList<>(ink.components());
        kept.removeIf(distant::contains);
        log.removed(distant.size(), "distant speck", "dropped");
        return ink.part(all, kept);
    }

    private static Set<Component> find(List<Component> pieces) {
        double pen = PenWidth.of(pieces);
        List<Component> strokes = new ArrayList<>();
        List<Component> specks = new ArrayList<>();
        for (Component piece : pieces) {
            int side = Math.max(piece.right() - piece.left(), piece.bottom() - piece.top());
            (side > LARGEST * pen ? strokes : specks).add(piece);
        }
        Set<Component> distant = new HashSet<>();
        if (strokes.isEmpty()) {
            return distant;
        }
        Window writing = Window.of(strokes);
        double height = Statistics.median(strokes.stream()
                .mapToDouble(piece -> piece.bottom() - piece.top())
                .toArray());
        int near = (int) Math.max(NEAR * pen, NEAR_SHARE * height);
        SpatialIndex<Component> index = new SpatialIndex<>(NEAR * pen);
        specks.forEach(speck -> index.add(speck, speck.left(), speck.top()));
        for (Component speck : specks) {
            if (!writing.contains(speck.left(), speck.top())
                    && index.within(speck.left(), speck.top(), NEAR * pen, NEAR * pen)
                                    .size()
                            < ROW
                    && strokes.stream().noneMatch(stroke -> speck.isNear(stroke, near))) {
                distant.add(speck);
            }
        }
        return distant;
    }
}
