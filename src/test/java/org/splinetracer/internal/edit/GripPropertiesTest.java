package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.internal.edit.Shapes.ROUNDING;
import static org.splinetracer.internal.edit.Shapes.apart;
import static org.splinetracer.internal.edit.Shapes.assertAt;
import static org.splinetracer.internal.edit.Shapes.roughness;
import static org.splinetracer.internal.edit.Shapes.xy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Curve.Joint;
import org.splinetracer.internal.numeric.Vectors;

/** What holds for every kind of curve, in every hold. */
@PropertyDefaults(tries = 150)
class GripPropertiesTest {
    private static final String SEED = "6";

    /** A curve, a grip on it and one of its points. */
    private record Case(Random random, Curve curve, Grip grip, int point) {
        static Case of(long seed, Hold hold) {
            Random random = new Random(seed);
            Curve curve = Shapes.random(random);
            Grip grip = hold.grip(curve);
            return new Case(random, curve, grip, random.nextInt(grip.points().size()));
        }

        double[] place() {
            return grip.points().get(point);
        }

        boolean isEnd() {
            return !curve.spline().isClosed()
                    && (point == 0 || point == grip.points().size() - 1);
        }

        boolean isCubic() {
            return curve.spline().degree() == 3;
        }
    }

    @Property(seed = SEED)
    void aDragStartsWithoutAJump(@ForAll long seed, @ForAll Hold hold) {
        Case c = Case.of(seed, hold);
        assertThat(apart(c.grip.moved(Set.of(c.point), xy(1e-4, 0)), c.curve)).isLessThan(2e-3);
        for (Side side : Side.values()) {
            c.grip.handle(c.point, side).ifPresent(tip -> {
                Curve pulled = c.grip.pulled(c.point, side, xy(tip[0], tip[1] + 1e-4));
                assertThat(apart(pulled, c.curve)).isLessThan(2e-3);
            });
        }
    }

    @Property(seed = SEED)
    void aPointFollowsThePointerAndTheOthersStay(@ForAll long seed, @ForAll Hold hold) {
        Case c = Case.of(seed, hold);
        Assume.that(c.curve.spline().degree() <= 3);
        Curve moved = c.grip.moved(Set.of(c.point), xy(7, -12));
        List<double[]> after = hold.grip(moved).points();
        assertThat(after).hasSameSizeAs(c.grip.points());
        for (int i = 0; i < after.size(); i++) {
            assertAt(after.get(i), Stacked.shifted(c.grip.points().get(i), i == c.point ? 1 : 0, xy(7, -12)));
        }
        assertThat(moved.widths().isPresent()).isEqualTo(c.curve.widths().isPresent());
        assertThat(!c.isCubic() || roughness(moved) <= roughness(c.curve)).isTrue();
    }

    @Property(seed = SEED)
    void aHandleGivesTheDirection(@ForAll long seed, @ForAll boolean bezier, @ForAll Side side) {
        Hold hold = bezier ? Hold.BEZIER : Hold.THROUGH_POINTS;
        Case c = Case.of(seed, hold);
        Assume.that(c.grip.handle(c.point, side).isPresent());
        double[] tip = Stacked.shifted(c.grip.handle(c.point, side).orElseThrow(), 1, xy(3, 4));
        Curve pulled = c.grip.pulled(c.point, side, tip);
        Grip after = hold.grip(pulled);
        double[] handle = after.handle(c.point, side).orElseThrow();
        assertAt(after.points().get(c.point), c.place());
        assertAt(Vectors.unit(Stacked.offset(c.place(), handle)), Vectors.unit(Stacked.offset(c.place(), tip)));
        if (bezier) {
            assertAt(handle, tip);
        }
        assertThat(!c.isCubic() || roughness(pulled) <= roughness(c.curve)).isTrue();
    }

    @Property(seed = SEED)
    void insertingKeepsTheShapeAndTheWidths(@ForAll long seed, @ForAll Hold hold) {
        Case c = Case.of(seed, hold);
        Spline spline = c.curve.spline();
        double u = c.random.nextBoolean() ? spline.breaks()[1] : c.random.nextDouble(spline.start(), spline.end());
        Curve finer = c.grip.inserted(u);
        assertThat(hold.grip(finer).points()).hasSize(c.grip.points().size() + 1);
        assertThat(apart(finer, c.curve)).isLessThan(ROUNDING);
        c.curve.widths().ifPresent(pen -> assertThat(
                        finer.widths().orElseThrow().pointAt(u)[0] - pen.pointAt(u)[0])
                .isBetween(-ROUNDING, ROUNDING));
        assertThat(!c.isCubic() || roughness(finer) <= roughness(c.curve)).isTrue();
    }

