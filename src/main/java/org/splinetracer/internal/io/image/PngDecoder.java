package org.splinetracer.internal.io.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.image.Bitmap.Model;

/**
 * Decodes every kind of PNG straight into a {@link Bitmap}. The JDK's reader starts AWT and copies pixel by pixel,
 * which is much of a batch's time; it also passes damaged data, and on Java 8 ignores a transparent colour.
 */
final class PngDecoder implements Decoder {
    private static final int HEADER_BYTES = 13;
    private static final int PHYSICAL_BYTES = 9;
    private static final int LONGEST_METADATA = 1 << 16;

    /** The bits of the colour type. */
    private static final int INDEXED = 1;

    private static final int COLOURED = 2;
    private static final int ALPHA = 4;

    /** For each colour type, the depths that it allows, as a sum. */
    private static final int[] DEPTHS = {1 + 2 + 4 + 8 + 16, 0, 8 + 16, 1 + 2 + 4 + 8, 8 + 16, 0, 8 + 16};

    /** Each pass's first x and y, and its steps in x and y. */
    private static final int[][] ONE_PASS = {{0, 0, 1, 1}};

    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private final Path file;
    private final int width;
    private final int height;
    private final int depth;
    private final int type;
    private final boolean interlaced;

    private byte[] palette = new byte[0];
    private byte[] transparent = new byte[0];
    private Calibration calibration = Calibration.PIXELS;
    private int orientation = DecodedImage.UPRIGHT;

    PngDecoder(Path file) throws IOException {
        this.file = file;
        try (PngChunks chunks = new PngChunks(file)) {
            chunks.next();
            ByteBuffer header = ByteBuffer.wrap(chunks.contents(HEADER_BYTES));
            if (!chunks.is("IHDR") || header.limit() < HEADER_BYTES) {
                throw PngChunks.damaged();
            }
            width = header.getInt();
            height = header.getInt();
            depth = header.get();
            type = header.get();
            interlaced = header.get(HEADER_BYTES - 1) != 0;
        }
        if (type < 0 || type >= DEPTHS.length || Integer.bitCount(depth) != 1 || (DEPTHS[type] & depth) == 0) {
            throw PngChunks.damaged();
        }
    }

    @Override
    public long pixels(int index) {
        return (long) width * height;
    }

    @Override
    public Scan read(int index) throws IOException {
        DecodedImage.checkSize(width, height, 1);
        try (PngChunks chunks = new PngChunks(file)) {
            readUpTo(chunks, "IDAT");
            boolean indexed = (type & INDEXED) != 0;
            Model model = (type & COLOURED) == 0 || indexed ? Model.GREY : Model.RGB;
            boolean keyed = !indexed && (type & ALPHA) == 0 && transparent.length == 2 * model.channels;
            Bitmap bitmap = new Bitmap(width, height, model, keyed || (type & ALPHA) != 0, depth > Byte.SIZE);
            inflate(chunks, bitmap, bitmap.bands - (keyed ? 1 : 0));
            readUpTo(chunks, "IEND");
            if (keyed) {
                applyKey(bitmap);
            }
            return (indexed ? bitmap.through(colours()) : bitmap).toPlane().toScan(calibration, orientation);
        }
    }

    private void readUpTo(PngChunks chunks, String last) throws IOException {
        for (; !chunks.is(last); chunks.next()) {
            if (chunks.is("PLTE")) {
                palette = chunks.contents(3 * (Bitmap.BYTE_MAX + 1));
            } else if (chunks.is("tRNS")) {
                transparent = chunks.contents(Bitmap.BYTE_MAX + 1);
            } else if (chunks.is("eXIf")) {
                orientation = TiffTags.ofExif(chunks.contents(LONGEST_METADATA)).orientation();
            } else if (chunks.is("pHYs")) {
                ByteBuffer size = ByteBuffer.wrap(chunks.contents(PHYSICAL_BYTES));
                if (size.limit() == PHYSICAL_BYTES) {
                    calibration = Resolution.of(
                            size.getInt(),
                            size.getInt(),
                            size.get() == 1 ? Resolution.PER_METRE : Resolution.PER_NOTHING);
                }
            }
        }
    }

