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
        EditorFixture fixture = new EditorFixture();
        fixture.click(WAVE.get(0));
        for (int count = 2; count <= WAVE.size(); count++) {
            fixture.click(WAVE.get(count - 1));
            assertThat(fixture.curve(0).spline().points().toArray())
                    .containsExactly(
                            Spline.fromDPoints(WAVE.slice(0, count)).points().toArray(), within(ROUNDING));
            assertThat(fixture.points(0)).hasSize(count);
        }
        assertThat(fixture.curve(0).spline().knots()).isEqualTo(wave().spline().knots());
    }

    @Test
    void clicksThatHappenToLieOnALineOrAParabolaAreAllKept() {
        EditorFixture fixture = new EditorFixture();
        fixture.click(0, 0, 50, 0, 100, 0, 150, 0);
        fixture.editor.finish();
        fixture.click(100, 200, 150, 100, 200, 100, 250, 200);
        assertThat(fixture.points(0)).hasSize(4);
        assertThat(fixture.points(1)).hasSize(4);
    }

    @Test
    void aSecondClickOnTheLastPointEndsTheCurveAndOneOnTheFirstClosesIt() {
        EditorFixture fixture = new EditorFixture();
        fixture.click(10, 10, 90, 10, 90, 90, 90, 90);
        fixture.click(200, 10, 290, 10, 290, 100, 200, 100);
        assertThat(fixture.hintAt(202, 11)).startsWith("Click to close");
        fixture.click(202, 11);
        assertThat(fixture.points(0)).hasSize(3);
        assertThat(fixture.curve(1).spline().isPeriodic()).isTrue();
        assertThat(apart(fixture.curve(1), ring(245, 55, 45))).isLessThan(ROUNDING);
        assertThat(fixture.curve(1).role()).isEqualTo(Curve.Role.OUTLINE);
    }

    @Test
    void twoPointsCannotBeClosed() {
        EditorFixture fixture = new EditorFixture();
        fixture.click(10, 10, 90, 10, 10, 10);
        assertThat(fixture.said).containsExactly("A closed curve needs at least 3 d-points: add more.");
        assertThat(fixture.points(0)).hasSize(2);
    }

    @Test
    void aQuadraticStaysOne() {
        EditorFixture fixture = new EditorFixture();
        fixture.editor.configure(Representation.D_POINTS, PointerMode.DRAW, 2, 1);
        fixture.click(WAVE.toArray());
        assertThat(apart(fixture.curve(0), Curve.of(Spline.fromDPoints(WAVE, 2, Knots.UNIFORM, false))))
                .isLessThan(ROUNDING);
        assertThat(fixture.curve(0).spline().degree()).isEqualTo(2);
    }

    @Test
    void cornersInARowMakeStraightSidesThatStayStraight() {
        EditorFixture fixture = new EditorFixture();
        fixture.shiftClick(10, 10, 110, 10, 110, 60, 10, 60);
        fixture.click(10, 10);
        fixture.drag(110, 60, 110, 110);
        assertThat(fixture.points(0)).hasSize(4);
        assertThat(fixture.curve(0).spline().signedArea()).isCloseTo(7500, within(ROUNDING));
        fixture.click(60, 10);
        assertThat(fixture.points(0)).hasSize(5);
        assertThat(fixture.curve(0).spline().signedArea()).isCloseTo(7500, within(ROUNDING));
    }

    @Test
    void aCurveGoesOnFromEitherEndAndKeepsItsDirection() {
        EditorFixture fixture = new EditorFixture(Curve.of(Spline.fromDPoints(WAVE.slice(1, 6))));
        fixture.click(60, 30, 20, 100);
        fixture.editor.finish();
        fixture.click(260, 50, 300, 110);
        assertThat(fixture.curves()).containsExactly(wave());
    }

    @Test
    void deleteAndUndoTakeBackClicksWhileDrawing() {
        EditorFixture fixture = new EditorFixture();
        fixture.click(5, 5);
        fixture.editor.perform(Action.UNDO);
        fixture.click(20, 100, 60, 30, 110, 150, 160, 40, 1, 1, 50, 1);
        fixture.editor.perform(Action.UNDO);
        fixture.editor.perform(Action.DELETE);
        fixture.click(210, 140, 260, 50, 300, 110);
        assertThat(fixture.curves()).hasSize(1);
        assertThat(apart(fixture.curve(0), wave())).isLessThan(ROUNDING);
    }

    @Test
    void throughPointsTakeATangentFromADrag() {
        EditorFixture fixture = new EditorFixture().in(Representation.THROUGH_POINTS, PointerMode.DRAW);
        fixture.click(10, 50);
        fixture.drag(80, 20, 110, 20);
        fixture.click(150, 90);
        Spline spline = fixture.curve(0).spline();
        assertAt(spline.tangentAt(spline.nearest(80, 20)), 1, 0);
        assertThat(spline.distanceTo(80, 20)).isLessThan(ROUNDING);
        fixture.editor.finish();
        fixture.shiftClick(
                fixture.editor.editable(fixture.curve(0)).handle(1, Side.AFTER).orElseThrow());
        assertThat(apart(fixture.curve(0), through(10, 50, 80, 20, 150, 90))).isLessThan(ROUNDING);
    }

    @Test
    void theBezierPenMakesCornersByClicksAndSmoothJointsByDrags() {
        EditorFixture fixture = new EditorFixture().in(Representation.BEZIER, PointerMode.DRAW);
        fixture.drag(10, 50, 30, 20);
        fixture.drag(100, 50, 120, 80);
        fixture.click(200, 50, 200, 150);
        EditableBezier editable = new EditableBezier(fixture.curve(0));
        assertAt(editable.handle(0, Side.AFTER).orElseThrow(), 30, 20);
        assertAt(editable.handle(1, Side.BEFORE).orElseThrow(), 80, 20);
        assertAt(editable.handle(1, Side.AFTER).orElseThrow(), 120, 80);
        assertThat(List.of(editable.joint(1), editable.joint(2))).containsExactly(Joint.G1, Joint.CORNER);
    }

    @Test
    void switchingTheHoldChangesNoCurve() {
        EditorFixture fixture = new EditorFixture(wave());
        fixture.editor.perform(Action.SELECT_ALL);
        for (Representation representation : Representation.values()) {
            fixture.in(representation, PointerMode.DRAW).hintAt(110, 150);
        }
        assertThat(fixture.curves()).containsExactly(wave());
        assertThat(fixture.document.canUndo()).isFalse();
    }

    @Test
    void aDragIsADraftUntilReleaseAndEscapeGivesItUp() {
        EditorFixture fixture = new EditorFixture(row(50));
        fixture.editor.press(fixture.at(70, 50));
        fixture.editor.drag(fixture.at(80, 90));
        assertAt(CurveEdits.end(fixture.editor.draft().curves().get(0), Side.BEFORE), 30, 90);
        assertThat(fixture.curves()).containsExactly(row(50));
        fixture.editor.escape();
        fixture.editor.release(fixture.at(80, 90));
        assertThat(fixture.document.canUndo()).isFalse();
    }

    @Test
    void aDragIsVoidOnceAMacroHasChangedTheCurves() {
        EditorFixture fixture = new EditorFixture(row(50));
        fixture.editor.press(fixture.at(70, 50));
        fixture.document.edit("Clear", Drawing.of(List.of()), Selection.NONE);
        fixture.editor.release(fixture.at(80, 90));
        assertThat(fixture.curves()).isEmpty();
    }

    @Test
    void theReachIsInPixelsOfTheScreen() {
        EditorFixture fixture = new EditorFixture(row(50));
        assertThat(fixture.hintAt(70, 54)).startsWith("Click to select this curve");
        fixture.zoom = 8;
        assertThat(fixture.hintAt(70, 54)).startsWith("Click to start");
        fixture.zoom = 0.25;
        assertThat(fixture.hintAt(70, 70)).startsWith("Click to select this curve");
    }

    @Test
    void aBoxSelectsWholeCurvesAndThenPoints() {
        EditorFixture fixture =
                new EditorFixture(row(20), row(60), wave()).in(Representation.D_POINTS, PointerMode.SELECT);
        fixture.drag(5, 5, 130, 70);
        assertThat(fixture.editor.selection()).isEqualTo(Selection.of(List.of(0, 1)));
        fixture.document.select(Selection.ofCurve(2));
        fixture.drag(100, 170, 220, 130);
        assertThat(fixture.editor.selection().points(2)).containsExactly(2, 4);
        fixture.shiftClick(110, 150, 160, 40);
        assertThat(fixture.editor.selection().points(2)).containsExactly(3, 4);
        fixture.click(300, 5);
        assertThat(fixture.editor.selection()).isEqualTo(Selection.NONE);
    }

    @Test
    void nudgesInARowAreOneStep() {
        EditorFixture fixture = new EditorFixture(row(50));
        fixture.click(70, 50);
        fixture.editor.nudge(1, 0);
        fixture.editor.nudge(0, -10);
        assertAt(fixture.points(0).get(0), 21, 40);
        fixture.editor.perform(Action.UNDO);
        assertThat(fixture.curves()).containsExactly(row(50));
    }

    @Test
    void curvesAreSplitUnderThePointerJoinedReversedAndReordered() {
        EditorFixture fixture =
                new EditorFixture(row(20), row(60), row(100)).in(Representation.D_POINTS, PointerMode.SELECT);
        fixture.hintAt(50, 61);
        fixture.editor.perform(Action.SPLIT);
        assertAt(CurveEdits.end(fixture.curve(2), Side.BEFORE), 50, 60);
        fixture.editor.perform(Action.JOIN);
        fixture.editor.perform(Action.REVERSE);
        assertAt(CurveEdits.end(fixture.curve(1), Side.BEFORE), 120, 60);
        fixture.editor.perform(Action.LATER);
        fixture.editor.perform(Action.LATER);
        assertThat(fixture.curves()).map(Curve::name).containsExactly("at 20", "at 100", "at 60");
        fixture.shiftClick(70, 100);
        fixture.editor.perform(Action.EARLIER);
        assertThat(fixture.curves()).map(Curve::name).containsExactly("at 100", "at 60", "at 20");
        fixture.editor.perform(Action.DELETE);
        fixture.editor.rename(0, "last");
        assertThat(fixture.curves()).map(Curve::name).containsExactly("last");
    }

    @Test
    void theSelectedEndsAreJoinedThoughOthersAreNearer() {
        EditorFixture fixture =
                new EditorFixture(row(20), through(130, 20, 230, 60)).in(Representation.D_POINTS, PointerMode.SELECT);
        fixture.click(120, 20);
        fixture.shiftClick(230, 60);
        fixture.editor.perform(Action.JOIN);
        assertAt(CurveEdits.end(fixture.curve(0), Side.AFTER), 130, 20);
    }

    @Test
    void openingUndoesClosingAndARingIsOpenedAtItsSelectedPoint() {
        EditorFixture fixture =
                new EditorFixture(wave(), ring(100, 300, 60)).in(Representation.D_POINTS, PointerMode.SELECT);
        fixture.document.select(Selection.ofCurve(0));
        fixture.editor.perform(Action.OPEN_OR_CLOSE);
        assertThat(fixture.curve(0).spline().isPeriodic()).isTrue();
        fixture.editor.perform(Action.OPEN_OR_CLOSE);
        assertThat(fixture.curve(0)).isEqualTo(wave());
        fixture.document.select(Selection.ofPoint(1, 2));
        fixture.editor.perform(Action.OPEN_OR_CLOSE);
        assertAt(CurveEdits.end(fixture.curve(1), Side.AFTER), 140, 340);
        assertThat(fixture.curve(1).role()).isEqualTo(Curve.Role.STROKE);
    }

    @Test
    void followMendsTheGapBetweenTwoCurves() {
        EditorFixture fixture = new EditorFixture().in(Representation.D_POINTS, PointerMode.FOLLOW);
        fixture.click(40, EditorFixture.arch(40) + 3, 70, EditorFixture.arch(70), 110, EditorFixture.arch(110) - 3);
        fixture.editor.finish();
        fixture.click(280, EditorFixture.arch(280), 220, EditorFixture.arch(220));
        fixture.zoom = 8;
        fixture.click(Planar.shifted(CurveEdits.end(fixture.curve(0), Side.AFTER), 1, Shapes.xy(3, 0)));
        assertThat(fixture.curves()).hasSize(1);
        assertThat(fixture.curve(0).spline().length(0.1)).isGreaterThan(255);
        assertOnTheArch(fixture.curve(0));
    }

    @Test
    void snapSettlesWhatItCanAndSaysWhatItLeft() {
        EditorFixture fixture = new EditorFixture(through(60, 114, 160, 76, 260, 106), row(10));
        fixture.editor.perform(Action.SELECT_ALL);
        fixture.editor.perform(Action.SNAP);
        assertOnTheArch(fixture.curve(0));
        assertThat(fixture.curve(1)).isEqualTo(row(10));
        assertThat(fixture.said.get(0)).endsWith("1 of the curves stayed as they were.");
    }

    private static void assertOnTheArch(Curve curve) {
        for (double[] point : curve.spline().sample(200).toList()) {
            assertThat(Math.hypot(point[0] - 160, point[1] - 260)).isCloseTo(180, within(0.7));
        }
    }

    @Test
    void aFreehandDragRedrawsACurveOrMakesOne() {
        EditorFixture fixture = new EditorFixture(row(50)).in(Representation.D_POINTS, PointerMode.REDRAW);
        fixture.drag(40, 51, 55, 40, 70, 36, 85, 40, 100, 49);
        fixture.drag(20, 150, 60, 160, 100, 150);
        assertThat(fixture.curve(0).spline().distanceTo(70, 36)).isLessThanOrEqualTo(1.5);
        assertThat(fixture.curve(1).spline().distanceTo(60, 160)).isLessThanOrEqualTo(1.5);
    }

    @Test
    void eachPlaneHasItsOwnCurves() {
        EditorFixture fixture = new EditorFixture();
        fixture.plane = Position.of(1, 1, 1);
        fixture.click(10, 10, 90, 10);
        fixture.plane = Position.of(1, 2, 1);
        fixture.editor.perform(Action.DELETE);
        fixture.click(50, 10, 50, 90);
        assertThat(fixture.curves()).map(curve -> curve.position().slice()).containsExactly(1, 2);
        assertThat(fixture.editor.shown()).containsExactly(1);
    }

    @Test
    void theHistoryForgetsItsOldestSteps() {
        EditorFixture fixture = new EditorFixture(row(50));
        for (int step = 0; step <= Document.MOST_STEPS; step++) {
            fixture.editor.rename(0, "step " + step);
        }
        while (fixture.document.canUndo()) {
            fixture.document.undo();
        }
        assertThat(fixture.curve(0).name()).isEqualTo("step 0");
    }
}
