package org.splinetracer.internal.ink.palette;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.splinetracer.internal.image.LabelMap;

/**
 * The area of each colour in a labelled picture, and the borders between each two. A border is soft if the picture has
 * no edge there, as when a gradient, uneven light or mottled ink has been cut into shades. The flat pixels then fill
 * the range between the two colours, whereas those of flat art keep close to either.
 */
final class Borders {
    /**
     * The sum of two colours' spreads, as a share of their distance, from which their border is soft. Two bands of an even
     * gradient have 1 / √3.
     */
    private static final double SOFT = 0.25;

    /** A pixel inside a region is misrepresented if it is this many tolerances from the region's colour. */
    private static final double FAR = 2;

    final long[] areas;
    final long[][] lengths;
    final long[][] softLengths;

    /** For each colour, the number of its pixels that lie well inside a region. */
    final long[] insides;

    /** The number of pixels, away from the borders, that are far from their colour. */
    final long misfits;

    /** The background colour: a transparent one if there is any, and the commonest along the border. */
    final int ground;

    private final long figureArea;

    Borders(FlatAreas flat, Palette palette, LabelMap labels) {
        int count = palette.size() + 1;
        areas = new long[count];
        lengths = new long[count][count];
        softLengths = new long[count][count];
        insides = new long[count];
        double limit = Math.pow(FAR * flat.quality.tolerance(), 2);
        long far = 0;
        double[] squares = new double[count];
        long[] framing = new long[count];
        long[] flats = new long[count];
        for (int y = 0, pixel = 0; y < labels.height; y++) {
            for (int x = 0; x < labels.width; x++, pixel++) {
                int label = labels.get(pixel);
                areas[label]++;
                framing[label] += Math.min(x, y) == 0 || x == labels.width - 1 || y == labels.height - 1 ? 1 : 0;
                touch(label, labels.get(x + 1, y));
                touch(label, labels.get(x, y + 1));
                double squared = Colours.squaredDistance(flat.picture.get(pixel), palette.get(label));
                boolean inside = isInside(labels, x, y, 2 * flat.quality.scale());
                insides[label] += inside ? 1 : 0;
                if (inside || flat.flat.get(pixel)) {
                    squares[label] += squared;
                    flats[label]++;
                    far += squared > limit ? 1 : 0;
                }
            }
        }
        misfits = far;
        ground = IntStream.range(1, count)
                .boxed()
                .max(Comparator.comparing((Integer label) -> areas[label] > 0 && !palette.isVisible(label))
                        .thenComparingLong(label -> framing[label]))
                .orElse(0);
        figureArea = labels.size() - areas[ground];
        for (int one = 1; one < count; one++) {
            for (int other = 1; other < count; other++) {
                double spread = Math.sqrt(squares[one] / Math.max(1, flats[one]))
                        + Math.sqrt(squares[other] / Math.max(1, flats[other]));
                boolean soft = spread > SOFT * Colours.distance(palette.get(one), palette.get(other));
                softLengths[one][other] = soft ? lengths[one][other] : 0;
            }
        }
    }

    private void touch(int label, int other) {
        if (other != label && other != LabelMap.OUTSIDE) {
            lengths[label][other]++;
            lengths[other][label]++;
        }
    }

    /** Whether the eight pixels at some depth about a pixel have its label. */
    private static boolean isInside(LabelMap labels, int x, int y, int depth) {
        for (int row = y - depth; row <= y + depth; row += depth) {
            for (int column = x - depth; column <= x + depth; column += depth) {
                if (labels.get(column, row) != labels.get(x, y)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether most of the border between two colours is soft. */
    boolean isSoft(int one, int other) {
        return 2 * softLengths[one][other] > lengths[one][other];
    }

    /** The share of all the borders' length that is soft. */
    double softShare() {
        return (double) sum(softLengths) / Math.max(1, sum(lengths));
    }

    /** The length of all borders, each counted from both sides. */
    long totalLength() {
        return sum(lengths);
    }

    /** The number of pixels that are not the background's. */
    long figureArea() {
        return figureArea;
    }

    private static long sum(long[][] rows) {
        return Arrays.stream(rows).flatMapToLong(Arrays::stream).sum();
    }
}
