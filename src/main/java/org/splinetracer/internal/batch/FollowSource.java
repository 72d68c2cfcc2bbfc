package org.splinetracer.internal.batch;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.PointFiles;
import org.splinetracer.internal.snap.Following;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.options.TraceOptions;

/** An image with its clicks. Those of a ROI are followed on its plane, and those of a table on the first. */
final class FollowSource extends GuidedSource {
    static final CompanionFile CLICKS = new CompanionFile(
            "clicks",
            PointFiles.EXTENSIONS,
            "The clicks, as ROIs or a table with the columns curve,x,y. In a folder, b.csv belongs to b.png.");

    /** Only a curve can take a list's labels, which hold its position. */
    private static final Curve ANY = Curve.of(Spline.fromDPoints(Points.of(2, 0, 0, 1, 0)));

    FollowSource(InputFile input, Settings settings) {
        super(Jobs.FOLLOW, input, settings);
    }

    @Override
    Result work(Progress progress) {
        Map<Integer, List<PointList>> planes = PointFiles.read(guide).stream()
                .collect(Collectors.groupingBy(
                        list -> planeOf(list.label(ANY).position()), TreeMap::new, Collectors.toList()));
        Result all = planes.entrySet().stream()
                .map(plane -> follow(plane.getKey(), plane.getValue(), progress))
                .reduce(Result::plus)
                .orElseThrow(this::emptyGuide);
        return channel.count() > 1 && planes.keySet().equals(Collections.singleton(1))
                ? all.with(all.drawing.withNote(
                        "The clicks were followed on the first of " + channel.count() + " planes."))
                : all;
    }

    private Result follow(int plane, List<PointList> lists, Progress progress) {
        Scan scan = channel.read(channel.indexOf(plane));
        SearchImage image = SearchImage.of(scan, TraceOptions.of(settings), progress);
        return result(Following.through(image, lists, settings.get(Following.ALONG), progress), scan);
    }
}
