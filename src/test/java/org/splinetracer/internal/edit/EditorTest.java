package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.edit.Shapes.ROUNDING;
import static org.splinetracer.internal.edit.Shapes.WAVE;
import static org.splinetracer.internal.edit.Shapes.apart;
import static org.splinetracer.internal.edit.Shapes.assertAt;
import static org.splinetracer.internal.edit.Shapes.ring;
import static org.splinetracer.internal.edit.Shapes.through;
import static org.splinetracer.internal.edit.Shapes.wave;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Curve.Joint;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;

/** The gestures, as a user makes them. */
class EditorTest {
    private static Curve row(double y) {
        return through(20, y, 120, y).withName("at " + (int) y);
    }

    @Test
    void clickedDPointsGiveTheUniformCubicAtEveryClick() {
        Desk desk = new Desk();
        desk.click(WAVE.get(0));
        for (int count = 2; count <= WAVE.size(); count++) {
            desk.click(WAVE.get(count - 1));
            assertThat(desk.curve(0).spline().points().toArray())
                    .containsExactly(
                            Spline.fromDPoints(WAVE.slice(0, count)).points().toArray(), within(ROUNDING));
            assertThat(desk.points(0)).hasSize(count);
        }
        assertThat(desk.curve(0).spline().knots()).isEqualTo(wave().spline().knots());
    }

    @Test
    void clicksThatHappenToLieOnALineOrAParabolaAreAllKept() {
        Desk desk = new Desk();
        desk.click(0, 0, 50, 0, 100, 0, 150, 0);
        desk.editor.finish();
        desk.click(100, 200, 150, 100, 200, 100, 250, 200);
        assertThat(desk.points(0)).hasSize(4);
        assertThat(desk.points(1)).hasSize(4);
    }

    @Test
    void aSecondClickOnTheLastPointEndsTheCurveAndOneOnTheFirstClosesIt() {
        Desk desk = new Desk();
        desk.click(10, 10, 90, 10, 90, 90, 90, 90);
        desk.click(200, 10, 290, 10, 290, 100, 200, 100);
        assertThat(desk.hintAt(202, 11)).startsWith("Click to close");
        desk.click(202, 11);
        assertThat(desk.points(0)).hasSize(3);
        assertThat(desk.curve(1).spline().isPeriodic()).isTrue();
        assertThat(apart(desk.curve(1), ring(245, 55, 45))).isLessThan(ROUNDING);
        assertThat(desk.curve(1).role()).isEqualTo(Curve.Role.OUTLINE);
    }

    @Test
    void twoPointsCannotBeClosed() {
        Desk desk = new Desk();
        desk.click(10, 10, 90, 10, 10, 10);
        assertThat(desk.said).containsExactly("A closed curve needs at least 3 d-points: add more.");
        assertThat(desk.points(0)).hasSize(2);
    }

    @Test
    void aQuadraticStaysOne() {
        Desk desk = new Desk();
        desk.editor.configure(Hold.D_POINTS, Mode.DRAW, 2, 1);
        desk.click(WAVE.toArray());
        assertThat(apart(desk.curve(0), Curve.of(Spline.fromDPoints(WAVE, 2, Knots.UNIFORM, false))))
                .isLessThan(ROUNDING);
        assertThat(desk.curve(0).spline().degree()).isEqualTo(2);
    }

    @Test
    void cornersInARowMakeStraightSidesThatStayStraight() {
        Desk desk = new Desk();
        desk.shiftClick(10, 10, 110, 10, 110, 60, 10, 60);
        desk.click(10, 10);
        desk.drag(110, 60, 110, 110);
        assertThat(desk.points(0)).hasSize(4);
        assertThat(desk.curve(0).spline().signedArea()).isCloseTo(7500, within(ROUNDING));
        desk.click(60, 10);
        assertThat(desk.points(0)).hasSize(5);
        assertThat(desk.curve(0).spline().signedArea()).isCloseTo(7500, within(ROUNDING));
    }

    @Test
    void aCurveGoesOnFromEitherEndAndKeepsItsDirection() {
        Desk desk = new Desk(Curve.of(Spline.fromDPoints(WAVE.slice(1, 6))));
        desk.click(60, 30, 20, 100);
        desk.editor.finish();
        desk.click(260, 50, 300, 110);
        assertThat(desk.curves()).containsExactly(wave());
    }

    @Test
    void deleteAndUndoTakeBackClicksWhileDrawing() {
        Desk desk = new Desk();
        desk.click(5, 5);
        desk.editor.perform(Action.UNDO);
        desk.click(20, 100, 60, 30, 110, 150, 160, 40, 1, 1, 50, 1);
        desk.editor.perform(Action.UNDO);
        desk.editor.perform(Action.DELETE);
        desk.click(210, 140, 260, 50, 300, 110);
        assertThat(desk.curves()).hasSize(1);
        assertThat(apart(desk.curve(0), wave())).isLessThan(ROUNDING);
    }

