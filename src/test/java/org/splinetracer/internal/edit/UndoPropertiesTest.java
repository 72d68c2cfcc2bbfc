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
        Desk desk = new Desk(Shapes.random(random), Shapes.random(random), Shapes.random(random));
        List<Drawing> states = new ArrayList<>(List.of(desk.document.drawing()));
        boolean nudging = false;
        for (int step = 0; step < STEPS; step++) {
            boolean nudge = !nudging && random.nextInt(15) == 0;
            if (nudge) {
                desk.editor.nudge(1, -10);
            } else {
                act(desk, random);
            }
            nudging = note(states, desk) ? nudge : nudging;
            desk.curves().forEach(UndoPropertiesTest::assertSound);
        }
        assertThat(states).hasSizeGreaterThan(2);
        for (int back = states.size() - 2; back >= 0; back--) {
            assertThat(desk.document.undo()).isPresent();
            assertThat(desk.document.drawing()).isEqualTo(states.get(back));
            desk.hintAt(150, 100);
        }
        assertThat(desk.document.undo()).isEmpty();
        for (Drawing state : states.subList(1, states.size())) {
            assertThat(desk.document.redo()).isPresent();
            assertThat(desk.document.drawing()).isEqualTo(state);
        }
        assertThat(desk.document.redo()).isEmpty();
    }

    /** Adds the present drawing if it is a new one, and says whether it was. */
    private static boolean note(List<Drawing> states, Desk desk) {
        return !desk.document.drawing().equals(states.get(states.size() - 1)) && states.add(desk.document.drawing());
    }

    private static void assertSound(Curve curve) {
        Spline spline = curve.spline();
        assertThat(Spline.of(spline.degree(), spline.knots(), spline.points(), spline.isClosed()))
                .isEqualTo(spline);
        assertThat(spline.points().toArray()).doesNotContain(Double.NaN, Double.POSITIVE_INFINITY);
    }

    private static void act(Desk desk, Random random) {
        desk.shift = random.nextInt(5) == 0;
        desk.command = random.nextInt(12) == 0;
        double[] from = place(desk, random);
        double[] to = place(desk, random);
        switch (random.nextInt(12)) {
            case 0 ->
                desk.editor.configure(
                        pick(random, Hold.values()),
                        random.nextBoolean() ? Mode.DRAW : pick(random, Mode.values()),
                        2 + random.nextInt(2),
                        2);
            case 1 -> desk.editor.finish();
            case 2, 3 -> desk.drag(from[0], from[1], from[0] + 9, from[1] - 14, to[0], to[1]);
            case 4, 5, 6 -> {
                Action action = pick(random, Action.values());
                desk.editor.perform(action == Action.UNDO || action == Action.REDO ? Action.SPLIT : action);
            }
            default -> desk.click(from[0], from[1]);
        }
    }

    private static double[] place(Desk desk, Random random) {
        int kind = random.nextInt(8);
        if (desk.curves().isEmpty() || kind < 2) {
            double x = random.nextInt(20, 300);
            return Shapes.xy(x, kind == 0 ? Desk.arch(x) : random.nextInt(200));
        }
        Selection selection = desk.editor.selection();
        Curve curve = desk.curve(
                selection.isEmpty() || random.nextInt(4) == 0
                        ? random.nextInt(desk.curves().size())
                        : selection.curves().first());
        Grip grip = desk.editor.grip(curve);
        int point = kind == 2 ? 0 : random.nextInt(grip.points().size());
        return switch (kind) {
            case 3 ->
                curve.spline()
                        .pointAt(random.nextDouble(
                                curve.spline().start(), curve.spline().end()));
            case 4 ->
                grip.handle(point, pick(random, Side.values()))
                        .orElse(grip.points().get(point));
            default -> grip.points().get(point);
        };
    }

    private static <T> T pick(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }
}
