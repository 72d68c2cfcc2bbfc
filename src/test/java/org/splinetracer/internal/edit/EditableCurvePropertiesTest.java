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
class EditableCurvePropertiesTest {
    private static final String SEED = "6";

    /** A curve, its editable form and one of its points. */
    private record Case(Random random, Curve curve, EditableCurve editable, int point) {
        static Case of(long seed, Representation representation) {
            Random random = new Random(seed);
            Curve curve = Shapes.random(random);
            EditableCurve editable = representation.editable(curve);
            return new Case(
                    random, curve, editable, random.nextInt(editable.points().size()));
        }

        double[] place() {
            return editable.points().get(point);
        }

        boolean isEnd() {
            return !curve.spline().isClosed()
                    && (point == 0 || point == editable.points().size() - 1);
        }

        boolean isCubic() {
            return curve.spline().degree() == 3;
        }
    }

    @Property(seed = SEED)
    void aDragStartsWithoutAJump(@ForAll long seed, @ForAll Representation representation) {
        Case c = Case.of(seed, representation);
        assertThat(apart(c.editable.moved(Set.of(c.point), xy(1e-4, 0)), c.curve))
                .isLessThan(2e-3);
        for (Side side : Side.values()) {
            c.editable.handle(c.point, side).ifPresent(tip -> {
                Curve pulled = c.editable.pulled(c.point, side, xy(tip[0], tip[1] + 1e-4));
                assertThat(apart(pulled, c.curve)).isLessThan(2e-3);
            });
        }
    }

    @Property(seed = SEED)
    void aPointFollowsThePointerAndTheOthersStay(@ForAll long seed, @ForAll Representation representation) {
        Case c = Case.of(seed, representation);
        Assume.that(c.curve.spline().degree() <= 3);
        Curve moved = c.editable.moved(Set.of(c.point), xy(7, -12));
        List<double[]> after = representation.editable(moved).points();
        assertThat(after).hasSameSizeAs(c.editable.points());
        for (int i = 0; i < after.size(); i++) {
            assertAt(after.get(i), Planar.shifted(c.editable.points().get(i), i == c.point ? 1 : 0, xy(7, -12)));
        }
        assertThat(moved.widths().isPresent()).isEqualTo(c.curve.widths().isPresent());
        assertThat(!c.isCubic() || roughness(moved) <= roughness(c.curve)).isTrue();
    }

    @Property(seed = SEED)
    void aHandleGivesTheDirection(@ForAll long seed, @ForAll boolean bezier, @ForAll Side side) {
        Representation representation = bezier ? Representation.BEZIER : Representation.THROUGH_POINTS;
        Case c = Case.of(seed, representation);
        Assume.that(c.editable.handle(c.point, side).isPresent());
        double[] tip = Planar.shifted(c.editable.handle(c.point, side).orElseThrow(), 1, xy(3, 4));
        Curve pulled = c.editable.pulled(c.point, side, tip);
        EditableCurve after = representation.editable(pulled);
        double[] handle = after.handle(c.point, side).orElseThrow();
        assertAt(after.points().get(c.point), c.place());
        assertAt(Vectors.unit(Planar.offset(c.place(), handle)), Vectors.unit(Planar.offset(c.place(), tip)));
        if (bezier) {
            assertAt(handle, tip);
        }
        assertThat(!c.isCubic() || roughness(pulled) <= roughness(c.curve)).isTrue();
    }

    @Property(seed = SEED)
    void insertingKeepsTheShapeAndTheWidths(@ForAll long seed, @ForAll Representation representation) {
        Case c = Case.of(seed, representation);
        Spline spline = c.curve.spline();
        double u = c.random.nextBoolean() ? spline.breaks()[1] : c.random.nextDouble(spline.start(), spline.end());
        Curve finer = c.editable.inserted(u);
        assertThat(representation.editable(finer).points())
                .hasSize(c.editable.points().size() + 1);
        assertThat(apart(finer, c.curve)).isLessThan(ROUNDING);
        c.curve.widths().ifPresent(pen -> assertThat(
                        finer.widths().orElseThrow().pointAt(u)[0] - pen.pointAt(u)[0])
                .isBetween(-ROUNDING, ROUNDING));
        assertThat(!c.isCubic() || roughness(finer) <= roughness(c.curve)).isTrue();
    }

