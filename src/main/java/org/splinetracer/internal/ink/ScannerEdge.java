package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.internal.image.Plane;

/** Clears what lies around the sheet: the dark strip that a scanner's lid leaves, or the table under a photo. */
final class ScannerEdge {
    /** The least darkness of a surround, and the same in standard deviations of the noise. */
    private static final float DARK = 0.12f;

    private static final float DARK_IN_NOISE = 4;

    /** A strip runs from a corner along this share of its side. A skewed sheet leaves a wedge. */
    private static final double STRIP_LENGTH = 0.3;

    /** It is no deeper than this share of its own length, or of the image. */
    private static final double STRIP_DEPTH = 0.08;

    /** A deeper wedge with a straight edge may have this slope: 20°. */
    private static final double STEEPEST = 0.36;

    /** In pixels: its blurred rim, which is cleared with it, and the light line that some scanners leave outside it. */
    private static final int RIM = 3;

    /** In pixels: half the window of the median that keeps a stroke which touches the strip from going with it. */
    private static final int PEN_REACH = 24;

    private final Plane darkness;
    private final float dark;

    private ScannerEdge(Plane darkness, float dark) {
        this.darkness = darkness;
        this.dark = dark;
    }

    /**
     * Sets the surround to 0, unless it is all the ink there is, and tells whether it did.
     *
     * @param deep whether to clear a surround of any depth that takes up a whole side, or is a wedge; else it is a shape
     */
    static boolean clear(Plane darkness, float noise, boolean deep) {
        ScannerEdge edge = new ScannerEdge(darkness, Math.max(DARK, DARK_IN_NOISE * noise));
        int width = darkness.width;
        int height = darkness.height;
        List<Side> sides = new ArrayList<>();
        sides.add(edge.new Side(0, 1, width, width, height));
        sides.add(edge.new Side((height - 1) * width, 1, -width, width, height));
        sides.add(edge.new Side(0, width, 1, height, width));
        sides.add(edge.new Side(width - 1, width, -1, height, width));
        sides.removeIf(side -> !side.findSurround(deep));
        if (sides.isEmpty()) {
            return false;
        }
        boolean onlyStrips = sides.stream().allMatch(side -> side.strip);
        Plane before = onlyStrips ? darkness : darkness.copy();
        sides.forEach(Side::clear);
        if (!onlyStrips && !edge.hasInk()) {
            darkness.setAll(before);
            sides.stream().filter(side -> side.strip).forEach(Side::clear);
            return sides.stream().anyMatch(side -> side.strip);
        }
        return true;
    }

    private boolean hasInk() {
        int count = 0;
        for (int pixel = 0; pixel < darkness.size(); pixel++) {
            float value = darkness.get(pixel);
            count += value > dark ? 1 : 0;
        }
        return count > (darkness.width + darkness.height) / 8;
    }

    /** One side of the image, with how far the darkness reaches in from each of its pixels. */
    private final class Side {
        private final int origin;
        private final int along;
        private final int inward;
        private final int room;
        private final int[] depths;
        private boolean strip;

        Side(int origin, int along, int inward, int length, int room) {
            this.origin = origin;
            this.along = along;
            this.inward = inward;
            this.room = room;
            depths = new int[length];
            Arrays.setAll(depths, this::depthAt);
        }

        private int depthAt(int position) {
            int start = origin + position * along;
            int depth = 0;
            for (int step = 0; step < room && (step < RIM || step == depth); step++) {
                if (darkness.get(start + step * inward) > dark) {
                    depth = step + 1;
                }
            }
            return depth;
        }

        /** Whether the side has a surround. Only its depths are kept. */
        boolean findSurround(boolean deep) {
            int length = depths.length;
            int head = 0;
            while (head < length && depths[head] > 0) {
                head++;
            }
            if (head == length) {
                strip = isShallow(0, length);
                return strip || deep;
            }
            int tail = length;
            while (depths[tail - 1] > 0) {
                tail--;
            }
            boolean atHead = head >= STRIP_LENGTH * length && isShallow(0, head);
            boolean atTail = length - tail >= STRIP_LENGTH * length && isShallow(tail, length);
            strip = atHead || atTail;
            if (deep && !strip) {
                atHead = isWedge(head, 0);
                atTail = isWedge(tail - 1, length - 1);
            }
            // A wedge fades out beyond where it was measured.
            Arrays.fill(depths, atHead ? head : 0, atTail ? tail : length, 0);
            return atHead || atTail;
        }

        /** Whether the darkness deepens evenly from a tip to a corner, as beside a page that was turned on black. */
        private boolean isWedge(int tip, int corner) {
            int length = Math.abs(corner - tip);
            double middle = depths[(tip + corner) / 2];
            for (int quarter = 1; quarter <= 3; quarter += 2) {
                double depth = depths[tip + (corner - tip) * quarter / 4];
                if (Math.abs(depth - middle * quarter / 2) > RIM) {
                    return false;
                }
            }
            return length >= STRIP_LENGTH * depths.length && 2 * middle <= STEEPEST * length;
        }

        private boolean isShallow(int from, int to) {
            int[] sorted = Arrays.copyOfRange(depths, from, to);
            Arrays.sort(sorted);
            // The rest may lie along the strips of the neighbouring sides.
            int depth = sorted[(int) (sorted.length * (1 - 2 * STRIP_DEPTH))];
            return depth <= STRIP_DEPTH * Math.min(sorted.length, room);
        }

        void clear() {
            for (int position = 0; position < depths.length; position++) {
                int reach = Math.min(PEN_REACH, Math.min(position, depths.length - 1 - position));
                int[] window = Arrays.copyOfRange(depths, position - reach, position + reach + 1);
                Arrays.sort(window);
                int depth = window[window.length - 1] == 0 ? 0 : Math.min(room, window[reach] + RIM);
                for (int step = 0; step < depth; step++) {
                    darkness.set(origin + position * along + step * inward, 0);
                }
            }
        }
    }
}
