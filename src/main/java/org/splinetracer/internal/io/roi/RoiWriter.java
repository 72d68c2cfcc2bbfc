package org.splinetracer.internal.io.roi;

import ij.io.RoiEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Calendar;
import java.util.Collections;
import java.util.GregorianCalendar;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.json.SplineJson;

/** Writes curves as ImageJ's ROI files. */
public final class RoiWriter {
    /** An entry's name stays well within any file system's limit, in case the set is unpacked. */
    private static final int LONGEST_NAME = 60;

    /** The most bytes in a zip's comment. */
    private static final int LONGEST_COMMENT = 0xffff;

    /** What some file system forbids in a name, or would hide the file by. */
    private static final Pattern UNSAFE = Pattern.compile("^\\.|[<>:\"/\\\\|?*\\p{C}]");

    private RoiWriter() {}

    /** Writes a set for the ROI Manager, or else the drawing's only curve as a {@code .roi} file. It may close the stream. */
    public static void write(Drawing drawing, boolean asSet, OutputStream out) throws IOException {
        if (asSet) {
            writeSet(drawing, out);
        } else {
            writeOne(drawing, out);
        }
    }

    private static void writeOne(Drawing drawing, OutputStream out) throws IOException {
        if (drawing.curves().size() != 1) {
            throw new SplineException("A .roi file holds one curve, not "
                    + drawing.curves().size() + "; end the name in .zip for a ROI set.");
        }
        new RoiEncoder(out).write(SplineRois.toRoi(drawing.curves().get(0)));
    }

    private static void writeSet(Drawing drawing, OutputStream out) throws IOException {
        // A zip stores local time, so one local time gives the same bytes in every zone.
        long time = new GregorianCalendar(2000, Calendar.JANUARY, 1, 12, 0).getTimeInMillis();
        Set<String> taken = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            // Other readers of ROI sets fail on an entry that is not a ROI, so the rest of the drawing is the comment.
            String blank = SplineJson.write(drawing.withCurves(Collections.emptyList()));
            zip.setComment(blank.length() <= LONGEST_COMMENT ? blank : null);
            for (Curve curve : drawing.curves()) {
                ZipEntry entry = new ZipEntry(entryName(curve, taken) + RoiFile.EXTENSION);
                entry.setTime(time);
                zip.putNextEntry(entry);
                new RoiEncoder(zip).write(SplineRois.toRoi(curve));
            }
        }
    }

    /** A name that is not a path and is not yet taken. The ROI Manager shows it; the ROI holds the true one. */
    private static String entryName(Curve curve, Set<String> taken) {
        String number = String.format(Locale.ROOT, "%04d", taken.size() + 1);
        String start = curve.name().substring(0, Math.min(curve.name().length(), LONGEST_NAME));
        String name = start.isEmpty() ? number : UNSAFE.matcher(start).replaceAll("_");
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name += "-" + number;
        }
        return name;
    }
}
