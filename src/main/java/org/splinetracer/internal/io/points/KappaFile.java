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
import org.splinetracer.internal.io.text.DamagedRecords;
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
    private final DamagedRecords damaged = new DamagedRecords();
    private long line;

    private KappaFile(BufferedReader text, long lines) {
        this.text = text;
        this.lines = lines;
    }

    /**
     * One curve for each keyframe. They have positions only if some keyframe is not the first. Kappa counts along the
     * slices of an image that has more slices than frames, and otherwise along the frames.
     */
    public static Drawing read(TextFile file, int slices, int frames) throws IOException {
        if (file.longestLine() > LONGEST_LINE) {
            throw new SplineException("It is not a Kappa file, which has one number on each line.");
        }
        Limit.POINTS.check(file.lines() / 2, "It");
        try (BufferedReader text = file.open()) {
            return new KappaFile(text, file.lines()).drawing(slices > frames);
        }
    }

    private Drawing drawing(boolean alongSlices) throws IOException {
        int count = whole("the number of curves", 0, Integer.MAX_VALUE);
        Limit.CURVES.check(count, "It");
        curves(count);
        if (curves.stream().allMatch(curve -> curve.position().frame() <= 1)) {
            curves.replaceAll(curve -> curve.withPosition(Position.NONE));
        } else if (alongSlices) {
            curves.replaceAll(
                    curve -> curve.withPosition(Position.of(0, curve.position().frame(), 0)));
        }
        return damaged.reportIn(Drawing.of(curves));
    }

    /** Only the counts tell where a curve ends, so nothing can be read after a faulty count. */
    private void curves(int count) throws IOException {
        for (int i = 1; i <= count; i++) {
            try {
                curve("Curve " + i);
            } catch (SplineException e) {
                damaged.add(
                        e,
                        "Curve " + i
                                + " and all after it were left out; if a line is missing, the curve before it is wrong too.");
                return;
            }
            Limit.CURVES.check(curves.size(), "It");
        }
        if (next() != null) {
            throw new SplineException("Line " + line + " follows the last of its " + count + " curves.");
        }
    }

    private void curve(String name) throws IOException {
        boolean bezier = whole("the kind of a curve, 0 or 1", BEZIER, B_SPLINE) == BEZIER;
        int keyframes = whole("a number of keyframes", 1, Integer.MAX_VALUE);
        int size = whole("a number of control points", 2, Integer.MAX_VALUE);
        boolean closed = !bezier && whole("0 for open or 1 for closed", 0, 1) == 1;
        if (2L * size > lines) {
            throw new EOFException();
        }
        for (int keyframe = 0; keyframe < keyframes && curves.size() <= Limit.CURVES.most(); keyframe++) {
            int frame = whole("a frame", 0, Integer.MAX_VALUE);
            long firstLine = line;
            try {
                Points points = points(size);
                Spline spline = bezier
                        ? Bezier.of(points).toSpline()
                        : Spline.fromDPoints(points, DEGREE, Knots.UNIFORM, closed);
                curves.add(Curve.of(spline).withName(name).withPosition(Position.of(0, 0, frame)));
            } catch (SplineException e) {
                damaged.add(e, "The keyframe of " + name + " from line " + firstLine + " was left out.");
            }
        }
    }

    /** Reads all the lines of the points, even if one of them is faulty. */
    private Points points(int size) throws IOException {
        double[] xy = new double[2 * size];
        SplineException fault = null;
        for (int i = 0; i < xy.length; i++) {
            xy[i] = number();
            fault = fault == null && Double.isNaN(xy[i]) ? fault("a coordinate") : fault;
        }
        if (fault != null) {
            throw fault;
        }
        return Points.of(2, xy);
    }

    private int whole(String meaning, int least, int most) throws IOException {
        double value = number();
        if (value != (int) value || value < least || value > most) {
            throw fault(meaning);
        }
        return (int) value;
    }

    /** The number on the next line, or NaN. */
    private double number() throws IOException {
        String word = next();
        if (word == null) {
            throw new EOFException();
        }
        return NumberParser.plain(word);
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
