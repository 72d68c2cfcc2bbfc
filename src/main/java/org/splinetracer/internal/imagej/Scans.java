package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.measure.Measurements;
import ij.plugin.filter.Analyzer;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.IndexColorModel;
import org.splinetracer.base.Limit;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.image.ImageJAxes;
import org.splinetracer.internal.io.text.Units;

/** Converts between ImageJ's images and scans. The pixels are copied, and the image is never changed. */
public final class Scans {
    private static final int GREYS = 256;

    private Scans() {}

    /** The plane that the image shows. */
    public static Scan of(ImagePlus image) {
        return of(image, position(image));
    }

    /** A plane of the image; an index of 0 stands for the one shown. */
    public static Scan of(ImagePlus image, Position position) {
        return of(image, position, false);
    }

    /** As {@link #of(ImagePlus, Position)}, but a palette's indices stay as they are: thresholds and labels mean those. */
    public static Scan raw(ImagePlus image, Position position) {
        return of(image, position, true);
    }

    private static Scan of(ImagePlus image, Position position, boolean raw) {
        return pixels(image, processor(image, position), raw)
                .withCalibration(calibration(image))
                .withPosition(image.getStackSize() == 1 ? Position.NONE : resolved(image, position))
                .withName(image.getTitle());
    }

    /** The image's own pixels on a plane; an index of 0 stands for the one shown. */
    public static ImageProcessor processor(ImagePlus image, Position position) {
        Position at = resolved(image, position);
        return image.getStackSize() == 1
                ? image.getProcessor()
                : image.getStack().getProcessor(image.getStackIndex(at.channel(), at.slice(), at.frame()));
    }

    private static Position resolved(ImagePlus image, Position position) {
        // The image's own getZ() falls behind when slices are added in batch mode.
        int[] shown = image.convertIndexToPosition(image.getCurrentSlice());
        return Position.of(
                position.channel() > 0 ? position.channel() : shown[0],
                position.slice() > 0 ? position.slice() : shown[1],
                position.frame() > 0 ? position.frame() : shown[2]);
    }

    /** The plane that the image shows, or {@link Position#NONE} if it has only one. */
    public static Position position(ImagePlus image) {
        return image.getStackSize() == 1 ? Position.NONE : resolved(image, Position.NONE);
    }

    private static Scan pixels(ImagePlus image, ImageProcessor plane, boolean raw) {
        int width = plane.getWidth();
        int height = plane.getHeight();
        Limit.PIXELS.check((long) width * height, "The image");
        if (plane instanceof ColorProcessor) {
            return Scan.ofRgb(width, height, (int[]) plane.getPixels());
        }
        if (plane instanceof FloatProcessor) {
            return Scan.ofFloats(width, height, (float[]) plane.getPixels()).withInverted(image.isInvertedLut());
        }
        if (plane instanceof ShortProcessor && signedOffset(image) != 0) {
            float[] signed = new float[width * height];
            for (int i = 0; i < signed.length; i++) {
                signed[i] = plane.getf(i) + Short.MIN_VALUE;
            }
            return Scan.ofFloats(width, height, signed).withInverted(image.isInvertedLut());
        }
        if (plane instanceof ShortProcessor) {
            return Scan.ofShorts(width, height, (short[]) plane.getPixels()).withInverted(image.isInvertedLut());
        }
        byte[] values = (byte[]) plane.getPixels();
        IndexColorModel palette = (IndexColorModel) plane.getColorModel();
        boolean indexed = image.getType() == ImagePlus.COLOR_256 || palette.getMapSize() < GREYS;
        if (indexed && !raw) {
            return throughPalette(width, height, values, palette);
        }
        return Scan.ofBytes(width, height, values).withInverted(image.isInvertedLut());
    }

