package org.splinetracer.internal.ink;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;
import org.splinetracer.options.TraceOptions;

/** Finds the objects of a segmentation, in which each value but 0 is a label, and so is each colour but black. */
public final class LabelDetector implements Detector<Labels> {
    /** About this many rows decide whether an image is a segmentation. */
    private static final int ROWS = 48;

    /** An image with fewer values than this may as well show several inks. */
    private static final int FEWEST_LABELS = 4;

    /** Noise and soft edges change the value at nearly every pixel. In a segmentation few runs are one pixel long. */
    private static final double MOST_SINGLES = 0.2;

    private static final double LEAST_BACKGROUND = 0.05;

    @Override
    public Labels detect(Scan scan, Region region, TraceOptions options, TraceLog log, Progress progress) {
        Window window = region.on(Window.of(scan));
        double minSize = options.minSize().orElse(0.0);
        List<Labels.Label> labels = new ArrayList<>();
        List<Component> components = new ArrayList<>();
        int specks = 0;
        for (Map.Entry<Float, Runs> label : runsByLabel(scan, region, progress).entrySet()) {
            for (Component component : label.getValue().components()) {
                if (component.area() >= minSize) {
                    components.add(component);
                    labels.add(label(scan, label.getKey()));
                } else {
                    specks++;
                }
            }
        }
        log.removed(specks, "speck", "dropped");
        Limit.SHAPES.check(Component.boundaries(components), "The segmentation");
        return new Labels(window, components, labels);
    }

    private static Map<Float, Runs> runsByLabel(Scan scan, Region region, Progress progress) {
        Window window = region.on(Window.of(scan));
        Map<Float, Runs> labels = new TreeMap<>();
        float[] row = new float[window.width()];
        long runs = 0;
        for (int y = 0; y < window.height(); y++) {
            progress.checkpoint((double) y / window.height());
            for (int x = 0; x < row.length; x++) {
                boolean inside = region.contains(window.left() + x, window.top() + y);
                row[x] = inside ? value(scan, window.left() + x, window.top() + y) : 0;
            }
            for (int x = 0, end; x < row.length; x = end) {
                end = runEnd(row, x);
                if (row[x] != 0) {
                    labels.computeIfAbsent(row[x], value -> new Runs()).add(y, x, end);
                    runs++;
                }
            }
            Limit.SHAPES.check(labels.size(), "The segmentation");
            Limit.POINTS.check(2 * runs, "The edge of the labels");
        }
        return labels;
    }

    /** A label is named by its number, or by its colour as #rrggbb. */
    private static Labels.Label label(Scan scan, float value) {
        if (scan.type() == Scan.Type.RGB) {
            return new Labels.Label(String.format(Locale.ROOT, "#%06x", (int) value), OptionalInt.of((int) value));
        }
        String number =
                new BigDecimal(Float.toString(value)).stripTrailingZeros().toPlainString();
        return new Labels.Label(number, OptionalInt.empty());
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
            for (int x = 0; x < row.length; x++) {
                row[x] = value(scan, x, y);
            }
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

    /** The label of a pixel. A float holds every colour exactly, and a pixel without data is background. */
    private static float value(Scan scan, int x, int y) {
        float value = scan.type() == Scan.Type.RGB ? scan.rgb(x, y) : scan.value(x, y);
        return Float.isFinite(value) ? value : 0;
    }

    private static int runEnd(float[] row, int start) {
        int end = start + 1;
        while (end < row.length && row[end] == row[start]) {
            end++;
        }
        return end;
    }
}
