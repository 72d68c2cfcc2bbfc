package org.splinetracer.internal.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.options.FitOptions;
import org.splinetracer.testing.SearchImages;

class TrackerTest {
    private static final FitOptions SMOOTH = FitOptions.defaults().withMethod(FitOptions.Method.SMOOTH);

    private static SearchImage frame(long seed, Spline... filaments) {
        return SearchImages.of(Filaments.photograph(seed, filaments));
    }

    private static Spline wave(double length, double phase, double angle, double x, double y) {
        return Filaments.filament(length, phase, angle).transformed(Affine.translation(x, y));
    }

    /** What is found in each frame after the first, of an object that starts where it should. */
    private static List<Optional<Spline>> track(Curve start, int frames, IntFunction<Scan> film) {
        Tracker tracker = new Tracker(start, SearchImages.of(film.apply(0)), 8, SMOOTH);
        return IntStream.rangeClosed(1, frames)
                .mapToObj(frame -> tracker.next(SearchImages.of(film.apply(frame)), Progress.NONE)
                        .map(Curve::spline))
                .toList();
    }

    /** The mean error in the last frame. */
    private static double errorAfter(int frames, IntFunction<Spline> own, IntFunction<Spline> other) {
        List<Optional<Spline>> found = track(
                Curve.of(own.apply(0)),
                frames,
                frame -> Filaments.photograph(frame, own.apply(frame), other.apply(frame)));
        return Filaments.meanError(found.get(frames - 1).orElseThrow(), own.apply(frames));
    }

    @Test
    void aFilamentThatPassesRightThroughAnotherComesOutAsItself() {
        assertThat(errorAfter(14, t -> wave(150, 0, 0, 130, 90 + 2 * t), t -> wave(150, 0, 0, 130, 130 - 2 * t)))
                .isLessThan(0.3);
    }

    @Test
    void aTipThatSweepsAcrossAnotherFilamentDoesNotTakeItsEnd() {
        assertThat(errorAfter(
                        20,
                        t -> wave(130, 5.3 - 0.07 * t, -0.15, 130, 138 - 1.2 * t),
                        t -> wave(150, 4 + 0.1 * t, 0.25, 130, 86 + 1.6 * t)))
                .isLessThan(0.3);
    }

    @Test
    void aTipGrowsThroughAFilamentInItsWay() {
        assertThat(errorAfter(
                        16, t -> wave(80 + 4 * t, t / 12.0, 0, 80 + 2 * t, 100), t -> wave(160, 0, 1.3, 150, 100)))
                .isLessThan(0.3);
    }

    @Test
    void aNeighbourThatDriftsIntoALostFilamentsPlaceIsNotTakenForIt() {
        Spline own = wave(120, 0, 0, 130, 100);
        assertThat(track(
                        Curve.of(own),
                        12,
                        frame -> frame == 0
                                ? Filaments.photograph(0, own, wave(120, 0, 0, 130, 120))
                                : Filaments.photograph(frame, wave(120, 0, 0, 130, 120 - 2 * frame))))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void aFilamentEndsAtTheBorderThatItLeavesBy() {
        List<Optional<Spline>> found = track(
                Curve.of(wave(100, 0, 0.1, 205, 100)),
                6,
                frame -> Filaments.photograph(frame, wave(100, 0, 0.1, 205 + 4 * frame, 100)));
        assertThat(found.get(5).orElseThrow().bounds().max(0)).isBetween(Filaments.WIDTH - 2.0, Filaments.WIDTH + 1.0);
    }

    @Test
    void aCellThatBrushesPastAnotherDoesNotSwallowIt() {
        IntFunction<Spline> own = frame -> Filaments.cell(90 + 4 * frame, 85, 28, 1 + 0.1 * frame);
        List<Optional<Spline>> found = track(
                Curve.of(own.apply(0)).withRole(Curve.Role.OUTLINE),
                22,
                frame -> Filaments.cells(frame, Filaments.NOISE, own.apply(frame), Filaments.cell(130, 132, 28, 0)));
        for (int frame = 1; frame <= found.size(); frame++) {
            assertThat(Filaments.meanError(found.get(frame - 1).orElseThrow(), own.apply(frame)))
                    .isLessThan(0.6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Filaments.NOISE, 2 * Filaments.NOISE})
    void twoFilamentsThatCrossKeepTheirIdentities(double noise) {
        List<IntFunction<Spline>> truths = List.of(Filaments::first, Filaments::second);
        SearchImage start = SearchImages.of(Filaments.photograph(0, noise, Filaments.first(0), Filaments.second(0)));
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
            SearchImage image = SearchImages.of(
                    Filaments.photograph(frame, noise, Filaments.first(frame), Filaments.second(frame)));
            for (int i = 0; i < 2; i++) {
                Spline truth = truths.get(i).apply(frame);
                Curve found = trackers.get(i).next(image, Progress.NONE).orElseThrow();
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
        Tracker tracker = new Tracker(Curve.of(Filaments.second(0)), frame(0, Filaments.first(0)), 8, SMOOTH);
        assertThat(tracker.settleStart(Progress.NONE)).isEmpty();
    }
}
