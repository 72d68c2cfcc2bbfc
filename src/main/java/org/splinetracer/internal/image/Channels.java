package org.splinetracer.internal.image;

import java.util.List;
import org.splinetracer.drawing.Scan;

/**
 * Takes a scan apart into planes of raw values, one for grey and three for colour, and puts it together again. Unwarping
 * and fitting a background wait for these loops, which take ten times as long through {@link Pixels}.
 */
public final class Channels {
    private static final int COLOURS = 3;

    private Channels() {}

    /** The mix of red, green and blue that looks as light as a colour. JPEG stores it at full resolution. */
    public static float luma(float red, float green, float blue) {
        return 0.299f * red + 0.587f * green + 0.114f * blue;
    }

    /** The luma of a colour that is packed as 0xRRGGBB. */
    public static float luma(int rgb) {
        return luma(channel(rgb, 0), channel(rgb, 1), channel(rgb, 2));
    }

    /** The luma of each pixel of a colour scan. */
    public static Plane luma(Scan scan) {
        Plane plane = new Plane(scan.width(), scan.height());
        Parallel.rows(plane.height, plane.width, (from, to) -> {
            int[] row = new int[plane.width];
            for (int y = from; y < to; y++) {
                scan.readRgbRow(y, row, 0);
                lumaOfRow(row, plane.values, y * plane.width);
            }
        });
        return plane;
    }

    private static void lumaOfRow(int[] row, float[] into, int offset) {
        for (int x = 0; x < row.length; x++) {
            into[offset + x] = luma(row[x]);
        }
    }

    /** Red, green or blue of a packed colour, by an index from 0. */
    public static int channel(int rgb, int index) {
        return (rgb >> (Byte.SIZE * (COLOURS - 1 - index))) & 0xff;
    }

    /** Three for a colour scan, and else one. */
    public static int count(Scan scan) {
        return scan.type() == Scan.Type.RGB ? COLOURS : 1;
    }

    /** Red, green or blue of a colour scan, by an index from 0, as an 8-bit scan of the same name and position. */
    public static Scan colour(Scan scan, int channel) {
        return Pixels.toScan(Pixels.channel(scan, channel))
                .withName(scan.name())
                .withPosition(scan.position());
    }

    /** The {@link Scan#value}s, where NaN means no data. */
    public static Plane values(Scan scan) {
        Plane plane = new Plane(scan.width(), scan.height());
        Parallel.rows(plane.height, plane.width, (from, to) -> {
            for (int y = from; y < to; y++) {
                scan.readRow(y, plane.values, y * plane.width);
            }
        });
        return plane;
    }

    /** The grey values, or red, green or blue. */
    public static Plane read(Scan scan, int channel) {
        if (scan.type() != Scan.Type.RGB) {
            return values(scan);
        }
        Plane plane = new Plane(scan.width(), scan.height());
        Parallel.rows(plane.height, plane.width, (from, to) -> {
            int[] colours = new int[plane.width];
            for (int y = from; y < to; y++) {
                scan.readRgbRow(y, colours, 0);
                for (int x = 0; x < colours.length; x++) {
                    plane.values[y * plane.width + x] = channel(colours[x], channel);
                }
            }
        });
        return plane;
    }

    /** A scan of the planes, rounded and clipped to a type, with the labels of {@code like}. NaN becomes 0 in integers. */
    public static Scan merge(List<Plane> planes, Scan.Type type, Scan like) {
        return pixels(planes, type)
                .withInverted(like.isInverted())
                .withCalibration(like.calibration())
                .withPosition(like.position())
                .withName(like.name());
    }

    private static Scan pixels(List<Plane> planes, Scan.Type type) {
        Plane first = planes.get(0);
        switch (type) {
            case BYTE:
                return Scan.ofBytes(first.width, first.height, bytes(first.values));
            case SHORT:
                return Scan.ofShorts(first.width, first.height, shorts(first.values));
            case RGB:
                return Scan.ofRgb(first.width, first.height, colours(planes));
            default:
                return Scan.ofFloats(first.width, first.height, first.values);
        }
    }

    private static byte[] bytes(float[] values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) whole(values[i], 0xff);
        }
        return bytes;
    }

    private static short[] shorts(float[] values) {
        short[] shorts = new short[values.length];
        for (int i = 0; i < shorts.length; i++) {
            shorts[i] = (short) whole(values[i], 0xffff);
        }
        return shorts;
    }

    private static int[] colours(List<Plane> planes) {
        int[] colours = new int[planes.get(0).values.length];
        for (Plane plane : planes) {
            for (int i = 0; i < colours.length; i++) {
                colours[i] = (colours[i] << Byte.SIZE) | whole(plane.values[i], 0xff);
            }
        }
        return colours;
    }

    private static int whole(float value, int most) {
        return Math.max(0, Math.min(most, (int) (value + 0.5f)));
    }
}
