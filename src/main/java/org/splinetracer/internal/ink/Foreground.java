package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Window;

/** What a {@link Detector} found: {@link Ink} with its coverage, or the regions of some {@link Labels}. */
public interface Foreground {
    /** The part of the scan that it lies in. Its own coordinates count from this window's corner. */
    Window window();

    /** Its connected pieces. There are none if nothing was found. */
    List<Component> components();
}
