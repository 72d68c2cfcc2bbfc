package org.splinetracer.internal.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.numeric.Vectors;

class TrackingTest {
    private static final int FRAMES = 6;

    /** The stage is knocked after the third frame. */
    private static Spline knocked(int frame) {
        return Filaments.first(frame).transformed(Affine.translation(0, frame > 3 ? 25 : 0));
    }

    private static Tracking run(IntFunction<Scan> film, List<Curve> curves, int start, int now, Settings settings) {
        Timeline timeline = new Timeline(Position.of(1, now, 1), FRAMES, 1);
        return Tracking.run(
                Drawing.of(curves), List.of(start), timeline, at -> film.apply(at.slice()), settings, Progress.NONE);
    }

    private static Tracking run(List<Curve> curves, int start, int now, Settings settings) {
        return run(frame -> Filaments.photograph(frame, knocked(frame)), curves, start, now, settings);
    }

    private static Tracking run(Spline drawn, int now, Settings settings) {
        return run(List.of(Curve.of(drawn)), 0, now, settings);
    }

    private static void assertOnTruth(Track track, int frame) {
        Spline found = track.at(frame).orElseThrow().spline();
        Spline truth = knocked(frame);
        assertThat(Filaments.meanError(found, truth)).isLessThan(0.3);
        assertThat(Vectors.distance(found.pointAt(found.start()), truth.pointAt(truth.start())))
                .isLessThan(2);
    }

    @Test
    void aRoughPieceIsSettledOutToTheFilamentsEnds() {
        Spline whole = knocked(1);
        double third = (whole.end() - whole.start()) / 3;
        Spline piece = whole.between(whole.start() + third, whole.end() - third).transformed(Affine.translation(1, 4));
        Tracking tracking = run(piece, 1, Settings.DEFAULTS.with(TrackOptions.UNTIL, 2));
        assertOnTruth(tracking.tracks().get(0), 1);
        assertThat(tracking.drawing().curves()).extracting(Curve::name).containsExactly("Track 1", "Track 1");
        assertThat(tracking.drawing().curves())
                .extracting(Curve::position)
                .containsExactly(Position.of(1, 1, 1), Position.of(1, 2, 1));
    }

    @Test
    void aRoughPieceThatStopsBeforeACrossingIsSettledOnThroughIt() {
        Spline whole = knocked(1);
        Spline across = Filaments.filament(90, 0, 1.5).transformed(Affine.translation(130, 55));
        Curve piece = Curve.of(whole.between(whole.start(), whole.nearest(120, 52)));
        Settings two = Settings.DEFAULTS.with(TrackOptions.UNTIL, 2);
        assertOnTruth(
                run(frame -> Filaments.photograph(frame, knocked(frame), across), List.of(piece), 0, 1, two)
                        .tracks()
                        .get(0),
                1);
    }

    @Test
    void aCurveDrawnWhereTheTrackWasLostGoesOnWithItsNameAndDirection() {
        Tracking first = run(List.of(Curve.of(knocked(1)).withName("actin")), 0, 1, Settings.DEFAULTS);
        assertThat(first.tracks().get(0).lostFrames()).isEqualTo("4-6");
        List<Curve> curves = new ArrayList<>(first.drawing().curves());
        curves.add(Curve.of(knocked(4).reversed()).withPosition(Position.of(1, 4, 1)));
        Tracking second = run(curves, 3, 4, Settings.DEFAULTS);
        Track track = second.tracks().get(0);
        assertThat(track.name()).isEqualTo("actin");
        assertThat(track.lostFrames()).isEmpty();
        assertOnTruth(track, 6);
        assertThat(second.drawing().curves())
                .hasSize(FRAMES)
                .startsWith(first.drawing().curves().toArray(Curve[]::new));
        assertThat(track.curves().stream()
                        .map(curve -> curve.fit().orElseThrow().smoothing())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aCurveReshapedByHandStaysAndIsTrackedOnFrom() {
        Curve start = Curve.of(knocked(1)).withName("actin");
        Curve byHand = start.withSpline(knocked(4)).withPosition(Position.of(1, 4, 1));
        Curve bystander = Curve.of(Filaments.second(0)).withPosition(Position.of(1, 2, 1));
        Tracking tracking =
                run(List.of(start.withPosition(Position.of(1, 1, 1)), byHand, bystander), 0, 1, Settings.DEFAULTS);
        assertThat(tracking.drawing().curves()).hasSize(FRAMES + 1).contains(byHand, bystander);
        assertOnTruth(tracking.tracks().get(0), 6);
    }

    @Test
    void anEarlierLastFrameTracksBackward() {
        Track track = run(knocked(5), 5, Settings.DEFAULTS.with(TrackOptions.UNTIL, 3))
                .tracks()
                .get(0);
        assertOnTruth(track, 4);
        assertThat(track.lostFrames()).isEqualTo("3");
        assertThat(track.last()).isEqualTo(5);
    }

    @Test
    void aClosedCurveFollowsTheEdgeOfACellOrTheMiddleOfAMembrane() {
        Spline cell = Filaments.cell(100, 100, 30, 0);
        List<Curve> drawn = List.of(Curve.of(cell.transformed(Affine.translation(3, 2))));
        Settings settings = Settings.DEFAULTS.with(TrackOptions.UNTIL, 2);
        Curve solid = run(frame -> Filaments.cells(frame, Filaments.NOISE, cell), drawn, 0, 1, settings)
                .drawing()
                .curves()
                .get(1);
        Curve ring = run(frame -> Filaments.photograph(frame, cell), drawn, 0, 1, settings)
                .drawing()
                .curves()
                .get(1);
        assertThat(List.of(solid, ring)).extracting(Curve::role).containsExactly(Curve.Role.OUTLINE, Curve.Role.STROKE);
        assertThat(List.of(solid, ring)).allMatch(curve -> Filaments.meanError(curve.spline(), cell) < 0.3);
    }

    @Test
    void badInputIsRefused() {
        Spline ring = Filaments.cell(100, 100, 40, 0);
        List<Curve> arc = List.of(Curve.of(ring.between(ring.start(), (2 * ring.start() + ring.end()) / 3)));
        assertThatThrownBy(() -> run(frame -> Filaments.photograph(frame, ring), arc, 0, 1, Settings.DEFAULTS))
                .hasMessageContaining("on a ring");
        assertThatThrownBy(() -> new Timeline(Position.NONE, 1, 1)).hasMessageContaining("single frame");
        assertThatThrownBy(() -> run(knocked(1), 1, Settings.DEFAULTS.with(TrackOptions.UNTIL, 7)))
                .hasMessageContaining("no frame 7");
        assertThatThrownBy(() -> run(knocked(6), 6, Settings.DEFAULTS)).hasMessageContaining("no frame after");
        assertThatThrownBy(() -> run(Filaments.second(0), 1, Settings.DEFAULTS)).hasMessageContaining("no line");
        assertThatThrownBy(() -> run(knocked(1).transformed(Affine.scaling(0, 0)), 1, Settings.DEFAULTS))
                .hasMessageContaining("dot");
    }
}
