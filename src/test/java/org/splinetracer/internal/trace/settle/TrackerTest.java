package org.splinetracer.internal.trace.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.raster.Ink;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

class TrackerTest {
    private static final FitOptions SMOOTH = FitOptions.defaults().withMethod(FitOptions.Method.SMOOTH);

    private static Ink frame(long seed, Spline... filaments) {
        return Ink.of(Filaments.photograph(seed, filaments), TraceOptions.defaults(), Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 100, 200})
    void twoFilamentsThatCrossKeepTheirIdentities(long seed) {
        List<IntFunction<Spline>> truths = List.of(Filaments::first, Filaments::second);
        Ink start = frame(seed, Filaments.first(0), Filaments.second(0));
        List<Tracker> trackers = truths.stream()
                .map(truth -> new Tracker(Curve.of(truth.apply(0)).withName("actin"), start, 8, SMOOTH))
                .toList();
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        int crossed = 0;
        for (int frame = 1; frame < Filaments.FRAMES; frame++) {
            crossed += Filaments.first(frame)
                            .intersections(Filaments.second(frame), 0.01)
                            .isEmpty()
                    ? 0
                    : 1;
            Ink ink = frame(seed + frame, Filaments.first(frame), Filaments.second(frame));
            for (int i = 0; i < 2; i++) {
                Spline truth = truths.get(i).apply(frame);
                Curve found = trackers.get(i).next(ink, Progress.NONE).orElseThrow();
                assertThat(found.name()).isEqualTo("actin");
                errors.accept(Filaments.meanError(found.spline(), truth));
                ends.accept(Vectors.distance(startOf(found.spline()), startOf(truth)));
            }
        }
        assertThat(crossed).isGreaterThan(20);
        assertThat(errors.getAverage()).isLessThan(0.5);
        assertThat(errors.getMax()).isLessThan(1);
        assertThat(ends.getAverage()).isLessThan(1.5);
    }

    private static double[] startOf(Spline spline) {
        return spline.pointAt(spline.start());
    }

    @Test
    void aVanishedFilamentIsLostRatherThanSwappedForItsNeighbourAndIsFoundAgain() {
        Spline own = Filaments.first(10);
        Spline neighbour = own.transformed(Affine.translation(0, 9));
        Tracker tracker = new Tracker(Curve.of(own), frame(1, own, neighbour), 12, SMOOTH);
        assertThat(tracker.next(frame(2, neighbour), Progress.NONE)).isEmpty();
        assertThat(tracker.next(frame(3), Progress.NONE)).isEmpty();
        Spline found = tracker.next(frame(4, own, neighbour), Progress.NONE)
                .orElseThrow()
                .spline();
        assertThat(Filaments.meanError(found, own)).isLessThan(0.5);
    }

    @Test
    void aTravellingRingKeepsItsStartingPointAndDirection() {
        Spline ring =
                Spline.fromDPoints(Points.of(2, 20, 40, 110, 30, 120, 110, 60, 140, 15, 100), 3, Knots.UNIFORM, true);
        Tracker tracker = new Tracker(Curve.of(ring), frame(0, ring), 8, SMOOTH);
        for (int frame = 1; frame <= 20; frame++) {
            Spline truth = ring.transformed(Affine.translation(5.0 * frame, 2.0 * frame));
            Spline found = tracker.next(frame(frame, truth), Progress.NONE)
                    .orElseThrow()
                    .spline();
            assertThat(Vectors.distance(startOf(found), startOf(truth))).isLessThan(2);
            assertThat(found.signedArea() / truth.signedArea()).isBetween(0.98, 1.02);
        }
    }

    @Test
    void aCurveOnNothingCannotStart() {
        assertThatThrownBy(() -> new Tracker(Curve.of(Filaments.second(0)), frame(0, Filaments.first(0)), 8, SMOOTH))
                .hasMessageContaining("no stroke");
    }
}
