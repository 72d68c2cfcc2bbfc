package org.splinetracer.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.splinetracer.testing.Near.assertWithin;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;

class ShapeMeasurementTest {
    private static final Drawing PIXELS = Drawing.of(List.of());

    private static final Curve EGG =
            through(t -> new double[] {40 * Math.cos(t), (24 - 6 * Math.cos(t)) * Math.sin(t)});
    private static final Curve BEAN =
            through(t -> new double[] {40 * Math.cos(t), 18 * Math.sin(t) + 7 * Math.cos(2 * t)});

    /** A closed curve within 10⁻⁷ of a function of the angle. */
    private static Curve through(DoubleFunction<double[]> shape) {
        return Curve.of(TSpline.through(
                IntStream.range(0, 400)
                        .mapToObj(i -> Node.of(shape.apply(Math.PI * i / 200), null))
                        .toList(),
                true));
    }

    private static Curve polyline(boolean closed, double... xy) {
        return Curve.of(Spline.fromDPoints(Points.of(2, xy), 1, Knots.UNIFORM, closed));
    }

    private static ShapeMeasurement of(Curve curve) {
        return ShapeMeasurement.of(PIXELS, curve);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 75, 130})
    void anEllipseGivesItsAxesAndItsAngleOnTheImage(double degrees) {
        Curve ellipse = through(t -> new double[] {30 * Math.cos(t), 15 * Math.sin(t)})
                .transformed(Affine.rotation(-Math.toRadians(degrees)).then(Affine.translation(5000, 70)));
        double perimeter = 4 * 30 * 1.2110560275684594; // 4 a E(m) with m = 3/4

        for (ShapeMeasurement shape : List.of(of(ellipse), of(ellipse.reversed()))) {
            assertThat(new double[] {shape.feretMax(), shape.feretMin(), shape.ellipseMajor(), shape.ellipseMinor()})
                    .containsExactly(new double[] {60, 30, 60, 30}, within(5e-4));
            assertThat(shape.ellipseAngle()).isCloseTo(degrees, within(1e-3));
            assertThat(shape.feretAngle()).isCloseTo(degrees, within(0.1));
            assertThat(shape.circularity())
                    .isCloseTo(4 * Math.PI * Math.PI * 450 / perimeter / perimeter, within(1e-6));
            assertThat(shape.solidity()).isCloseTo(1, within(1e-9));
            assertThat(shape.tortuosity()).isNaN();
        }
    }

    @Test
    void polygonsGiveTheirClosedForms() {
        ShapeMeasurement rectangle = of(polyline(true, 0, 0, 12, 0, 12, 5, 0, 5));
        assertThat(rectangle.feretMax()).isCloseTo(13, within(1e-9));
        assertThat(rectangle.feretMin()).isCloseTo(5, within(1e-9));
        assertThat(rectangle.ellipseMajor()).isCloseTo(12 * 2 / Math.sqrt(Math.PI), within(1e-9));
        assertThat(rectangle.ellipseMinor()).isCloseTo(5 * 2 / Math.sqrt(Math.PI), within(1e-9));

        ShapeMeasurement ell = of(polyline(true, 0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2));
        assertThat(ell.solidity()).isCloseTo(3 / 3.5, within(1e-9));
        assertThat(ell.circularity()).isCloseTo(4 * Math.PI * 3 / 64, within(1e-9));
        assertThat(ell.feretAngle()).isCloseTo(45, within(1e-9));
        assertThat(of(polyline(true, 0, 0, 4, 0, 0, 3)).feretMin()).isCloseTo(2.4, within(1e-9));
    }

    @Test
    void oblongPixelsCountAndTheDirectionOfYDoesNot() {
        Calibration calibration = Calibration.of(0.5, 2, "µm").withOrigin(7, 9).withInvertedY(true);
        ShapeMeasurement line = ShapeMeasurement.of(PIXELS.withCalibration(calibration), polyline(false, 0, 2, 8, 0));

        assertThat(line.feretMax()).isCloseTo(4 * Math.sqrt(2), within(1e-9));
        assertThat(line.feretAngle()).isCloseTo(45, within(1e-9));
        assertThat(line.feretMin()).isZero();
    }

    @Test
    void anOpenCurveHasATortuosityAndADotHasAlmostNothing() {
        ShapeMeasurement hook = of(polyline(false, 0, 0, 3, 0, 3, 4));
        assertThat(hook.tortuosity()).isCloseTo(7 / 5.0, within(1e-9));
        assertThat(List.of(hook.circularity(), hook.solidity(), hook.ellipseMajor(), hook.harmonics(1)[3]))
                .allMatch(value -> value.isNaN());

        ShapeMeasurement dot = of(polyline(false, 2, 2, 2, 2));
        assertThat(dot.feretMax()).isZero();
        assertThat(List.of(dot.tortuosity(), dot.feretAngle())).allMatch(value -> value.isNaN());
    }

    @Test
    void aRhombusHasTheHarmonicsOfTwoTriangleWaves() {
        double[] series = of(polyline(true, 0, 2, -5, 0, 0, -2, 5, 0)).harmonics(5);

        assertThat(series)
                .containsExactly(
                        new double[] {
                            1, 0, 0, 0.4, 0, 0, 0, 0, 1 / 9.0, 0, 0, -0.4 / 9, 0, 0, 0, 0, 1 / 25.0, 0, 0, 0.4 / 25
                        },
                        within(1e-9));
    }

    @Test
    void harmonicsAndLandmarksDependOnTheShapeAlone() {
        for (Curve shape : List.of(EGG, BEAN)) {
            Points landmarks = Profile.ofLandmarks(PIXELS, shape, 16).points();
            for (int i = 0; i < 7; i++) {
                Affine move =
                        Affine.rotation(i).then(Affine.scaling(1 + i, 1 + i)).then(Affine.translation(90, i));
                Curve moved = shape.startingAt(shape.spline().end() * i / 7).transformed(move);
                Curve other = i % 2 == 0 ? moved : moved.reversed();

                assertThat(of(other).harmonics(6)).containsExactly(of(shape).harmonics(6), within(1e-4));
                assertWithin(
                        0.05,
                        Profile.ofLandmarks(PIXELS, other, 16).points().toArray(),
                        landmarks.transformed(move).toArray());
            }
        }
    }

    @Test
    void landmarksStartAtAnEggsPointAndRunClockwiseAtEvenSteps() {
        Profile samples = Profile.ofLandmarks(PIXELS, EGG.reversed().startingAt(50), 8);

        assertThat(samples.size()).isEqualTo(8);
        assertWithin(1e-3, samples.points().get(0), 40, 0);
        assertWithin(1e-3, samples.points().get(4), -40, 0);
        assertWithin(1e-3, samples.tangents().get(0), 0, 1);
        assertThat(samples.points().y(1)).isPositive();
        assertThat(samples.curvatures()[0]).isCloseTo(40 / 324.0, withinPercentage(0.1));
        assertThat(Profile.ofLandmarks(PIXELS, polyline(false, 0, 0, 6, 0), 3)
                        .points()
                        .axis(0))
                .containsExactly(new double[] {0, 3, 6}, within(1e-9));
    }
}
