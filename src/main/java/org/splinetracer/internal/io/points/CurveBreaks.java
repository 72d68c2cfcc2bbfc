package org.splinetracer.internal.io.points;

import java.util.ArrayList;
import java.util.List;

/** Watches a table in which no column names the curves, for gnuplot's blocks and for signs that it holds several curves. */
final class CurveBreaks {
    private final TableLayout layout;
    private final int identifier;
    private long points;
    private int blocks = 1;
    private long blankLines;
    private long singleBlanks;
    private long firstSingleBlank;
    private String lastIdentifier = "";
    private long runs;

    CurveBreaks(TableLayout layout) {
        this.layout = layout;
        identifier = layout.unusedIdentifier();
    }

    /** Records any row. Comments may stand among the blank lines between two blocks. */
    void pass(TableRow row) {
        blankLines = Math.max(blankLines, row.blankLinesAbove());
    }

    /** Records a point, and gives the number of its block, from 1. */
    int blockOf(TableRow point) {
        if (points++ > 0 && layout.hasBlocks()) {
            blocks += blankLines > 1 ? 1 : 0;
            firstSingleBlank = blankLines == 1 && singleBlanks++ == 0 ? point.line() : firstSingleBlank;
        }
        blankLines = 0;
        runs += point.cell(identifier).equals(lastIdentifier) ? 0 : 1;
        lastIdentifier = point.cell(identifier);
        return blocks;
    }

    /** Whether blank lines stand between all the points, and so separate nothing. */
    boolean isDoubleSpaced() {
        return blocks > 1 && blocks == points;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (singleBlanks > 0 && singleBlanks + blocks < points) {
            notes.add("A single blank line, as above line " + firstSingleBlank + ", starts no new curve; two do.");
        }
        if (runs > 1 && 2 * runs <= points) {
            notes.add("All the rows were joined into one curve. If the column \"" + layout.headingAt(identifier)
                    + "\" tells curves apart, name it curve.");
        }
        return notes;
    }
}
