package org.splinetracer.internal.trace.stroke;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.trace.centering.SmoothedInk;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Writing whose pen path is known, inked, scanned and turned into a graph, with the route that the pen took on it. */
record PenSample(String writer, Kind kind, List<Points> strokes, double pen, Word word, List<Pass> route) {
    private static final int MARGIN = 20;

    /** In pen widths: the length over which the pressure rises and falls once. */
    private static final double PRESSURE_PERIOD = 30;

    /** A signed word is slanted and underlined. An excerpt is a stroke or two alone. A drawing is generated. */
    enum Kind {
        WORD(1, 1),
        SIGNATURE(1.5, 1),
        SIGNED_WORD(1, 1),
        EXCERPT(1, 1),
        DRAWING(0.8, 2);

        /** How much a sample counts in the fit, and by what cost its true route must beat a wrong connection. */
        final double weight;

        final double margin;

        Kind(double weight, double margin) {
            this.weight = weight;
            this.margin = margin;
        }
    }

    /**
     * A pen, and how it is held.
     *
     * @param swell the share by which pressure changes its width either way
     * @param firstFactor how many times as broad the first stroke is
     */
    record Pen(double width, double swell, double firstFactor, boolean bilevel) {
        static Pen even(double width) {
            return new Pen(width, 0, 1, false);
        }
    }

    /** The sample of some strokes. It is empty if no ink is found. */
    static Optional<PenSample> of(String writer, Kind kind, List<Points> given, Pen pen) {
        double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
        double[] most = {-Double.MAX_VALUE, -Double.MAX_VALUE};
        given.forEach(stroke -> stroke.toList().forEach(point -> {
            Arrays.setAll(least, axis -> Math.min(least[axis], point[axis]));
            Arrays.setAll(most, axis -> Math.max(most[axis], point[axis]));
        }));
        Affine onto = Affine.translation(MARGIN - least[0], MARGIN - least[1]);
        List<Points> strokes =
                given.stream().map(stroke -> stroke.transformed(onto)).toList();
        Sheet sheet = new Sheet((int) (most[0] - least[0]) + 2 * MARGIN, (int) (most[1] - least[1]) + 2 * MARGIN);
        for (int i = 0; i < strokes.size(); i++) {
            PenPath path = PenPath.through(strokes.get(i).toArray());
            double width = pen.width * (i == 0 ? pen.firstFactor : 1);
            double turns = 2 * Math.PI * path.length() / (PRESSURE_PERIOD * pen.width);
            double phase = path.first()[0];
            sheet.write(path, share -> width * (1 + pen.swell * Math.sin(phase + turns * share)), share -> 1);
        }
        SmoothedInk page = new SmoothedInk(sheet.bilevel(pen.bilevel).ink());
        List<StrokeGraph> pieces = GapBridging.bridge(StrokeGraph.ofComponents(page, Progress.NONE), page);
        if (pieces.isEmpty()) {
            System.err.println("No ink was found in a sample of the kind " + kind + ", which is left out.");
            return Optional.empty();
        }
        pieces.forEach(piece -> piece.segments.forEach(Routes::turnRing));
        Word word = new Word(pieces, TextLayout.height(pieces), page.probe);
        List<Pass> route = RouteAlignment.route(word, strokes, pen.width);
        if (Routes.addUncovered(RouteDrawing.draw(word, route, page.probe))) {
            word = new Word(pieces, word.height, page.probe);
            route = RouteAlignment.route(word, strokes, pen.width);
        }
        return Optional.of(new PenSample(writer, kind, strokes, pen.width, word, route));
    }

    /** Whether the order and the directions of its strokes mean anything. */
    boolean hasOrder() {
        return kind != Kind.DRAWING || strokes.size() == 1;
    }

    /** The longest part of the pen's path that a route runs through in the same order, as a share of the longer. */
    double inOrder(List<Pass> found) {
        StrokePath truth = new StrokePath(0);
        strokes.forEach(stroke -> truth.addAll(StrokePath.through(stroke, false).resampled(pen / 2)));
        StrokePath traced = points(found);
        int[] longest = new int[traced.size + 1];
        for (int i = 0; i < truth.size; i++) {
            for (int j = 0, diagonal = 0; j < traced.size; j++) {
                double dx = truth.x[i] - traced.x[j];
                double dy = truth.y[i] - traced.y[j];
                int matched = diagonal + (dx * dx + dy * dy < pen * pen ? 1 : 0);
                diagonal = longest[j + 1];
                longest[j + 1] = Math.max(matched, Math.max(diagonal, longest[j]));
            }
        }
        return (double) longest[traced.size] / Math.max(truth.size, traced.size);
    }

    /** Points half a pen's width apart along a route, which goes straight across the junctions. */
    private StrokePath points(List<Pass> passes) {
        StrokePath points = new StrokePath(0);
        StrokePath stroke = new StrokePath(0);
        for (int i = 0; i < passes.size(); i++) {
            SegmentEnd entry = passes.get(i).entry;
            StrokePath path = entry.segment.path;
            for (int at = 0; at < path.size; at++) {
                stroke.add(path, entry.atStart ? at : path.size - 1 - at);
            }
            if (i + 1 == passes.size() || passes.get(i + 1).in == null) {
                points.addAll(stroke.resampled(pen / 2));
                stroke = new StrokePath(0);
            }
        }
        return points;
    }
}
