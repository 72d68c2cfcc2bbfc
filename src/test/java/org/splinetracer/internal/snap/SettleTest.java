package org.splinetracer.internal.snap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Curve.Role;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.track.Filaments;
import org.splinetracer.options.FitOptions;
import org.splinetracer.testing.SearchImages;

/** {@link Settle}, and {@link Follow}, which ends in it. */
class SettleTest {
    private static final Spline WAVE = Spline.fromDPoints(Points.of(2, 20, 120, 70, 30, 130, 190, 190, 40, 240, 110));

    private static SearchImage pen(double width, Shape... shapes) {
        return ink(graphics -> {
            graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            for (Shape shape : shapes) {
                graphics.draw(shape);
            }
        });
    }

    private static SearchImage ink(Consumer<Graphics2D> painter) {
        return SearchImages.page(new Plane(Filaments.WIDTH, Filaments.HEIGHT, Filaments.coverage(painter)));
    }

    private static Curve settled(Curve rough, SearchImage ink) {
        return Settle.snapped(rough, ink, Progress.NONE);
    }

    private static Spline followed(SearchImage ink, Role role, double... clicks) {
        double[] from = {clicks[0], clicks[1]};
        double[] to = {clicks[2], clicks[3]};
        return Follow.through(ink, List.of(from, to), role, FitOptions.defaults(), Progress.NONE)
                .curve()
                .spline();
    }

    private static double farthest(Spline found, Spline truth) {
        return found.sample(100).toList().stream()
                .mapToDouble(truth::distanceTo)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 4, 12})
    void aRoughCurveSettlesOnTheMiddleOfAStrokePastOthersThatCrossIt(double width) {
        SearchImage ink = pen(
                width, Filaments.path(WAVE), new Line2D.Double(60, 20, 75, 200), new Line2D.Double(110, 60, 240, 160));
        Curve rough = Curve.of(WAVE.between(0.1, 1.9).transformed(Affine.translation(3, -5)))
                .withName("s")
                .withColour(0x123456)
                .withPosition(Position.of(1, 2, 3));
        Curve found = settled(rough, ink);
        assertThat(farthest(found.spline(), WAVE)).isLessThan(0.5 + width / 8);
        assertThat(found.widths().orElseThrow().sample(20).axis(0)[10]).isCloseTo(width, within(0.6));
        assertThat(found.withSpline(rough.spline())).isEqualTo(rough);
    }

    @Test
    void aLoopIsKeptThroughItsOwnCrossing() {
        Spline loop = Spline.fromDPoints(Points.of(2, 20, 180, 200, 130, 170, 20, 90, 20, 60, 130, 240, 180));
        Spline found = settled(Curve.of(loop.transformed(Affine.translation(-3, 3))), pen(4, Filaments.path(loop)))
                .spline();
        assertThat(farthest(found.between(found.start() + 0.05 * (found.end() - found.start()), found.end()), loop))
                .isLessThan(0.8);
        assertThat(found.length(0.1)).isCloseTo(loop.length(0.1), within(6.0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOutlineSettlesOnTheEdgeWhicheverWayItRuns(boolean reversed) {
        SearchImage disc = ink(graphics -> graphics.fill(new Ellipse2D.Double(80, 60, 100, 100)));
        Spline rough = Spline.fromDPoints(Points.of(2, 75, 55, 190, 58, 186, 168, 78, 160), 3, Knots.UNIFORM, true);
        Spline found = settled(Curve.of(reversed ? rough.reversed() : rough).withRole(Role.OUTLINE), disc)
                .spline();
        assertThat(found.isClosed()).isTrue();
        assertThat(found.signedArea() < 0).isEqualTo(reversed);
        assertThat(found.sample(100).toList()).allMatch(p -> Math.abs(Math.hypot(p[0] - 130, p[1] - 110) - 50) < 0.4);
    }

    @Test
    void aCurveFarFromInkOrOffTheImageIsRefused() {
        SearchImage ink = pen(4, new Line2D.Double(0, 20, 260, 20));
        assertThatThrownBy(() -> settled(Curve.of(WAVE), ink)).hasMessageContaining("no line");
        assertThatThrownBy(() -> settled(Curve.of(Spline.fromDPoints(Points.of(2, 300, 20, 400, 20))), ink))
                .hasMessageContaining("no line");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 4, 12})
    void followingRunsAlongTheStrokeFromClickToClick(double width) {
        Spline part = WAVE.between(0.2, 1.8);
        double[] from = part.pointAt(part.end());
        double[] to = part.pointAt(part.start());
        Spline found = followed(
                pen(width, Filaments.path(WAVE), new Line2D.Double(130, 20, 130, 200)),
                Role.STROKE,
                from[0] + 2,
                from[1] - 3,
                to[0],
                to[1] + 4);
        assertThat(farthest(found, WAVE)).isLessThan(0.5 + width / 8);
        assertThat(Vectors.distance(found.pointAt(found.start()), from)).isLessThan(5);
        assertThat(Vectors.distance(found.pointAt(found.end()), to)).isLessThan(5);
    }

    @Test
    void followingGoesIntoASharpTurnAsFarAsItsTwoStrokesAreApart() {
        Spline vee = Spline.fromDPoints(Points.of(2, 60, 40, 100, 160, 140, 40), 1, Knots.UNIFORM, false);
        Spline found = followed(pen(3, Filaments.path(vee)), Role.STROKE, 60, 40, 140, 40);
        assertThat(farthest(found, vee)).isLessThan(3);
        assertThat(found.distanceTo(100, 160)).isLessThan(9);
    }

    @Test
    void followingAnEdgeGoesTheShorterWayRound() {
        Spline found = followed(
                ink(graphics -> graphics.fill(new Ellipse2D.Double(80, 60, 100, 100))),
                Role.OUTLINE,
                130,
                57,
                178,
                110);
        assertThat(found.length(0.01)).isCloseTo(25 * Math.PI, within(3.0));
        assertThat(found.sample(50).toList()).allMatch(p -> Math.abs(Math.hypot(p[0] - 130, p[1] - 110) - 50) < 0.4);
    }

    @Test
    void followingCrossesASmallBreakAndDoubtsAWideOne() {
        SearchImage ink = pen(
                3,
                new Line2D.Double(10, 50, 80, 50),
                new Line2D.Double(88, 50, 150, 50),
                new Line2D.Double(180, 50, 250, 50));
        assertThat(followed(ink, Role.STROKE, 20, 50, 140, 50).length(0.01)).isCloseTo(120, within(2.0));
        List<double[]> clicks = List.of(new double[] {100, 50}, new double[] {240, 50});
        assertThat(Follow.through(ink, clicks, Role.STROKE, FitOptions.defaults(), Progress.NONE)
                        .doubt("It"))
                .get()
                .asString()
                .matches("It is doubtful near \\(16\\d, .*");
        assertThatThrownBy(() -> followed(ink, Role.STROKE, 20, 50, 20, 150)).hasMessageContaining("No line runs from");
        assertThatThrownBy(() -> followed(ink, Role.STROKE, 20, 50, 20, 50)).hasMessageContaining("same spot");
    }
}
