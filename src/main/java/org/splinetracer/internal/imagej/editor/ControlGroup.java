package org.splinetracer.internal.imagej.editor;

/** The controls that stand together: in a row of the panel, between two lines of the menu, and under a heading of the help. */
enum ControlGroup {
    COMMANDS("Commands"),
    HISTORY("History"),
    TOOLS("Tools"),
    REPRESENTATION("Edit by"),
    /** Only in the menu, and on a key. */
    CROSSING("At a crossing"),
    POINTS("Points"),
    CURVES("Curves"),
    FINISH("Finish"),
    ORDER("Order"),
    VIEWS("Show"),
    SHAPES("Shapes"),
    IMAGEJ("ImageJ");

    final String title;

    ControlGroup(String title) {
        this.title = title;
    }
}
