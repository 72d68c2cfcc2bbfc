package org.splinetracer.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;

class MeasurementTest {
    private static final Drawing NO_IMAGE = Drawing.of(List.of());

    /** A circle, to one part in a million in position and one in a thousand in curvature. */
    private static Spline circle(double x, double y, double radius) {
        int count = 64;
        double reach = radius * 3 / (2 + Math.cos(2 * Math.PI / count));
        List<double[]> points = IntStream.range(0, count)
                .mapToDouble(i -> 2 * Math.PI * i / count)
                .mapToObj(angle -> new double[] {x + reach * Math.cos(angle), y + reach * Math.sin(angle)})
                .toList();
        return Spline.fromDPoints(Points.of(points), 3, Knots.UNIFORM, true);
    }

    private static Spline bezier(double... coordinates) {
        return Bezier.of(Points.of(2, coordinates)).toSpline();
    }

    private static Measurement measure(Spline spline) {
        return Measurement.of(NO_IMAGE, Curve.of(spline));
    }

    @Test
    void aCircleHasItsClosedForms() {
        Measurement circle = measure(circle(30, 40, 20));
        assertThat(circle.length()).isCloseTo(40 * Math.PI, withinPercentage(1e-3));
        assertThat(circle.area()).isCloseTo(400 * Math.PI, withinPercentage(1e-3));
        assertThat(circle.centroid()).containsExactly(new double[] {30, 40}, within(1e-9));
        assertThat(circle.meanAbsoluteCurvature()).isCloseTo(0.05, withinPercentage(1e-3));
        assertThat(circle.largestCurvature()).isCloseTo(0.05, withinPercentage(0.1));
        assertThat(circle.bendingEnergy()).isCloseTo(2 * Math.PI / 20, withinPercentage(1e-3));
        assertThat(circle.inflections()).isZero();
        assertThat(circle.corners()).isZero();
        assertThat(circle.pointCount()).isEqualTo(64);
        assertThat(circle.meanWidth()).isNaN();
        assertThat(circle.touchesBorder()).isFalse();
    }

    @Test
    void nonSquarePixelsMakeAnEllipseACircle() {
        Drawing drawing = NO_IMAGE.withCalibration(Calibration.of(0.5, 2, "µm").withOrigin(10, 0));
        Curve ellipse = Curve.of(circle(30, 40, 20).transformed(Affine.scaling(2, 0.5)));
        Measurement circle = Measurement.of(drawing, ellipse);
        assertThat(circle.length()).isCloseTo(40 * Math.PI, withinPercentage(1e-3));
        assertThat(circle.largestCurvature()).isCloseTo(0.05, withinPercentage(0.1));
        assertThat(circle.centroid()).containsExactly(new double[] {25, 40}, within(1e-9));
    }

    @Test
    void widthIsMeasuredAcrossThePhysicalStroke() {
        Drawing drawing = NO_IMAGE.withCalibration(Calibration.of(0.5, 2, "mm"));
        Curve across = Curve.of(bezier(0, 0, 10, 0)).withWidths(2, 4);
        Curve down = Curve.of(bezier(0, 0, 0, 10)).withWidths(2, 4);
        assertThat(Measurement.of(drawing, across).meanWidth()).isCloseTo(6, within(1e-9));
        assertThat(Measurement.of(drawing, down).meanWidth()).isCloseTo(1.5, within(1e-9));
        assertThat(Profile.ofCount(drawing, across, 3).widths()).containsExactly(new double[] {4, 6, 8}, within(1e-8));
    }

    @Test
    void convexIsPositiveWhateverTheWinding() {
        for (Spline circle : List.of(circle(0, 0, 10), circle(0, 0, 10).reversed())) {
            assertThat(Arrays.stream(Profile.of(NO_IMAGE, Curve.of(circle)).curvatures()))
                    .allSatisfy(curvature -> assertThat(curvature).isCloseTo(0.1, withinPercentage(0.1)));
        }
    }

    @Test
    void aRunAlongTheBorderAndItsCornersAreLeftOut() {
        Spline arc = circle(0, 40, 20).between(47, 79);
        Spline side =
                Bezier.of(Points.of(List.of(arc.pointAt(79), arc.pointAt(47)))).toSpline();
        Curve half = Curve.of(Spline.join(List.of(arc, side)).closedAtEnds());
        Drawing image = NO_IMAGE.withSize(100, 100);
        Measurement cut = Measurement.of(image, half);
        assertThat(cut.touchesBorder()).isTrue();
        assertThat(cut.length()).isCloseTo(20 * Math.PI + 40, withinPercentage(1e-3));
        assertThat(cut.meanAbsoluteCurvature()).isCloseTo(0.05, withinPercentage(0.01));
        assertThat(cut.corners()).isZero();
        assertThat(Profile.ofCount(image, half, 5).curvatures()[3]).isNaN();

        Measurement whole = Measurement.of(image, half.transformed(Affine.translation(1, 0)));
        assertThat(whole.touchesBorder()).isFalse();
        assertThat(whole.corners()).isEqualTo(2);
        assertThat(whole.meanAbsoluteCurvature()).isCloseTo(Math.PI / whole.length(), withinPercentage(0.01));
    }

