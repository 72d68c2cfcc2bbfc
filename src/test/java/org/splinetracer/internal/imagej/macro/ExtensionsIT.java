package org.splinetracer.internal.imagej.macro;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splinetracer.Splines;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Junction;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.testing.ImageJHost.Mode;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** Every function, in a headless ImageJ. Each case is some calls, and what they print after the last {@code //}. */
class ExtensionsIT {
    /** Curve 1 is the parabola y = x² / 100 from x = 0 to 100, and curve 2 a square that runs anticlockwise. */
    private static final String SET_UP =
            """
            close("*"); setBatchMode(true); run("Spline Macro Extensions"); newImage("paper", "8-bit white", 200, 200, 1);
            Ext.buildSpline(newArray(0, 50, 100), newArray(0, 0, 100), "from=bezier degree=2");
            Ext.buildSpline(newArray(10, 10, 30, 30), newArray(10, 30, 30, 10), "degree=1 closed");
            function count() { Ext.getSplineCount(n); return n; }
            function points(c) { Ext.getSplinePointCount(c, n); return n; }
            function length(c) { Ext.getSplineLength(c, l); return l; }
            function off(c, x, y) { Ext.getSplineNearest(c, x, y, u, d); return d; }
            function zigzag(options) { Ext.buildSpline(newArray(0, 20, 40, 60, 80), newArray(0, 40, 0, 40, 0), options); }
            function slope(k) { Ext.getSplineNode(3, k, x, y, u); Ext.getSplineTangent(3, u, x, y); print(y / x); }
            function cross() { Ext.buildSpline(newArray(150, 250), newArray(90, 110)); Ext.buildSpline(newArray(150, 250), newArray(110, 90)); }
            function marked() { run("Import Splines...", "open=marked.json"); }
            function bar() { setColor(0); fillRect(20, 148, 160, 5); }
            """;

    private static final String CASES =
            """
            Ext.getSplineDegree(1, d); Ext.isSplineClosed(1, a); Ext.isSplineClosed(2, b); print(count(), d, a, b); // 2 2 0 1
            xs = newArray(2); Ext.getSplinePoint(1, 2, xs[1], y); print(points(2), xs[1] + y); // 4 200
            Ext.getSplineKnotCount(1, n); Ext.getSplineKnot(1, 5, u); Ext.getSplineRange(2, a, b); print(n, u, a, b); // 6 1 0 4
            Ext.getSplinePosition(1, 0.5, x, y); Ext.getSplineTangent(1, 0.5, tx, ty); print(x, y, tx, ty); // 50 25 0.7071 0.7071
            Ext.getSplineCurvature(1, 0, k); Ext.getSplineArea(2, a); Ext.getSplineArea(1, b); print(k, a, b); // 0.02 400 NaN
            Ext.reverseSpline(1); Ext.getSplineCurvature(1, 1, k); print(k, length(1)); // -0.02 147.8943
            Ext.getSplineParameter(2, 30, u); Ext.getSplineNearest(2, 5, 15, v, d); print(u, v, d); // 1.5 0.25 5
            setVoxelSize(2, 3, 1, "um"); Ext.getSplineMeasurement(2, "Net area", a); print(a); // 2400
            unit = 1; Ext.getSplineMeasurement(2, "unit", unit); Ext.getSplineWidth(2, 0, w); print(unit, w); // px NaN
            Ext.fitSpline(split("0 10 20 30"), newArray(5, 5, 5, 5), "tolerance=0.1"); print(count(), length(3)); // 3 30
            Ext.interpolateSpline(newArray(0, 9), newArray(0, 9), newArray(0, 0), newArray(3, 0)); Ext.getSplineTangent(3, 0, x, y); print(x, y); // 0 1
            zigzag("from=through-points"); Ext.getSplineNodeCount(3, n); Ext.getSplineNode(3, 1, x, y, u); print(n, x, y, u); // 5 20 40 44.7214
            Ext.setSplineName(2, "a <b>"); Ext.getSplineName(2, name); print(name); // a <b>
            Ext.selectSpline(2); Ext.isSplineSelected(1, a); Ext.isSplineSelected(2, b); print(a, b); // 0 1
            Ext.selectSplines(newArray(2, 1)); Ext.isSplineSelected(1, a); print(a); // 1
            Ext.makeSplineSelection(2); print(getValue("Area")); Roi.move(0, 0); print(off(2, 30, 30)); // 400 0
            Ext.deleteSpline(1); print(length(1)); Ext.deleteAllSplines(); print(count()); // 80 0
            Ext.deleteSpline(1); Ext.undoSplineEdit(); print(count()); Ext.redoSplineEdit(); print(count()); // 2 1
            Ext.insertSplineKnot(1, 0.3); print(points(1), length(1)); Ext.removeSplineKnot(1, 0.3, e); print(points(1), e); // 4 147.8943 3 0
            Ext.raiseSplineDegree(1); print(points(1)); Ext.lowerSplineDegree(1, e); print(points(1), length(1), e); // 4 3 147.8943 0
            Ext.lowerSplineDegree(1, e); print(length(1), e); // 141.4214 25
            zigzag(""); Ext.getSplineContinuity(3, 1, a); Ext.getSplineContinuity(2, 0, b); print(a, b); // C2 C0
            Ext.splitSpline(1, 0.25); Ext.checkSplineJoin(1, 2, a); Ext.checkSplineJoin(2, 1, b); print(count(), a, b); // 3 C2 none
            Ext.getDeBoorPoint(1, 0.5, 1, 1, x, y); Ext.getBasisValue(2, newArray(0, 0, 0, 1, 1, 1), 1, 0.5, b); print(x, y, b); // 75 50 0.5
            Ext.moveSpline(2, 5, -5); Ext.reorderSpline(2, 1); Ext.getSplinePoint(1, 0, x, y); print(x, y); // 15 5
            Ext.moveSplines(newArray(1, 2), 5, -5); Ext.getSplinePoint(2, 0, x, y); print(x, y); // 15 5
            Ext.scaleSplines(Array.concat(2), 2, 3, 10, 10); Ext.getSplineArea(2, a); print(a, off(2, 50, 70)); // 2400 0
            Ext.rotateSplines(Array.concat(2), 90, 0, 0); Ext.getSplinePoint(2, 0, x, y); print(x, y); // -10 10
            Ext.buildSpline(newArray(0, 80), newArray(0, 20)); Ext.levelSplines(Array.concat(3)); Ext.getSplinePoint(3, 0, x, y); print(round(y)); // 10
            Ext.getSplineColour(1, a); Ext.setSplineColour(newArray(1, 2), "#1A2B8C"); Ext.getSplineColour(2, b); print(lengthOf(a), b); // 0 #1a2b8c
            Ext.setSplineColor(Array.concat(1), "00ff00"); Ext.getSplineColor(1, a); print(a); // #00ff00
            Ext.setSplineWidth(newArray(1, 2), 3); Ext.getSplineWidth(1, 0.5, w); print(w); // 3
            cross(); Ext.reconnectSplines(201, 100); print(round(off(3, 250, 110))); Ext.reconnectSplines(201, 100, 2); print(off(3, 250, 110)); // 20 0
            marked(); Ext.getUnsureJunction(0, x, y); Ext.getUnsureJunctionCount(a); Ext.confirmJunction(x, y); Ext.getUnsureJunctionCount(b); print(x, y, a, b); // 5 2 1 0
            Ext.splitSpline(1, 0.5); Ext.joinSplines(1, 2); print(count(), round(length(1))); // 2 148
            Ext.buildSpline(newArray(15, 25, 25), newArray(15, 15, 25), "degree=1 closed"); Ext.makeSplineHoles(newArray(2, 3)); Ext.getSplineMeasurement(2, "net_area", a); print(a); Ext.setSplineRole(3, "stroke"); Ext.getSplineMeasurement(2, "net_area", a); print(a); // 350 400
            Ext.cutSplines(Array.concat(2), newArray(0, 99), newArray(20, 20)); print(count()); Ext.mergeSplines(newArray(2, 3)); Ext.getSplineArea(2, a); print(count(), round(a)); Ext.undoSplineEdit(); print(count()); // 3 2 400 3
            for (u = 1; u < 9; u++) Ext.insertSplineKnot(1, u / 9); Ext.simplifySpline(1, 0.5); print((points(1) < 7), (off(1, 50, 25) < 0.5)); // 1 1
            Ext.redrawSpline(1, newArray(20, 30, 45, 60, 70), newArray(4, 20, 40, 48, 49)); print((off(1, 45, 40) < 1), (off(1, 90, 81) < 0.01)); // 1 1
            bar(); Ext.buildSpline(newArray(30, 170), newArray(147, 153)); Ext.snapSpline(3); print((off(3, 40, 150.5) < 0.2)); // 1
            bar(); Ext.followStroke(30, 149, 170, 152); Ext.getSplineWidth(3, 0, w); print((off(3, 99, 150.5) < 0.2), round(w)); // 1 5
            bar(); Ext.followStroke(30, 149, 9999, 152, "on_error=continue"); print(count(), (indexOf(getInfo("spline.error"), "outside") > 0)); Ext.followStroke(30, 149, 170, 152, "line_width=5 on_error=continue"); print(count(), lengthOf(getInfo("spline.error"))); // 2 1 3 0
            bar(); Ext.followAndJoin(0, 40, 150, 0, 90, 150); Ext.followAndJoin(3, 90, 150, 0, 160, 150); print(count(), (off(3, 140, 150.5) < 0.2)); // 3 1
            bar(); Ext.followEdge(40, 147, 160, 147, "ink=dark"); print((off(3, 99, 148) < 0.2)); // 1
            zigzag(""); Ext.getEditPointCount(3, "bezier", n); Ext.getEditPoint(3, "bezier", 1, x, y); print(n, x, y); // 3 40 20
            zigzag(""); Ext.moveEditPoint(3, "through-points", 1, 44, 33); print(off(3, 44, 33)); // 0
            zigzag(""); l = length(3); Ext.insertEditPoint(3, "d-points", 0.5); print(points(3), (length(3) - l)); // 6 0
            zigzag(""); Ext.appendEditPoint(3, "d-points", 99, 99); print(off(3, 99, 99)); Ext.deleteEditPoint(3, "d-points", 0); print(points(3)); // 0 5
            zigzag(""); Ext.setEditJoint(3, "bezier", 1, "corner"); Ext.moveEditHandle(3, "bezier", 1, "after", 40, 60); Ext.getSplineMeasurement(3, "corners", n); print(n); // 1
            zigzag("from=through-points"); Ext.moveEditHandle(3, "through-points", 2, "after", 50, 10); slope(2); Ext.releaseEditHandle(3, "through-points", 2, "after"); slope(2); // 1 0
            zigzag(""); Ext.closeSpline(3, "d-points"); Ext.isSplineClosed(3, a); Ext.openSpline(3, "d-points"); Ext.isSplineClosed(3, b); print(a, b); // 1 0
            """;

    private static final String MISTAKES =
            """
            Ext.getSplineLength(3, l); // Ext.getSplineLength: curve must be a whole number from 1 to 2, not 3.
            Ext.getSplinePoint(1, 0.5, x, y); // k must be a whole number from 0 to 2, not 0.5.
            Ext.getSplinePosition(1, NaN, x, y); // u must be a finite number, not NaN.
            Ext.buildSpline(newArray(1, 2, 3), newArray(1, 2)); // xs has 3 values and ys has 2
            Ext.buildSpline(newArray(1, "two"), newArray(1, 2)); // xs[1] must be a finite number
            zigzag("points=3"); // "points" is not an option here
            Ext.getSplineMeasurement(1, "girth", g); // "girth" is not a column
            Ext.getSplineContinuity(1, 0.5, c); // 0.5 is not a knot between two spans
            Ext.moveEditHandle(1, "d-points", 1, "after", 0, 0); // That point has no handle there
            Ext.getEditPointCount(1, "nodes", n); // one of d-points, through-points, bezier
            Ext.reconnectSplines(150, 20); // No strokes cross or meet at that place.
            Ext.scaleSplines(newArray(1, 2), 0, 1, 0, 0); // cannot be scaled by zero
            Ext.setSplineColour(newArray(1, 2), "bleu"); // it must be a colour such as
            Ext.setSplineWidth(newArray(1, 2), -1); // A width must be
            Ext.confirmJunction(5, 5); // no unsure junction at that place
            Ext.snapSpline(1); // Ext.snapSpline:
            Ext.deleteAllSplines(); Ext.deleteSpline(1); // "paper" has no splines.
            close("*"); Ext.getSplineCount(n); // No image is open
            """;

    private static final Pattern FRACTION = Pattern.compile("-?\\d\\.\\d+E-\\d+|-?\\d+\\.\\d+");

    @TempDir
    static Path folder;

    @SharedImageJ(Mode.HEADLESS)
    static ImageJRun imageJ;

    @BeforeAll
    static void writeACurveWithAnUnsureJunction() {
        Curve line = Curve.of(Spline.fromDPoints(Points.of(2, 0, 2, 9, 2)));
        Splines.write(
                Drawing.of(List.of(line.withJunctions(List.of(Junction.of(5, 2, 0.2))))),
                folder.resolve("marked.json"));
    }

    static Stream<Object[]> cases() {
        return CASES.lines().map(line -> line.split(" // "));
    }

    static Stream<Object[]> mistakes() {
        return MISTAKES.lines().map(line -> line.split(" // "));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void callsGiveWhatGeometrySays(String calls, String printed) {
        String log = imageJ.macro(SET_UP + calls).replace('\n', ' ');
        assertThat(FRACTION.matcher(log).replaceAll(number -> rounded(number.group())))
                .isEqualTo(printed);
    }

    private static String rounded(String number) {
        return Decimals.append(new StringBuilder(), Double.parseDouble(number), 4)
                .toString();
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeStopsTheMacroWithOneSentence(String calls, String sentence) {
        assertThat(imageJ.macro(SET_UP + calls + "print('went on');"))
                .startsWith("The macro stopped in line")
                .contains(sentence)
                .hasLineCount(1);
    }

    @Test
    void everyFunctionHasACase() {
        assertThat(new SplineExtensions().functions())
                .allSatisfy(function -> assertThat(SET_UP + CASES).contains("Ext." + function.name() + "("));
    }
}
