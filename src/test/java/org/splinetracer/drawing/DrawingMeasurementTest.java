package org.splinetracer.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.testing.Shapes;

class DrawingMeasurementTest {
    private static Curve line(double... xy) {
        return Curve.of(Spline.fromDPoints(Points.of(2, xy), 1, Knots.UNIFORM, false));
    }

    private static Curve ring(double... xy) {
        return Curve.of(Spline.fromDPoints(Points.of(2, xy), 1, Knots.UNIFORM, true));
    }

    private static DrawingMeasurement of(Curve... curves) {
        return DrawingMeasurement.of(Drawing.of(List.of(curves)), Progress.NONE);
    }

    private static List<Integer> counts(Curve... curves) {
        CurveNetwork network = CurveNetwork.of(Drawing.of(List.of(curves)));
        return List.of(network.branches(), network.junctions(), network.ends(), network.loops(), network.components());
    }

    @Test
    void totalsAreCalibratedAndWidthsCountByLength() {
        Drawing drawing = Drawing.of(List.of(
                        line(1, 1, 1, 7).withWidths(2, 2), line(4, 3, 6, 3).withWidths(6, 6), line(9, 2, 9, 2)))
                .withCalibration(Calibration.of(0.5, 0.5, "mm"));
        DrawingMeasurement figures = DrawingMeasurement.of(drawing, Progress.NONE);

        assertThat(new double[] {figures.width(), figures.height(), figures.totalLength(), figures.meanWidth()})
                .containsExactly(new double[] {4, 3, 4, 1.5}, within(1e-9));
        assertThat(figures.strokes()).isEqualTo(3);
        assertThat(figures.slant()).isZero();
    }

    @Test
    void theNetAreaIsThatOfOutlinesWithoutTheirHoles() {
        Curve shape = ring(0, 0, 4, 0, 4, 4, 0, 4).withRole(Curve.Role.OUTLINE);
        Curve hole = ring(1, 1, 2, 1, 2, 2).withRole(Curve.Role.OUTLINE).withHoleOf(OptionalInt.of(0));

        assertThat(of(shape, hole, ring(7, 7, 9, 7, 9, 9)).netArea()).isCloseTo(15.5, within(1e-9));
        assertThat(of().width()).isNaN();
    }

    @Test
    void theSlantIsThatOfTheDownstrokesAndFollowsAShear() {
        assertThat(of(line(10, 0, 0, 10, 30, 0, 20, 10, 90, 10)).slant()).isCloseTo(45, within(1e-9));

        Curve writing = Curve.of(Spline.fromDPoints(Shapes.signature(1, 0, 0, 400, 150)));
        Affine shear = Affine.of(new double[] {1, -0.4, 0}, new double[] {0, 1, 0});
        assertThat(Math.tan(Math.toRadians(of(writing.transformed(shear)).slant())))
                .isCloseTo(Math.tan(Math.toRadians(of(writing).slant())) + 0.4, within(0.01));
    }

    @Test
    void strokesShareANodeOnlyWhereTheirEndsAreEqualAndOnOnePlane() {
        CurveNetwork network = CurveNetwork.of(Drawing.of(List.of(
                line(5, 5, 0, 0),
                line(-0.0, 0, 5, -5),
                line(-5, 0, 0, 0),
                line(1e-12, 0, 0, 9),
                line(0, 0, 5, 5).withPosition(Position.of(1, 1, 2)),
                line(0, 0, 0, 0))));

        assertThat(network.endNode(0)).hasValue(1);
        assertThat(network.startNode(1)).hasValue(1);
        assertThat(network.curvesAt(1)).containsExactly(0, 1, 2);
        assertThat(network.startNode(5)).isEmpty();
    }

    @Test
    void branchesJunctionsEndsLoopsAndComponentsAreCounted() {
        Curve upper = line(0, 0, 5, -5, 10, 0);
        Curve lower = line(0, 0, 5, 5, 10, 0);

        assertThat(counts(upper, lower, line(0, 0, 10, 0))).as("theta").containsExactly(3, 2, 0, 2, 1);
        assertThat(counts(upper, lower)).as("a ring in two parts").containsExactly(1, 0, 0, 1, 1);
        assertThat(counts(upper, line(10, 0, 20, 0), line(0, 9, 9, 9)))
                .as("lines")
                .containsExactly(2, 0, 4, 0, 2);
        assertThat(counts(upper, ring(10, 0, 15, 3, 15, -3))).as("lasso").containsExactly(2, 1, 1, 1, 1);
        assertThat(counts(ring(0, 0, 5, 3, 5, -3), ring(1, 1, 2, 2, 1, 2).withRole(Curve.Role.OUTLINE)))
                .as("a ring and an outline")
                .containsExactly(1, 0, 0, 1, 1);
    }
}
