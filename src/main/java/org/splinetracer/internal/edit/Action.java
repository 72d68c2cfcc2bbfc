package org.splinetracer.internal.edit;

import java.util.function.Consumer;
import org.splinetracer.drawing.Curve;

/** What a button or a key does to the selection. */
public enum Action {
    UNDO("Undo", ActionRunner::undo),
    REDO("Redo", ActionRunner::redo),
    SELECT_ALL("Select All", ActionRunner::selectAll),
    DELETE("Delete", ActionRunner::delete),
    CORNER("Corner", runner -> runner.setJoints(Curve.Joint.CORNER)),
    G1("G¹", runner -> runner.setJoints(Curve.Joint.G1)),
    C1("C¹", runner -> runner.setJoints(Curve.Joint.C1)),
    SMOOTH("Smooth", runner -> runner.setJoints(Curve.Joint.C2)),
    SPLIT("Split", ActionRunner::split),
    JOIN("Join", ActionRunner::join),
    MERGE("Merge", ActionRunner::merge),
    OPEN_OR_CLOSE("Open or Close", ActionRunner::openOrClose),
    REVERSE("Reverse", runner -> runner.change(Curve::reversed)),
    EARLIER("Earlier", runner -> runner.reorder(-1)),
    LATER("Later", runner -> runner.reorder(1)),
    STROKE_OR_FILL("Stroke or Fill", ActionRunner::strokeOrFill),
    HOLES("Make Holes", ActionRunner::makeHoles),
    LEVEL("Level", ActionRunner::level),
    RECONNECT("Reconnect", ActionRunner::reconnect),
    SNAP("Snap", ActionRunner::snap),
    SIMPLIFY("Simplify", ActionRunner::simplify);

    /** Its name on a button and in the history. */
    public final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    final Consumer<ActionRunner> operation;

    Action(String label, Consumer<ActionRunner> operation) {
        this.label = label;
        this.operation = operation;
    }
}
