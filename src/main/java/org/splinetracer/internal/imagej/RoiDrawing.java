package org.splinetracer.internal.imagej;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.numeric.Lists;

/** A drawing with a ROI for each curve, which holds the colour, the line width and the group that the user gave it. */
public final class RoiDrawing {
    public static final RoiDrawing EMPTY = new RoiDrawing(Drawing.of(Collections.emptyList()), Collections.emptyList());

    public final Drawing drawing;
    public final List<Roi> rois;

    RoiDrawing(Drawing drawing, List<Roi> rois) {
        this.drawing = drawing;
        this.rois = rois;
    }

    public int size() {
        return rois.size();
    }

    /** Puts any number of curves in the place of each. A hole stays with the copy of its shape that shares its plane. */
    public RoiDrawing flatMap(Function<Curve, Stream<Curve>> change) {
        List<Curve> curves = new ArrayList<>();
        List<Roi> styles = new ArrayList<>();
        int[] first = new int[size() + 1];
        for (int index = 0; index < size(); index++) {
            change.apply(drawing.curves().get(index)).forEach(curves::add);
            first[index + 1] = curves.size();
            styles.addAll(Collections.nCopies(curves.size() - first[index], rois.get(index)));
        }
        List<Curve> linked = new ArrayList<>();
        for (Curve curve : curves) {
            OptionalInt shape = curve.holeOf();
            linked.add(
                    !shape.isPresent()
                            ? curve
                            : curve.withHoleOf(IntStream.range(first[shape.getAsInt()], first[shape.getAsInt() + 1])
                                    .filter(copy -> curves.get(copy).position().overlaps(curve.position()))
                                    .findFirst()));
        }
        return new RoiDrawing(drawing.withCurves(linked), styles);
    }

    /** These curves and then the others, with the provenance of the first that has any curves. */
    public RoiDrawing plus(RoiDrawing other) {
        return size() == 0 ? other : new RoiDrawing(drawing.plus(other.drawing), Lists.concat(rois, other.rois));
    }
}
