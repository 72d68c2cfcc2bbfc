package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.edit.Shapes.assertAt;
import static org.splinetracer.internal.edit.Shapes.through;
import static org.splinetracer.internal.edit.Shapes.xy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Intersection;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Junction;
import org.splinetracer.drawing.Position;

class CrossingTest {
    private static final Curve DOWN = pen(through(40, 40, 160, 160), 4).withColour(0x0000ff);
    private static final Curve UP = pen(through(40, 160, 160, 40), 2).withColour(0xff0000);

    private static Curve pen(Curve curve, double width) {
        return CurveEdits.withWidth(curve, width);
    }

    private static EditorFixture mending(Curve... curves) {
        return new EditorFixture(curves).in(Representation.D_POINTS, PointerMode.CROSSINGS);
    }

    /** Which ends the strokes connect, whichever way they run. */
    private static Set<Set<String>> connections(EditorFixture fixture) {
        return fixture.curves().stream()
                .map(curve -> Set.copyOf(List.of(name(curve, Side.BEFORE), name(curve, Side.AFTER))))
                .collect(Collectors.toSet());
    }

    private static String name(Curve curve, Side end) {
        double[] place = CurveEdits.end(curve, end);
        return Math.round(place[0]) + " " + Math.round(place[1]);
    }

    /** The largest distance from a point of some curves to the nearest of others. */
    private static double strays(List<Curve> curves, List<Curve> from) {
        return curves.stream()
                .flatMap(curve -> curve.spline().flatten(0.05).toList().stream())
                .mapToDouble(point -> from.stream()
                        .mapToDouble(other -> other.spline().distanceTo(point))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    private static double length(List<Curve> curves) {
        return curves.stream().mapToDouble(curve -> curve.spline().length(0.01)).sum();
    }

    @Test
    void clicksStepThroughTheThreeWaysOfACrossingAndBackToTheStart() {
        EditorFixture fixture = mending(DOWN, UP);
        Set<Set<Set<String>>> seen = new HashSet<>(Set.of(connections(fixture)));
        for (int click = 0; click < 2; click++) {
            fixture.click(103, 98);
            assertThat(seen.add(connections(fixture))).isTrue();
            assertThat(fixture.curves()).hasSize(2).allMatch(curve -> Shapes.roughness(curve) == 1);
            assertThat(strays(fixture.curves(), List.of(DOWN, UP))).isLessThan(1.5);
            assertThat(fixture.editor.draft().caption()).isEqualTo((click + 2) + " of 3");
        }
        fixture.click(103, 98);
        assertThat(fixture.curves()).containsExactly(DOWN, UP);
        assertThat(fixture.recorded).hasSize(3).allMatch(call -> call.startsWith("Ext.reconnectSplines("));
    }

    @Test
    void aShallowCrossingIsSwappedFirstAndEachPartKeepsItsWidth() {
        EditorFixture fixture = mending(
                pen(through(20, 90, 180, 110), 4).withColour(1).withName("a"),
                pen(through(20, 110, 180, 90), 2).withColour(2).withName("b"));
        fixture.click(106, 100);
        Curve first = fixture.curve(0);
        assertAt(CurveEdits.end(first, Side.BEFORE), 20, 90);
        assertAt(CurveEdits.end(first, Side.AFTER), 180, 90);
        Spline widths = first.widths().orElseThrow();
        assertThat(widths.pointAt(first.spline().nearest(60, 95))[0]).isCloseTo(4, within(0.2));
        assertThat(widths.pointAt(first.spline().nearest(140, 95))[0]).isCloseTo(2, within(0.2));
        assertThat(fixture.curves()).extracting(Curve::name).containsExactly("a", "b");
        assertThat(fixture.curves())
                .extracting(curve -> curve.colour().orElseThrow())
                .containsExactly(1, 2);
    }

    @Test
    void shiftStepsBackAndSteppingGoesOnAfterUndo() {
        EditorFixture fixture = mending(DOWN, UP);
        fixture.click(100, 100);
        List<Curve> second = fixture.curves();
        fixture.click(100, 100);
        List<Curve> third = fixture.curves();
        fixture.editor.perform(Action.UNDO);
        assertThat(fixture.curves()).isEqualTo(second);
        fixture.shiftClick(100, 100, 100, 100);
        assertThat(fixture.curves()).isEqualTo(third);
    }

    @Test
    void bendsThatTouchAreCrossedAgainWithoutAnyRecord() {
        EditorFixture first = mending(DOWN, UP);
        first.click(100, 100);
        EditorFixture reopened = mending(first.curves().toArray(Curve[]::new));
        reopened.click(100, 100);
        assertThat(connections(reopened)).isEqualTo(connections(mending(DOWN, UP)));
        assertThat(strays(reopened.curves(), List.of(DOWN, UP))).isLessThan(0.5);
    }

    @Test
    void aStrokeThatEndsOnAnotherIsConnectedToEachOfItsSides() {
        EditorFixture fixture = mending(pen(through(20, 50, 180, 50), 3), pen(through(100, 150, 100, 50), 3));
        Set<Set<String>> seen = new HashSet<>();
        for (int click = 0; click < 2; click++) {
            fixture.click(100, 52);
            seen.addAll(connections(fixture));
        }
        assertThat(seen)
                .containsExactlyInAnyOrder(
                        Set.of("100 150", "20 50"),
                        Set.of("100 50", "180 50"),
                        Set.of("100 150", "180 50"),
                        Set.of("100 50", "20 50"));
    }

    @Test
    void twoEndsThatMeetAreJoinedEvenIfOnlyOneHasWidths() {
        EditorFixture fixture = mending(through(20, 50, 99, 50), pen(through(180, 90, 101, 50), 3));
        fixture.click(100, 50);
        assertThat(connections(fixture)).containsExactly(Set.of("20 50", "180 90"));
        assertThat(fixture.curve(0).widths()).isPresent();
    }

    @Test
    void aLoopIsRunTheOtherWayRoundOrBecomesARing() {
        Curve loop = through(20, 150, 100, 100, 130, 50, 100, 20, 70, 50, 100, 100, 180, 150);
        EditorFixture fixture = mending(loop);
        List<List<Curve>> ways = new ArrayList<>();
        for (int click = 0; click < 2; click++) {
            fixture.click(100, 100);
            ways.add(fixture.curves());
            assertThat(length(fixture.curves())).isCloseTo(length(List.of(loop)), within(8.0));
            assertThat(fixture.curves())
                    .allMatch(curve -> Shapes.roughness(curve) == 1 && curve.role() == Curve.Role.STROKE);
        }
        assertThat(ways)
                .extracting(curves ->
                        curves.stream().map(curve -> curve.spline().isClosed()).toList())
                .containsExactlyInAnyOrder(List.of(false), List.of(false, true));
    }

    @Test
    void aRingIsOpenedIntoAStrokeThatCrossesItAtItsSeam() {
        Curve ring = Shapes.ring(100, 100, 50).withRole(Curve.Role.STROKE);
        double[] seam = ring.spline().pointAt(ring.spline().start());
        Curve line = through(100, 100, 2 * seam[0] - 100, 2 * seam[1] - 100);
        EditorFixture fixture = mending(ring, line);
        fixture.click(seam);
        assertThat(connections(fixture)).isEqualTo(connections(mending(line)));
        assertThat(length(fixture.curves())).isCloseTo(length(List.of(ring, line)), within(8.0));
    }

    @Test
    void outlinesOtherPlanesAndALoneStrokeHaveNoCrossing() {
        for (Curve other : List.of(
                UP.withRole(Curve.Role.OUTLINE),
                UP.withPosition(Position.of(0, 2, 0)),
                through(100, 100, 100.01, 100))) {
            EditorFixture fixture = mending(DOWN, other);
            fixture.click(100, 100);
            fixture.editor.perform(Action.RECONNECT);
            assertThat(fixture.document.canUndo()).isFalse();
            assertThat(fixture.said).containsExactly("No strokes cross or meet under the pointer.");
        }
        Document document = mending(DOWN, UP).document;
        assertThatThrownBy(() -> CrossingCycle.step(document, List.of(0, 1), xy(60, 60), 1))
                .isInstanceOf(SplineException.class);
    }

    private static EditorFixture marked(PointerMode mode) {
        Junction unsure = Junction.of(101, 101, 0.3);
        return new EditorFixture(
                        DOWN.withJunctions(List.of(unsure, Junction.of(60, 60, 0.9))),
                        UP.withJunctions(List.of(unsure, Junction.of(140, 60, 0.1))))
                .in(Representation.D_POINTS, mode);
    }

    @ParameterizedTest
    @EnumSource(names = {"DRAW", "SELECT", "CROSSINGS"})
    void aClickOnAMarkMendsItsCrossingAndOnlyThatMarkGoes(PointerMode mode) {
        EditorFixture fixture = marked(mode);
        assertThat(fixture.editor.marks()).containsExactly(xy(101, 101), xy(140, 60));
        for (int click = 1; click <= 3; click++) {
            fixture.click(104, 104);
            assertThat(connections(fixture).equals(connections(marked(mode)))).isEqualTo(click == 3);
            assertThat(fixture.editor.marks()).containsExactly(xy(140, 60));
        }
        IntStream.range(0, 3).forEach(click -> fixture.document.undo());
        assertThat(fixture.editor.marks()).hasSize(2);
    }

    @Test
    void aMarkIsConfirmedWithTheCommandKeyOrWhereNoStrokesMeet() {
        EditorFixture fixture = marked(PointerMode.CROSSINGS);
        fixture.click(140, 60);
        fixture.command = true;
        fixture.click(100, 100);
        assertThat(fixture.editor.marks()).isEmpty();
        assertThat(fixture.curves()).extracting(Curve::spline).containsExactly(DOWN.spline(), UP.spline());
        assertThat(fixture.recorded).containsExactly("Ext.confirmJunction(140, 60);", "Ext.confirmJunction(101, 101);");
    }

    @Test
    void joiningKeepsTheMarksOfBothStrokes() {
        EditorFixture fixture = marked(PointerMode.SELECT);
        fixture.editor.perform(Action.SELECT_ALL);
        fixture.editor.perform(Action.JOIN);
        assertThat(fixture.curves()).hasSize(1);
        assertThat(fixture.editor.marks()).containsExactly(xy(101, 101), xy(140, 60));
    }

    @Test
    void theOtherWayOfAMarkedSharpTurnIsToLiftThePenAtItsTip() {
        Curve vee =
                pen(Curve.of(Spline.fromDPoints(Points.of(2, 60, 20, 100, 100, 140, 20), 1, Knots.UNIFORM, false)), 4);
        EditorFixture fixture = mending(vee.withJunctions(List.of(Junction.of(100, 96, 0.3))));
        fixture.click(100, 96);
        assertThat(connections(fixture))
                .containsExactlyInAnyOrder(Set.of("60 20", "100 100"), Set.of("100 100", "140 20"));
        fixture.click(100, 96);
        assertThat(fixture.curves()).extracting(Curve::spline).containsExactly(vee.spline());
    }

    @Property(tries = 25, seed = "19")
    void everyWayKeepsTheInkAndItsSmoothnessAndARoundRestoresTheCurves(@ForAll long seed) {
        Random random = new Random(seed);
        List<Curve> start = List.of(scribble(random), scribble(random));
        for (Intersection meeting : start
                .get(0)
                .spline()
                .intersections(start.get(1).spline(), 0.01)
                .stream()
                .limit(2)
                .toList()) {
            double[] place = start.get(0).spline().pointAt(meeting.first());
            EditorFixture fixture = mending(start.toArray(Curve[]::new));
            int clicks = 0;
            do {
                fixture.click(place);
                assertThat(fixture.curves()).allMatch(curve -> Shapes.roughness(curve) == 1);
                assertThat(strays(fixture.curves(), start)).isLessThan(3);
                assertThat(strays(start, fixture.curves())).isLessThan(4);
            } while (!fixture.curves().equals(start) && ++clicks < 16);
            assertThat(clicks).isBetween(1, 15);
        }
    }

    private static Curve scribble(Random random) {
        Curve curve = through(random.doubles(10, 20, 280).toArray());
        return curve.withWidths(
                random.doubles(curve.spline().points().size(), 2, 4).toArray());
    }
}