    @Test
    void throughPointsTakeATangentFromADrag() {
        Desk desk = new Desk().in(Hold.THROUGH_POINTS, Mode.DRAW);
        desk.click(10, 50);
        desk.drag(80, 20, 110, 20);
        desk.click(150, 90);
        Spline spline = desk.curve(0).spline();
        assertAt(spline.tangentAt(spline.nearest(80, 20)), 1, 0);
        assertThat(spline.distanceTo(80, 20)).isLessThan(ROUNDING);
        desk.editor.finish();
        desk.shiftClick(desk.editor.grip(desk.curve(0)).handle(1, Side.AFTER).orElseThrow());
        assertThat(apart(desk.curve(0), through(10, 50, 80, 20, 150, 90))).isLessThan(ROUNDING);
    }

    @Test
    void theBezierPenMakesCornersByClicksAndSmoothJointsByDrags() {
        Desk desk = new Desk().in(Hold.BEZIER, Mode.DRAW);
        desk.drag(10, 50, 30, 20);
        desk.drag(100, 50, 120, 80);
        desk.click(200, 50, 200, 150);
        BezierGrip grip = new BezierGrip(desk.curve(0));
        assertAt(grip.handle(0, Side.AFTER).orElseThrow(), 30, 20);
        assertAt(grip.handle(1, Side.BEFORE).orElseThrow(), 80, 20);
        assertAt(grip.handle(1, Side.AFTER).orElseThrow(), 120, 80);
        assertThat(List.of(grip.joint(1), grip.joint(2))).containsExactly(Joint.G1, Joint.CORNER);
    }

    @Test
    void switchingTheHoldChangesNoCurve() {
        Desk desk = new Desk(wave());
        desk.editor.perform(Action.SELECT_ALL);
        for (Hold hold : Hold.values()) {
            desk.in(hold, Mode.DRAW).hintAt(110, 150);
        }
        assertThat(desk.curves()).containsExactly(wave());
        assertThat(desk.document.canUndo()).isFalse();
    }

    @Test
    void aDragIsADraftUntilReleaseAndEscapeGivesItUp() {
        Desk desk = new Desk(row(50));
        desk.editor.press(desk.at(70, 50));
        desk.editor.drag(desk.at(80, 90));
        assertAt(Curves.end(desk.editor.draft().curves().get(0), Side.BEFORE), 30, 90);
        assertThat(desk.curves()).containsExactly(row(50));
        desk.editor.escape();
        desk.editor.release(desk.at(80, 90));
        assertThat(desk.document.canUndo()).isFalse();
    }

    @Test
    void aDragIsVoidOnceAMacroHasChangedTheCurves() {
        Desk desk = new Desk(row(50));
        desk.editor.press(desk.at(70, 50));
        desk.document.edit("Clear", Drawing.of(List.of()), Selection.NONE);
        desk.editor.release(desk.at(80, 90));
        assertThat(desk.curves()).isEmpty();
    }

    @Test
    void theReachIsInPixelsOfTheScreen() {
        Desk desk = new Desk(row(50));
        assertThat(desk.hintAt(70, 54)).startsWith("Click to select this curve");
        desk.zoom = 8;
        assertThat(desk.hintAt(70, 54)).startsWith("Click to start");
        desk.zoom = 0.25;
        assertThat(desk.hintAt(70, 70)).startsWith("Click to select this curve");
    }

    @Test
    void aBoxSelectsWholeCurvesAndThenPoints() {
        Desk desk = new Desk(row(20), row(60), wave()).in(Hold.D_POINTS, Mode.SELECT);
        desk.drag(5, 5, 130, 70);
        assertThat(desk.editor.selection()).isEqualTo(Selection.of(List.of(0, 1)));
        desk.document.select(Selection.ofCurve(2));
        desk.drag(100, 170, 220, 130);
        assertThat(desk.editor.selection().points(2)).containsExactly(2, 4);
        desk.shiftClick(110, 150, 160, 40);
        assertThat(desk.editor.selection().points(2)).containsExactly(3, 4);
        desk.click(300, 5);
        assertThat(desk.editor.selection()).isEqualTo(Selection.NONE);
    }

    @Test
    void nudgesInARowAreOneStep() {
        Desk desk = new Desk(row(50));
        desk.click(70, 50);
        desk.editor.nudge(1, 0);
        desk.editor.nudge(0, -10);
        assertAt(desk.points(0).get(0), 21, 40);
        desk.editor.perform(Action.UNDO);
        assertThat(desk.curves()).containsExactly(row(50));
    }