    /** The values of a GIF or a 1-bit PNG only number its colours. */
    private static Scan throughPalette(int width, int height, byte[] values, IndexColorModel palette) {
        int[] colours = new int[values.length];
        byte[] greys = new byte[values.length];
        boolean grey = true;
        for (int i = 0; i < values.length; i++) {
            int rgb = palette.getRGB(values[i] & 0xff) & 0xffffff;
            colours[i] = rgb;
            greys[i] = (byte) rgb;
            grey &= rgb == (rgb & 0xff) * 0x010101;
        }
        return grey ? Scan.ofBytes(width, height, greys) : Scan.ofRgb(width, height, colours);
    }

    /** The size of the image's pixels. A size that is not above zero counts as no calibration. */
    public static Calibration calibration(ImagePlus image) {
        ij.measure.Calibration source = image.getCalibration();
        if (!isSize(source.pixelWidth) || !isSize(source.pixelHeight)) {
            return Calibration.PIXELS;
        }
        String unit = Units.isPixel(source.getUnit()) ? Calibration.PIXELS.unit() : source.getUnit();
        double seconds = source.frameInterval * Units.seconds(source.getTimeUnit());
        Calibration given = Calibration.of(source.pixelWidth, source.pixelHeight, unit)
                .withPixelDepth(isSize(source.pixelDepth) ? source.pixelDepth : 1)
                .withOrigin(source.xOrigin, source.yOrigin)
                .withFrameInterval(isSize(seconds) ? seconds : 0);
        Calibration calibration = ImageJAxes.inOneUnit(given, source.getYUnit(), source.getZUnit());
        boolean inverted = source.getInvertY() || (Analyzer.getMeasurements() & Measurements.INVERT_Y) != 0;
        return inverted ? ImageJAxes.invertedY(calibration, image.getHeight()) : calibration;
    }

    /** What takes a value as ImageJ stores it, in a pixel or a threshold, to a scan's. It stores signed ones plus 32,768. */
    public static int signedOffset(ImagePlus image) {
        return image.getCalibration().isSigned16Bit() ? Short.MIN_VALUE : 0;
    }

    private static boolean isSize(double value) {
        return value > 0 && Double.isFinite(value);
    }

    /** Gives the image a calibration. */
    public static void calibrate(ImagePlus image, Calibration calibration) {
        ij.measure.Calibration target = image.getCalibration();
        target.setUnit(calibration.unit().equals(Calibration.PIXELS.unit()) ? "pixel" : calibration.unit());
        target.setYUnit(null);
        target.setZUnit(null);
        target.setInvertY(calibration.isYInverted());
        target.pixelWidth = calibration.pixelWidth();
        target.pixelHeight = calibration.pixelHeight();
        target.pixelDepth = calibration.pixelDepth();
        target.xOrigin = calibration.originX();
        target.yOrigin = calibration.originY();
        target.frameInterval = calibration.frameInterval();
    }

    /** An image, not yet shown, with the scan's name and calibration. */
    public static ImagePlus toImage(Scan scan) {
        ImagePlus image = new ImagePlus(scan.name(), toProcessor(scan));
        calibrate(image, scan.calibration());
        return image;
    }

    /** The scan's pixels, under an inverting LUT if it has one. */
    public static ImageProcessor toProcessor(Scan scan) {
        int width = scan.width();
        if (scan.type() == Scan.Type.RGB) {
            int[] colours = new int[width * scan.height()];
            for (int y = 0; y < scan.height(); y++) {
                scan.readRgbRow(y, colours, y * width);
            }
            return new ColorProcessor(width, scan.height(), colours);
        }
        ImageProcessor plane = greyPlane(scan);
        float[] row = new float[width];
        for (int y = 0; y < scan.height(); y++) {
            scan.readRow(y, row, 0);
            for (int x = 0; x < width; x++) {
                plane.setf(x, y, row[x]);
            }
        }
        plane.resetMinAndMax();
        if (scan.isInverted()) {
            plane.invertLut();
        }
        return plane;
    }

    private static ImageProcessor greyPlane(Scan scan) {
        switch (scan.type()) {
            case BYTE:
                return new ByteProcessor(scan.width(), scan.height());
            case SHORT:
                return new ShortProcessor(scan.width(), scan.height());
            default:
                return new FloatProcessor(scan.width(), scan.height());
        }
    }
}
