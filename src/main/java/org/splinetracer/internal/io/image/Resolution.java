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

    /** The share by which a page's size may be off: half a point in A4's 595. */
    private static final double PAGE_ROUNDING = 1e-3;

    private Resolution() {}

    /**
     * The calibration of a PDF's page. Its size is stored to a few digits only, so a resolution that is nearly a whole
     * number of dots an inch is rounded to that number, and square pixels stay square.
     */
    static Calibration ofPage(double across, double down, double millimetres) {
        return of(wholeIfNear(across / millimetres * PER_INCH), wholeIfNear(down / millimetres * PER_INCH), PER_INCH);
    }

    private static double wholeIfNear(double dpi) {
        return Math.abs(dpi - Math.rint(dpi)) < PAGE_ROUNDING * dpi ? Math.rint(dpi) : dpi;
    }

    /** The calibration for the given numbers of pixels across and down a length of {@code millimetres}. */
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
