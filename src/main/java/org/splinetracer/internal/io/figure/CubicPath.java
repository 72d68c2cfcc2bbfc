package org.splinetracer.internal.io.figure;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.curve.Approximation;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.DoubleList;

/** A path in the plane as SVG, PDF and Java 2D know it: runs of lines and cubic Bézier segments. */
public final class CubicPath {
    /** Halving a segment cuts the error of lowering its degree sixteenfold, so this is past rounding noise. */
    private static final int MOST_HALVINGS = 12;

    /** A step along a path. */
    public enum Step {
        MOVE(1, 'M', 'm'),
        LINE(1, 'L', 'l'),
        CURVE(3, 'C', 'c'),
        CLOSE(0, 'Z', 'h');

        public final char svgCommand;
        public final char pdfOperator;
        private final int points;

        Step(int points, char svgCommand, char pdfOperator) {
            this.points = points;
            this.svgCommand = svgCommand;
            this.pdfOperator = pdfOperator;
        }

        /** The number of coordinates that the step takes. */
        public int coordinates() {
            return 2 * points;
        }
    }

    private final List<Step> steps = new ArrayList<>();
    private final DoubleList coordinates = new DoubleList();

    /** Takes the steps of a path. */
    @FunctionalInterface
    public interface Walker {
        /** One step, whose points are the {@link Step#coordinates()} numbers of {@code xy} from an index. */
        void take(Step step, double[] xy, int from);
    }

    /** A run along each spline, projected along z: exact up to degree 3, and within {@code tolerance} above. */
    static CubicPath of(List<Spline> splines, double tolerance) {
        CubicPath path = new CubicPath();
        splines.forEach(spline -> path.add(spline, tolerance));
        return path;
    }

    public void walk(Walker walker) {
        double[] xy = coordinates.toArray();
        int from = 0;
        for (Step step : steps) {
            walker.take(step, xy, from);
            from += step.coordinates();
        }
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    void add(Step step, double... xy) {
        steps.add(step);
        coordinates.addAll(xy);
    }

    private void add(Spline spline, double tolerance) {
        List<Bezier> spans = spline.beziers();
        Points first = spans.get(0).points();
        add(Step.MOVE, first.x(0), first.y(0));
        for (Bezier span : spans) {
            if (span.degree() == 1) {
                add(Step.LINE, span.points().x(1), span.points().y(1));
            } else {
                for (Bezier cubic : cubics(span, tolerance)) {
                    Points b = cubic.points();
                    add(Step.CURVE, b.x(1), b.y(1), b.x(2), b.y(2), b.x(3), b.y(3));
                }
            }
        }
        if (spline.isClosed()) {
            add(Step.CLOSE);
        }
    }

    /** A chain of cubics within {@code tolerance} of a Bézier curve of any degree and dimension. */
    public static List<Bezier> cubics(Bezier span, double tolerance) {
        List<Bezier> cubics = new ArrayList<>();
        if (span.degree() <= 3) {
            cubics.add(span.degree() == 3 ? span : span.elevated(3 - span.degree()));
        } else {
            lower(span, tolerance, MOST_HALVINGS, cubics);
        }
        return cubics;
    }

    private static void lower(Bezier span, double tolerance, int halvings, List<Bezier> cubics) {
        Bezier lowered = span;
        double error = 0;
        while (lowered.degree() > 3) {
            Approximation<Bezier> step = lowered.reducedKeepingEnds();
            lowered = step.curve();
            error += step.error();
        }
        if (error <= tolerance || halvings == 0) {
            cubics.add(lowered);
        } else {
            for (Bezier half : span.split(0.5)) {
                lower(half, tolerance, halvings - 1, cubics);
            }
        }
    }
}
