package org.splinetracer.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/** The tuned arithmetic of a span, against the kernel's. */
class SpanTest {
    @Property(seed = "1", tries = 50)
    void derivativesBasesAndKnotRatesAreRight(@ForAll long seed) {
        Random random = new Random(seed);
        double[] knots = random.doubles(8, 0.2, 2).toArray();
        Arrays.parallelPrefix(knots, Double::sum);
        Points points = Points.of(3, random.doubles(12).toArray());
        Spline spline = Spline.of(3, knots, points, false);
        Span span = LocalSpline.of(spline).spans[LocalSpline.FIRST_SPAN];
        double u = knots[3] + (0.1 + 0.8 * random.nextDouble()) * (knots[4] - knots[3]);
        span.evaluate(u);
        assertThat(new double[] {span.x, span.y, span.z}).containsExactly(spline.pointAt(u), within(1e-11));
        assertThat(new double[] {span.dx, span.dy, span.dz}).containsExactly(spline.derivativeAt(u, 1), within(1e-11));
        assertThat(new double[] {span.ddx, span.ddy, span.ddz})
                .containsExactly(spline.derivativeAt(u, 2), within(1e-11));
        double[] weights = new double[4];
        span.basis(u, weights);
        assertThat(Vectors.dot(weights, points.axis(0))).isCloseTo(span.x, within(1e-11));
        span.velocityBasis(u, weights);
        assertThat(Vectors.dot(weights, points.axis(0))).isCloseTo(span.dx, within(1e-10));
        span.jerkBasis(weights);
        assertThat(Vectors.dot(weights, points.axis(0))).isCloseTo(spline.derivativeAt(u, 3)[0], within(1e-9));
        double[] rates = new double[6];
        span.knotRates(u, points.axis(0), rates, 0);
        for (int i = 0; i < 6; i++) {
            double[] moved = knots.clone();
            moved[i + 1] += 1e-7;
            assertThat(rates[i])
                    .isCloseTo((Spline.of(3, moved, points, false).pointAt(u)[0] - span.x) / 1e-7, within(1e-5));
        }
    }
}
