package org.splinetracer.internal.edit;

/** The pointer over an image, with the keys that are held. Immutable. */
public final class Pointer {
    /** The name of the {@link #command} key, for hints. On a Mac, a click with Ctrl is a right click. */
    public static final String COMMAND_KEY = System.getProperty("os.name", "").startsWith("Mac") ? "Cmd" : "Ctrl";

    /** How near the pointer must be to hit something, in pixels of the screen. */
    private static final double REACH = 6;

    final boolean shift;

    /** Ctrl, or ⌘ on a Mac. */
    final boolean command;

    private final double[] place;
    private final double zoom;

    /**
     * The pointer at a place in the image's pixels.
     *
     * @param zoom the screen's pixels for one of the image's
     */
    public Pointer(double[] place, double zoom, boolean shift, boolean command) {
        this.place = place.clone();
        this.zoom = zoom;
        this.shift = shift;
        this.command = command;
    }

    Pointer withKeys(boolean newShift, boolean newCommand) {
        return new Pointer(place, zoom, newShift, newCommand);
    }

    /** This pointer with a reach of at least some of the image's pixels. */
    Pointer reaching(double pixels) {
        return new Pointer(place, Math.min(zoom, REACH / pixels), shift, command);
    }

    double[] place() {
        return place.clone();
    }

    double zoom() {
        return zoom;
    }

    /** A length on the screen, in the image's pixels. */
    double inImage(double screenPixels) {
        return screenPixels / zoom;
    }

    double reach() {
        return inImage(REACH);
    }

    double distanceTo(double[] point) {
        return Planar.distance(place, point);
    }

    /** The offset from an earlier pointer; with Shift, only along the nearer axis. */
    double[] offsetFrom(Pointer start) {
        double[] offset = Planar.offset(start.place, place);
        if (shift) {
            offset[Math.abs(offset[0]) < Math.abs(offset[1]) ? 0 : 1] = 0;
        }
        return offset;
    }
}
