package org.splinetracer.internal.ink.objects;

import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.ink.Brightness;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Pen;

/** A scan as one plane in which its objects are bright, and the typical radius of those objects. */
final class ObjectSignal {
    final Plane plane;

    /** In pixels. */
    final double radius;

    ObjectSignal(Scan scan, Pen ink, TraceLog log) {
        Plane brightness = Brightness.of(scan);
        boolean light = isLight(brightness, ink, log);
        Plane grey = light ? brightness : brightness.negated();
        if (Channels.count(scan) > 1) {
            plane = new StainSeparation(scan, light).separate(grey, radius(grey), ink.colour());
        } else {
            plane = grey;
            if (ink.colour().isPresent()) {
                log.note("The image has no colours to tell objects apart by, so objects of every colour count.");
            }
        }
        radius = radius(plane);
    }

    private static double radius(Plane plane) {
        return new BlobSpectrum(BlobSpectrum.compressed(plane)).radius();
    }

    private static boolean isLight(Plane brightness, Pen ink, TraceLog log) {
        if (ink.equals(Pen.LIGHT) || ink.equals(Pen.DARK)) {
            return ink.equals(Pen.LIGHT);
        }
        double skew = new BlobSpectrum(brightness).skew();
        if (ink.equals(Pen.AUTO)) {
            log.chose(TraceOptions.INK, skew > 0 ? Pen.LIGHT : Pen.DARK);
        }
        return skew > 0;
    }
}
