package org.splinetracer.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.io.json.SplineJson;
import org.splinetracer.internal.io.roi.SplineRois;

class JunctionTest {
    private static final Junction NEAR = Junction.of(10, 0.5, 0.42);
    private static final Junction FAR = Junction.of(90, 0, 1);
    private static final Curve CURVE = Curve.of(lineTo(100)).withJunctions(List.of(NEAR, FAR));

    private static Spline lineTo(double x) {
        return Spline.of(1, new double[] {0, 0, 1, 1}, Points.of(2, 0, 0, x, 0), false);
    }

    @Test
    void movesWithItsCurve() {
        assertThat(CURVE.transformed(Affine.translation(5, 7)).reversed().junctions())
                .containsExactly(Junction.of(15, 7.5, 0.42), Junction.of(95, 7, 1));
    }

    @Test
    void staysWhereAReshapedCurveStillPasses() {
        assertThat(CURVE.withSpline(lineTo(50)).junctions()).containsExactly(NEAR);
    }

    @Test
    void isKeptInTheSplineFileAndInARoi() {
        assertThat(SplineJson.readCurve(SplineJson.writeCurve(CURVE))).isEqualTo(CURVE);
        assertThat(SplineRois.toCurve(SplineRois.toRoi(CURVE), null)).contains(CURVE);
    }

    @Test
    void aConfidenceMustBeAProbability() {
        assertThatThrownBy(() -> Junction.of(0, 0, 1.5)).isInstanceOf(SplineException.class);
        assertThatThrownBy(
                        () -> SplineJson.readCurve(SplineJson.writeCurve(CURVE).replace("0.42", "42")))
                .hasMessageContaining("junctions[0]");
    }
}
