package org.splinetracer.internal.trace.stroke;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.skeleton.StrokePath;

class FragmentsTest {
    private static Stroke line(double fromX, double fromY, double toX, double toY) {
        StrokePath path = new StrokePath(2);
        path.add(fromX, fromY, 2, StrokePath.ALONE);
        path.add(toX, toY, 2, StrokePath.ALONE);
        path.freeStart = true;
        path.freeEnd = true;
        return new Stroke(List.of(), path);
    }

    @Test
    void aFragmentOnAStrokeGoesAndADotBesideItStays() {
        Stroke stroke = line(10, 20, 90, 20);
        Stroke dot = line(50, 26, 50, 26);
        List<Stroke> paths = new ArrayList<>(List.of(line(30, 21.5, 32, 22), stroke, dot));
        TraceLog log = new TraceLog();
        Fragments.dropCovered(paths, 4, log);
        assertThat(log.writtenTo(Drawing.of(List.of()), "", "trace", Map.of())
                        .provenance()
                        .removed())
                .containsExactly("1 fragment dropped");
        assertThat(paths).containsExactly(stroke, dot);
    }
}
