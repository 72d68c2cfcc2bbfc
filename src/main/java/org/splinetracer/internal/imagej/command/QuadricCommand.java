package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import ij.gui.PointRoi;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.ResultsTables;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.field.FileOptions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.PointFiles;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.rectify.QuadricSection;
import org.splinetracer.options.FitOptions;
import org.splinetracer.surface.Quadric;

/** Fits an ellipsoid or any quadric to an object or to points, measures it, and draws its section on each slice. */
public final class QuadricCommand extends SplineCommand {
    /** The quadrics to choose among. */
    enum Family {
        ELLIPSOID,
        GENERAL
    }

    /** Where the points come from. */
    enum Source {
        AUTO,
        THRESHOLD,
        SELECTION,
        OVERLAY,
        MANAGER,
        FILE
    }

    private static final Option<Family> KIND = Option.choice(
            "kind",
            Family.ELLIPSOID,
            "An ellipsoid, or whichever quadric fits best: also a cylinder, cone, paraboloid or hyperboloid.");

    private static final Option<Source> SOURCE = Option.choice(
            "source",
            Source.AUTO,
            "The largest object within the threshold; the points or outlines of the selection, the overlay or the ROI"
                    + " Manager; or a table of x, y and z. Auto takes a point selection if there is one.");

    private static final Option<Path> OPEN =
            FileOptions.file("open", "The table of x, y and z, if the source is a file.");

    /** A section is exact, so its spline may keep far closer to it than a traced one to its ink. */
    private static final FitOptions SECTION = FitOptions.tolerance(0.02).withCorners(FitOptions.Corners.NONE);

    public QuadricCommand() {
        super("Fit Quadric...", Arrays.asList(KIND, SOURCE, OPEN));
    }

    @Override
    protected void execute(Invocation call) {
        Settings settings = call.ask(Arrays.asList(KIND, SOURCE), dialog -> {});
        Source source = settings.get(SOURCE);
        if (source == Source.FILE || (source == Source.AUTO && settings.isGiven(OPEN))) {
            fitTable(call, call.fileToOpen(OPEN));
        } else {
            fitStack(call, call.image(), source);
        }
    }

    private static void fitTable(Invocation call, Path file) {
        List<PointList> lists = PointFiles.read(file);
        lists.stream().limit(1).forEach(list -> list.notes().forEach(call::note));
        List<double[]> all = new ArrayList<>();
        lists.forEach(list -> all.addAll(list.points().toList()));
        Points points = Points.of(all);
        Quadric quadric = fit(call, points);
        report(
                call,
                QuadricRow.of(FileAccess.name(file), lists.get(0).calibration().unit(), quadric, points));
    }

    private static void fitStack(Invocation call, ImagePlus image, Source source) {
        Calibration calibration = Scans.calibration(image);
        double zOrigin = image.getCalibration().zOrigin;
        Points points = pointsOf(image, source, call.progress().part(0, 0.5))
                .transformed(Affine.translation(0, 0, -zOrigin).then(calibration.toPhysical(3)));
        Quadric quadric = fit(call, points);
        Quadric inPixels = quadric.transformed(Affine.scaling(
                        1 / calibration.pixelWidth(),
                        (calibration.isYInverted() ? -1 : 1) / calibration.pixelHeight(),
                        1 / calibration.pixelDepth())
                .then(Affine.translation(calibration.originX(), calibration.originY(), zOrigin)));
        Map<String, Object> row = QuadricRow.of(image.getTitle(), calibration.unit(), quadric, points);
        Overlays.add(image, sections(inPixels, image, call.progress().part(0.5, 1)), call.title());
        report(call, row);
    }

    private static Points pointsOf(ImagePlus image, Source source, Progress progress) {
        if (source == Source.THRESHOLD || (source == Source.AUTO && !(image.getRoi() instanceof PointRoi))) {
            return StackPoints.ofObject(image, progress);
        }
        RoiSource rois = source == Source.AUTO ? RoiSource.SELECTION : RoiSource.valueOf(source.name());
        Points points = StackPoints.ofRois(rois.rois(image), image);
        if (points.size() == 0) {
            throw new SplineException("The " + SOURCE.format(source) + " has no points or outlines: mark the object on"
                    + " three slices or more.");
        }
        return points;
    }

    private static Quadric fit(Invocation call, Points points) {
        return call.settings().get(KIND) == Family.ELLIPSOID ? Quadric.fitEllipsoid(points) : Quadric.fit(points);
    }

    private static Drawing sections(Quadric quadric, ImagePlus image, Progress progress) {
        List<Curve> curves = new ArrayList<>();
        for (int z = 0; z < image.getNSlices(); z++) {
            progress.checkpoint((double) z / image.getNSlices());
            for (Points piece : QuadricSection.of(quadric, z, image.getWidth(), image.getHeight())) {
                boolean closed = piece.distance(0, piece.size() - 1) == 0;
                curves.add(Curve.of(Fitter.fit(Samples.of(piece, closed), SECTION, Progress.NONE)
                                .spline())
                        .withName(quadric.kind().toString())
                        .withRole(Curve.Role.OUTLINE)
                        .withPosition(Position.of(image.getC(), z + 1, image.getT())));
            }
        }
        return Drawing.of(curves);
    }

    private static void report(Invocation call, Map<String, Object> row) {
        call.showResults(results -> ResultsTables.append(
                results, new ArrayList<>(row.keySet()), Collections.singletonList(new ArrayList<>(row.values()))));
    }
}
