package org.splinetracer.internal.trace.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.trace.stroke.PenPath;
import org.splinetracer.internal.trace.stroke.Sheet;
import org.splinetracer.options.TraceOptions;

/** What the mode auto says about lines on no paper. */
class MissedNetworkTest {
    private static final PenPath[] WALLS = Graphs.honeycomb(7, 7, 22, 20);
    private static final String ADVICE = "ask for the mode network.";

    @Test
    void theOutlineOfAFieldOfViewIsDoubted() {
        Drawing drawing =
                new Tissue(320, 290).with(4, 15, WALLS).noisy(2).inField(140).trace(TraceOptions.defaults());
        assertThat(drawing.provenance().doubts()).anyMatch(doubt -> doubt.endsWith(ADVICE));
    }

    @Test
    void wallsThatWereTracedAsAPensGetANote() {
        Drawing drawing = new Tissue(320, 290).with(4, 150, WALLS).glowing().trace(TraceOptions.defaults());
        assertThat(drawing.notes()).anyMatch(note -> note.endsWith(ADVICE));
        assertThat(drawing.provenance().doubts()).isEmpty();
    }

    @Test
    void aDrawingAFilamentAndAChosenModeGetNoAdvice() {
        Drawing drawing = Splines.trace(new Sheet(320, 290).write(4, WALLS).scan(), TraceOptions.defaults());
        Drawing filament = new Tissue(200, 200)
                .with(4, 60, PenPath.through(15, 15, 185, 185))
                .glowing()
                .trace(TraceOptions.defaults());
        Drawing chosen = new Tissue(320, 290).with(4, 150, WALLS).glowing().trace(TraceOptions.centerline());
        for (Drawing traced : new Drawing[] {drawing, filament, chosen}) {
            assertThat(traced.curves()).isNotEmpty();
            assertThat(traced.notes()).noneMatch(note -> note.endsWith(ADVICE));
        }
    }
}
