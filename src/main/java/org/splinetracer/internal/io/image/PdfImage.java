package org.splinetracer.internal.io.image;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDInlineImage;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;

/** An image on a PDF's page. */
final class PdfImage {
    /** The sine of the largest tilt that counts as none. */
    private static final double TILT = 1e-4;

    /** The EXIF orientation, by whether the image is seen transposed (4), and mirrored in x (2) and in y (1). */
    private static final int[] ORIENTATIONS = {1, 4, 2, 3, 5, 8, 6, 7};

    private final PDImage image;

    /** Takes the unit square to the page. The image's first row is at y = 1. */
    private final AffineTransform place;

    PdfImage(PDImage image, AffineTransform place) {
        this.image = image;
        this.place = place;
    }

    long pixels() {
        return (long) image.getWidth() * image.getHeight();
    }

    Rectangle2D bounds() {
        return place.createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1)).getBounds2D();
    }

    double area() {
        return Math.abs(place.getDeterminant());
    }

    private double width() {
        return Math.hypot(place.getScaleX(), place.getShearY());
    }

    private double height() {
        return Math.hypot(place.getShearX(), place.getScaleY());
    }

    /** Its pixels for each unit of the page, along the finer axis. */
    double density() {
        return Math.max(image.getWidth() / width(), image.getHeight() / height());
    }

    /** Whether its sides are parallel to the page's. */
    boolean isSquareOn() {
        return area() > 0 && area() >= (1 - TILT) * bounds().getWidth() * bounds().getHeight();
    }

    /** Whether it hides all that lies under it. */
    boolean isOpaque() {
        COSDictionary entries = image.getCOSObject();
        return !image.isStencil() && !entries.containsKey(COSName.MASK) && !entries.containsKey(COSName.SMASK);
    }

    /** Refuses a size or a compression that cannot be read, or too little or too much data, in the image or in its mask. */
    void check() throws IOException {
        check(image);
        if (image instanceof PDImageXObject) {
            check(((PDImageXObject) image).getMask());
            check(((PDImageXObject) image).getSoftMask());
        }
    }

    private static void check(@Nullable PDImage part) throws IOException {
        if (part == null) {
            return;
        }
        DecodedImage.checkSize(part.getWidth(), part.getHeight(), 1);
        if ("jpx".equals(part.getSuffix())) {
            throw UnsupportedFormats.refusal(
                    "a PDF with JPEG 2000 compression", "convert it with \"pdftoppm -r 300 -png IN.pdf OUT\"");
        } else if ("jb2".equals(part.getSuffix())) {
            ImageReaders.registerJbig2();
        }
        long bits = (long) part.getBitsPerComponent() * part.getColorSpace().getNumberOfComponents();
        long needed = (part.getWidth() * bits + 7) / Byte.SIZE * part.getHeight();
        COSDictionary source = part.getCOSObject();
        long length = source instanceof COSStream
                ? PdfStreams.length((COSStream) source, 2 * needed + PdfStreams.SPARE_BYTES)
                : ((PDInlineImage) part).getData().length;
        // PDFBox fills in the rows that a damaged stream lacks.
        if ("png".equals(part.getSuffix()) && length < needed) {
            throw new SplineException("An image in it is damaged; copy or save it again.");
        }
    }

    /**
     * The image's own pixels, turned as a viewer shows them.
     *
     * @param degrees the page's clockwise rotation
     * @param millimetres the length of the page's unit
     */
    Scan toScan(int degrees, double millimetres) throws IOException {
        // From columns and rows to the screen, where y points down on both sides.
        AffineTransform seen = AffineTransform.getQuadrantRotateInstance(degrees / 90);
        seen.scale(1, -1);
        seen.concatenate(place);
        seen.scale(1, -1);
        boolean transposed = Math.abs(seen.getShearY()) > Math.abs(seen.getScaleX());
        boolean mirroredX = (transposed ? seen.getShearX() : seen.getScaleX()) < 0;
        boolean mirroredY = (transposed ? seen.getShearY() : seen.getScaleY()) < 0;
        Calibration calibration =
                Resolution.ofPage(image.getWidth() / width(), image.getHeight() / height(), millimetres);
        return decode().toScan(
                        calibration, ORIENTATIONS[(transposed ? 4 : 0) + (mirroredX ? 2 : 0) + (mirroredY ? 1 : 0)]);
    }

    /** A plain JPEG gives the same pixels here as it would in a file of its own. */
    private DecodedImage decode() throws IOException {
        boolean plainJpeg = "jpg".equals(image.getSuffix())
                && isOpaque()
                && image.getDecode() == null
                && image.getColorSpace().getName().matches("DeviceGray|DeviceRGB|CalGray|CalRGB|ICCBased")
                && image.getColorSpace().getNumberOfComponents() < 4;
        if (!plainJpeg) {
            DecodedImage.checkSize(
                    image.getWidth(), image.getHeight(), image.getBitsPerComponent() == 1 ? 1 : Integer.BYTES);
            return Rasters.bitmap(image.getImage()).flattened();
        }
        try (InputStream jpeg = image.createInputStream(Collections.singletonList(COSName.DCT_DECODE.getName()))) {
            return new JpegDecoder(IOUtils.toByteArray(jpeg)).decode();
        }
    }
}
