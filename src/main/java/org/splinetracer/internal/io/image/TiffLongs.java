package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Reads a TIFF page of 64-bit whole numbers, which is how NumPy saves labels. The library knows no such samples, so
 * each strip or tile is handed to it as an 8-bit image that is eight times as wide.
 */
final class TiffLongs {
    private static final int BLACK_IS_ZERO = 1;
    private static final int DIFFERENCES = 2;

    /** Where a strip begins in the small file that is made for it: beyond the header and the few tags. */
    private static final int STRIP_OFFSET = 256;

    private TiffLongs() {}

    /** The samples of a page that has one for each pixel, row by row. */
    static long[] read(ImageInputStream in, TiffTags tags) throws IOException {
        int width = tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
        int height = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
        boolean tiled = tags.numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
        double[] offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        double[] counts = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        int across = tiled ? tags.whole(TIFF.TAG_TILE_WIDTH, width) : width;
        int down = Math.max(1, tags.whole(tiled ? TIFF.TAG_TILE_HEIGTH : TIFF.TAG_ROWS_PER_STRIP, height));
        int compression = tags.whole(TIFF.TAG_COMPRESSION, 1);
        boolean differences = tags.whole(TIFF.TAG_PREDICTOR, 1) == DIFFERENCES;
        long[] values = new long[width * height];
        int block = 0;
        for (int top = 0, rows; top < height; top += rows) {
            rows = Math.min(down, height - top);
            for (int left = 0; left < width; left += across, block++) {
                if (block >= Math.min(offsets.length, counts.length)) {
                    throw new EOFException();
                }
                byte[] packed = new byte[(int) counts[block]];
                in.seek((long) offsets[block]);
                in.readFully(packed);
                LongBuffer samples = ByteBuffer.wrap(unpacked(packed, Long.BYTES * across, rows, compression))
                        .order(in.getByteOrder())
                        .asLongBuffer();
                for (int y = 0; y < rows; y++) {
                    long value = 0;
                    for (int x = 0; x < Math.min(across, width - left); x++) {
                        value = samples.get(y * across + x) + (differences ? value : 0);
                        values[(top + y) * width + left + x] = value;
                    }
                }
            }
        }
        return values;
    }

    private static byte[] unpacked(byte[] packed, int bytesPerRow, int rows, int compression) throws IOException {
        List<Entry> tags = new ArrayList<>();
        tags.add(new TIFFEntry(TIFF.TAG_IMAGE_WIDTH, bytesPerRow));
        tags.add(new TIFFEntry(TIFF.TAG_IMAGE_HEIGHT, rows));
        tags.add(new TIFFEntry(TIFF.TAG_BITS_PER_SAMPLE, Byte.SIZE));
        tags.add(new TIFFEntry(TIFF.TAG_COMPRESSION, compression));
        tags.add(new TIFFEntry(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO));
        tags.add(new TIFFEntry(TIFF.TAG_STRIP_OFFSETS, STRIP_OFFSET));
        tags.add(new TIFFEntry(TIFF.TAG_STRIP_BYTE_COUNTS, packed.length));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            new TIFFWriter().write(tags, out);
            out.seek(STRIP_OFFSET);
            out.write(packed);
        }
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
        try (ImageInputStream strip = new ByteArrayImageInputStream(file.toByteArray())) {
            reader.setInput(strip);
            return (byte[]) reader.readRaster(0, null).getDataElements(0, 0, bytesPerRow, rows, null);
        } finally {
            reader.dispose();
        }
    }
}
