package org.splinetracer.internal.trace.outline;

import org.splinetracer.internal.trace.outline.Contour.Kind;

/** A blur of σ moves an edge of curvature κ toward its centre by σ² κ / 2, which would shorten every outline. */
final class Shrinkage {
    /** In units of the blur: curvature over shorter chords than this would be mostly noise. */
    private static final double CHORD = 4;

    private Shrinkage() {}

    /** The contour with that shift undone. */
    static Contour undo(Contour contour, double blur) {
        int most = Math.min((int) Math.ceil(CHORD * blur) + 1, contour.longestReach());
        double[] places = contour.places();
        for (int i = 0; i < contour.size(); i++) {
            if (contour.kind(i) != Kind.EDGE) {
                continue;
            }
            int steps = Math.min(contour.room(i, -1, most), contour.room(i, 1, most));
            double x = contour.x(i);
            double y = contour.y(i);
            double back = contour.distance(i - steps, x, y);
            double ahead = contour.distance(i + steps, x, y);
            if (Math.min(back, ahead) > 2 * blur) {
                double scale = blur * blur / (back + ahead);
                places[2 * i] -= scale * ((contour.x(i - steps) - x) / back + (contour.x(i + steps) - x) / ahead);
                places[2 * i + 1] -= scale * ((contour.y(i - steps) - y) / back + (contour.y(i + steps) - y) / ahead);
            }
        }
        return contour.movedTo(places);
    }
}
