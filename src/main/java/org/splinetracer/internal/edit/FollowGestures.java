package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;

/** The gestures of {@link PointerMode#FOLLOW} and {@link PointerMode#FOLLOW_EDGE}. */
final class FollowGestures {
    private static final String LABEL = "Follow";

    /** The least reach for an end, in pixels of the image. These clicks are rough, and a miss would leave a gap. */
    private static final double END_REACH = 4;

    private final EditContext context;
    private final ActiveEnd activeEnd;
    private final Pointer start;
    private final Curve.Role role;
    private final String feature;
    private final Hit hit;

    FollowGestures(EditContext context, Pointer start, Curve.Role role) {
        this.context = context;
        this.start = start;
        this.role = role;
        activeEnd = context.activeEnd;
        feature = role == Curve.Role.STROKE ? "stroke" : "edge";
        Hit under = Hit.under(start.reaching(END_REACH), context);
        hit = under.kind == Hit.Kind.END && !start.command ? under : Hit.nothing(start);
    }

    Gesture gesture() {
        boolean onEnd = hit.kind == Hit.Kind.END;
        if (!activeEnd.isSet()) {
            return onEnd
                    ? new Gesture("Click to follow the " + feature + " from this end")
                            .marking(hit.place)
                            .onClick(() -> activeEnd.continueFrom(hit.curve, hit.side))
                    : new Gesture("Click the " + feature + " where the curve is to start")
                            .onClick(() -> activeEnd.startAt(Click.at(start.place(), false)));
        }
        double[] from = activeEnd
                .first()
                .map(Click::place)
                .orElseGet(() -> CurveEdits.end(context.curve(activeEnd.curve()), activeEnd.end()));
        if (Planar.distance(hit.place, from) <= start.reach()) {
            return new Gesture("Click to end the curve").marking(from).onClick(activeEnd::finish);
        }
        Draft guide = Draft.NONE.withGuide(Arrays.asList(from, hit.place));
        String ending = !onEnd ? "; Enter ends" : hit.curve == activeEnd.curve() ? " and close" : " and join";
        return new Gesture("Click to follow the " + feature + " to here" + ending)
                .showing(() -> onEnd ? guide.withMark(hit.place) : guide)
                .onClick(() -> follow(from, onEnd));
    }

    private void follow(double[] from, boolean onEnd) {
        int index = activeEnd.curve();
        Side end = activeEnd.end();
        Optional<Curve> old = activeEnd.isOnCurve() ? Optional.of(context.curve(index)) : Optional.empty();
        Position plane = context.host.plane();
        Consumer<Curve> finish = path -> {
            if (activeEnd.isSet() && activeEnd.curve() == index && activeEnd.end() == end) {
                commit(path, onEnd);
            }
        };
        context.start(LABEL, (ink, progress) -> {
            Curve found = InkEdits.followed(ink.get(), from, hit.place, role, progress);
            Curve piece = InkEdits.trimmed(found, old.isPresent(), onEnd).withPosition(plane);
            Curve path = old.map(curve -> CurveEdits.joined(curve, end, piece, Side.BEFORE))
                    .orElse(piece);
            return () -> finish.accept(path);
        });
    }

    private void commit(Curve path, boolean onEnd) {
        if (!onEnd) {
            activeEnd.advance(LABEL, path);
        } else if (hit.curve == activeEnd.curve()) {
            context.commit(LABEL, Draft.of(hit.curve, CurveEdits.closed(path), Selection.ofCurve(hit.curve)));
        } else {
            activeEnd.joinTo(LABEL, path, hit);
        }
    }
}
