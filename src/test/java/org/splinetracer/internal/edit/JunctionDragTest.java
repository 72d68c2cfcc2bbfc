package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.CurveNetwork;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.topology.CurveEnds;

class JunctionDragTest {
    private static Curve line(double... points) {
        return Curve.of(Spline.fromDPoints(Points.of(2, points))).withWidths(2, 3, 3, 2);
    }

    private static Curve[] star() {
        return new Curve[] {
            line(100.1, 100.7, 120, 90, 140, 110, 160, 100),
            line(40, 30, 60, 60, 80, 70, 100.1, 100.7),
            line(100.1, 100.7, 30, 140, 90, 190, 100.1, 100.7),
            line(100.2, 100.7, 130, 150, 140, 170, 160, 190).withPosition(Position.of(1, 2, 1))
        };
    }

    @ParameterizedTest
    @EnumSource(Representation.class)
    void draggingAJunctionMovesAllItsEndsAsOneStep(Representation representation) {
        EditorFixture fixture = new EditorFixture(star()).in(representation, PointerMode.SELECT);
        fixture.drag(100, 101, 105, 95, 111.3, 93.9);

        CurveNetwork graph = CurveNetwork.of(fixture.document.drawing());
        assertThat(graph.curvesAt(graph.startNode(0).orElseThrow())).containsExactly(0, 1, 2, 2);
        assertThat(CurveEnds.of(fixture.curve(1), false)).containsExactly(new double[] {111.4, 93.6}, within(1e-9));
        assertThat(CurveEnds.of(fixture.curve(1), true)).containsExactly(new double[] {40, 30}, within(1e-9));
        assertThat(fixture.curves()).allMatch(curve -> curve.widths().isPresent());
        assertThat(fixture.curve(3)).isEqualTo(star()[3]);

        fixture.document.undo();
        assertThat(fixture.curves()).containsExactly(star());
        assertThat(fixture.document.canUndo()).isFalse();
    }

    @Test
    void aNudgeKeepsAJunctionWhole() {
        EditorFixture fixture = new EditorFixture(star()).in(Representation.D_POINTS, PointerMode.SELECT);
        fixture.click(100, 101);
        fixture.editor.nudge(0.1, 0);
        assertThat(CurveEnds.of(fixture.curve(1), false)).containsExactly(100.1 + 0.1, 100.7);
        assertThat(CurveNetwork.of(fixture.document.drawing()).ends()).isEqualTo(4);
    }

    @Test
    void twoEndsPartAndSoDoesACurveThatIsMovedWhole() {
        EditorFixture pair = new EditorFixture(star()[0], star()[1]).in(Representation.D_POINTS, PointerMode.SELECT);
        pair.drag(100, 101, 105, 95, 111, 93);
        assertThat(CurveNetwork.of(pair.document.drawing()).ends()).isEqualTo(4);

        EditorFixture fixture = new EditorFixture(star()).in(Representation.D_POINTS, PointerMode.SELECT);
        fixture.drag(130, 100, 135, 90, 140, 80);
        assertThat(fixture.curve(0)).isNotEqualTo(star()[0]);
        assertThat(fixture.curve(1)).isEqualTo(star()[1]);
    }
}
