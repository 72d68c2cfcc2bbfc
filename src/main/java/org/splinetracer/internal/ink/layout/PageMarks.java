package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.PenWidth;
import org.splinetracer.internal.numeric.Statistics;

/**
 * The input of the search for signatures: the marks that are left of a page when its print is gone, and where the
 * letters were. Lengths are measured in units of the print's height, so that the resolution does not matter.
 */
public final class PageMarks {
    /** Without print, the unit is this share of the page's longer side, as it is on a typed letter. */
    private static final double USUAL_UNIT = 1 / 110.0;

    /** The print's height is known from this many letters. */
    private static final int FEWEST_LETTERS = 12;

    /** If the image is only a part of a page, it is this many pen widths. */
    private static final double UNIT_IN_PENS = 5;

    /** In units: a piece that is smaller both ways is dust. */
    private static final double DUST = 0.25;

    final Window window;

    /** In pixels: the height of the tall printed letters. */
    final double unit;

    /** In pixels: the width of the printed letters' strokes. */
    final double printPen;

    final List<Mark> marks = new ArrayList<>();
    final SpatialIndex<Mark> markIndex;
    final SpatialIndex<Component> letterIndex;

    /** The rows of the letters' tops, in order. */
    private final int[] letterTops;

    /** Measures the pieces of ink that are left on a page, from which some letters were erased. */
    PageMarks(Window page, List<Component> pieces, List<Component> letters) {
        window = page;
        boolean printed = letters.size() >= FEWEST_LETTERS;
        unit = printed
                ? Statistics.quantile(
                        letters.stream()
                                .mapToDouble(letter -> letter.bottom() - letter.top())
                                .toArray(),
                        0.85)
                : Math.max(
                        USUAL_UNIT * Math.max(page.width(), page.height()),
                        UNIT_IN_PENS * Math.min(Math.min(page.width(), page.height()) / 40.0, PenWidth.of(pieces)));
        printPen = printed
                ? Statistics.median(
                        letters.stream().mapToDouble(Component::width).toArray())
                : unit / 6;
        letterTops = letters.stream().mapToInt(Component::top).sorted().toArray();
        letterIndex = new SpatialIndex<>(4 * unit);
        letters.forEach(letter -> letterIndex.add(
                letter, (letter.left() + letter.right()) / 2.0, (letter.top() + letter.bottom()) / 2.0));
        markIndex = new SpatialIndex<>(4 * unit);
        Mask ink = Mask.of(page.width(), page.height(), pieces);
        for (Component piece : pieces) {
            if (Math.max(piece.right() - piece.left(), piece.bottom() - piece.top()) >= DUST * unit) {
                Mark mark = new Mark(this, piece, ink);
                marks.add(mark);
                markIndex.add(mark, mark.x, mark.y);
            }
        }
    }

    boolean isPrinted() {
        return letterTops.length >= FEWEST_LETTERS;
    }

    int letterCount() {
        return letterTops.length;
    }

    /** The number of letters that begin above a row. */
    int lettersAbove(int y) {
        int found = Arrays.binarySearch(letterTops, y);
        return found < 0 ? -found - 1 : found;
    }

    /** In units: the distance of a window from the nearest border of the page. */
    double margin(Window bounds) {
        int right = window.width() - bounds.left() - bounds.width();
        int bottom = window.height() - bounds.top() - bounds.height();
        return Math.min(Math.min(bounds.left(), right), Math.min(bounds.top(), bottom)) / unit;
    }
}
