package org.splinetracer.internal.ink.layout;

import java.util.Arrays;
import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.numeric.Statistics;

/** The letters of the lines that are surely print, by which shorter lines of the same page are recognised. */
final class Typeface {
    /** A height belongs to the typeface if this share of the letters have it, within a pixel. */
    private static final double COMMON = 0.05;

    /** Two prints of a letter differ by this many pixels along their outline, or by this share of their area. */
    private static final double SAME_OUTLINE = 0.35;

    private static final double SAME_AREA = 0.28;

    /** The most letters of a like size that a piece is compared with. */
    private static final int MOST_COMPARED = 100;

    private final double[] heights;

    /** The letters, at the points (width, height). */
    private final SpatialIndex<Component> bySize = new SpatialIndex<>(2);

    Typeface(List<TextLine> lines) {
        heights = lines.stream()
                .flatMap(line -> line.letters.stream())
                .mapToDouble(Glyph::height)
                .sorted()
                .toArray();
        lines.forEach(
                line -> line.letters.forEach(letter -> bySize.add(letter.piece, letter.width(), letter.height())));
    }

    /** The height of the tall letters, if there are any letters. */
    double ascent() {
        return Statistics.quantile(heights, 0.9);
    }

    /** Whether many letters are as tall as a piece. */
    boolean hasHeightOf(Glyph glyph) {
        return Arrays.stream(heights)
                        .filter(height -> Math.abs(height - glyph.height()) <= 1)
                        .count()
                > COMMON * heights.length;
    }

    /** Whether another letter has the shape of a piece. */
    boolean hasShapeOf(Glyph glyph) {
        double most = Math.max(SAME_OUTLINE * glyph.piece.perimeter(), SAME_AREA * glyph.piece.area());
        return glyph.isShapely()
                && bySize.within(glyph.width(), glyph.height(), 1, 1.5).stream()
                        .filter(letter ->
                                !letter.equals(glyph.piece) && Math.abs(letter.area() - glyph.piece.area()) <= most)
                        .limit(MOST_COMPARED)
                        .anyMatch(letter -> difference(glyph.piece, letter) <= most);
    }

    /** The area that only one of two pieces covers, the least with any corner of their bounds laid together. */
    private static int difference(Component one, Component other) {
        int best = 0;
        for (int corner = 0; corner < 4; corner++) {
            int dx = corner % 2 == 0 ? other.left() - one.left() : other.right() - one.right();
            int dy = corner < 2 ? other.top() - one.top() : other.bottom() - one.bottom();
            int common = 0;
            for (int run = 0; run < one.runCount(); run++) {
                for (int x = one.runStart(run); x < one.runEnd(run); x++) {
                    common += other.runAt(x + dx, one.runY(run) + dy) < 0 ? 0 : 1;
                }
            }
            best = Math.max(best, common);
        }
        return one.area() + other.area() - 2 * best;
    }
}