    @Test
    void curvesAreSplitUnderThePointerJoinedReversedAndReordered() {
        Desk desk = new Desk(row(20), row(60), row(100)).in(Hold.D_POINTS, Mode.SELECT);
        desk.hintAt(50, 61);
        desk.editor.perform(Action.SPLIT);
        assertAt(Curves.end(desk.curve(2), Side.BEFORE), 50, 60);
        desk.editor.perform(Action.JOIN);
        desk.editor.perform(Action.REVERSE);
        assertAt(Curves.end(desk.curve(1), Side.BEFORE), 120, 60);
        desk.editor.perform(Action.LATER);
        desk.editor.perform(Action.LATER);
        assertThat(desk.curves()).map(Curve::name).containsExactly("at 20", "at 100", "at 60");
        desk.shiftClick(70, 100);
        desk.editor.perform(Action.EARLIER);
        assertThat(desk.curves()).map(Curve::name).containsExactly("at 100", "at 60", "at 20");
        desk.editor.perform(Action.DELETE);
        desk.editor.rename(0, "last");
        assertThat(desk.curves()).map(Curve::name).containsExactly("last");
    }

    @Test
    void theSelectedEndsAreJoinedThoughOthersAreNearer() {
        Desk desk = new Desk(row(20), through(130, 20, 230, 60)).in(Hold.D_POINTS, Mode.SELECT);
        desk.click(120, 20);
        desk.shiftClick(230, 60);
        desk.editor.perform(Action.JOIN);
        assertAt(Curves.end(desk.curve(0), Side.AFTER), 130, 20);
    }

    @Test
    void openingUndoesClosingAndARingIsOpenedAtItsSelectedPoint() {
        Desk desk = new Desk(wave(), ring(100, 300, 60)).in(Hold.D_POINTS, Mode.SELECT);
        desk.document.select(Selection.ofCurve(0));
        desk.editor.perform(Action.OPEN_OR_CLOSE);
        assertThat(desk.curve(0).spline().isPeriodic()).isTrue();
        desk.editor.perform(Action.OPEN_OR_CLOSE);
        assertThat(desk.curve(0)).isEqualTo(wave());
        desk.document.select(Selection.ofPoint(1, 2));
        desk.editor.perform(Action.OPEN_OR_CLOSE);
        assertAt(Curves.end(desk.curve(1), Side.AFTER), 140, 340);
        assertThat(desk.curve(1).role()).isEqualTo(Curve.Role.STROKE);
    }

    @Test
    void followMendsTheGapBetweenTwoCurves() {
        Desk desk = new Desk().in(Hold.D_POINTS, Mode.FOLLOW);
        desk.click(40, Desk.arch(40) + 3, 70, Desk.arch(70), 110, Desk.arch(110) - 3);
        desk.editor.finish();
        desk.click(280, Desk.arch(280), 220, Desk.arch(220));
        desk.zoom = 8;
        desk.click(Stacked.shifted(Curves.end(desk.curve(0), Side.AFTER), 1, Shapes.xy(3, 0)));
        assertThat(desk.curves()).hasSize(1);
        assertThat(desk.curve(0).spline().length(0.1)).isGreaterThan(255);
        assertOnTheArch(desk.curve(0));
    }

    @Test
    void snapSettlesWhatItCanAndSaysWhatItLeft() {
        Desk desk = new Desk(through(60, 114, 160, 76, 260, 106), row(10));
        desk.editor.perform(Action.SELECT_ALL);
        desk.editor.perform(Action.SNAP);
        assertOnTheArch(desk.curve(0));
        assertThat(desk.curve(1)).isEqualTo(row(10));
        assertThat(desk.said.get(0)).endsWith("1 of the curves stayed as they were.");
    }

    private static void assertOnTheArch(Curve curve) {
        for (double[] point : curve.spline().sample(200).toList()) {
            assertThat(Math.hypot(point[0] - 160, point[1] - 260)).isCloseTo(180, within(0.7));
        }
    }

    @Test
    void aFreehandDragRedrawsACurveOrMakesOne() {
        Desk desk = new Desk(row(50)).in(Hold.D_POINTS, Mode.REDRAW);
        desk.drag(40, 51, 55, 40, 70, 36, 85, 40, 100, 49);
        desk.drag(20, 150, 60, 160, 100, 150);
        assertThat(desk.curve(0).spline().distanceTo(70, 36)).isLessThanOrEqualTo(1.5);
        assertThat(desk.curve(1).spline().distanceTo(60, 160)).isLessThanOrEqualTo(1.5);
    }

    @Test
    void eachPlaneHasItsOwnCurves() {
        Desk desk = new Desk();
        desk.plane = Position.of(1, 1, 1);
        desk.click(10, 10, 90, 10);
        desk.plane = Position.of(1, 2, 1);
        desk.editor.perform(Action.DELETE);
        desk.click(50, 10, 50, 90);
        assertThat(desk.curves()).map(curve -> curve.position().slice()).containsExactly(1, 2);
        assertThat(desk.editor.shown()).containsExactly(1);
    }

    @Test
    void theHistoryForgetsItsOldestSteps() {
        Desk desk = new Desk(row(50));
        for (int step = 0; step <= Document.MOST_STEPS; step++) {
            desk.editor.rename(0, "step " + step);
        }
        while (desk.document.canUndo()) {
            desk.document.undo();
        }
        assertThat(desk.curve(0).name()).isEqualTo("step 0");
    }
}
