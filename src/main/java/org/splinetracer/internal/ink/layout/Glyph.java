package org.splinetracer.internal.ink.layout;

import org.splinetracer.internal.image.Component;

/** A connected piece of ink that may be a printed letter, measured along the page's skew. */
final class Glyph {
    /** The share of its bounds that a word of bold letters fills. Joined handwriting fills less. */
    private static final double BOLD = 0.4;

    /** So that no line is taken for print by one or two pieces. */
    private static final int MOST_LETTERS = 2;

    /** In its own heights: the least outline of a letter that has a shape of its own. */
    private static final double SHAPELY = 3.2;

    /** The share of its bounds that a round dot fills. */
    private static final double SOLID = Math.PI / 4;

    final Component piece;

    /** The middle of its columns. */
    final double x;

    /** The least and the greatest of y - skew x over its pixels' edges, which are level along a line of text. */
    final double top;

    final double bottom;

    Glyph(Component piece, double skew) {
        this.piece = piece;
        x = (piece.left() + piece.right()) / 2.0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int run = 0; run < piece.runCount(); run++) {
            double level = piece.runY(run) - skew * (piece.runStart(run) + piece.runEnd(run)) / 2;
            least = Math.min(least, level);
            most = Math.max(most, level + 1);
        }
        top = least;
        bottom = most;
    }

    double height() {
        return bottom - top;
    }

    /** The number of letters that it counts for. Bold letters run together into a wide piece that fills its bounds. */
    int letterCount() {
        boolean dense = piece.area() >= BOLD * width() * height();
        return dense ? (int) Math.max(1, Math.min(MOST_LETTERS, width() / height())) : 1;
    }

    /** Whether it is more than a dot or a bar, which a scrap of any stroke may look like. */
    boolean isShapely() {
        return piece.perimeter() >= SHAPELY * height() && piece.area() < SOLID * width() * height();
    }

    int width() {
        return piece.right() - piece.left();
    }
}
