package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sorts pieces of ink into lines of writing from the top, and each line into words from the left. All lengths follow
 * the local height of the writing. The shares were found by trial on pages made of tablet words and signatures.
 */
final class TextLayout {
    /** The height of some writing is that of the piece below which this share of the ink's length lies. */
    private static final double HEIGHT_QUANTILE = 0.85;

    /** A piece counts as at most this many times as tall as the page's median, so that a frame gathers no lines. */
    private static final double TALLEST = 3;

    /** In its own heights: how far from its middle, up or down, and how far to its sides a piece gathers lower ones. */
    private static final double REACH = 0.55;

    private static final double SIDE_REACH = 0.7;

    /** A dot or an accent is lower than this share of the piece, and may lie this many times as far away. */
    private static final double MARK = 0.4;

    private static final double MARK_REACH = 3;

    /**
     * A cluster goes on with a line if their middles are within this share of the height, plus a slope over the gap.
     */
    private static final double SAME_LINE = 0.6;

    private static final double SLOPE = 0.1;

    /** In heights: a wider gap parts two words. */
    private static final double WORD_GAP = 0.5;

    private TextLayout() {}

    /** Pieces of ink that belong together, and the height of the writing that they are part of. */
    static final class Group {
        final List<StrokeGraph> pieces = new ArrayList<>();
        final Extent extent = new Extent();
        double height;

        private void add(StrokeGraph piece) {
            pieces.add(piece);
            extent.add(piece.extent);
        }
    }

    /** The words in the order of reading. */
    static List<Group> words(List<StrokeGraph> pieces) {
        List<Group> words = new ArrayList<>();
        for (List<StrokeGraph> line : lines(clusters(pieces))) {
            double height = height(line);
            line.sort(Comparator.comparingDouble(piece -> piece.extent.left));
            Group word = null;
            for (StrokeGraph piece : line) {
                if (word == null || piece.extent.left - word.extent.right > WORD_GAP * height) {
                    word = new Group();
                    word.height = height;
                    words.add(word);
                }
                word.add(piece);
            }
        }
        return words;
    }

    /** The height of the writing that some pieces make. */
    static double height(List<StrokeGraph> pieces) {
        return height(pieces, HEIGHT_QUANTILE);
    }

    private static double height(List<StrokeGraph> pieces, double quantile) {
        double left = quantile
                * pieces.stream().mapToDouble(piece -> piece.extent.length).sum();
        double height = 0;
        for (StrokeGraph piece : sorted(pieces, Extent::height)) {
            height = left > 0 ? piece.extent.height() : height;
            left -= piece.extent.length;
        }
        return height;
    }

    private static List<StrokeGraph> sorted(List<StrokeGraph> pieces, ToDoubleFunction<Extent> key) {
        return pieces.stream()
                .sorted(Comparator.comparingDouble(piece -> key.applyAsDouble(piece.extent)))
                .collect(Collectors.toList());
    }

    /**
     * Each piece joins the nearest taller one that reaches it. As it joins only one, it cannot tie two lines together.
     */
    private static List<Group> clusters(List<StrokeGraph> pieces) {
        double tallest = TALLEST * height(pieces, 0.5);
        List<StrokeGraph> byY = sorted(pieces, Extent::middleY);
        double[] ys = byY.stream().mapToDouble(piece -> piece.extent.middleY()).toArray();
        Map<StrokeGraph, Group> owners = new HashMap<>();
        double[] nearest = new double[ys.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        List<Group> clusters = new ArrayList<>();
        for (StrokeGraph piece : sorted(pieces, extent -> -extent.height())) {
            Group cluster = owners.getOrDefault(piece, new Group());
            Extent own = piece.extent;
            double height = Math.min(own.height(), tallest);
            if (cluster.pieces.isEmpty()) {
                cluster.height = height;
                clusters.add(cluster);
            }
            cluster.add(piece);
            int first = Math.abs(Arrays.binarySearch(ys, own.middleY() - MARK_REACH * REACH * height) + 1);
            for (int i = first; i < ys.length && ys[i] < own.middleY() + MARK_REACH * REACH * height; i++) {
                Extent other = byY.get(i).extent;
                double gap = Math.max(0, Math.max(other.left - own.right, own.left - other.right));
                double dy = Math.abs(ys[i] - own.middleY());
                double scale = (isMark(other, height) ? MARK_REACH : 1) * height;
                if (gap < SIDE_REACH * scale && dy < REACH * scale && gap + 2 * dy < nearest[i]) {
                    nearest[i] = gap + 2 * dy;
                    owners.put(byY.get(i), cluster);
                }
            }
        }
        return clusters;
    }

    /** A small word is as low as a mark, but has more ink than one line through its bounds. */
    private static boolean isMark(Extent piece, double height) {
        return piece.height() < MARK * height && piece.length < Math.max(MARK * height, piece.width() + piece.height());
    }

    /** Chains the clusters from the left, each to the line that has so far ended nearest to its height on the page. */
    private static List<List<StrokeGraph>> lines(List<Group> clusters) {
        clusters.sort(Comparator.comparingDouble(cluster -> cluster.extent.left));
        NavigableMap<Double, Line> open = new TreeMap<>();
        List<Line> lines = new ArrayList<>();
        for (Group cluster : clusters) {
            double y = cluster.extent.middleY();
            Line line = Stream.of(open.floorEntry(y), open.ceilingEntry(y))
                    .filter(Objects::nonNull)
                    .map(Map.Entry::getValue)
                    .filter(each -> each.goesOnWith(cluster))
                    .min(Comparator.comparingDouble(each -> Math.abs(each.y - y)))
                    .orElseGet(() -> new Line(cluster));
            if (line.pieces.isEmpty()) {
                lines.add(line);
            }
            open.remove(line.y);
            line.add(cluster);
            open.put(line.y, line);
        }
        // Lines that start at different places on a sloping page are compared at its left edge.
        double slope = lines.stream()
                        .mapToDouble(line -> line.y - line.first.middleY())
                        .sum()
                / lines.stream()
                        .mapToDouble(line -> line.right - line.first.left)
                        .sum();
        lines.sort(Comparator.comparingDouble(line -> line.first.middleY() - slope * line.first.left));
        return lines.stream().map(line -> line.pieces).collect(Collectors.toList());
    }

    /** A line so far, with the place and the height of its latest writing. */
    private static final class Line {
        final List<StrokeGraph> pieces = new ArrayList<>();
        final Extent first;
        double y;
        double height;
        double right;

        Line(Group start) {
            first = start.extent;
            y = first.middleY();
        }

        boolean goesOnWith(Group cluster) {
            return Math.abs(cluster.extent.middleY() - y)
                    < SAME_LINE * Math.max(height, cluster.height) + SLOPE * Math.max(0, cluster.extent.left - right);
        }

        /** A cluster that is as tall as the line draws it halfway to itself. */
        void add(Group cluster) {
            double share = cluster.height / (height + cluster.height);
            y += share * (cluster.extent.middleY() - y);
            height += share * (cluster.height - height);
            right = Math.max(right, cluster.extent.right);
            pieces.addAll(cluster.pieces);
        }
    }
}
