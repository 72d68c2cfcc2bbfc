package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.snap.Follow;
import org.splinetracer.options.FitOptions;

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
        feature = Follow.noun(role);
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
        Optional<Curve> old = activeEnd.isOnCurve() ? Optional.of(context.curve(activeEnd.curve())) : Optional.empty();
        if (Planar.distance(hit.place, from) <= start.reach()) {
            return new Gesture("Click to end the curve")
                    .showing(() -> Draft.NONE.withMark(from).withDoubtful(context.pathPreview.doubtsOf(old)))
                    .onClick(activeEnd::finish);
        }
        String ending = !onEnd ? "; Enter ends" : hit.curve == activeEnd.curve() ? " and close" : " and join";
        return new Gesture("Click to follow the " + feature + " to here" + ending)
                .showing(() -> {
                    Draft path = context.pathPreview.between(from, hit.place, role, old);
                    return onEnd ? path.withMark(hit.place) : path;
                })
                .onClick(() -> follow(from, old, onEnd));
    }

    private void follow(double[] from, Optional<Curve> old, boolean onEnd) {
        int index = activeEnd.curve();
        Side end = activeEnd.end();
        Position plane = context.host.plane();
        context.start(LABEL, (image, progress) -> {
            Follow found =
                    Follow.through(image.get(), Arrays.asList(from, hit.place), role, FitOptions.defaults(), progress);
            Curve piece =
                    CurveEdits.trimmed(found.curve(), old.isPresent(), onEnd).withPosition(plane);
            Curve path = old.map(curve -> CurveEdits.joined(curve, end, piece, Side.BEFORE))
                    .orElse(piece);
            return () -> {
                if (activeEnd.isSet() && activeEnd.curve() == index && activeEnd.end() == end) {
                    commit(path, onEnd);
                    context.pathPreview.extended(old, path, found.doubtfulStretches());
                    found.doubt("The curve").ifPresent(context.host::say);
                }
            };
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
