package org.splinetracer.internal.io.roi;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.awt.geom.Rectangle2D;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.Properties;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.shape.Polylines;

/**
 * Decodes one ROI. ImageJ's decoder trusts every count in the header, silently drops a name or properties that are
 * cut off, and opens a dialog on some damage, so the bytes are checked before it sees them.
 */
final class RoiBytes {
    static final String SIGNATURE = "Iout";

    /** Past this, a float no longer tells one pixel from the next. */
    private static final double FARTHEST = 1 << 24;

    /** The types that list their vertices, by their numbers in the file. */
    private static final String LISTING_TYPES = "\0\4\5\7\10\11\12";

    /** ImageJ's Fit Spline has a vertex every two pixels and at least this many. */
    private static final int LEAST_SPLINE_POINTS = 100;

    private final ByteBuffer bytes;

    private RoiBytes(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    /** The ROI in {@code bytes}, which may be changed. It has no name unless they hold one. */
    static Roi decode(byte[] bytes) throws IOException {
        RoiBytes file = new RoiBytes(bytes);
        file.require(0, RoiDecoder.COORDINATES);
        file.checkCounts();
        file.checkSecondHeader();
        file.dropContent();
        boolean smooth = file.takeSplineFit();
        Roi roi = decodeChecked(bytes);
        Rectangle2D box = roi.getFloatBounds();
        if (!(Math.abs(box.getX()) + Math.abs(box.getY()) + Math.abs(box.getWidth()) + Math.abs(box.getHeight())
                        < FARTHEST)
                || (roi instanceof PolygonRoi && ((PolygonRoi) roi).getNCoordinates() == 0)) {
            throw damaged();
        }
        if (smooth && roi instanceof PolygonRoi && ((PolygonRoi) roi).getNCoordinates() > 2) {
            PolygonRoi polygon = (PolygonRoi) roi;
            double count = Math.min(polygon.getUncalibratedLength() / 2, Polylines.MOST_SAMPLES);
            polygon.fitSpline((int) Math.max(LEAST_SPLINE_POINTS, count));
        }
        return roi;
    }

    private static Roi decodeChecked(byte[] bytes) {
        try {
            Roi roi = new RoiDecoder(bytes, null).getRoi();
            if (roi != null) {
                return roi;
            }
        } catch (IOException | RuntimeException e) {
            throw new SplineException(String.valueOf(damaged().getMessage()), e);
        }
        throw damaged();
    }

    private static SplineException damaged() {
        return new SplineException("It is a damaged ROI; save it again from ImageJ.");
    }

    private void require(long offset, long length) throws EOFException {
        if (offset < 0 || length < 0) {
            throw damaged();
        } else if (offset + length > bytes.capacity()) {
            throw new EOFException();
        }
    }

    private void checkCounts() throws EOFException {
        int floats = bytes.getInt(RoiDecoder.SHAPE_ROI_SIZE);
        if (floats > 0) {
            require(RoiDecoder.COORDINATES, (long) Float.BYTES * floats);
        } else if (LISTING_TYPES.indexOf(bytes.get(RoiDecoder.TYPE)) >= 0) {
            int count = bytes.getChar(RoiDecoder.N_COORDINATES);
            require(RoiDecoder.COORDINATES, 2L * Short.BYTES * (count > 0 ? count : bytes.getInt(RoiDecoder.SIZE)));
        }
    }

    private void checkSecondHeader() throws IOException {
        int header = bytes.getInt(RoiDecoder.HEADER2_OFFSET);
        if (header == 0) {
            return;
        }
        require(header, RoiDecoder.COUNTERS_OFFSET + Integer.BYTES);
        text(header + RoiDecoder.NAME_OFFSET);
        try {
            new Properties().load(new StringReader(text(header + RoiDecoder.ROI_PROPS_OFFSET)));
        } catch (IllegalArgumentException strayBackslash) {
            // ImageJ writes a property as it is, and cannot read some Windows paths back.
            bytes.putInt(header + RoiDecoder.ROI_PROPS_LENGTH, 0);
        }
        bytes.putInt(header + RoiDecoder.COUNTERS_OFFSET, 0);
        // For a group's colour ImageJ looks for a file of its own, and complains on the standard output.
        bytes.put(header + RoiDecoder.GROUP, (byte) 0);
    }

    /** The text whose offset and length stand at {@code field}. */
    private String text(int field) throws EOFException {
        int offset = bytes.getInt(field);
        int length = offset == 0 ? 0 : bytes.getInt(field + Integer.BYTES);
        require(offset, (long) Character.BYTES * length);
        StringBuilder text = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            text.append(bytes.getChar(offset + Character.BYTES * i));
        }
        return text.toString();
    }

    /** A text or an image counts as its rectangle, so neither fonts nor pixels are loaded. */
    private void dropContent() {
        int subtype = bytes.getShort(RoiDecoder.SUBTYPE);
        if (subtype == RoiDecoder.TEXT || subtype == RoiDecoder.IMAGE) {
            bytes.putShort(RoiDecoder.SUBTYPE, (short) 0);
        }
    }

    /** Whether ImageJ's Fit Spline was applied. That is left for later, when the ROI is known to be of a sane size. */
    private boolean takeSplineFit() {
        int options = bytes.getShort(RoiDecoder.OPTIONS);
        bytes.putShort(RoiDecoder.OPTIONS, (short) (options & ~RoiDecoder.SPLINE_FIT));
        return (options & RoiDecoder.SPLINE_FIT) != 0;
    }
}
