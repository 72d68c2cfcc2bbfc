package org.splinetracer.internal.snap;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.layout.Layout;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Pen;

/**
 * The image in which lines and edges are looked for, with what the user has said about them. Only the pixels near a
 * curve are ever read. The exception is an option that decides what is ink, such as a threshold: then the whole page's
 * ink is found as for tracing, and stands in for the image. Immutable.
 */
public final class SearchImage {
    /** The options that decide what is found. */
    public static final List<Option<?>> OPTIONS =
            Lists.concat(InkDetector.OPTIONS, Arrays.asList(TraceOptions.LINE_WIDTH));

    /** The polarity of a line that is lighter than its ground. */
    static final int LIGHT = 1;

    /** The polarity of a line that is darker than its ground. */
    static final int DARK = -1;

    static final int COLOURS = 3;

    /** The lowest and the usual value of a float image are estimated from this many pixels. */
    private static final int SAMPLES = 1024;

    private final Scan scan;
    private final @Nullable Ink ink;
    private final TraceOptions options;

    /** The value that stands for no light, and the one that replaces missing data. */
    private final float black;

    private final float usual;

    private SearchImage(Scan scan, @Nullable Ink ink, TraceOptions options) {
        this.scan = scan;
        this.ink = ink;
        this.options = options;
        float[] values = new float[SAMPLES];
        int count = 0;
        for (int i = 0; i < SAMPLES; i++) {
            int pixel = Quantiles.sampleIndex(i, SAMPLES, scan.width() * scan.height());
            values[count] = scan.value(pixel % scan.width(), pixel / scan.width());
            count += Float.isFinite(values[count]) ? 1 : 0;
        }
        Quantiles quantiles = new Quantiles(values, count);
        float lowest = quantiles.at(0);
        // The sample may miss a dark line, so there is room below its lowest value.
        black = ink != null || scan.type() != Scan.Type.FLOAT || lowest >= 0 ? 0 : 2 * lowest - quantiles.at(1);
        usual = quantiles.median();
    }

    /** Takes no time, unless the options decide what is ink. */
    public static SearchImage of(Scan scan, TraceOptions options, Progress progress) {
        boolean decided = options.hasThreshold()
                || Layout.isAskedFor(options)
                || options.minSize().isPresent()
                || options.ink().colour().isPresent();
        return new SearchImage(scan, decided ? InkDetector.inkOf(scan, options, progress) : null, options);
    }

    /** Another frame of the same film. If the options decide the ink, a frame in which it fades keeps its polarity. */
    public SearchImage next(Scan frame, Progress progress) {
        boolean open = ink != null && options.ink().equals(Pen.AUTO);
        return of(frame, open ? options.withInk(looksLight(LIGHT) ? Pen.LIGHT : Pen.DARK) : options, progress);
    }

    public TraceOptions options() {
        return options;
    }

    Scan scan() {
        return scan;
    }

    /** The whole page's ink, if the options decide it. */
    Optional<Ink> givenInk() {
        return Optional.ofNullable(ink);
    }

    Window window() {
        return Window.of(scan);
    }

    /** The width of the lines or edges in pixels, if the user has fixed it. */
    Optional<Double> lineWidth() {
        return options.lineWidth();
    }

    /** The polarities that a line may have in the {@link #value}s. */
    int[] polarities() {
        if (ink != null) {
            return new int[] {LIGHT};
        }
        if (options.ink().equals(Pen.AUTO)) {
            return new int[] {DARK, LIGHT};
        }
        return new int[] {options.ink().equals(Pen.LIGHT) == scan.isInverted() ? DARK : LIGHT};
    }

    /** Whether a line of this polarity looks lighter than its ground in a colour scan. */
    boolean looksLight(int polarity) {
        return ink == null ? polarity == LIGHT : ink.isLight();
    }

    boolean hasColours() {
        return ink == null && scan.type() == Scan.Type.RGB;
    }

    /** The grey value of a pixel, from 0 up. Outside the image it is that of the nearest pixel inside. */
    float value(int x, int y) {
        if (ink != null) {
            return Math.max(0, ink.coverage().get(x, y));
        }
        float value = scan.value(Plane.clamp(x, scan.width()), Plane.clamp(y, scan.height()));
        return Math.max(0, (Float.isFinite(value) ? value : usual) - black);
    }

    /** The same for red, green or blue, by an index from 0, if the image {@link #hasColours}. */
    float colour(int channel, int x, int y) {
        int rgb = scan.rgb(Plane.clamp(x, scan.width()), Plane.clamp(y, scan.height()));
        return (rgb >> (Byte.SIZE * (COLOURS - 1 - channel))) & 0xff;
    }

    /** Red, green and blue if they are asked for and the image has them, and otherwise the grey values. */
    Channel[] channels(boolean inColour) {
        boolean coloured = inColour && hasColours();
        Channel[] channels = new Channel[coloured ? COLOURS : 1];
        Arrays.setAll(channels, channel -> coloured ? (x, y) -> colour(channel, x, y) : this::value);
        return channels;
    }

    /** One value for each pixel, inside the image or not. */
    @FunctionalInterface
    interface Channel {
        float get(int x, int y);

        /** The value at a point, by bilinear interpolation. */
        default double at(double x, double y) {
            int left = (int) Math.floor(x - 0.5);
            int top = (int) Math.floor(y - 0.5);
            double u = x - 0.5 - left;
            double v = y - 0.5 - top;
            return (1 - v) * ((1 - u) * get(left, top) + u * get(left + 1, top))
                    + v * ((1 - u) * get(left, top + 1) + u * get(left + 1, top + 1));
        }

        /** A square of means of bin x bin pixels. Its corner and its side are counted in bins. */
        default Plane square(int left, int top, int side, int bin) {
            Plane plane = new Plane(side, side);
            for (int y = 0; y < side * bin; y++) {
                for (int x = 0; x < side; x++) {
                    float sum = 0;
                    for (int k = 0; k < bin; k++) {
                        sum += get((left + x) * bin + k, top * bin + y);
                    }
                    plane.set(y / bin * side + x, plane.get(y / bin * side + x) + sum / (bin * bin));
                }
            }
            return plane;
        }
    }
}
