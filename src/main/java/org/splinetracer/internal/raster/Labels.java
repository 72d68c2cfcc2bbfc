package org.splinetracer.internal.raster;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;

/** The objects of a segmentation: each value but 0 is a label, as is each colour but black. */
public final class Labels {
    /** An image is judged from about this many rows. */
    private static final int ROWS = 48;

    /** Fewer values than this may as well be inks. */
    private static final int FEWEST_LABELS = 4;

    /** Noise and soft edges change the value at nearly every pixel. In a segmentation few runs are one pixel long. */
    private static final double MOST_SINGLES = 0.2;

    private static final double LEAST_BACKGROUND = 0.05;

    private final int width;
    private final int height;
    private final boolean coloured;
    private final List<Component> pieces = new ArrayList<>();
    private final List<Float> values = new ArrayList<>();

    /**
     * Finds the connected pieces of each label that have at least an area.
     *
     * @param mask not 0 on the pixels to look at; null for all
     * @throws org.splinetracer.base.SplineException if the image has too many to be a segmentation
     */
    public Labels(Scan scan, byte @Nullable [] mask, double minSize, Progress progress) {
        width = scan.width();
        height = scan.height();
        coloured = scan.type() == Scan.Type.RGB;
        Map<Float, Runs> labels = new TreeMap<>();
        float[] row = new float[width];
        Cursor<FloatType> pixels = Views.flatIterable(labelsOf(scan)).cursor();
        long runs = 0;
        for (int y = 0; y < height; y++) {
            progress.checkpoint((double) y / height);
            for (int x = 0; x < width; x++) {
                float label = pixels.next().get();
                row[x] = mask != null && mask[y * width + x] == 0 ? 0 : label;
            }
            for (int x = 0, end; x < width; x = end) {
                end = runEnd(row, x);
                if (row[x] != 0) {
                    labels.computeIfAbsent(row[x], value -> new Runs()).add(y, x, end);
                    runs++;
                }
            }
            Limit.SHAPES.check(labels.size(), "The segmentation");
            Limit.POINTS.check(2 * runs, "The edge of the labels");
        }
        labels.forEach((value, label) -> {
            for (Component piece : label.components()) {
                if (piece.area() >= minSize) {
                    pieces.add(piece);
                    values.add(value);
                }
            }
        });
        Limit.SHAPES.check(Component.boundaries(pieces), "The segmentation");
    }

    /** Whether a scan shows several flat values with hard edges on a background of 0, as only a segmentation does. */
    public static boolean isSegmentation(Scan scan) {
        float[] row = new float[scan.width()];
        Set<Float> labels = new HashSet<>();
        int runs = 0;
        int singles = 0;
        long background = 0;
        long pixels = 0;
        for (int y = 0; y < scan.height(); y += Math.max(1, scan.height() / ROWS)) {
            read(scan, y, row);
            pixels += row.length;
            for (int x = 0, end; x < row.length; x = end) {
                end = runEnd(row, x);
                if (row[x] == 0) {
                    background += end - x;
                } else {
                    runs++;
                    singles += end - x == 1 ? 1 : 0;
                    if (labels.size() < FEWEST_LABELS) {
                        labels.add(row[x]);
                    }
                }
            }
        }
        return labels.size() == FEWEST_LABELS
                && singles < MOST_SINGLES * runs
                && background > LEAST_BACKGROUND * pixels;
    }

    /** A float holds every colour exactly. */
    private static RandomAccessibleInterval<FloatType> labelsOf(Scan scan) {
        return scan.type() == Scan.Type.RGB
                ? Converters.convert2(Pixels.colours(scan), (in, out) -> out.set(in.get()), FloatType::new)
                : Converters.convert2(
                        Pixels.values(scan, new FloatType()), (in, out) -> out.set(label(in.get())), FloatType::new);
    }

    /** A row of {@link #labelsOf}, without the views that every run in the automatic mode would have to load. */
    private static void read(Scan scan, int y, float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = scan.type() == Scan.Type.RGB ? scan.rgb(x, y) : label(scan.value(x, y));
        }
    }

    /** A pixel without data is background. */
    private static float label(float value) {
        return Float.isFinite(value) ? value : 0;
    }

    private static int runEnd(float[] row, int start) {
        int end = start + 1;
        while (end < row.length && row[end] == row[start]) {
            end++;
        }
        return end;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pieces, by rising label. */
    public List<Component> pieces() {
        return pieces;
    }

    /** The label of a piece: its number, or its colour as #rrggbb. */
    public String name(int piece) {
        return coloured
                ? String.format(Locale.ROOT, "#%06x", values.get(piece).intValue())
                : new BigDecimal(values.get(piece).toString())
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** The colour of a piece, if the labels are colours. */
    public OptionalInt colour(int piece) {
        return coloured ? OptionalInt.of(values.get(piece).intValue()) : OptionalInt.empty();
    }
}
