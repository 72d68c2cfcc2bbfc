package org.splinetracer.internal.ink;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Labels.Label;
import org.splinetracer.options.TraceOptions;

/** Finds the objects of a segmentation, in which each value but 0 is a label, and so is each colour but black. */
public final class LabelDetector implements Detector<Labels> {
    /** About this many rows, or columns, decide whether an image has hard edges. */
    private static final int LINES = 48;

    /** Noise and soft edges change the value at nearly every pixel. In a segmentation few runs are one pixel long. */
    private static final double MOST_SINGLES = 0.2;

    /** A drawing in black and a few flat tones has no more values than this, beside its black. */
    private static final int FEW_VALUES = 3;

    /** The least share of the image that 0 takes as a background among more values than that. */
    private static final double LEAST_BACKGROUND = 0.05;

    /** An 8-bit image without a value above this looks black, so it is not a picture. */
    private static final int DARK = 32;

    /** From here on, a float does not hold every whole number. */
    private static final float ROUNDED = 0x1p24f;

    @Override
    public Labels detect(Scan scan, Region region, TraceOptions options, TraceLog log, Progress progress) {
        Window window = region.on(Window.of(scan));
        LabelMap map = new LabelMap(window.width(), window.height());
        SortedMap<BigDecimal, Integer> numbers = number(scan, region, map, progress);

        int[] ranks = new int[numbers.size() + 1];
        List<Label> labels = new ArrayList<>();
        numbers.forEach((value, number) -> {
            labels.add(scan.type() == Scan.Type.RGB ? Label.of(value.intValue()) : Label.named(value.toPlainString()));
            ranks[number] = labels.size();
        });
        map.replace(number -> ranks[number]);
        options.minSize().ifPresent(area -> dropSpecks(map, area, log));

        if (!scan.hasLongs() && !numbers.isEmpty() && numbers.lastKey().floatValue() >= ROUNDED) {
            log.doubt("Labels above 16,777,216 may have merged, since the image holds them as 32-bit floats."
                    + " Trace a TIFF of whole numbers, in a batch or on the command line.");
        }
        return new Labels(window, map, labels, null, 0);
    }

    /** Fills the map with a number from 1 for each value, and returns those numbers by their values. */
    private static SortedMap<BigDecimal, Integer> number(Scan scan, Region region, LabelMap map, Progress progress) {
        Window window = region.on(Window.of(scan));
        Map<Long, Integer> byKey = new HashMap<>();
        SortedMap<BigDecimal, Integer> byValue = new TreeMap<>();
        long previous = 0;
        int number = 0;
        long runs = 0;
        for (int y = window.top(), pixel = 0; pixel < map.size(); y++) {
            progress.checkpoint((double) pixel / map.size());
            for (int x = window.left(); x < window.left() + window.width(); x++) {
                long key = region.contains(x, y) ? key(scan, x, y) : 0;
                if (key != previous) {
                    if (key != 0 && byKey.putIfAbsent(key, byKey.size() + 1) == null) {
                        byValue.put(value(scan, x, y), byKey.size());
                    }
                    number = byKey.getOrDefault(key, 0);
                    previous = key;
                    runs++;
                }
                map.set(pixel++, number);
            }
            Limit.SHAPES.check(byKey.size(), "The segmentation");
            Limit.POINTS.check(runs, "The edge of the labels");
        }
        return byValue;
    }

    private static void dropSpecks(LabelMap map, double minSize, TraceLog log) {
        int specks = 0;
        for (Component region : map.regions()) {
            if (region.area() < minSize && map.get(region) != 0) {
                map.paint(region, 0);
                specks++;
            }
        }
        log.removed(specks, "speck", "dropped");
    }

    /**
     * Whether a scan is plainly a segmentation. It has three or more flat values with hard edges, and they either lie
     * on a background of 0 or the image is not an ordinary picture. A mask of two values does not count, since it may
     * as well be a bilevel scan.
     */
    public static boolean isSegmentation(Scan scan) {
        if (scan.hasOpacity() || !new Census(scan, false, Math.max(1, scan.height() / LINES)).isFlat()) {
            return false;
        }
        // A small object may lie between the rows of a sample.
        Census census = new Census(scan, false, 1);
        if (census.keys.size() < 3) {
            return false;
        }
        if (scan.type() != Scan.Type.RGB && (scan.type() != Scan.Type.BYTE || census.greatest <= DARK)) {
            return true;
        }
        boolean background = census.keys.size() - 1 > FEW_VALUES
                ? census.zeros > LEAST_BACKGROUND * scan.width() * scan.height()
                        && census.whitesAtSides <= scan.height()
                : census.zerosAtSides > scan.height();
        // The blends along level edges show only in the columns.
        return background && new Census(scan, true, Math.max(1, scan.width() / LINES)).isFlat();
    }

    /** A number that is the same for pixels of the same value. It is 0 on the background, and where there is no data. */
    private static long key(Scan scan, int x, int y) {
        if (scan.type() == Scan.Type.RGB) {
            return scan.rgb(x, y);
        } else if (scan.type() != Scan.Type.FLOAT || scan.hasLongs()) {
            return scan.longValue(x, y);
        }
        float value = scan.value(x, y);
        return value == 0 || !Float.isFinite(value) ? 0 : Float.floatToIntBits(value);
    }

    private static BigDecimal value(Scan scan, int x, int y) {
        float value = scan.value(x, y);
        if (scan.type() == Scan.Type.FLOAT && !scan.hasLongs()) {
            return value == Math.rint(value)
                    ? new BigDecimal(value)
                    : new BigDecimal(Float.toString(value)).stripTrailingZeros();
        }
        long key = key(scan, x, y);
        return new BigDecimal(value > 0 ? Long.toUnsignedString(key) : Long.toString(key));
    }

    /** The runs of equal pixels along some rows or columns of a scan. */
    private static final class Census {
        /** The first few values. */
        private final Set<Long> keys = new HashSet<>();

        private long greatest;
        private long runs;
        private long singles;
        private long zeros;
        private long zerosAtSides;
        private long whitesAtSides;
        private final long white;

        Census(Scan scan, boolean columns, int step) {
            white = scan.type() == Scan.Type.RGB ? 0xffffff : 0xff;
            int length = columns ? scan.height() : scan.width();
            for (int line = 0; line < (columns ? scan.width() : scan.height()); line += step) {
                for (int start = 0, end = 0; start < length; start = end) {
                    long key = columns ? key(scan, line, start) : key(scan, start, line);
                    while (end < length && (columns ? key(scan, line, end) : key(scan, end, line)) == key) {
                        end++;
                    }
                    add(key, end - start, (start == 0 ? 1 : 0) + (end == length ? 1 : 0));
                }
            }
        }

        private void add(long key, int length, int sides) {
            if (keys.size() <= FEW_VALUES + 1) {
                keys.add(key);
            }
            greatest = Math.max(greatest, key);
            if (key == 0) {
                zeros += length;
                zerosAtSides += sides;
            } else {
                whitesAtSides += key == white ? sides : 0;
                runs++;
                singles += length == 1 ? 1 : 0;
            }
        }

        boolean isFlat() {
            return singles <= MOST_SINGLES * runs;
        }
    }
}
