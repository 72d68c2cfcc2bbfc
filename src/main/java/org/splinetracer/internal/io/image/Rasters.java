package org.splinetracer.internal.io.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.stream.IntStream;
import org.splinetracer.internal.io.image.Bitmap.Model;

/** Takes the samples out of what a library decoded. It reads the raster, since {@code getRGB} shifts the greys. */
final class Rasters {
    private Rasters() {}

    static Bitmap bitmap(BufferedImage image) {
        return bitmap(image, image.getColorModel().hasAlpha());
    }

    static Bitmap bitmap(BufferedImage image, boolean hasAlpha) {
        ColorModel colours = image.getColorModel();
        if (colours instanceof IndexColorModel) {
            int[] palette = new int[((IndexColorModel) colours).getMapSize()];
            ((IndexColorModel) colours).getRGBs(palette);
            return samples(image.getRaster(), Model.GREY, false, 0).withPalette(palette);
        }
        boolean inks = colours.getColorSpace().getType() == ColorSpace.TYPE_CMYK;
        Model model = inks ? Model.CMYK : colours.getColorSpace().getNumComponents() < 3 ? Model.GREY : Model.RGB;
        return samples(image.getRaster(), model, hasAlpha, Byte.SIZE - 1);
    }

    /** The first bands of a raster. Those of {@code stretchedBits} or fewer are spread over a whole byte. */
    static Bitmap samples(Raster raster, Model model, boolean hasAlpha, int stretchedBits) {
        int[] bits = raster.getSampleModel().getSampleSize();
        Bitmap bitmap = new Bitmap(raster.getWidth(), raster.getHeight(), model, hasAlpha, bits[0] > Byte.SIZE);
        if (bits.length == bitmap.bands
                && raster.getTransferType() == DataBuffer.TYPE_BYTE
                && IntStream.of(bits).allMatch(size -> size == Byte.SIZE)) {
            raster.getDataElements(raster.getMinX(), raster.getMinY(), bitmap.width, bitmap.height, bitmap.bytes);
            return bitmap;
        }
        int[] row = new int[bitmap.width * bits.length];
        for (int y = 0; y < bitmap.height; y++) {
            raster.getPixels(raster.getMinX(), raster.getMinY() + y, bitmap.width, 1, row);
            for (int band = 0; band < bitmap.bands; band++) {
                int full = bits[band] <= stretchedBits ? (1 << bits[band]) - 1 : 0;
                int to = y * bitmap.width * bitmap.bands + band;
                for (int from = band; from < row.length; from += bits.length, to += bitmap.bands) {
                    bitmap.set(to, full == 0 ? row[from] : row[from] * bitmap.max() / full);
                }
            }
        }
        return bitmap;
    }

    /** Samples that fit no 16 unsigned bits. Of several channels it takes the mean. */
    static float[] floats(Raster raster, int channels) {
        int width = raster.getWidth();
        float[] values = new float[width * raster.getHeight()];
        float[] row = new float[width];
        for (int y = 0; y < raster.getHeight(); y++) {
            for (int band = 0; band < channels; band++) {
                raster.getSamples(raster.getMinX(), raster.getMinY() + y, width, 1, band, row);
                for (int x = 0; x < width; x++) {
                    values[y * width + x] += row[x] / channels;
                }
            }
        }
        return values;
    }
}
