package org.splinetracer.internal.trace.stroke;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeftoversTest {
    private static Track line(double fromX, double fromY, double toX, double toY) {
        Track track = new Track(2);
        track.add(fromX, fromY, 2, Track.ALONE);
        track.add(toX, toY, 2, Track.ALONE);
        track.freeStart = true;
        track.freeEnd = true;
        return track;
    }

    @Test
    void aCrumbOnAStrokeGoesAndADotBesideItStays() {
        Track stroke = line(10, 20, 90, 20);
        Track dot = line(50, 26, 50, 26);
        List<Track> tracks = new ArrayList<>(List.of(line(30, 21.5, 32, 22), stroke, dot));
        Leftovers.dropCrumbs(tracks, 4);
        assertThat(tracks).containsExactly(stroke, dot);
    }
}
