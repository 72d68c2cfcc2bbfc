package org.splinetracer.internal.io.export;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.io.text.Units;

/**
 * Writes deflated planes of unsigned samples as a TIFF with ImageJ's description, front to back. The libraries' writers
 * need a whole plane in memory and a stream that can seek.
 */
final class TiffStackWriter {
    private static final int HEADER_BYTES = 8;
    private static final int ENTRY_BYTES = 12;
    private static final int RATIONAL_BYTES = 8;
    private static final int DEFLATE = 8;
    private static final int BLACK_IS_ZERO = 1;
    private static final int NO_UNIT = 1;
    private static final long LARGEST_NUMBER = 0xffffffffL;

    private final DataOutputStream out;
    private final byte[] description;

    /** The type, the count and the value of each tag that all planes share. */
    private final SortedMap<Integer, long[]> tags = new TreeMap<>();

    private long position;
    private int planesLeft;

    /** Writes the header, and the values that the planes' tags point to. */
    TiffStackWriter(
            OutputStream stream,
            int width,
            int height,
            int sampleBytes,
            Calibration calibration,
            int channels,
            int slices,
            int frames)
            throws IOException {
        out = new DataOutputStream(stream);
        planesLeft = channels * slices * frames;
        description = description(calibration, channels, slices, frames);
        position = (long) HEADER_BYTES + 2 * RATIONAL_BYTES + description.length;
        out.writeBytes("MM\0*");
        out.writeInt((int) position);
        writeReciprocal(calibration.pixelWidth());
        writeReciprocal(calibration.pixelHeight());
        out.write(description);
        tag(TIFF.TAG_IMAGE_WIDTH, TIFF.TYPE_LONG, width);
        tag(TIFF.TAG_IMAGE_HEIGHT, TIFF.TYPE_LONG, height);
        tag(TIFF.TAG_BITS_PER_SAMPLE, TIFF.TYPE_SHORT, (long) Byte.SIZE * sampleBytes);
        tag(TIFF.TAG_COMPRESSION, TIFF.TYPE_SHORT, DEFLATE);
        tag(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TIFF.TYPE_SHORT, BLACK_IS_ZERO);
        tag(TIFF.TAG_IMAGE_DESCRIPTION, TIFF.TYPE_ASCII, HEADER_BYTES + 2 * RATIONAL_BYTES);
        tag(TIFF.TAG_SAMPLES_PER_PIXEL, TIFF.TYPE_SHORT, 1);
        tag(TIFF.TAG_ROWS_PER_STRIP, TIFF.TYPE_LONG, height);
        tag(TIFF.TAG_X_RESOLUTION, TIFF.TYPE_RATIONAL, HEADER_BYTES);
        tag(TIFF.TAG_Y_RESOLUTION, TIFF.TYPE_RATIONAL, HEADER_BYTES + RATIONAL_BYTES);
        tag(TIFF.TAG_RESOLUTION_UNIT, TIFF.TYPE_SHORT, NO_UNIT);
    }

    /** A properties file in ASCII, which ends in a zero and has an even length. */
    private static byte[] description(Calibration scale, int channels, int slices, int frames) {
        StringBuilder text = new StringBuilder("ImageJ=1.54p\nimages=" + channels * slices * frames);
        text.append(
                "\nchannels=" + channels + "\nslices=" + slices + "\nframes=" + frames + "\nhyperstack=true\nunit=");
        for (char c : (Units.isPixel(scale.unit()) ? "pixel" : scale.unit()).toCharArray()) {
            text.append(c > ' ' && c <= '~' && c != '\\' ? String.valueOf(c) : String.format("\\u%04X", (int) c));
        }
        text.append("\nspacing=" + scale.pixelDepth() + "\nfinterval=" + scale.frameInterval());
        text.append("\nxorigin=" + scale.originX() + "\nyorigin=" + scale.originY() + "\ninverty=" + scale.isYInverted()
                + "\n");
        return text.append(text.length() % 2 == 0 ? "\n\0" : "\0").toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** The pixels in a unit, as the closest fraction whose larger term is a billion. */
    private void writeReciprocal(double pixelSize) throws IOException {
        double billion = 1e9;
        out.writeInt((int) Math.max(1, Math.round(billion / Math.max(1, pixelSize))));
        out.writeInt((int) Math.max(1, Math.round(billion * Math.min(1, pixelSize))));
    }

    private void tag(int id, short type, long value) {
        long count = type == TIFF.TYPE_ASCII ? description.length : 1;
        tags.put(id, new long[] {type, count, type == TIFF.TYPE_SHORT ? value << Short.SIZE : value});
    }

    /** Writes the next plane: its directory, and its one strip. */
    void add(byte[] deflated) throws IOException {
        tag(TIFF.TAG_STRIP_BYTE_COUNTS, TIFF.TYPE_LONG, deflated.length);
        tag(TIFF.TAG_STRIP_OFFSETS, TIFF.TYPE_LONG, 0);
        long strip = position + Short.BYTES + (long) ENTRY_BYTES * tags.size() + Integer.BYTES;
        tag(TIFF.TAG_STRIP_OFFSETS, TIFF.TYPE_LONG, strip);
        position = strip + deflated.length + deflated.length % 2;
        if (position > LARGEST_NUMBER) {
            throw new SplineException(
                    "The label image would be past TIFF's limit of 4 GB; write fewer planes at a time.");
        }
        out.writeShort(tags.size());
        for (Map.Entry<Integer, long[]> tag : tags.entrySet()) {
            out.writeShort(tag.getKey());
            out.writeShort((int) tag.getValue()[0]);
            out.writeInt((int) tag.getValue()[1]);
            out.writeInt((int) tag.getValue()[2]);
        }
        out.writeInt(--planesLeft == 0 ? 0 : (int) position);
        out.write(deflated);
        out.write(new byte[deflated.length % 2]);
    }
}
