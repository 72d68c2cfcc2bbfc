package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.edit.Shapes.through;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinetracer.drawing.Curve;

class OrderTest {
    private static final Curve A = through(20, 20, 120, 20);
    private static final Curve B = through(20, 40, 120, 40);
    private static final Curve C = through(20, 60, 120, 60);
    private static final Curve D = through(20, 80, 120, 80);

    private final EditorFixture fixture = new EditorFixture(A, B, C, D).in(Representation.D_POINTS, PointerMode.ORDER);

    @Test
    void strokesAreNumberedAsTheyAreClickedAndUndoGoesBackOneClick() {
        fixture.click(50, 60, 50, 80);
        assertThat(fixture.curves()).containsExactly(C, D, A, B);
        fixture.editor.perform(Action.UNDO);
        fixture.click(50, 40);
        assertThat(fixture.curves()).containsExactly(C, B, A, D);
        assertThat(fixture.recorded)
                .containsExactly(
                        "Ext.reorderSpline(3, 1);",
                        "Ext.reorderSpline(4, 2);",
                        "Ext.undoSplineEdit();",
                        "Ext.reorderSpline(3, 2);");
    }

    @Test
    void shiftGoesOnAfterAStrokeAndASecondClickReverses() {
        fixture.shiftClick(50, 60);
        fixture.click(50, 20, 50, 20);
        assertThat(fixture.curves()).containsExactly(B, C, A.reversed(), D);
    }

    @Test
    void aReplayDrawsEachStrokeFromItsStartAtOneSpeed() {
        Curve back = CurveEdits.withWidth(through(220, 40, 20, 40), 3);
        Replay replay = new Replay(new TreeMap<>(Map.of(2, A, 5, back)));
        double[] times = IntStream.range(0, 300)
                .mapToDouble(i -> i * replay.seconds() / 300)
                .toArray();
        int[] moments = new int[2];
        double x = 220;
        for (double time : times) {
            int finished = replay.finished(time).size();
            for (Curve part : replay.unfinished(time).stream().toList()) {
                moments[finished]++;
                if (finished == 1) {
                    assertThat(CurveEdits.end(part, Side.AFTER)[0]).isBetween(x - 3, x);
                    assertThat(part.widths()).isPresent();
                    x = CurveEdits.end(part, Side.AFTER)[0];
                }
            }
        }
        assertThat((double) moments[1] / moments[0]).isCloseTo(2, within(0.05));
        assertThat(replay.finished(0)).isEmpty();
        assertThat(replay.finished(replay.seconds())).containsOnlyKeys(2, 5);
    }

    @Test
    void aReplayOfAWholePageIsHurried() {
        TreeMap<Integer, Curve> page = new TreeMap<>();
        IntStream.range(0, 500).forEach(index -> page.put(index, A));
        assertThat(new Replay(page).seconds()).isCloseTo(20, within(Shapes.ROUNDING));
    }
}
