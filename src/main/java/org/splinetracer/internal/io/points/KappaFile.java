package org.splinetracer.internal.io.points;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.text.TextFile;

/**
 * Reads Kappa's curve file, which has one number a line. After the number of curves, each curve gives its kind, its
 * numbers of keyframes and of control points and, if it is a B-spline, whether it is closed. Then each keyframe gives
 * its frame, and the x and y of each control point.
 */
public final class KappaFile {
    private static final int BEZIER = 0;
    private static final int B_SPLINE = 1;
    private static final int DEGREE = 3;

    /** No number is nearly this long. */
    private static final int LONGEST_LINE = 1000;

    private final BufferedReader text;
    private final long lines;
    private final List<Curve> curves = new ArrayList<>();
    private long line;

    private KappaFile(BufferedReader text, long lines) {
        this.text = text;
        this.lines = lines;
    }

    /** One curve for each keyframe. They have frames only if some keyframe is not the first frame. */
    public static Drawing read(TextFile file) throws IOException {
        if (file.longestLine() > LONGEST_LINE) {
            throw new SplineException("It is no Kappa file, which has one number a line.");
        }
        Limit.POINTS.check(file.lines() / 2, "It");
        try (BufferedReader text = file.open()) {
            return new KappaFile(text, file.lines()).drawing();
        }
    }

    private Drawing drawing() throws IOException {
        int count = whole("the number of curves", 0, Integer.MAX_VALUE);
        Limit.CURVES.check(count, "It");
        for (int i = 1; i <= count; i++) {
            curve("Curve " + i);
        }
        if (next() != null) {
            throw new SplineException("Line " + line + " follows the last of its " + count + " curves.");
        }
        if (curves.stream().allMatch(curve -> curve.position().frame() <= 1)) {
            curves.replaceAll(curve -> curve.withPosition(Position.NONE));
        }
        return Drawing.of(curves);
    }

    private void curve(String name) throws IOException {
        boolean bezier = whole("the kind of a curve, 0 or 1", BEZIER, B_SPLINE) == BEZIER;
        int keyframes = whole("a number of keyframes", 1, Integer.MAX_VALUE);
        int size = whole("a number of control points", 2, Integer.MAX_VALUE);
        boolean closed = !bezier && whole("0 for open or 1 for closed", 0, 1) == 1;
        Limit.CURVES.check((long) curves.size() + keyframes, "It");
        Limit.DEGREE.check(bezier ? size - 1 : DEGREE, "A curve");
        if (2L * size > lines) {
            throw new EOFException();
        }
        for (int keyframe = 0; keyframe < keyframes; keyframe++) {
            int frame = whole("a frame", 0, Integer.MAX_VALUE);
            double[] xy = new double[2 * size];
            for (int i = 0; i < xy.length; i++) {
                xy[i] = number("a coordinate");
            }
            Points points = Points.of(2, xy);
            Spline spline =
                    bezier ? Bezier.of(points).toSpline() : Spline.fromDPoints(points, DEGREE, Knots.UNIFORM, closed);
            curves.add(Curve.of(spline).withName(name).withPosition(Position.of(0, 0, frame)));
        }
    }

    private int whole(String meaning, int least, int most) throws IOException {
        double value = number(meaning);
        if (value != (int) value || value < least || value > most) {
            throw fault(meaning);
        }
        return (int) value;
    }

    private double number(String meaning) throws IOException {
        String word = next();
        if (word == null) {
            throw new EOFException();
        }
        double value = NumberParser.plain(word);
        if (Double.isNaN(value)) {
            throw fault(meaning);
        }
        return value;
    }

    private SplineException fault(String meaning) {
        return new SplineException("Line " + line + " of a Kappa file should hold " + meaning + ".");
    }

    private @Nullable String next() throws IOException {
        for (String word = text.readLine(); word != null; word = text.readLine()) {
            line++;
            if (!word.trim().isEmpty()) {
                return word.trim();
            }
        }
        return null;
    }
}
