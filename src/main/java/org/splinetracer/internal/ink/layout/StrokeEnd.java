package org.splinetracer.internal.ink.layout;

import java.util.BitSet;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.numeric.IntList;

/** A pixel at which a stroke may end, with its body: the part of the stroke that is joined to it within a circle. */
final class StrokeEnd {
    /** In pen widths: the circle's radius. */
    private static final double RADIUS = 2.5;

    /** The body's centroid lies half the radius from a stroke's end, and a fifth from its side. This is between. */
    private static final double END = 0.36;

    /** The same for an end that was cut at a slant, and is reached at its side. */
    private static final double SLANTED_END = 0.29;

    /** The cosine of the largest angle from the stroke's direction at which it may go on. */
    private static final double AHEAD = 0.5;

    final int pixel;

    private final int width;
    private final double radius;
    private final IntList body = new IntList();

    /** The body's pixels, in the square about the circle. */
    private final BitSet members = new BitSet();

    /** The vector from the body's centroid to the pixel. */
    private double aheadX;

    private double aheadY;
    private float mean;
    private float peak;

    /** A pixel belongs to a stroke if its darkness reaches the level. */
    StrokeEnd(Plane darkness, int pixel, float level, double penWidth) {
        this.pixel = pixel;
        width = darkness.width;
        radius = RADIUS * penWidth;
        int x = pixel % width;
        int y = pixel / width;
        body.add(pixel);
        members.set(key(0, 0));
        for (int next = 0; next < body.size(); next++) {
            int at = body.get(next);
            int atX = at % width - x;
            int atY = at / width - y;
            aheadX -= atX;
            aheadY -= atY;
            mean += darkness.get(at);
            peak = Math.max(peak, darkness.get(at));
            for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
                int dx = Plane.clamp(x + atX + near % 3 - 1, width) - x;
                int dy = Plane.clamp(y + atY + near / 3 - 1, darkness.height) - y;
                if (isInCircle(dx, dy) && !members.get(key(dx, dy)) && darkness.get(pixel + dy * width + dx) >= level) {
                    members.set(key(dx, dy));
                    body.add(pixel + dy * width + dx);
                }
            }
        }
        aheadX /= body.size();
        aheadY /= body.size();
        mean /= body.size();
    }

    private boolean isInCircle(int dx, int dy) {
        return (double) dx * dx + (double) dy * dy <= radius * radius;
    }

    private int key(int dx, int dy) {
        int reach = (int) radius;
        return (dy + reach) * (2 * reach + 1) + dx + reach;
    }

    private int dx(int other) {
        return other % width - pixel % width;
    }

    private int dy(int other) {
        return other / width - pixel / width;
    }

    int[] body() {
        return body.toArray();
    }

    boolean holds(int other) {
        return isInCircle(dx(other), dy(other)) && members.get(key(dx(other), dy(other)));
    }

    /** The mean darkness of the body. */
    float mean() {
        return mean;
    }

    /** The greatest darkness of the body. */
    float peak() {
        return peak;
    }

    /** The distance from the body's centroid, which is the greater the more plainly the stroke ends here. */
    double offset() {
        return Math.sqrt(aheadX * aheadX + aheadY * aheadY);
    }

    /** Whether the stroke ends here. At a bend it does not, since it leaves the circle in another direction too. */
    boolean isEnd() {
        boolean end = offset() >= END * radius;
        for (int i = 0; end && i < body.size(); i++) {
            double distance = distanceTo(body.get(i));
            end = distance <= radius - 1 || along(body.get(i)) <= -AHEAD * distance;
        }
        return end;
    }

    /** Whether the stroke may go on to a pixel. */
    boolean faces(int other) {
        return along(other) + 1 >= AHEAD * distanceTo(other);
    }

    /** Whether the stroke comes from behind as seen from a pixel, as it does at an end and not at its side. */
    boolean pointsToward(int other) {
        return offset() >= SLANTED_END * radius && faces(other);
    }

    double distanceTo(int other) {
        return Math.sqrt((double) dx(other) * dx(other) + (double) dy(other) * dy(other));
    }

    private double along(int other) {
        return (dx(other) * aheadX + dy(other) * aheadY) / offset();
    }
}
