package org.splinetracer.internal.edit;

/** What a button or a key does to the selection. */
public enum Action {
    UNDO("Undo"),
    REDO("Redo"),
    SELECT_ALL("All"),
    DELETE("Delete"),
    CORNER("Corner"),
    G1("G¹"),
    C1("C¹"),
    SMOOTH("Smooth"),
    SPLIT("Split"),
    JOIN("Join"),
    OPEN_OR_CLOSE("Open/Close"),
    REVERSE("Reverse"),
    EARLIER("Earlier"),
    LATER("Later"),
    STROKE_OR_FILL("Stroke/Fill"),
    HOLES("Holes"),
    SNAP("Snap"),
    SIMPLIFY("Simplify");

    private final String label;

    Action(String label) {
        this.label = label;
    }

    /** Its name on a button and in the history. */
    public String label() {
        return label;
    }
}
