package org.splinetracer.internal.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.Splines;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.options.TraceOptions;

class CoiledStrokeTest {
    /** Every other frame, so that the worm moves by more than half its width. */
    private static Drawing track(Worms worm, int first) {
        List<Scan> film = IntStream.iterate(first, frame -> frame < Worms.FRAMES, frame -> frame + 2)
                .mapToObj(worm::photograph)
                .toList();
        return Splines.track(film, Drawing.of(List.of(Curve.of(worm.midline(first)))), 14, TraceOptions.defaults());
    }

    @ParameterizedTest
    @EnumSource(Worms.class)
    void aWormKeepsItsLengthWhileItTouchesItselfAndThoseFramesAreNamed(Worms worm) {
        Drawing track = track(worm, 0);
        assertThat(track.curves()).hasSize(Worms.FRAMES / 2);
        for (Curve curve : track.curves()) {
            assertThat(curve.spline().length(0.1)).isCloseTo(Worms.LENGTH, within(0.04 * Worms.LENGTH));
            assertThat(Filaments.meanError(
                            curve.spline(), worm.midline(2 * curve.position().frame() - 2)))
                    .isLessThan(0.5);
        }
        assertThat(track.provenance().doubts())
                .singleElement()
                .asString()
                .matches("Track 1 touches itself in these frames: \\d+-\\d+\\. .*");
    }

    @Test
    void aWormThatIsDrawnInItsCoilIsTrackedOutOfIt() {
        Drawing track = track(Worms.COIL, 40);
        assertThat(track.provenance().doubts().get(0)).contains("touches itself in these frames: 1-");
        Spline last = track.curves().get(track.curves().size() - 1).spline();
        assertThat(Filaments.meanError(last, Worms.COIL.midline(68))).isLessThan(0.3);
    }

    @Test
    void aWormThatNeverTouchesItselfRaisesNoDoubt() {
        assertThat(track(Worms.OMEGA, 62).provenance().doubts()).isEmpty();
    }
}