    private void inflate(PngChunks chunks, Bitmap bitmap, int stored) throws IOException {
        Inflater inflater = new Inflater();
        try {
            DataInputStream rows = new DataInputStream(new BufferedInputStream(
                    new InflaterInputStream(chunks, inflater, PngChunks.BUFFER_BYTES), 2 * PngChunks.BUFFER_BYTES));
            for (int[] pass : interlaced ? ADAM7 : ONE_PASS) {
                readPass(rows, pass, bitmap, stored);
            }
        } catch (ZipException e) {
            throw PngChunks.damaged();
        } finally {
            inflater.end();
        }
    }

    private void readPass(DataInputStream rows, int[] pass, Bitmap bitmap, int stored) throws IOException {
        int count = (width - pass[0] + pass[2] - 1) / pass[2];
        int step = Math.max(1, stored * depth / Byte.SIZE);
        int length = (int) (((long) count * stored * depth + Byte.SIZE - 1) / Byte.SIZE);
        byte[] row = new byte[step + length];
        byte[] above = new byte[step + length];
        for (int y = pass[1]; count > 0 && y < height; y += pass[3]) {
            int filter = rows.readUnsignedByte();
            rows.readFully(row, step, length);
            PngFilters.undo(filter, row, above, step);
            int first = (y * width + pass[0]) * bitmap.bands;
            if (depth == Byte.SIZE && pass[2] == 1 && stored == bitmap.bands) {
                System.arraycopy(row, step, bitmap.bytes, first, length);
            } else if (depth < Byte.SIZE) {
                unpack(row, count, bitmap.bytes, first, pass[2] * bitmap.bands);
            } else {
                for (int i = 0; i < count; i++) {
                    for (int band = 0; band < stored; band++) {
                        bitmap.set(first + i * pass[2] * bitmap.bands + band, sample(row, step, i * stored + band));
                    }
                }
            }
            byte[] spare = above;
            above = row;
            row = spare;
        }
    }

    private int sample(byte[] row, int start, int index) {
        return depth == Byte.SIZE
                ? row[start + index] & 0xff
                : ((row[start + 2 * index] & 0xff) << Byte.SIZE) | (row[start + 2 * index + 1] & 0xff);
    }

    /** Spreads out a row that has several pixels a byte. One zero stands before it. */
    private void unpack(byte[] row, int count, byte[] into, int first, int stride) {
        int mask = (1 << depth) - 1;
        int factor = stretched(1);
        long bit = Byte.SIZE;
        for (int i = 0; i < count; i++, bit += depth) {
            int value = (row[(int) (bit >> 3)] >> (Byte.SIZE - depth - (int) (bit & 7))) & mask;
            into[first + i * stride] = (byte) (value * factor);
        }
    }

    /** Greys of fewer than 8 bits are spread over a byte. */
    private int stretched(int value) {
        return type == 0 && depth < Byte.SIZE ? value * (Bitmap.BYTE_MAX / ((1 << depth) - 1)) : value;
    }

    private void applyKey(Bitmap bitmap) {
        ByteBuffer key = ByteBuffer.wrap(transparent);
        int channels = bitmap.model.channels;
        for (int at = 0; at < width * height * bitmap.bands; at += bitmap.bands) {
            boolean matches = true;
            for (int band = 0; band < channels; band++) {
                matches &= bitmap.get(at + band) == stretched(key.getChar(2 * band));
            }
            bitmap.set(at + channels, matches ? 0 : bitmap.max());
        }
    }

    private int[] colours() {
        int[] colours = new int[palette.length / 3];
        if (colours.length == 0) {
            throw PngChunks.damaged();
        }
        for (int i = 0; i < colours.length; i++) {
            colours[i] = i < transparent.length ? transparent[i] : Bitmap.BYTE_MAX;
            for (int band = 0; band < 3; band++) {
                colours[i] = (colours[i] << Byte.SIZE) | (palette[3 * i + band] & 0xff);
            }
        }
        return colours;
    }
}
