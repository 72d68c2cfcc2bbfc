package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.fit.PointCurves;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.PointFiles;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.track.Timeline;
import org.splinetracer.internal.track.Tracking;
import org.splinetracer.options.BuildOptions;

/**
 * A stack with its starting curves. Those of the earliest plane that has any are tracked, and one without a plane lies
 * on the first. The pages of a file that is not a stack count as frames.
 */
final class TrackSource extends GuidedSource {
    private static final String TABLE = "csv";

    static final CompanionFile START = new CompanionFile(
            "start",
            Lists.concat(DrawingFiles.EXTENSIONS, Collections.singletonList(TABLE)),
            "The starting curves, as a curve file or a table of clicks with the columns curve,x,y. In a folder, b.json belongs to b.tif.");

    TrackSource(InputFile input, Settings settings) {
        super(Jobs.TRACK, input, settings);
    }

    @Override
    Result work(Progress progress) {
        reader.missingPart().ifPresent(loss -> {
            throw new SplineException(loss);
        });
        List<Curve> curves = new ArrayList<>(startingCurves());
        curves.replaceAll(curve -> curve.withPosition(positionOf(planeOf(curve.position()))));
        int first = curves.stream()
                .mapToInt(curve -> planeOf(curve.position()))
                .min()
                .orElseThrow(this::emptyGuide);
        Timeline timeline = new Timeline(positionOf(first), slices(), frames());
        List<Integer> starts = IntStream.range(0, curves.size())
                .filter(i -> planeOf(curves.get(i).position()) == first)
                .boxed()
                .collect(Collectors.toList());
        Scan scan = read(positionOf(first));
        return result(
                Tracking.run(Drawing.on(scan, curves), starts, timeline, this::read, settings, progress)
                        .drawing(),
                scan);
    }

    private List<Curve> startingCurves() {
        if (!FileAccess.extension(guide).equals(TABLE)) {
            return DrawingFiles.readFor(guide, slices(), frames()).curves();
        }
        BuildOptions through = BuildOptions.defaults().withFrom(BuildOptions.From.THROUGH_POINTS);
        return PointCurves.build(PointFiles.read(guide), FileNames.name(guide), through)
                .curves();
    }

    private Scan read(Position position) {
        return channel.read(channel.indexOf(planeOf(position))).withPosition(position);
    }

    /** ImageJ opens the pages of a plain file as slices, so that is where their curves belong. */
    private int slices() {
        return reader.isStack() ? reader.slices() : channel.count();
    }

    private int frames() {
        return channel.count() / slices();
    }

    private Position positionOf(int plane) {
        return Position.of(channel.channel(), (plane - 1) % slices() + 1, (plane - 1) / slices() + 1);
    }
}
