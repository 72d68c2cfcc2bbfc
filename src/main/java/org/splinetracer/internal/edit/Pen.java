package org.splinetracer.internal.edit;

import java.util.Collections;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;

/** Where the next click goes on from: nowhere, a first point that is no curve yet, or an end of a curve. */
final class Pen {
    private final Bench bench;
    private @Nullable Click first;
    private Position plane = Position.NONE;
    private int curve = -1;
    private Side end = Side.AFTER;

    Pen(Bench bench) {
        this.bench = bench;
    }

    void lift() {
        first = null;
        curve = -1;
    }

    /** The whole curve stays selected, so that Delete and the arrow keys mean it, not its last point. */
    void finish() {
        lift();
        bench.document.select(bench.selection().withoutPoints());
    }

    void startAt(Click click) {
        lift();
        first = click;
        plane = bench.host.plane();
        bench.document.select(Selection.NONE);
    }

    void goOnFrom(int index, Side side) {
        lift();
        curve = index;
        end = side;
        bench.document.select(atEnd(index, bench.curve(index)));
    }

    /** The selection of the point that the pen would stand on, on a curve that is to have this index. */
    Selection atEnd(int index, Curve shape) {
        return Selection.ofPoint(index, bench.endPoint(shape, end()));
    }

    Optional<Click> first() {
        if (!bench.host.shows(plane) || !bench.document.selection().isEmpty()) {
            first = null;
        }
        return Optional.ofNullable(first);
    }

    /** Whether it stands on a curve. It leaves one that has been closed or is no longer the selection, as by undo. */
    boolean isOnCurve() {
        boolean valid = bench.selection().curves().equals(Collections.singleton(curve))
                && !bench.curve(curve).spline().isClosed();
        curve = valid ? curve : -1;
        return valid;
    }

    boolean isDown() {
        return isOnCurve() || first().isPresent();
    }

    /** The index of the curve that it stands on, or that the next click makes. */
    int curve() {
        return curve >= 0 ? curve : bench.count();
    }

    Side end() {
        return curve >= 0 ? end : Side.AFTER;
    }

    /** The edit of a curve's last point, made to work on the pen's end. */
    UnaryOperator<Curve> onItsEnd(UnaryOperator<Curve> edit) {
        Side side = end;
        return shape -> Curves.toward(edit.apply(Curves.toward(shape, side)), side);
    }

    /** Makes the edit, and stands on the curve that it gave. */
    void advance(String label, Curve shape) {
        int index = curve();
        Side side = end();
        bench.commit(label, Draft.of(index, shape, atEnd(index, shape)));
        goOnFrom(index, side);
    }

    /** Makes one curve of a path that ends at the pen's side of it and of the curve that it has reached. */
    void arrive(String label, Curve path, Target other) {
        int own = curve();
        Curve both = isOnCurve()
                ? Curves.joined(path, end, bench.curve(other.curve), other.side)
                : Curves.joined(bench.curve(other.curve), other.side, path, Side.AFTER);
        lift();
        bench.document.edit(
                label,
                Edits.merged(bench.drawing(), own, other.curve, both),
                Selection.ofCurve(Math.min(own, other.curve)));
    }
}
