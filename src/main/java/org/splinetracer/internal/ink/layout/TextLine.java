package org.splinetracer.internal.ink.layout;

import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.numeric.Statistics;

/** A straight stretch of a printed line of text, and the band of the page that its letters may take up. */
final class TextLine {
    /** As shares of the ascent: how far letters reach below the baseline, and accents above the ascent. */
    private static final double DESCENT = 0.38;

    private static final double HEADROOM = 0.06;

    /** In ascents: the widest gap between two feet on the baseline that the line goes on over. */
    private static final double WIDEST_GAP = 1.8;

    /** Small letters are at least this share as tall as capitals. */
    private static final double X_HEIGHT = 0.62;

    /** The letters by which it was found, from left to right. */
    final List<Glyph> letters;

    private final double skew;
    private final LineFit baseline;
    private double ascent;
    private int left;
    private int right;

    /** The baseline is in the coordinates of the glyphs, which were measured along the skew. */
    TextLine(List<Glyph> letters, LineFit baseline, double skew) {
        this.letters = letters;
        this.baseline = baseline;
        this.skew = skew;
        ascent = Statistics.quantile(letters.stream().mapToDouble(Glyph::height).toArray(), 0.9);
        left = letters.get(0).piece.left();
        right = letters.get(letters.size() - 1).piece.right();
    }

    /** In pixels: how far the letters of one line of this height differ at their tops and bottoms. */
    static double tolerance(double height) {
        return Math.max(1.2, 0.06 * height);
    }

    /** The height of its tall letters. */
    double ascent() {
        return ascent;
    }

    int left() {
        return left;
    }

    int right() {
        return right;
    }

    /** The y of the baseline. */
    double baseline(double x) {
        return baseline.at(x) + skew * x;
    }

    /** The y at which the band begins. */
    double top(double x) {
        return baseline(x) - (1 + HEADROOM) * ascent - 1;
    }

    /** The y at which the band ends. */
    double bottom(double x) {
        return baseline(x) + DESCENT * ascent + 1;
    }

    /** Takes the ascent of the page's usual type, if its own letters may all be small ones of that type. */
    void growTo(double usualAscent) {
        if (ascent < usualAscent && ascent >= X_HEIGHT * usualAscent) {
            ascent = usualAscent;
        }
    }

    /**
     * Goes on at both ends over the letters that the chain did not hold: those that descend, and those that a stroke
     * has joined, which show by their feet on the baseline.
     *
     * @param pieces the page's ink, at the points (left, bottom)
     * @param inked the pixels that hold ink, or did until a rule was erased
     */
    void extend(SpatialIndex<Component> pieces, Mask inked) {
        double gap = WIDEST_GAP * ascent;
        int before;
        do {
            before = right - left;
            left = lastFoot(inked, left, -1);
            right = lastFoot(inked, right - 1, 1) + 1;
            for (int end : new int[] {left, right}) {
                for (Component piece : pieces.within(end, baseline(end), gap + ascent, ascent)) {
                    if (piece.right() >= left - gap && piece.left() <= right + gap && isLetter(piece)) {
                        left = Math.min(left, piece.left());
                        right = Math.max(right, piece.right());
                    }
                }
            }
        } while (right - left > before);
        // The rest of a letter whose foot was the last, and a full stop.
        left = Math.max(0, left - (int) (X_HEIGHT * ascent));
        right = Math.min(inked.width, right + (int) (X_HEIGHT * ascent));
    }

    /** Whether a piece lies in the band, and reaches up as far as one of the line's letters. */
    private boolean isLetter(Component piece) {
        double x = (piece.left() + piece.right()) / 2.0;
        double rise = baseline(x) - piece.top();
        return piece.top() >= top(x) - 1
                && piece.bottom() <= bottom(x) + 1
                && piece.bottom() >= baseline(x) - tolerance(ascent)
                && (rise >= ascent - 1
                        || letters.stream().anyMatch(letter -> Math.abs(letter.height() - rise) <= tolerance(ascent)));
    }

    private int lastFoot(Mask inked, int from, int direction) {
        int last = from;
        for (int x = from; x >= 0 && x < inked.width && Math.abs(x - last) <= WIDEST_GAP * ascent; x += direction) {
            last = hasFoot(inked, x) ? x : last;
        }
        return last;
    }

    /** Whether ink ends on the baseline in a column, and does not go on slantwise below it. */
    private boolean hasFoot(Mask ink, int x) {
        double tolerance = tolerance(ascent);
        for (int y = (int) Math.ceil(baseline(x) - tolerance); y <= baseline(x) + tolerance; y++) {
            boolean clear = ink.holds(x, y - 1);
            for (int dx = -(int) (2 * tolerance); clear && dx <= 2 * tolerance; dx++) {
                clear = !ink.holds(x + dx, y);
            }
            if (clear) {
                return true;
            }
        }
        return false;
    }
}
