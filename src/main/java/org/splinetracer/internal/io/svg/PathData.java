package org.splinetracer.internal.io.svg;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.internal.io.shape.Subpath;

/** Parses a path's {@code d}, in double precision: relative steps would add up the error of floats. */
public final class PathData {
    private static final String COMMANDS = "MmLlHhVvCcSsQqTtAaZz";

    private final Tokens tokens;
    private final List<Subpath> subpaths = new ArrayList<>();
    private Subpath current = new Subpath(0, 0);
    private boolean relative;

    /** The control points of the last segment, whose last handle a smooth command reflects. */
    private double[] last = new double[0];

    private PathData(String text) {
        tokens = new Tokens(text);
    }

    /** The subpaths that draw something, if only a dot. */
    public static List<Subpath> parse(String text) {
        PathData data = new PathData(text);
        for (String allowed = "Mm"; data.tokens.hasNext(); allowed = COMMANDS) {
            data.command(data.tokens.oneOf(allowed, "a path's command"));
        }
        return data.subpaths;
    }

    private void command(char letter) {
        relative = Character.isLowerCase(letter);
        char command = Character.toUpperCase(letter);
        if (command == 'M') {
            double[] start = points(1);
            begin(start[0], start[1]);
            while (tokens.hasNumber()) {
                segment('L');
            }
        } else if (command == 'Z') {
            if (!current.isClosed()) {
                keep();
                current.close();
            }
        } else {
            do {
                segment(command);
            } while (tokens.hasNumber());
        }
    }

    private void begin(double x, double y) {
        current = new Subpath(x, y);
        last = new double[0];
    }

    private void keep() {
        if (subpaths.isEmpty() || subpaths.get(subpaths.size() - 1) != current) {
            Limit.CURVES.check(subpaths.size() + 1L, "It");
            subpaths.add(current);
        }
    }

    private void segment(char command) {
        if (current.isClosed()) {
            begin(current.x(), current.y());
        }
        keep();
        if (command == 'A') {
            arc();
        } else {
            last = controlPoints(command);
            current.add(last);
        }
    }

    private double[] controlPoints(char command) {
        switch (command) {
            case 'H':
                return new double[] {tokens.number() + (relative ? current.x() : 0), current.y()};
            case 'V':
                return new double[] {current.x(), tokens.number() + (relative ? current.y() : 0)};
            case 'L':
                return points(1);
            case 'Q':
                return points(2);
            case 'C':
                return points(3);
            case 'T':
                return afterReflection(points(1));
            default:
                return afterReflection(points(2));
        }
    }

    /** The first handle mirrors the last one of a segment of the same degree, and otherwise has no length. */
    private double[] afterReflection(double[] rest) {
        double[] xy = new double[2 + rest.length];
        boolean alike = last.length == xy.length;
        xy[0] = alike ? 2 * current.x() - last[last.length - 4] : current.x();
        xy[1] = alike ? 2 * current.y() - last[last.length - 3] : current.y();
        System.arraycopy(rest, 0, xy, 2, rest.length);
        return xy;
    }

    private void arc() {
        double radiusX = tokens.number();
        double radiusY = tokens.number();
        double tilt = Math.toRadians(tokens.number());
        boolean large = flag();
        boolean clockwise = flag();
        last = points(1);
        new EllipticalArc(radiusX, radiusY, tilt, large, clockwise).addTo(current, last[0], last[1]);
    }

    private boolean flag() {
        return tokens.oneOf("01", "an arc's flag, 0 or 1,") == '1';
    }

    private double[] points(int count) {
        double[] xy = new double[2 * count];
        for (int i = 0; i < xy.length; i += 2) {
            xy[i] = tokens.number() + (relative ? current.x() : 0);
            xy[i + 1] = tokens.number() + (relative ? current.y() : 0);
        }
        return xy;
    }
}
