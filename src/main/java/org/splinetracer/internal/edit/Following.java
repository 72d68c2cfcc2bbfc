package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;

/** The gestures of {@link Mode#FOLLOW} and {@link Mode#FOLLOW_EDGE}. */
final class Following {
    private static final String LABEL = "Follow";

    /** Clicks here are rough at any zoom, and one that just misses an end would leave the gap. In pixels. */
    private static final double END_REACH = 4;

    private final Bench bench;
    private final Pen pen;
    private final Pointer start;
    private final Curve.Role role;
    private final String feature;
    private final Target target;

    Following(Bench bench, Pointer start, Curve.Role role) {
        this.bench = bench;
        this.start = start;
        this.role = role;
        pen = bench.pen;
        feature = role == Curve.Role.STROKE ? "stroke" : "edge";
        Target under = Target.under(start.reaching(END_REACH), bench);
        target = under.kind == Target.Kind.END && !start.command ? under : Target.paper(start);
    }

    Gesture gesture() {
        boolean onEnd = target.kind == Target.Kind.END;
        if (!pen.isDown()) {
            return onEnd
                    ? new Gesture("Click to follow the " + feature + " from this end")
                            .marking(target.place)
                            .onClick(() -> pen.goOnFrom(target.curve, target.side))
                    : new Gesture("Click the " + feature + " where the curve is to start")
                            .onClick(() -> pen.startAt(Click.at(start.place(), false)));
        }
        double[] from = pen.first().map(Click::place).orElseGet(() -> Curves.end(bench.curve(pen.curve()), pen.end()));
        if (Stacked.distance(target.place, from) <= start.reach()) {
            return new Gesture("Click to end the curve").marking(from).onClick(pen::finish);
        }
        Draft guide = Draft.NONE.withGuide(Arrays.asList(from, target.place));
        String ending = !onEnd ? "; Enter ends" : target.curve == pen.curve() ? " and close" : " and join";
        return new Gesture("Click to follow the " + feature + " to here" + ending)
                .showing(() -> onEnd ? guide.withMark(target.place) : guide)
                .onClick(() -> follow(from, onEnd));
    }

    private void follow(double[] from, boolean onEnd) {
        int index = pen.curve();
        Side end = pen.end();
        Optional<Curve> old = pen.isOnCurve() ? Optional.of(bench.curve(index)) : Optional.empty();
        Position plane = bench.host.plane();
        Consumer<Curve> finish = path -> {
            if (pen.isDown() && pen.curve() == index && pen.end() == end) {
                land(path, onEnd);
            }
        };
        bench.start(LABEL, (ink, progress) -> {
            Curve found = InkEdits.followed(ink.get(), from, target.place, role, progress);
            Curve piece = InkEdits.trimmed(found, old.isPresent(), onEnd).withPosition(plane);
            Curve path = old.map(curve -> Curves.joined(curve, end, piece, Side.BEFORE))
                    .orElse(piece);
            return () -> finish.accept(path);
        });
    }

    private void land(Curve path, boolean onEnd) {
        if (!onEnd) {
            pen.advance(LABEL, path);
        } else if (target.curve == pen.curve()) {
            bench.commit(LABEL, Draft.of(target.curve, Curves.closed(path), Selection.ofCurve(target.curve)));
        } else {
            pen.arrive(LABEL, path, target);
        }
    }
}
