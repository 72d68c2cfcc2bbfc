package org.splinetracer.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.testing.Near.assertNear;
import static org.splinetracer.testing.Near.assertWithin;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SplineTest {
    private static final Points WORKED = Points.of(2, 0, 0, 0, 60, 60, 120, 180, 120, 240, 60, 240, 0);

    /** y = x² for x from 0 to 1. */
    private static final Spline PARABOLA = bezier(2, 0, 0, 0.5, 0, 1, 1);

    /** (t², t³) for t from -1 to 1. */
    private static final Spline CUSP = bezier(2, 1, -1, -1.0 / 3, 1, -1.0 / 3, -1, 1, 1);

    private static Spline bezier(int dimension, double... coordinates) {
        return Bezier.of(Points.of(dimension, coordinates)).toSpline();
    }

    /** The Bézier points b₂ to b₇. */
    private static double[] innerBezierPoints(Spline spline) {
        return spline.withKnots(spline.breaks())
                .withKnots(spline.breaks())
                .points()
                .slice(2, 8)
                .toArray();
    }

    @Test
    void workedValuesOnUniformKnots() {
        assertNear(
                innerBezierPoints(Spline.fromDPoints(WORKED)), 30, 90, 65, 105, 100, 120, 140, 120, 175, 105, 210, 90);
    }

    @Test
    void workedValuesOnGivenKnots() {
        Spline spline = Spline.fromDPoints(WORKED, 3, Knots.parse("0,1,3,4"), false);
        assertNear(
                innerBezierPoints(spline),
                20,
                80,
                130.0 / 3,
                280.0 / 3,
                90,
                120,
                150,
                120,
                590.0 / 3,
                280.0 / 3,
                220,
                80);
    }

    @Test
    void chordAndCentripetalKnotsFollowTheMiddleEdges() {
        double slant = Math.hypot(60, 60);
        assertNear(Spline.fromDPoints(WORKED, 3, Knots.CHORD, false).breaks(), 0, slant, slant + 120, 2 * slant + 120);
        assertThat(Spline.fromDPoints(WORKED, 3, Knots.CENTRIPETAL, false).breaks()[1])
                .isCloseTo(Math.sqrt(slant), within(1e-12));
    }

    @Test
    void repeatedDPointsLeaveEveryKnotSingle() {
        Spline spline = Spline.fromDPoints(Points.of(2, 0, 0, 1, 1, 5, 5, 5, 5, 9, 0, 9, 9), 3, Knots.CHORD, false);
        assertThat(spline.breaks()).hasSize(4);
        assertThat(Spline.fromDPoints(Points.of(2, new double[10]), 3, Knots.CHORD, false)
                        .length(1e-9))
                .isZero();
    }

    @Test
    void twoOrThreeDPointsGiveALineOrAParabolaAsACubic() {
        assertNear(Spline.fromDPoints(Points.of(2, 0, 0, 3, 6)).points().toArray(), 0, 0, 1, 2, 2, 4, 3, 6);
        Spline raised = Spline.fromDPoints(PARABOLA.points());
        assertThat(raised.degree()).isEqualTo(3);
        assertNear(raised.pointAt(0.3), 0.3, 0.09);
    }

    @Test
    void aClosedQuadraticTouchesTheMiddleOfEachEdge() {
        Spline spline = Spline.fromDPoints(Points.of(2, 0, 0, 2, 0, 2, 2, 0, 2, 0, 0), 2, Knots.UNIFORM, true);
        assertThat(spline.dPoints().size()).isEqualTo(4);
        assertNear(spline.sample(5).toArray(), 1, 0, 2, 1, 1, 2, 0, 1, 1, 0);
        assertThat(spline.signedArea()).isCloseTo(10.0 / 3, within(1e-12));
        assertNear(spline.centroid(), 1, 1);
    }

    @Test
    void theUniformMatrixIsTheUniformBasis() {
        assertNear(Basis.uniformCubic(0.3), Basis.bSpline(3, new double[] {0, 1, 2, 3, 4, 5, 6, 7}, 3.3));
        assertNear(Basis.bernstein(2, 10, 14, 11), 0.5625, 0.375, 0.0625);
    }

    @Test
    void aChainOfBezierSegmentsKeepsItsCorners() {
        Points points = Points.of(2, 0, 0, 1, 1, 2, 0, 3, 1, 4, 0, 2, -5);
        Spline open = Spline.fromBezierPoints(points.slice(0, 5), 2, Knots.UNIFORM, false);
        assertThat(open.beziers()).containsExactly(Bezier.of(points.slice(0, 3)), Bezier.of(points.slice(2, 5)));
        assertThat(open.corners(0.1)).containsExactly(1);
        assertThat(Spline.fromBezierPoints(points, 2, Knots.UNIFORM, true).corners(0.1))
                .containsExactly(0, 1, 2);
        assertThat(open.withKnots(0.5, 0.5).corners(1e-6)).containsExactly(1);
        assertThatThrownBy(() -> Spline.fromBezierPoints(points, 3, Knots.UNIFORM, false))
                .hasMessageContaining("add 1 or remove 2");
    }

    @Test
    void aParabolasLengthCurvatureAreaAndCentroid() {
        assertThat(PARABOLA.length(1e-12)).isCloseTo(Math.sqrt(5) / 2 + Math.log(2 + Math.sqrt(5)) / 4, within(1e-12));
        assertThat(PARABOLA.curvatureAt(0.5)).isCloseTo(2 / Math.pow(2, 1.5), within(1e-12));
        assertThat(PARABOLA.reversed().curvatureAt(1)).isCloseTo(-2, within(1e-12));
        assertThat(PARABOLA.signedArea()).isCloseTo(1.0 / 6, within(1e-12));
        assertNear(PARABOLA.centroid(), 0.5, 0.4);
        assertNear(PARABOLA.frenetAt(0).normal(), 0, 1);
    }

    @Test
    void aTwistedCubicsTorsionAndFrame() {
        Spline twisted = bezier(3, 0, 0, 0, 1.0 / 3, 0, 0, 2.0 / 3, 1.0 / 3, 0, 1, 1, 1);
        assertThat(twisted.frenetAt(0.5).torsion()).isCloseTo(3 / (9 * 0.0625 + 9 * 0.25 + 1), within(1e-12));
        Frenet origin = twisted.frenetAt(0);
        assertNear(origin.tangent(), 1, 0, 0);
        assertNear(origin.normal(), 0, 1, 0);
        assertNear(origin.binormal(), 0, 0, 1);
        assertThat(origin.curvature()).isCloseTo(2, within(1e-12));
    }

    @Test
    void aCuspHasALengthADirectionAndAPolyline() {
        assertThat(CUSP.length(1e-10)).isCloseTo(2 * (Math.pow(13, 1.5) - 8) / 27, within(1e-10));
        assertThat(CUSP.length(Double.MIN_VALUE)).isCloseTo(CUSP.length(1e-10), within(1e-10));
        assertNear(CUSP.tangentAt(0.5), 1, 0);
        assertNear(CUSP.between(0, 0.5).tangentAt(0.5), -1, 0);
        assertThat(CUSP.flatten(1e-6).size()).isBetween(100, 10_000);
    }

    @Test
    void coordinatesNearTenMillionKeepTheirAccuracy() {
        Spline far = PARABOLA.transformed(Affine.translation(1e7, -1e7));
        assertThat(far.length(1e-9)).isCloseTo(PARABOLA.length(1e-9), within(1e-8));
        assertThat(far.signedArea()).isCloseTo(1.0 / 6, within(1e-8));
        assertThat(far.curvatureAt(0)).isCloseTo(2, within(1e-7));
        assertThat(far.nearest(1e7 + 0.75, -1e7)).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void spansOfVeryDifferentLengthsSurviveRefinement() {
        Spline spline = Spline.fromDPoints(WORKED, 3, Knots.of(0, 1e-7, 1, 1e7), false);
        for (double u : new double[] {5e-8, 0.5, 5e6}) {
            assertWithin(1e-9, spline.withKnots(3e-8, 0.7, 1e6).elevated(1).pointAt(u), spline.pointAt(u));
        }
    }

    @Test
    void curvesThatTouchOrCoincideMeetOnce() {
        Spline whole = bezier(2, -1, 1, 0, -1, 1, 1);
        List<Intersection> touch = whole.intersections(bezier(2, -1, 0, 1, 0), 1e-6);
        assertThat(touch).hasSize(1);
        assertThat(touch.get(0).first()).isCloseTo(0.5, within(1e-3));
        assertThat(whole.intersections(PARABOLA, 1e-4)).hasSize(1);
        assertThat(whole.intersections(bezier(2, -1, -0.01, 1, -0.01), 1e-3)).isEmpty();
    }

    @Test
    void badNumbersAreRefusedWithTheirIndex() {
        assertThatThrownBy(() -> Points.of(2, 0, 0, 1, Double.NaN)).hasMessageContaining("index 1");
        assertThatThrownBy(() -> Knots.of(0, 1, Double.POSITIVE_INFINITY)).hasMessageContaining("index 2");
        assertThatThrownBy(() -> Knots.parse("0,2,1,4")).hasMessageContaining("index 2");
        assertThatThrownBy(() -> Knots.parse("even")).hasMessageContaining("centripetal");
        assertThatThrownBy(() -> PARABOLA.pointAt(Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> PARABOLA.flatten(0)).hasMessageContaining("tolerance");
    }

    @Test
    void whatIsNoSplineIsRefused() {
        double[] uniform = new double[10];
        Arrays.setAll(uniform, i -> i);
        assertThatThrownBy(() -> Spline.fromDPoints(Points.of(2, 1, 1))).hasMessageContaining("at least 2");
        assertThatThrownBy(() -> Spline.fromDPoints(WORKED, 3, Knots.of(0, 1), false))
                .hasMessageContaining("4 knots");
        assertThatThrownBy(() -> Spline.of(2, uniform, WORKED, false)).hasMessageContaining("9 knots");
        assertThatThrownBy(() -> Spline.of(3, uniform, WORKED, true)).hasMessageContaining("must repeat");
        assertThatThrownBy(() -> Spline.of(1, new double[] {0, 0, 1, 1, 2, 3, 4, 4}, WORKED, false))
                .hasMessageContaining("break the curve");
    }
}
