package org.splinetracer.internal.io.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.image.Bitmap.Model;

/**
 * A PNG. The checksums, the metadata and a transparent colour are handled here, since ImageIO ignores the first, and on
 * Java 8 the last. So are the rows of the kind that scanners write, with 8 bits a sample, no palette and no interlacing:
 * {@code PngBenchmark} shows what ImageIO would add to a batch. ImageIO decodes every other kind.
 */
final class PngDecoder implements Decoder {
    private static final int HEADER_BYTES = 13;
    private static final int PHYSICAL_BYTES = 9;
    private static final int LONGEST_METADATA = 1 << 16;

    /** The bits of the colour type. */
    private static final int COLOURED = 2;

    private static final int ALPHA = 4;

    private final Path file;
    private final int width;
    private final int height;
    private final int depth;
    private final int type;
    private final boolean interlaced;
    private byte[] transparent = new byte[0];
    private Calibration calibration = Calibration.PIXELS;
    private byte[] exif = new byte[0];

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
    }

    @Override
    public long pixels(int index) {
        return (long) width * height;
    }

    @Override
    public Scan read(int index) throws IOException {
        try (PngChunks chunks = new PngChunks(file)) {
            readUpTo(chunks, "IDAT");
            boolean plain = depth == Byte.SIZE && !interlaced && (type & ~(COLOURED | ALPHA)) == 0;
            Bitmap bitmap = plain ? inflate(chunks) : ImageIoDecoder.bitmap(file, ImageReaders.jdk("png"));
            readUpTo(chunks, "IEND");
            boolean keyed = (type & ~COLOURED) == 0 && !bitmap.hasAlpha && transparent.length == 2 * bitmap.bands;
            DecodedImage image = (keyed ? Transparency.keyed(bitmap, key()) : bitmap).flattened();
            if (exif.length == 0) {
                return image.toScan(calibration, DecodedImage.UPRIGHT);
            }
            TiffTags tags = TiffTags.ofExif(exif);
            return image.toScan(tags.isPhotograph() ? Calibration.PIXELS : calibration, tags.orientation());
        }
    }

    private void readUpTo(PngChunks chunks, String last) throws IOException {
        for (; !chunks.is(last); chunks.next()) {
            if (chunks.is("tRNS")) {
                transparent = chunks.contents(LONGEST_METADATA);
            } else if (chunks.is("eXIf")) {
                exif = chunks.contents(LONGEST_METADATA);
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

    private Bitmap inflate(PngChunks chunks) throws IOException {
        Bitmap bitmap =
                new Bitmap(width, height, (type & COLOURED) == 0 ? Model.GREY : Model.RGB, (type & ALPHA) != 0, false);
        int length = width * bitmap.bands;
        byte[] row = new byte[bitmap.bands + length];
        byte[] above = new byte[row.length];
        Inflater inflater = new Inflater();
        try {
            DataInputStream rows = new DataInputStream(new BufferedInputStream(
                    new InflaterInputStream(chunks, inflater, PngChunks.BUFFER_BYTES), 2 * PngChunks.BUFFER_BYTES));
            for (int y = 0; y < height; y++) {
                int filter = rows.readUnsignedByte();
                rows.readFully(row, bitmap.bands, length);
                PngFilters.undo(filter, row, above, bitmap.bands);
                System.arraycopy(row, bitmap.bands, bitmap.bytes, y * length, length);
                byte[] spare = above;
                above = row;
                row = spare;
            }
            return bitmap;
        } catch (ZipException e) {
            throw PngChunks.damaged();
        } finally {
            inflater.end();
        }
    }

    /** The samples of the transparent colour. A grey of fewer than 8 bits is spread over a byte, as the pixels are. */
    private int[] key() {
        int factor = depth < Byte.SIZE ? Bitmap.BYTE_MAX / ((1 << depth) - 1) : 1;
        return IntStream.range(0, transparent.length / 2)
                .map(band -> factor * ByteBuffer.wrap(transparent).getChar(2 * band))
                .toArray();
    }
}
