package org.splinetracer.internal.edit;

import java.util.Optional;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.snap.Follow;
import org.splinetracer.internal.snap.SearchImage;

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

    private void follow(double[] place, Optional<Curve> old, boolean onEnd) {
        int index = activeEnd.curve();
        Side end = activeEnd.end();
        Position plane = context.host.plane();
        FollowLeg.Stop from = stop(old.isPresent(), index, place);
        FollowLeg.Stop to = stop(onEnd, hit.curve, hit.place);
        context.start(LABEL, (image, progress) -> {
            FollowLeg leg = new FollowLeg(image.get(), from, to, role, progress);
            MacroCall call = call(from, to, image.get());
            return () -> {
                if (activeEnd.isSet() && activeEnd.curve() == index && activeEnd.end() == end) {
                    Curve longer = commit(leg, from, to, plane);
                    context.host.record(call);
                    context.pathPreview.extended(old, longer, leg.found().doubtfulStretches());
                    leg.found().doubt("The curve").ifPresent(context.host::say);
                }
            };
        });
    }

    private FollowLeg.Stop stop(boolean onCurve, int curve, double[] place) {
        return onCurve
                ? FollowLeg.Stop.atEndOf(context.drawing(), curve, place)
                : FollowLeg.Stop.at(MacroCall.rounded(place));
    }

    private MacroCall call(FollowLeg.Stop from, FollowLeg.Stop to, SearchImage image) {
        double[] first = MacroCall.rounded(from.place);
        double[] last = MacroCall.rounded(to.place);
        String options = (role == Curve.Role.STROKE ? "along=line " : "along=edge ") + MacroCall.optionsOf(image);
        return MacroCall.of(
                "followAndJoin", from.curve + 1, first[0], first[1], to.curve + 1, last[0], last[1], options.trim());
    }

    /** Gives the curve that has the leg. Its new end is the active one, unless the leg stops on a curve. */
    private Curve commit(FollowLeg leg, FollowLeg.Stop from, FollowLeg.Stop to, Position plane) {
        int index = leg.indexIn(context.drawing());
        Drawing next = leg.addedTo(context.drawing(), plane);
        Curve longer = next.curves().get(index);
        if (to.isOnCurve()) {
            activeEnd.clear();
            context.document.edit(LABEL, next, Selection.ofCurve(index));
        } else {
            context.document.edit(LABEL, next, Selection.ofPoint(index, context.endPoint(longer, from.side)));
            activeEnd.continueFrom(index, from.side);
        }
        return longer;
    }
}
