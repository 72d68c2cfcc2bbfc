package org.splinetracer.internal.ink.objects;

import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.ink.Brightness;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.TraceOptions.Pen;

/** A scan as one plane in which its objects are bright. */
final class ObjectSignal {
    /** With less convexity than this, the gaps between the objects might as well be the objects. */
    private static final double CLEAR = 0.15;

    final Plane plane;

    /** Whether the objects look lighter than their ground. */
    final boolean light;

    /** Whether that was a close choice. */
    final boolean unclear;

    ObjectSignal(Scan scan, Pen ink, TraceLog log) {
        Plane brightness = Brightness.of(scan);
        double convexity = ink.equals(Pen.LIGHT) ? 1 : ink.equals(Pen.DARK) ? -1 : Convexity.of(brightness);
        light = convexity > 0;
        unclear = Math.abs(convexity) < CLEAR;
        brightness.scale(light ? 1 : -1);
        boolean coloured = Channels.count(scan) > 1;
        plane = coloured ? new StainSeparation(scan, light).separate(brightness, ink.colour(), log) : brightness;
        if (!coloured && ink.colour().isPresent()) {
            log.note("The image has no colours to tell objects apart by, so objects of every colour count.");
        }
    }
}
