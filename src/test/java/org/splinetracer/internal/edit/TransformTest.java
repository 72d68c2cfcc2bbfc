package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.edit.Shapes.assertAt;
import static org.splinetracer.internal.edit.Shapes.through;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

/** The two curves fill the box from (100, 100) to (200, 150), and the frame lies 14 pixels outside it. */
class TransformTest {
    private static final Curve TOP = CurveEdits.withWidth(through(100, 100, 200, 100), 2);
    private static final Curve BOTTOM = CurveEdits.withWidth(through(100, 150, 200, 150), 4);

    private static EditorFixture selected(PointerMode mode, Curve... curves) {
        EditorFixture fixture = new EditorFixture(curves).in(Representation.D_POINTS, mode);
        fixture.editor.perform(Action.SELECT_ALL);
        return fixture;
    }

    private static EditorFixture selected() {
        return selected(PointerMode.TRANSFORM, TOP, BOTTOM);
    }

    private static double width(Curve curve) {
        return StrokeWidths.mean(List.of(curve)).orElseThrow();
    }

    private static void assertOneEdit(EditorFixture fixture, String call) {
        assertThat(fixture.recorded).containsExactly(call);
        fixture.document.undo();
        assertThat(fixture.curves()).containsExactly(TOP, BOTTOM);
    }

    @ParameterizedTest
    @EnumSource(names = {"SELECT", "TRANSFORM"})
    void aCornerScalesInProportionAboutTheOppositeOne(PointerMode mode) {
        EditorFixture fixture = selected(mode, TOP, BOTTOM);
        fixture.drag(214, 164, 250, 170, 319, 204);
        assertAt(CurveEdits.end(fixture.curve(0), Side.BEFORE), 100, 100);
        assertAt(CurveEdits.end(fixture.curve(1), Side.AFTER), 300, 200);
        assertThat(width(fixture.curve(1))).isCloseTo(8, within(Shapes.ROUNDING));
        assertOneEdit(fixture, "Ext.scaleSplines(newArray(1, 2), 2, 2, 100, 100);");
    }

    @Test
    void aSideStretchesAndWithShiftAboutTheCentre() {
        EditorFixture fixture = selected();
        fixture.shift = true;
        fixture.drag(86, 125, 111, 140);
        assertAt(CurveEdits.end(fixture.curve(0), Side.BEFORE), 125, 100);
        assertOneEdit(fixture, "Ext.scaleSplines(newArray(1, 2), 0.5, 1, 150, 125);");
    }

    @Test
    void aHandleThatIsDraggedOntoTheOppositeSideDoesNotFlattenTheCurves() {
        EditorFixture fixture = selected();
        fixture.drag(214, 125, 114, 125);
        assertAt(CurveEdits.end(fixture.curve(0), Side.AFTER), 101, 100);
    }

    @Test
    void theRoundHandleTurnsAndWithShiftInSteps() {
        EditorFixture fixture = selected();
        fixture.shift = true;
        fixture.drag(150, 62, 250, 130);
        assertAt(CurveEdits.end(fixture.curve(0), Side.BEFORE), 175, 75);
        assertOneEdit(fixture, "Ext.rotateSplines(newArray(1, 2), 90, 150, 125);");
    }

    @Test
    void aDragAnywhereInTheFrameMovesAndEscapeGivesItUp() {
        EditorFixture fixture = selected();
        fixture.editor.press(fixture.at(130, 125));
        fixture.editor.drag(fixture.at(10, 10));
        fixture.editor.escape();
        fixture.editor.release(fixture.at(10, 10));
        fixture.drag(130, 125, 140, 120);
        assertAt(CurveEdits.end(fixture.curve(1), Side.BEFORE), 110, 145);
        assertOneEdit(fixture, "Ext.moveSplines(newArray(1, 2), 10, -5);");
    }

    @Test
    void transformSelectsWholeCurvesOnly() {
        EditorFixture fixture = new EditorFixture(TOP, BOTTOM).in(Representation.D_POINTS, PointerMode.TRANSFORM);
        fixture.drag(90, 90, 110, 160);
        assertThat(fixture.editor.selection().isEmpty()).isTrue();
        fixture.click(100, 100, 150, 100);
        assertThat(fixture.editor.selection()).isEqualTo(Selection.ofCurve(0));
        assertThat(fixture.document.canUndo()).isFalse();
    }

    @Test
    void theHandlesOfCurvesThatFillTheImageStayOnIt() {
        EditorFixture fixture = selected(PointerMode.TRANSFORM, through(-20, 0, 400, 300));
        assertThat(fixture.editor.frame(2).orElseThrow().handles())
                .hasSize(9)
                .allMatch(handle -> fixture.page().distanceTo(handle.place()) == 0);
    }

    @Test
    void aCurveInSpaceKeepsItsDepth() {
        EditorFixture fixture =
                selected(PointerMode.TRANSFORM, Curve.of(Spline.fromDPoints(Points.of(3, 100, 100, 1, 200, 150, 7))));
        fixture.drag(214, 164, 314, 214);
        Spline scaled = fixture.curve(0).spline();
        assertThat(scaled.pointAt(scaled.end())).containsExactly(new double[] {300, 200, 7}, within(Shapes.ROUNDING));
        assertThat(fixture.recorded).containsExactly("Ext.scaleSplines(Array.concat(1), 2, 2, 100, 100);");
    }

    @Test
    void levellingTakesBackATurn() {
        EditorFixture fixture = selected();
        fixture.drag(150, 62, 170, 62);
        fixture.editor.perform(Action.LEVEL);
        Spline line = fixture.curve(0).spline();
        assertThat(line.tangentAt(line.start())[1]).isCloseTo(0, within(0.01));
        assertThat(fixture.recorded)
                .containsExactly(
                        "Ext.rotateSplines(newArray(1, 2), 17.6, 150, 125);", "Ext.levelSplines(newArray(1, 2));");
    }

    @Test
    void aColourIsOneEditWhateverWasPreviewed() {
        EditorFixture fixture = selected();
        fixture.editor.preview(PenChange.colour(0xff0000));
        assertThat(fixture.editor.draft().curves()).containsEntry(1, BOTTOM.withColour(0xff0000));
        fixture.editor.preview(null);
        fixture.editor.apply(PenChange.colour(0x1a2b8c));
        assertThat(fixture.curves()).containsExactly(TOP.withColour(0x1a2b8c), BOTTOM.withColour(0x1a2b8c));
        assertOneEdit(fixture, "Ext.setSplineColour(newArray(1, 2), \"#1a2b8c\");");
    }

    @Test
    void aWidthKeepsTheStrokesInProportionAndLeavesFilledShapes() {
        Curve shape = Shapes.ring(50, 50, 20);
        EditorFixture fixture = selected(PointerMode.TRANSFORM, TOP, BOTTOM, through(10, 10, 90, 10), shape);
        fixture.editor.apply(PenChange.width(6));
        assertThat(fixture.curves().subList(0, 3).stream()
                        .mapToDouble(TransformTest::width)
                        .toArray())
                .containsExactly(new double[] {4, 8, 6}, within(Shapes.ROUNDING));
        assertThat(fixture.curve(3)).isEqualTo(shape);
        assertThatThrownBy(() -> PenChange.width(0)).hasMessageContaining("above 0");
        fixture.document.select(Selection.ofCurve(3));
        fixture.editor.apply(PenChange.width(2));
        assertThat(fixture.said).containsExactly("Only a stroke has a width, and none of these curves is one.");
    }
}
