package org.splinetracer.scijava;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.io.File;
import java.util.List;
import org.scijava.plugin.Plugin;
import org.scijava.service.AbstractService;
import org.scijava.service.Service;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.fit.PointCurves;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.MacroOptions;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.ExportOptions;

/** The {@link SplineService} that a context finds. It is public only for that. */
@Plugin(type = Service.class)
public final class DefaultSplineService extends AbstractService implements SplineService {
    private Work work() {
        return new Work(context(), () -> false);
    }

    @Override
    public ImagePlus open(File file) {
        return work().open(file);
    }

    @Override
    public Drawing trace(ImagePlus image, String options) {
        return work().trace(image, MacroOptions.parse(options, ImageTracer.OPTIONS));
    }

    @Override
    public Drawing fit(ImagePlus image, List<Roi> rois, String options) {
        return work().fit(image, rois, MacroOptions.parse(options, PointCurves.FIT_OPTIONS));
    }

    @Override
    public Drawing build(ImagePlus image, Roi roi, String options) {
        return work().build(image, roi, MacroOptions.parse(options, BuildOptions.DECLARED));
    }

    @Override
    public Drawing curves(ImagePlus image) {
        return Overlays.drawing(image);
    }

    @Override
    public void add(ImagePlus image, Drawing drawing) {
        Overlays.add(image, drawing, "Script");
    }

    @Override
    public ResultsTable measure(Drawing drawing) {
        return work().measure(drawing);
    }

    @Override
    public Drawing read(File file) {
        return work().read(file);
    }

    @Override
    public void write(Drawing drawing, File file, String options) {
        Splines.write(drawing, file.toPath(), ExportOptions.of(MacroOptions.parse(options, ExportOptions.DECLARED)));
    }
}
