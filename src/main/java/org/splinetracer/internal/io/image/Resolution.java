package org.splinetracer.internal.io.image;

import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.io.text.Units;

/** The calibration that a file's resolution stands for. */
final class Resolution {
    static final double PER_INCH = Units.MM_PER_INCH;
    static final double PER_CENTIMETRE = 10;
    static final double PER_METRE = 1000;

    /** A resolution that gives only the shape of a pixel. */
    static final double PER_NOTHING = 0;

    /** What cameras and editors write when they know no size, as ImageJ also assumes. */
    private static final long PLACEHOLDER_DPI = 72;

    private Resolution() {}

    /** The calibration for so many pixels across and down a length of {@code millimetres}. */
    static Calibration of(double across, double down, double millimetres) {
        if (!(across > 0 && down > 0 && Double.isFinite(across / down + down / across))) {
            return Calibration.PIXELS;
        }
        double dpi = across / millimetres * PER_INCH;
        if (millimetres == PER_NOTHING || (across == down && (Math.round(dpi) == PLACEHOLDER_DPI || dpi == 1))) {
            double finer = Math.max(across, down);
            return Calibration.of(finer / across, finer / down, Calibration.PIXELS.unit());
        }
        return Calibration.of(millimetres / across, millimetres / down, "mm");
    }
}
