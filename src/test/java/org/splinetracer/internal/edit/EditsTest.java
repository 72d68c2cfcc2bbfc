package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.edit.Shapes.ROUNDING;
import static org.splinetracer.internal.edit.Shapes.apart;
import static org.splinetracer.internal.edit.Shapes.assertAt;
import static org.splinetracer.internal.edit.Shapes.ring;
import static org.splinetracer.internal.edit.Shapes.roughness;
import static org.splinetracer.internal.edit.Shapes.strays;
import static org.splinetracer.internal.edit.Shapes.through;
import static org.splinetracer.internal.edit.Shapes.wave;
import static org.splinetracer.internal.edit.Shapes.xy;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.options.FitOptions;
import org.splinetracer.testing.SearchImages;

class EditsTest {
    private static final Ink BOX = Shapes.ink((x, y) -> Math.max(Math.abs(x - 150) - 60, Math.abs(y - 100) - 40));

    private static Curve redrawn(Curve curve, double... path) {
        Points dense = through(path).spline().sample(40);
        return Redraw.part(curve, dense, 6, FitOptions.tolerance(0.3), Progress.NONE);
    }

    private static Curve roughBox() {
        Points corners = Points.of(2, 93, 57, 207, 63, 213, 137, 86, 143);
        return Curve.of(Spline.fromDPoints(corners, 1, Knots.UNIFORM, true)).withRole(Curve.Role.OUTLINE);
    }

    @Test
    void aGapIsBridgedSmoothlyAndTheFirstCurveKeepsItsWayAndName() {
        Curve first = through(100, 50, 50, 60, 0, 50).withName("first");
        Curve both = CurveEdits.joined(first, CurveEdits.withWidth(through(220, 40, 170, 30, 120, 42), 3));
        assertAt(CurveEdits.end(both, Side.BEFORE), 220, 40);
        assertAt(CurveEdits.end(both, Side.AFTER), 0, 50);
        assertThat(roughness(both)).isEqualTo(1);
        assertThat(strays(first, both)).isLessThan(0.7);
        assertThat(both.name()).isEqualTo("first");
        assertThat(both.widths().orElseThrow().points().toArray())
                .usingComparatorWithPrecision(ROUNDING)
                .containsOnly(3);
    }

    @Test
    void endsThatOverlapSideBySideAreJoinedWithoutAKink() {
        Spline both = CurveEdits.joined(through(0, 0, 52, 0), through(50, 1.5, 100, 1.5))
                .spline();
        for (double u : both.flatteningParameters(0.01)) {
            assertThat(both.tangentAt(u)[0]).isGreaterThan(0.9);
        }
    }

    @Test
    void endsThatMeetAtAnAngleMakeACorner() {
        Curve both = CurveEdits.joined(through(0, 0, 50, 0), through(50, 0, 50, 50));
        assertThat(both.spline().corners(1)).hasSize(1);
        assertThat(both.spline().length(1e-9)).isCloseTo(100, within(ROUNDING));
    }

    @Test
    void whatCannotBeDoneIsRefusedInASentence() {
        assertThatThrownBy(() -> CurveEdits.joined(wave(), ring(0, 0, 9))).hasMessageContaining("open it first");
        assertThatThrownBy(() -> CurveEdits.split(wave(), 0)).hasMessageContaining("between its ends");
        assertThatThrownBy(() -> redrawn(wave(), 0, 0, 9, 0)).hasMessageContaining("start on the curve");
        assertThatThrownBy(() -> redrawn(Curve.of(Spline.fromDPoints(Points.of(2, 1, 1, 1, 1))), 0, 0, 3, 0))
                .hasMessageContaining("start on the curve");
        assertThatThrownBy(() -> CornerSnap.snapped(ring(30, 30, 12), SearchImages.page(BOX.coverage()), Progress.NONE))
                .isInstanceOf(SplineException.class);
    }

    @Test
    void aRingWithNeighbouringCornersIsCutAcrossItsSeam() {
        double a = 22.761490452834337;
        double b = 46.06213422076487;
        double c = 47.10745137722284;
        Points points = Points.of(2, 0, 0, 9, 0, 20, 3, 22, 9, 20, 15, 14, 20, 5, 20, 0, 9);
        Curve ring = Curve.of(Spline.periodic(3, new double[] {2.0453171564579664, 9.1, a, a, a, b, b, b, c}, points));
        for (double u : ring.spline().breaks()) {
            Spline open = CurveEdits.split(ring, u).get(0).spline();
            assertThat(open.knots()).isSorted();
            assertThat(open.breaks()).hasSameSizeAs(ring.spline().breaks());
        }
    }

