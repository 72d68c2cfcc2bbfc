package org.splinetracer.internal.io.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.io.shape.Shapes;
import org.splinetracer.internal.io.shape.Subpath;

/** The splines of one of SVG's shapes, in its own coordinates. */
final class SvgShape {
    private static final List<String> SHAPES =
            Arrays.asList("path", "line", "polyline", "polygon", "rect", "circle", "ellipse");

    private final SvgElement element;
    private final SvgViewport viewport;

    SvgShape(SvgElement element, SvgViewport viewport) {
        this.element = element;
        this.viewport = viewport;
    }

    static boolean isShape(String name) {
        return SHAPES.contains(name);
    }

    /** Its subpaths. An open one is closed if the style fills it and does not stroke it. */
    List<Spline> splines(Style style) {
        if (element.is("circle") || element.is("ellipse")) {
            double[] radii = radii();
            return radii[0] > 0 && radii[1] > 0
                    ? Collections.singletonList(Shapes.ellipse(length("cx", 0), length("cy", 1), radii[0], radii[1]))
                    : Collections.emptyList();
        }
        List<Spline> splines = new ArrayList<>();
        for (Subpath subpath : PathData.parse(data())) {
            boolean area =
                    !style.isStroked() && !element.is("line") && (style.isFilledOnPurpose() || subpath.endsMeet());
            if (!subpath.isEmpty() || style.isStroked()) {
                splines.add(subpath.toSpline(subpath.isClosed() || area));
            }
        }
        return splines;
    }

    /** The shape as path data. */
    private String data() {
        String points = element.get("points").trim();
        switch (element.name) {
            case "line":
                return words('M', length("x1", 0), length("y1", 1), length("x2", 0), length("y2", 1));
            case "polyline":
                return points.isEmpty() ? "" : "M" + points;
            case "polygon":
                return points.isEmpty() ? "" : "M" + points + "Z";
            case "rect":
                return rectangle(length("x", 0), length("y", 1), length("width", 0), length("height", 1));
            default:
                return element.get("d").equals("none") ? "" : element.get("d");
        }
    }

    /** A corner without a radius becomes an arc of no length, which the path leaves out. */
    private String rectangle(double x, double y, double width, double height) {
        if (width <= 0 || height <= 0) {
            return "";
        }
        double[] radii = radii();
        boolean round = radii[0] > 0 && radii[1] > 0;
        double rx = round ? Math.min(radii[0], width / 2) : 0;
        double ry = round ? Math.min(radii[1], height / 2) : 0;
        String corner = words('a', rx, ry) + "0 0 1";
        return words('M', x + rx, y)
                + (words('h', width - 2 * rx) + corner + words(' ', rx, ry))
                + (words('v', height - 2 * ry) + corner + words(' ', -rx, ry))
                + (words('h', 2 * rx - width) + corner + words(' ', -rx, -ry))
                + (words('v', 2 * ry - height) + corner + words(' ', rx, -ry))
                + 'z';
    }

    private static String words(char command, double... numbers) {
        StringBuilder text = new StringBuilder().append(command);
        Arrays.stream(numbers).forEach(number -> text.append(number).append(' '));
        return text.toString();
    }

    /** A radius that is not given equals the other. */
    private double[] radii() {
        if (element.is("circle")) {
            return new double[] {length("r", SvgViewport.DIAGONAL), length("r", SvgViewport.DIAGONAL)};
        }
        return new double[] {length(isGiven("rx") ? "rx" : "ry", 0), length(isGiven("ry") ? "ry" : "rx", 1)};
    }

    private boolean isGiven(String attribute) {
        return !element.get(attribute).isEmpty() && !element.get(attribute).equals("auto");
    }

    private double length(String attribute, int axis) {
        return isGiven(attribute) ? viewport.length(element.get(attribute), axis) : 0;
    }
}
