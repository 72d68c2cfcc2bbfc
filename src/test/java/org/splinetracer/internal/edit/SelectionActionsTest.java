package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.internal.edit.Shapes.ring;
import static org.splinetracer.internal.edit.Shapes.through;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splinetracer.drawing.Curve;

/** What the panel and the right-click menu ask of the editor. */
class SelectionActionsTest {
    private final EditorFixture fixture = new EditorFixture(
            through(20, 10, 120, 10).withName("a"),
            through(20, 50, 120, 50).withName("b"),
            ring(300, 300, 80).withName("c"),
            ring(300, 300, 30).withName("d"));

    private void select(Integer... curves) {
        fixture.document.select(Selection.of(List.of(curves)));
    }

    @Test
    void thePreconditionsFollowTheSelection() {
        assertThat(new EditorFixture().editor.preconditionsMet()).containsExactly(Precondition.IMAGE);
        select(0);
        assertThat(fixture.editor.preconditionsMet())
                .containsOnly(
                        Precondition.IMAGE,
                        Precondition.ANY_CURVE,
                        Precondition.CURVES,
                        Precondition.STROKES,
                        Precondition.CURVE_AFTER);
        select(0, 1);
        assertThat(fixture.editor.preconditionsMet())
                .contains(Precondition.TWO_OPEN_CURVES)
                .doesNotContain(Precondition.CLOSED_CURVES, Precondition.CURVE_BEFORE);
        select(2, 3);
        assertThat(fixture.editor.preconditionsMet())
                .contains(Precondition.CLOSED_CURVES, Precondition.CURVE_BEFORE)
                .doesNotContain(Precondition.TWO_OPEN_CURVES, Precondition.CURVE_AFTER);
        fixture.document.select(Selection.ofPoint(0, 0));
        assertThat(fixture.editor.preconditionsMet())
                .contains(Precondition.POINTS)
                .doesNotContain(Precondition.BEZIER_POINTS);
    }

    @Test
    void movedCurvesKeepTheirOrderTheirHolesAndTheSelection() {
        select(2, 3);
        fixture.editor.perform(Action.HOLES);
        select(0, 2);
        fixture.editor.moveBefore(4);
        assertThat(fixture.curves()).map(Curve::name).containsExactly("b", "d", "a", "c");
        assertThat(fixture.curve(1).holeOf()).hasValue(3);
        assertThat(fixture.editor.selection().curves()).containsExactly(2, 3);
        fixture.editor.moveBefore(3);
        fixture.editor.perform(Action.UNDO);
        assertThat(fixture.curves()).map(Curve::name).containsExactly("a", "b", "c", "d");
    }

    @Test
    void aMoveIsRecordedAsCallsThatGiveTheSameOrder() {
        for (int subset = 1; subset < 16; subset++) {
            for (int index = 0; index <= 4; index++) {
                List<Curve> played = new ArrayList<>(fixture.curves());
                fixture.recorded.clear();
                select(BitSet.valueOf(new long[] {subset}).stream().boxed().toArray(Integer[]::new));
                fixture.editor.moveBefore(index);
                for (String call : fixture.recorded) {
                    String[] words = call.split("\\D+");
                    played.add(Integer.parseInt(words[2]) - 1, played.remove(Integer.parseInt(words[1]) - 1));
                }
                assertThat(fixture.curves()).isEqualTo(played);
            }
        }
    }

    @Test
    void aRightClickSelectsWhatItIsOnUnlessThatIsSelected() {
        select(0, 1);
        assertThat(fixture.editor.selectAt(fixture.at(70, 50))).isEqualTo(Target.CURVE);
        assertThat(fixture.editor.selectAt(fixture.at(500, 50))).isEqualTo(Target.BACKGROUND);
        assertThat(fixture.editor.selection().curves()).containsExactly(0, 1);
        assertThat(fixture.editor.selectAt(fixture.at(20, 50))).isEqualTo(Target.POINT);
        assertThat(fixture.editor.selection()).isEqualTo(Selection.ofPoint(1, 0));
        assertThat(fixture.editor.selectAt(fixture.at(70, 10))).isEqualTo(Target.CURVE);
        assertThat(fixture.editor.selection()).isEqualTo(Selection.ofCurve(0));
    }
}
