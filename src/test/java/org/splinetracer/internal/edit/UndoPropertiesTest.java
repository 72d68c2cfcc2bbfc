package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;

/** A monkey at the editor: it aims at points, handles and curves, so that most of what it does is an edit. */
class UndoPropertiesTest {
    private static final int STEPS = 60;

    @Property(tries = 60, seed = "6")
    void anySequenceOfEditsUndoesToTheStartAndRedoesToTheEnd(@ForAll long seed) {
        Random random = new Random(seed);
        EditorFixture fixture = new EditorFixture(Shapes.random(random), Shapes.random(random), Shapes.random(random));
        List<Drawing> states = new ArrayList<>(List.of(fixture.document.drawing()));
        boolean nudging = false;
        for (int step = 0; step < STEPS; step++) {
            boolean nudge = !nudging && random.nextInt(15) == 0;
            if (nudge) {
                fixture.editor.nudge(1, -10);
            } else {
                act(fixture, random);
            }
            nudging = note(states, fixture) ? nudge : nudging;
            fixture.curves().forEach(UndoPropertiesTest::assertSound);
        }
        assertThat(states).hasSizeGreaterThan(2);
        for (int back = states.size() - 2; back >= 0; back--) {
            assertThat(fixture.document.undo()).isPresent();
            assertThat(fixture.document.drawing()).isEqualTo(states.get(back));
            fixture.hintAt(150, 100);
        }
        assertThat(fixture.document.undo()).isEmpty();
        for (Drawing state : states.subList(1, states.size())) {
            assertThat(fixture.document.redo()).isPresent();
            assertThat(fixture.document.drawing()).isEqualTo(state);
        }
        assertThat(fixture.document.redo()).isEmpty();
    }

    /** Adds the present drawing if it is a new one, and says whether it was. */
    private static boolean note(List<Drawing> states, EditorFixture fixture) {
        return !fixture.document.drawing().equals(states.get(states.size() - 1))
                && states.add(fixture.document.drawing());
    }

    private static void assertSound(Curve curve) {
        Spline spline = curve.spline();
        assertThat(Spline.of(spline.degree(), spline.knots(), spline.points(), spline.isClosed()))
                .isEqualTo(spline);
        assertThat(spline.points().toArray()).doesNotContain(Double.NaN, Double.POSITIVE_INFINITY);
    }

    private static void act(EditorFixture fixture, Random random) {
        fixture.shift = random.nextInt(5) == 0;
        fixture.command = random.nextInt(12) == 0;
        double[] from = place(fixture, random);
        double[] to = place(fixture, random);
        switch (random.nextInt(12)) {
            case 0 ->
                fixture.editor.configure(
                        pick(random, Representation.values()),
                        random.nextBoolean() ? PointerMode.DRAW : pick(random, PointerMode.values()),
                        2 + random.nextInt(2),
                        2);
            case 1 -> fixture.editor.finish();
            case 2, 3 -> fixture.drag(from[0], from[1], from[0] + 9, from[1] - 14, to[0], to[1]);
            case 4, 5, 6 -> {
                Action action = pick(random, Action.values());
                fixture.editor.perform(action == Action.UNDO || action == Action.REDO ? Action.SPLIT : action);
            }
            default -> fixture.click(from[0], from[1]);
        }
    }

    private static double[] place(EditorFixture fixture, Random random) {
        int kind = random.nextInt(8);
        if (fixture.curves().isEmpty() || kind < 2) {
            double x = random.nextInt(20, 300);
            return Shapes.xy(x, kind == 0 ? EditorFixture.arch(x) : random.nextInt(200));
        }
        Selection selection = fixture.editor.selection();
        Curve curve = fixture.curve(
                selection.isEmpty() || random.nextInt(4) == 0
                        ? random.nextInt(fixture.curves().size())
                        : selection.curves().first());
        EditableCurve editable = fixture.editor.editable(curve);
        int point = kind == 2 ? 0 : random.nextInt(editable.points().size());
        return switch (kind) {
            case 3 ->
                curve.spline()
                        .pointAt(random.nextDouble(
                                curve.spline().start(), curve.spline().end()));
            case 4 ->
                editable.handle(point, pick(random, Side.values()))
                        .orElse(editable.points().get(point));
            default -> editable.points().get(point);
        };
    }

    private static <T> T pick(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }
}
