package org.splinetracer.internal.imagej.editor;

import java.awt.Color;
import java.util.List;
import java.util.SortedMap;
import javax.swing.Timer;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.Replay;

/** Plays a {@link Replay} by the clock. For the event thread only. */
final class ReplayPlayer {
    private static final int FRAME_MILLIS = 20;

    /** The finished writing stays this long, in seconds. */
    private static final double LAST_PAUSE = 1;

    private static final Color PEN_TIP = new Color(0xff3d9e);
    private static final double PEN_TIP_RADIUS = 4;

    private final SortedMap<Integer, Curve> curves;
    private final Replay replay;
    private final Timer timer;
    private final long started = System.nanoTime();
    private double time;

    /**
     * Starts to play curves, given by their indices.
     *
     * @param layer shows each frame
     * @param onEnd runs when the replay is over, and must {@link #stop} it
     */
    ReplayPlayer(SortedMap<Integer, Curve> curves, EditorLayer layer, Runnable onEnd) {
        this.curves = curves;
        replay = new Replay(curves);
        timer = new Timer(FRAME_MILLIS, event -> advance(layer, onEnd));
        timer.start();
    }

    private void advance(EditorLayer layer, Runnable onEnd) {
        int finished = replay.finished(time).size();
        time = (System.nanoTime() - started) / 1e9;
        if (time > replay.seconds() + LAST_PAUSE) {
            onEnd.run();
        } else if (replay.finished(time).size() > finished) {
            layer.showChange();
        } else {
            layer.showFrame();
        }
    }

    void stop() {
        timer.stop();
    }

    LayerPainter painter(ScreenGraphics screen) {
        InkPainter ink = new InkPainter(screen);
        return new LayerPainter() {
            @Override
            public void paintResting(List<Curve> all) {
                ink.paintVeil(curves.values());
                ink.paint(replay.finished(time));
            }

            @Override
            public void paintMoving(List<Curve> all) {
                replay.unfinished(time).ifPresent(part -> {
                    ink.paintStroke(part);
                    Spline spline = part.spline();
                    screen.haloed(screen.disc(spline.pointAt(spline.end()), PEN_TIP_RADIUS), PEN_TIP);
                });
            }
        };
    }
}