    @Test
    void aPolygonHasCornersAndNoCurvature() {
        Points corners = Points.of(2, 0.1, 0.3, 7.7, 1.9, 3.3, 9.1);
        Measurement triangle =
                measure(Spline.fromDPoints(corners, 1, Knots.UNIFORM, true).elevated(2));
        assertThat(triangle.corners()).isEqualTo(3);
        assertThat(triangle.largestCurvature()).isZero();
        assertThat(triangle.inflections()).isZero();
    }

    @Test
    void aCuspAndATripledDPointAreCorners() {
        Measurement cusp = measure(bezier(0, 0, 100, 100, 0, 100, 100, 0));
        assertThat(cusp.corners()).isEqualTo(1);
        assertThat(cusp.largestCurvature()).isLessThan(0.2);
        Measurement bend = measure(Spline.fromDPoints(Points.of(2, 0, 0, 20, 0, 50, 0, 50, 0, 50, 0, 50, 20, 50, 50)));
        assertThat(bend.corners()).isEqualTo(1);
        assertThat(bend.bendingEnergy()).isZero();
    }

    @Test
    void inflectionsAreCountedOnceAndNotAtCorners() {
        assertThat(measure(bezier(0, 0, 10, 10, 20, -10, 30, 0)).inflections()).isEqualTo(1);
        Points zigzag = Points.of(2, 0, 0, 10, 10, 20, 0, 30, -10, 40, 0);
        assertThat(measure(Spline.fromDPoints(zigzag)).inflections()).isEqualTo(1);
        Points bean = Points.of(2, 0, 0, 20, 15, 40, 0, 40, 30, 0, 30);
        assertThat(measure(Spline.fromDPoints(bean, 3, Knots.UNIFORM, true)).inflections())
                .isEqualTo(2);
        Spline kinked = Spline.join(List.of(bezier(0, 0, 10, 10, 20, 0), bezier(20, 0, 20, -10, 40, 0)));
        assertThat(measure(kinked).inflections()).isZero();
    }

    @Test
    void aDotHasAPlaceAndAWidthOnly() {
        Curve dot = Curve.of(bezier(3.1, 4, 3.1, 4, 3.1, 4, 3.1, 4)).withWidths(2, 2, 2, 2);
        Measurement measured = Measurement.of(NO_IMAGE, dot);
        assertThat(measured.length()).isZero();
        assertThat(measured.centroid()).containsExactly(3.1, 4);
        assertThat(measured.meanWidth()).isEqualTo(2);
        assertThat(measured.largestCurvature()).isNaN();
        assertThat(Profile.of(NO_IMAGE, dot).size()).isEqualTo(1);
    }

    @Property(seed = "7", tries = 20)
    void theFiguresAreThoseOfDenseSamples(@ForAll long seed, @ForAll boolean space) {
        Random random = new Random(seed);
        int dimension = space ? 3 : 2;
        double[] coordinates = new double[7 * dimension];
        Arrays.setAll(coordinates, i -> 30 * random.nextDouble() + (i % dimension == 0 ? 20 * i : 0));
        Curve curve = Curve.of(Spline.fromDPoints(Points.of(dimension, coordinates)));
        Measurement measured = Measurement.of(NO_IMAGE, curve);
        Profile profile = Profile.ofCount(NO_IMAGE, curve, 2000);
        double[] curvatures = profile.curvatures();
        var absolute = Arrays.stream(curvatures).map(Math::abs).summaryStatistics();
        assertThat(absolute.getAverage()).isCloseTo(measured.meanAbsoluteCurvature(), withinPercentage(1));
        assertThat(absolute.getMax()).isBetween(0.99 * measured.largestCurvature(), measured.largestCurvature() + 1e-9);
        assertThat(Arrays.stream(profile.points().axis(1)).average().orElseThrow())
                .isCloseTo(measured.centroid()[1], within(0.02));
        assertThat(curvatures[700]).isCloseTo(curve.spline().curvatureAt(profile.parameters()[700]), within(1e-12));
        assertThat(profile.points().distance(700, 701)).isCloseTo(measured.length() / 1999, withinPercentage(0.01));
    }

    @Test
    void aWholeNumberOfStepsIsKept() {
        Curve line = Curve.of(bezier(0, 0, 1, 0, 2, 0, 3, 0));
        assertThat(Profile.of(NO_IMAGE, line).arcLengths()).containsExactly(new double[] {0, 1, 2, 3}, within(1e-9));
        assertThatThrownBy(() -> Profile.ofStep(NO_IMAGE, line, 0)).isInstanceOf(SplineException.class);
        assertThatThrownBy(() -> Profile.ofStep(NO_IMAGE, line, 1e-300)).hasMessageContaining("past the limit");
    }
}
