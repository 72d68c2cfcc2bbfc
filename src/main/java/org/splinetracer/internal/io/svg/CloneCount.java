package org.splinetracer.internal.io.svg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Spline;

/**
 * Holds an SVG against the limits as it is with its clones expanded. Clones of clones let a small file show billions of
 * shapes, so each element is counted once and its count is used again.
 */
final class CloneCount {
    private final Function<SvgElement, List<SvgElement>> content;
    private final Map<SvgElement, Size> sizes = new HashMap<>();

    private CloneCount(Function<SvgElement, List<SvgElement>> content) {
        this.content = content;
    }

    /**
     * Refuses a document that is past a limit.
     *
     * @param content gives the elements that are drawn in the place of one
     */
    static void check(SvgElement root, Function<SvgElement, List<SvgElement>> content) {
        new CloneCount(content).size(root, 1);
    }

    private Size size(SvgElement element, int level) {
        Size size = sizes.get(element);
        Limit.NESTING.check(level + (size == null ? 0 : size.levelsBelow), "With its clones, the SVG");
        if (size != null) {
            return size;
        }
        size = SvgShape.isShape(element.name) ? ofShape(element) : new Size();
        for (SvgElement child : content.apply(element)) {
            size.add(size(child, level + 1));
        }
        sizes.put(element, size);
        return size;
    }

    /** A shape that cannot be parsed will be left out, and so counts as nothing. */
    private static Size ofShape(SvgElement shape) {
        Size size = new Size();
        try {
            for (Spline spline : new SvgShape(shape, SvgViewport.UNIT).splines(Style.STROKED)) {
                size.curves++;
                size.points += spline.points().size();
            }
        } catch (SplineException faulty) {
            return new Size();
        }
        return size;
    }

    /** What an element draws, with all below it. */
    private static final class Size {
        /** The elements that may be visited for each curve that is allowed, which bounds the time that empty groups take. */
        private static final int ELEMENTS_PER_CURVE = 10;

        private long elements = 1;
        private long curves;
        private long points;
        private int levelsBelow;

        void add(Size child) {
            elements += child.elements;
            curves += child.curves;
            points += child.points;
            levelsBelow = Math.max(levelsBelow, child.levelsBelow + 1);
            Limit.CURVES.check(Math.max(curves, elements / ELEMENTS_PER_CURVE), "With its clones, it");
            Limit.POINTS.check(points, "With its clones, it");
        }
    }
}