    @Test
    void holesStayWithTheirShapeAndTurnSolidWithoutIt() {
        Drawing letter =
                DrawingEdits.withHoles(Drawing.of(List.of(wave(), ring(50, 50, 10), ring(50, 50, 40))), List.of(1, 2));
        assertThat(letter.curves().get(1).holeOf()).hasValue(2);
        assertThat(DrawingEdits.removed(letter, Set.of(0)).curves().get(0).holeOf())
                .hasValue(1);
        assertThat(DrawingEdits.reordered(letter, 2, 0).curves().get(2).holeOf())
                .hasValue(0);
        assertThat(DrawingEdits.split(letter, 0, 1.5).curves().get(2).holeOf()).hasValue(3);
        assertThat(DrawingEdits.removed(letter, Set.of(2)).curves())
                .map(Curve::holeOf)
                .containsOnly(OptionalInt.empty());
        assertThat(DrawingEdits.split(letter, 2, 1).curves()).map(Curve::holeOf).containsOnly(OptionalInt.empty());
    }

    @Test
    void simplifyingKeepsWithinTheToleranceAndNeverAddsPoints() {
        Curve dense = Curve.of(Spline.fromDPoints(wave().spline().sample(120)));
        Curve simple = CurveEdits.simplified(dense, 0.5, Progress.NONE);
        assertThat(simple.spline().dPoints().size()).isLessThan(15);
        assertThat(apart(simple, dense)).isLessThanOrEqualTo(0.5);
        assertThat(CurveEdits.simplified(wave(), 0.01, Progress.NONE)).isEqualTo(wave());
    }

    @Test
    void redrawingChangesOnlyThePartWhicheverWayTheHandGoes() {
        Curve line = CurveEdits.withWidth(through(0, 100, 300, 100), 4);
        for (Curve curve :
                List.of(redrawn(line, 100, 101, 150, 80, 200, 99), redrawn(line, 200, 99, 150, 80, 100, 101))) {
            assertThat(curve.spline().distanceTo(150, 80)).isLessThan(0.5);
            assertAt(CurveEdits.end(curve, Side.BEFORE), 0, 100);
            assertThat(strays(through(0, 100, 99, 100), curve)).isLessThan(ROUNDING);
            assertThat(strays(through(201, 100, 300, 100), curve)).isLessThan(ROUNDING);
            assertThat(curve.widths()).isPresent();
        }
    }

    @Test
    void redrawingARingReplacesTheSideThatWasDrawnOver() {
        Curve ring = ring(100, 100, 60);
        for (int side : new int[] {-1, 1}) {
            Curve curve = redrawn(ring, 100, 45, 100 + side * 70, 100, 100, 155);
            assertThat(curve.spline().isClosed()).isTrue();
            assertThat(curve.spline().distanceTo(100 + side * 70, 100)).isLessThan(0.5);
            assertThat(curve.spline().distanceTo(100 - side * 55, 100)).isLessThan(ROUNDING);
        }
    }

    @Test
    void aPathThatLeavesTheCurveBecomesTheEndThatItHeadsFor() {
        Curve line = through(0, 100, 300, 100);
        Curve tail = redrawn(line, 200, 100, 240, 90, 260, 40);
        assertThat(Planar.distance(CurveEdits.end(tail, Side.AFTER), xy(260, 40)))
                .isLessThan(0.5);
        assertAt(CurveEdits.end(tail, Side.BEFORE), 0, 100);
        Curve head = redrawn(line, 100, 100, 60, 90, 40, 40);
        assertThat(Planar.distance(CurveEdits.end(head, Side.BEFORE), xy(40, 40)))
                .isLessThan(0.5);
        assertAt(CurveEdits.end(head, Side.AFTER), 300, 100);
    }

    @Test
    void snappingPutsRoughCornersOnTheTrueOnes() {
        Spline snapped = CornerSnap.snapped(roughBox(), SearchImages.page(BOX.coverage()), Progress.NONE)
                .spline();
        assertThat(snapped.corners(1)).hasSize(4);
        for (double u : snapped.corners(1)) {
            assertThat(Math.abs(snapped.pointAt(u)[0] - 150)).isCloseTo(60, within(0.5));
            assertThat(Math.abs(snapped.pointAt(u)[1] - 100)).isCloseTo(40, within(0.5));
        }
    }

    @Test
    void theMissIsWhereTheCurveIsFarthestFromTheEdgeOrTheMiddle() {
        assertThat(Misfit.farthest(roughBox(), BOX).orElseThrow().distance()).isBetween(4.0, 6.0);
        Ink band = Shapes.ink((x, y) -> Math.abs(y - 100) - 3);
        Misfit misfit =
                Misfit.farthest(through(50, 100, 150, 107, 250, 100), band).orElseThrow();
        assertThat(misfit.distance()).isCloseTo(7, within(0.2));
        assertThat(misfit.onInk()).containsExactly(xy(150, 100), within(3.0));
        assertThat(Misfit.farthest(through(50, 101, 250, 101), band)
                        .orElseThrow()
                        .distance())
                .isCloseTo(1, within(0.05));
    }
}
