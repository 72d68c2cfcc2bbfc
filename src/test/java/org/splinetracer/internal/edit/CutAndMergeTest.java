package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;

class CutAndMergeTest {
    /** A clockwise outline whose radius varies by a share, in five lobes. */
    private static Curve blob(double x, double y, double radius, double lobes) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            double angle = 2 * Math.PI * i / 40;
            double reach = radius * (1 + lobes * Math.cos(5 * angle));
            points.add(Shapes.xy(x + reach * Math.cos(angle), y + reach * Math.sin(angle)));
        }
        return Curve.of(Spline.fromDPoints(Points.of(points), 3, Knots.UNIFORM, true))
                .withRole(Curve.Role.OUTLINE);
    }

    private static Curve disc(double x, double y, double radius) {
        return blob(x, y, radius, 0);
    }

    private static Curve hole(double x, double y, double radius, int owner) {
        return disc(x, y, radius).reversed().withHoleOf(OptionalInt.of(owner));
    }

    private static Drawing drawing(Curve... curves) {
        return Drawing.of(List.of(curves));
    }

    private static Drawing cut(Drawing drawing, double... path) {
        return OutlineCut.cut(drawing, List.of(0), OutlineCut.polyline(Points.of(2, path)));
    }

    private static Drawing mergeAll(Drawing drawing) {
        return OutlineMerge.merged(
                drawing, IntStream.range(0, drawing.curves().size()).boxed().toList());
    }

    private static double area(Drawing drawing) {
        return drawing.curves().stream()
                .mapToDouble(curve -> curve.spline().signedArea())
                .sum();
    }

    private static List<Integer> owners(Drawing drawing) {
        return drawing.curves().stream().map(curve -> curve.holeOf().orElse(-1)).toList();
    }

    @Test
    void aCutThroughTheMiddleGivesTwoHalvesUnderTheSameName() {
        Drawing whole = drawing(disc(50, 50, 20).withName("cell").withColour(0x123456));
        assertThat(cut(whole, 20, 50, 80, 50).curves()).hasSize(2).allSatisfy(half -> {
            assertThat(half.spline().isClosed()).isTrue();
            assertThat(half.spline().signedArea()).isCloseTo(area(whole) / 2, within(1e-6));
            assertThat(half.spline().corners(0.1)).hasSize(2);
            assertThat(half.name()).isEqualTo("cell");
            assertThat(half.colour()).hasValue(0x123456);
        });
    }

    @Test
    void anyCutKeepsTheAreaAndMergingRestoresTheShape() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            Curve shape = blob(0, 0, 8 + 40 * random.nextDouble(), 0.2 * random.nextDouble());
            Drawing whole = drawing(round % 2 == 0 ? shape : shape.reversed());
            double angle = 2 * Math.PI * random.nextDouble();
            double turned = angle + 2 + 2 * random.nextDouble();
            Drawing parts = cut(
                    whole,
                    80 * Math.cos(angle),
                    80 * Math.sin(angle),
                    random.nextGaussian(),
                    random.nextGaussian(),
                    80 * Math.cos(turned),
                    80 * Math.sin(turned));
            assertThat(parts.curves()).hasSize(2);
            assertThat(area(parts)).isCloseTo(shape.spline().signedArea(), within(1e-5));
            List<Curve> merged = mergeAll(parts).curves();
            assertThat(merged).hasSize(1);
            Spline again = merged.get(0).spline();
            assertThat(again.corners(0.01)).isEmpty();
            assertThat(again.sample(200).toList())
                    .allSatisfy(point ->
                            assertThat(shape.spline().distanceTo(point)).isLessThan(0.25));
            assertThat(again.signedArea()).isCloseTo(shape.spline().signedArea(), withinPercentage(0.2));
        }
    }

    @Test
    void aSmoothPathLeavesCornersOnlyAtItsEnds() {
        Points bent = Points.of(2, 50, 20, 50, 20, 58, 50, 46, 60, 50, 80);
        Drawing whole = drawing(disc(50, 50, 20));
        Drawing parts = OutlineCut.cut(whole, List.of(0), OutlineCut.smooth(bent));
        assertThat(parts.curves()).hasSize(2).allMatch(part -> part.spline().corners(0.01).length == 2);
        assertThat(area(parts)).isCloseTo(area(whole), within(1e-5));
    }

    @Test
    void aPathThatGoesThroughTwiceGivesThreeParts() {
        Drawing whole = drawing(disc(50, 50, 20));
        Drawing parts = cut(whole, 42, 20, 42, 80, 58, 80, 58, 20);
        assertThat(parts.curves()).hasSize(3);
        assertThat(area(parts)).isCloseTo(area(whole), within(1e-5));
    }

    @Test
    void holesGoToTheirPartsAndOneThatIsCutOpens() {
        Drawing whole = drawing(
                disc(50, 50, 30),
                hole(35, 50, 4, 0),
                hole(50, 50, 4, 0),
                hole(65, 50, 5, 0),
                disc(150, 50, 9),
                hole(150, 50, 3, 4));
        Drawing parts = cut(whole, 50, 10, 50, 90);
        assertThat(owners(parts)).containsExactly(-1, 0, -1, 2, -1, 4);
        assertThat(area(parts)).isCloseTo(area(whole), within(1e-5));
        for (int part : new int[] {0, 2}) {
            Box outer = parts.curves().get(part).spline().bounds();
            assertThat(outer.contains(parts.curves().get(part + 1).spline().bounds()))
                    .isTrue();
        }
        Drawing again = OutlineMerge.merged(parts, List.of(0, 1, 2));
        assertThat(owners(again)).containsExactly(-1, 0, 0, 0, -1, 4);
        assertThat(area(again)).isCloseTo(area(whole), withinPercentage(0.2));
    }

    @Test
    void aPathThatCutsNothingOffIsRefused() {
        Drawing whole = drawing(disc(50, 50, 20));
        assertThatThrownBy(() -> cut(whole, 20, 50, 50, 50)).hasMessageContaining("right across");
        assertThatThrownBy(() -> cut(whole, 0, 0, 90, 0)).hasMessageContaining("right across");
        assertThatThrownBy(() -> cut(whole, 5, 5, 5, 5)).hasMessageContaining("two places");
        assertThatThrownBy(() -> cut(whole, 20, 50, 60, 50, 50, 40, 50, 80)).hasMessageContaining("crosses itself");
        Drawing open = drawing(CurveEdits.split(disc(50, 50, 20), 3).get(0));
        assertThatThrownBy(() -> cut(open, 20, 50, 80, 50)).hasMessage("Curve 1 is not the closed outline of a shape.");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 10, 30, 39, 39.8, 41, 48})
    void twoDiscsMergeIntoTheirUnionAndLittleMore(double apart) {
        Drawing both = drawing(disc(0, 0, 20), disc(apart, 0, 20).reversed());
        double radius = Math.sqrt(both.curves().get(0).spline().signedArea() / Math.PI);
        double angle = Math.acos(Math.min(1, apart / 2 / radius));
        double union = radius * radius * (2 * Math.PI - 2 * angle + Math.sin(2 * angle));
        Drawing merged = mergeAll(both);
        assertThat(merged.curves()).hasSize(1);
        assertThat(area(merged)).isBetween(0.998 * union, (apart > 41 ? 1.12 : 1.04) * union);
    }

    @Test
    void aShapeInsideAnotherVanishesAndARingOfShapesLeavesAHole() {
        assertThat(mergeAll(drawing(disc(55, 50, 5), disc(50, 50, 20))).curves())
                .containsExactly(disc(50, 50, 20));
        Drawing ring = drawing(IntStream.of(0, 3, 1, 4, 2, 5)
                .mapToObj(i -> disc(30 * Math.cos(i * Math.PI / 3), 30 * Math.sin(i * Math.PI / 3), 16))
                .toArray(Curve[]::new));
        assertThat(owners(mergeAll(ring))).containsExactly(-1, 0);
    }

    @Test
    void whatCannotBeMergedIsRefused() {
        assertThatThrownBy(() -> mergeAll(drawing(disc(0, 0, 10), disc(60, 0, 10))))
                .hasMessageContaining("too far apart");
        assertThatThrownBy(() -> mergeAll(drawing(disc(0, 0, 10), hole(0, 0, 3, 0))))
                .hasMessageContaining("two or more");
        assertThatThrownBy(() -> mergeAll(drawing(disc(0, 0, 10), disc(9, 0, 10).withPosition(Position.of(0, 2, 0)))))
                .hasMessageContaining("different planes");
    }

    @Test
    void inTheEditorEachIsOneStep() {
        EditorFixture fixture =
                new EditorFixture(disc(200, 50, 20), disc(50, 50, 30)).in(Representation.D_POINTS, PointerMode.CUT);
        List<Curve> whole = fixture.curves();
        // The stroke starts a little inside, as a hand's does.
        fixture.drag(50, 23, 54, 40, 54, 60, 50, 90);
        List<Curve> parts = fixture.curves();
        assertThat(parts).hasSize(3);
        assertThat(fixture.editor.selection().curves()).containsExactly(1, 2);
        fixture.click(120, 50);
        assertThat(fixture.editor.selection().isEmpty()).isTrue();
        fixture.shiftClick(35, 50, 68, 50);
        fixture.editor.perform(Action.MERGE);
        assertThat(fixture.recorded).hasSize(2).endsWith("Ext.mergeSplines(newArray(2, 3));");
        assertThat(fixture.recorded.get(0)).startsWith("Ext.cutSplines(Array.concat(2), newArray(");
        assertThat(fixture.curves()).hasSize(2);
        assertThat(fixture.editor.selection().curves()).containsExactly(1);
        fixture.editor.perform(Action.UNDO);
        assertThat(fixture.curves()).isEqualTo(parts);
        fixture.editor.perform(Action.UNDO);
        assertThat(fixture.curves()).isEqualTo(whole);
        assertThat(fixture.document.canUndo()).isFalse();
    }
}
