package org.splinetracer.internal.image;

import java.util.List;
import java.util.Objects;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Scan;

/** A rectangle of an image's pixels. Right and bottom are exclusive. */
public final class Window {
    private final int left;
    private final int top;
    private final int width;
    private final int height;

    Window(int left, int top, int width, int height) {
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
    }

    /** The whole of a scan. */
    public static Window of(Scan scan) {
        return of(scan.width(), scan.height());
    }

    /** The bounds of a component. */
    public static Window of(Component piece) {
        return new Window(piece.left(), piece.top(), piece.right() - piece.left(), piece.bottom() - piece.top());
    }

    /** The bounds of some components, of which there is at least one. */
    public static Window of(List<Component> pieces) {
        Window bounds = of(pieces.get(0));
        for (Component piece : pieces) {
            bounds = bounds.with(piece);
        }
        return bounds;
    }

    /** The whole of an image. */
    public static Window of(int width, int height) {
        return new Window(0, 0, width, height);
    }

    /** The part of this window within some bounds, which may be empty. */
    public Window within(long fromX, long fromY, long toX, long toY) {
        int x = (int) Math.max(left, Math.min(left + width, fromX));
        int y = (int) Math.max(top, Math.min(top + height, fromY));
        return new Window(x, y, (int) Math.max(0, Math.min(left + width, toX) - x), (int)
                Math.max(0, Math.min(top + height, toY) - y));
    }

    /** The part of this window within {@code margin} of another. */
    public Window around(Window inner, int margin) {
        return within(
                (long) inner.left - margin,
                (long) inner.top - margin,
                (long) inner.left + inner.width + margin,
                (long) inner.top + inner.height + margin);
    }

    /** The least window that holds this one and a piece of ink. */
    public Window with(Component piece) {
        int x = Math.min(left, piece.left());
        int y = Math.min(top, piece.top());
        return new Window(x, y, Math.max(left + width, piece.right()) - x, Math.max(top + height, piece.bottom()) - y);
    }

    /** This window, counted from the corner of another. */
    public Window in(Window outer) {
        return new Window(left - outer.left, top - outer.top, width, height);
    }

    public int left() {
        return left;
    }

    public int top() {
        return top;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public boolean contains(int x, int y) {
        return x >= left && x < left + width && y >= top && y < top + height;
    }

    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** These pixels of a scan, without its name, position and calibration. */
    public Scan cut(Scan scan) {
        if (width == scan.width() && height == scan.height()) {
            return scan;
        }
        Scan part = Pixels.toScan(Views.interval(Pixels.of(scan), Intervals.createMinSize(left, top, width, height)))
                .withInverted(scan.isInverted());
        if (!scan.hasOpacity()) {
            return part;
        }
        byte[] opacity = new byte[width * height];
        visit((i, x, y) -> opacity[i] = (byte) scan.opacity(x, y));
        return part.withOpacity(opacity);
    }

    /** A copy of these pixels of a plane. */
    public Plane cut(Plane plane) {
        Plane part = new Plane(width, height);
        for (int y = 0; y < height; y++) {
            System.arraycopy(plane.values, (top + y) * plane.width + left, part.values, y * width, width);
        }
        return part;
    }

    /** Shows each pixel to a visitor, row by row. */
    public void visit(Visitor visitor) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                visitor.at(y * width + x, left + x, top + y);
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Window)) {
            return false;
        }
        Window that = (Window) other;
        return left == that.left && top == that.top && width == that.width && height == that.height;
    }

    @Override
    public int hashCode() {
        return Objects.hash(left, top, width, height);
    }

    /** Receives a pixel's index in the window and its place in the image. */
    @FunctionalInterface
    public interface Visitor {
        void at(int index, int x, int y);
    }
}