    @Property(seed = SEED)
    void deletingLeavesOnePointLess(@ForAll long seed, @ForAll Representation representation) {
        Case c = Case.of(seed, representation);
        Assume.that(c.editable.points().size() > 2 && c.curve.spline().degree() <= 3);
        Curve rest = c.editable.deleted(Set.of(c.point)).orElseThrow();
        assertThat(representation.editable(rest).points())
                .hasSize(c.editable.points().size() - 1);
        assertThat(rest.spline().isClosed()).isEqualTo(c.curve.spline().isClosed());
    }

    @Property(seed = SEED)
    void aCornerIsMadeAndSmoothedAgain(@ForAll long seed, @ForAll Representation representation) {
        Case c = Case.of(seed, representation);
        Assume.that(!c.isEnd() && c.isCubic());
        Curve sharp = c.editable.withJoint(Set.of(c.point), Joint.CORNER);
        EditableCurve atCorner = representation.editable(sharp);
        int point = nearest(atCorner, c.place());
        assertThat(atCorner.isCorner(point)).isTrue();
        assertAt(sharp.spline().pointAt(atCorner.parameter(point)), c.place());
        EditableCurve smooth = representation.editable(atCorner.withJoint(Set.of(point), Joint.C2));
        assertThat(smooth.points()).hasSameSizeAs(c.editable.points());
        assertThat(smooth.isCorner(nearest(smooth, c.place()))).isFalse();
    }

    @Property(seed = SEED)
    void eachBezierJointIsWhatItSaysThroughAnyDrag(@ForAll long seed, @ForAll Joint joint) {
        Case c = Case.of(seed, Representation.BEZIER);
        Assume.that(!c.isEnd() && c.isCubic() && c.curve.spline().dimension() == 2);
        Curve curve = c.editable.withJoint(Set.of(c.point), joint);
        for (int drag = 0; drag < 4; drag++) {
            EditableCurve editable = Representation.BEZIER.editable(curve);
            int point = c.random.nextInt(editable.points().size());
            Side side = c.random.nextBoolean() ? Side.BEFORE : Side.AFTER;
            curve = editable.handle(point, side)
                    .filter(tip -> c.random.nextBoolean())
                    .map(tip -> editable.pulled(point, side, xy(tip[0] + 3, tip[1] - 2)))
                    .orElse(editable.moved(Set.of(point), xy(-4, 5)));
        }
        EditableBezier editable = new EditableBezier(curve);
        assertThat(editable.joint(c.point)).isEqualTo(joint);
        double u = editable.parameter(c.point);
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
    void anOpenCurveGoesOnAndCloses(@ForAll long seed, @ForAll Representation representation) {
        Case c = Case.of(seed, representation);
        Curve open = c.curve.spline().isClosed() ? c.editable.opened() : c.curve;
        assertThat(open.spline().isClosed()).isFalse();
        int count = representation.editable(open).points().size();
        EditableCurve longer =
                representation.editable(representation.editable(open).extended(Click.at(xy(260, 40), false)));
        assertThat(longer.points()).hasSize(count + 1);
        assertAt(longer.points().get(count), 260, 40);
        Curve ring = longer.closed();
        assertThat(ring.spline().isClosed()).isTrue();
        assertThat(representation.editable(ring).points()).hasSize(count + 1);
    }

    @Property(seed = SEED)
    void splittingKeepsTheShapeAndJoiningGivesItBack(@ForAll long seed) {
        Case c = Case.of(seed, Representation.BEZIER);
        Spline spline = c.curve.spline();
        List<Curve> parts = CurveEdits.split(c.curve, spline.start() + 0.37 * (spline.end() - spline.start()));
        assertThat(parts).hasSize(spline.isClosed() ? 1 : 2);
        parts.forEach(part -> assertThat(Shapes.strays(part, c.curve)).isLessThan(ROUNDING));
        Curve whole = spline.isClosed()
                ? CurveEdits.closed(parts.get(0))
                : CurveEdits.joined(parts.get(0), Side.AFTER, parts.get(1), Side.BEFORE);
        assertThat(apart(whole, c.curve)).isLessThan(ROUNDING);
        assertThat(whole.widths().isPresent()).isEqualTo(c.curve.widths().isPresent());
    }

    private static int nearest(EditableCurve editable, double[] place) {
        return editable.points()
                .indexOf(editable.points().stream()
                        .min((a, b) -> Double.compare(Planar.distance(a, place), Planar.distance(b, place)))
                        .orElseThrow());
    }
}