    @Property(seed = SEED)
    void deletingLeavesOnePointLess(@ForAll long seed, @ForAll Hold hold) {
        Case c = Case.of(seed, hold);
        Assume.that(c.grip.points().size() > 2 && c.curve.spline().degree() <= 3);
        Curve rest = c.grip.deleted(Set.of(c.point)).orElseThrow();
        assertThat(hold.grip(rest).points()).hasSize(c.grip.points().size() - 1);
        assertThat(rest.spline().isClosed()).isEqualTo(c.curve.spline().isClosed());
    }

    @Property(seed = SEED)
    void aCornerIsMadeAndSmoothedAgain(@ForAll long seed, @ForAll Hold hold) {
        Case c = Case.of(seed, hold);
        Assume.that(!c.isEnd() && c.isCubic());
        Curve sharp = c.grip.withJoint(Set.of(c.point), Joint.CORNER);
        Grip atCorner = hold.grip(sharp);
        int point = nearest(atCorner, c.place());
        assertThat(atCorner.isCorner(point)).isTrue();
        assertAt(sharp.spline().pointAt(atCorner.parameter(point)), c.place());
        Grip smooth = hold.grip(atCorner.withJoint(Set.of(point), Joint.C2));
        assertThat(smooth.points()).hasSameSizeAs(c.grip.points());
        assertThat(smooth.isCorner(nearest(smooth, c.place()))).isFalse();
    }

    @Property(seed = SEED)
    void eachBezierJointIsWhatItSaysThroughAnyDrag(@ForAll long seed, @ForAll Joint joint) {
        Case c = Case.of(seed, Hold.BEZIER);
        Assume.that(!c.isEnd() && c.isCubic() && c.curve.spline().dimension() == 2);
        Curve curve = c.grip.withJoint(Set.of(c.point), joint);
        for (int drag = 0; drag < 4; drag++) {
            Grip grip = Hold.BEZIER.grip(curve);
            int point = c.random.nextInt(grip.points().size());
            Side side = c.random.nextBoolean() ? Side.BEFORE : Side.AFTER;
            curve = grip.handle(point, side)
                    .filter(tip -> c.random.nextBoolean())
                    .map(tip -> grip.pulled(point, side, xy(tip[0] + 3, tip[1] - 2)))
                    .orElse(grip.moved(Set.of(point), xy(-4, 5)));
        }
        BezierGrip grip = new BezierGrip(curve);
        assertThat(grip.joint(c.point)).isEqualTo(joint);
        double u = grip.parameter(c.point);
        Spline spline = curve.spline();
        double before = (u > spline.start() ? u : spline.end()) - 1e-11;
        for (int order = 1; order < joint.ordinal(); order++) {
            assertAt(spline.derivativeAt(before, order), spline.derivativeAt(u, order));
        }
        if (joint != Joint.CORNER) {
            assertAt(spline.tangentAt(before), spline.tangentAt(u));
        }
    }

    @Property(seed = SEED)
    void anOpenCurveGoesOnAndCloses(@ForAll long seed, @ForAll Hold hold) {
        Case c = Case.of(seed, hold);
        Curve open = c.curve.spline().isClosed() ? c.grip.opened() : c.curve;
        assertThat(open.spline().isClosed()).isFalse();
        int count = hold.grip(open).points().size();
        Grip longer = hold.grip(hold.grip(open).extended(Click.at(xy(260, 40), false)));
        assertThat(longer.points()).hasSize(count + 1);
        assertAt(longer.points().get(count), 260, 40);
        Curve ring = longer.closed();
        assertThat(ring.spline().isClosed()).isTrue();
        assertThat(hold.grip(ring).points()).hasSize(count + 1);
    }

    @Property(seed = SEED)
    void splittingKeepsTheShapeAndJoiningGivesItBack(@ForAll long seed) {
        Case c = Case.of(seed, Hold.BEZIER);
        Spline spline = c.curve.spline();
        List<Curve> parts = Curves.split(c.curve, spline.start() + 0.37 * (spline.end() - spline.start()));
        assertThat(parts).hasSize(spline.isClosed() ? 1 : 2);
        parts.forEach(part -> assertThat(Shapes.strays(part, c.curve)).isLessThan(ROUNDING));
        Curve whole = spline.isClosed()
                ? Curves.closed(parts.get(0))
                : Curves.joined(parts.get(0), Side.AFTER, parts.get(1), Side.BEFORE);
        assertThat(apart(whole, c.curve)).isLessThan(ROUNDING);
        assertThat(whole.widths().isPresent()).isEqualTo(c.curve.widths().isPresent());
    }

    private static int nearest(Grip grip, double[] place) {
        return grip.points()
                .indexOf(grip.points().stream()
                        .min((a, b) -> Double.compare(Stacked.distance(a, place), Stacked.distance(b, place)))
                        .orElseThrow());
    }
}
