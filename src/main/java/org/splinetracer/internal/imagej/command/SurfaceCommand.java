package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.field.FileOptions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.mesh.MeshFormat;
import org.splinetracer.internal.rectify.Background;
import org.splinetracer.surface.Mesh;
import org.splinetracer.surface.Surface;

/** Fits a smooth surface to an image's values, and gives it, the image without it, or its mesh. */
public final class SurfaceCommand extends SplineCommand {
    /** What the command gives. */
    enum Output {
        CORRECTED,
        BACKGROUND,
        MESH
    }

    /** How the surface is taken out of the image. */
    enum Correction {
        SUBTRACT,
        DIVIDE
    }

    private static final Option<Output> OUTPUT = Option.choice(
            "output",
            Output.CORRECTED,
            "The image with its background evened out, the background itself, or the shown plane's surface as an OBJ"
                    + " or STL file.");

    private static final Option<Background.Ignore> IGNORE = Option.choice(
            "ignore",
            Background.Ignore.AUTO,
            "Whether the ink or objects that the fit ignores are dark or light. With none, every pixel is fitted, as for a height map.");

    private static final Option<Double> SPACING = Option.number(
            "spacing",
            "PX",
            1,
            Double.POSITIVE_INFINITY,
            "The distance between knots. The surface follows larger features, and ignores smaller objects. By default"
                    + " it is an eighth of the longer side.");

    private static final Option<Correction> CORRECTION = Option.choice(
            "correction",
            Correction.SUBTRACT,
            "Subtract a glow or a tilt, as in fluorescence and height maps. Divide by uneven light, as on paper and in"
                    + " bright field.");

    private static final Option<Double> Z_SCALE = Option.number(
                    "z-scale", "FACTOR", 1e-12, Double.POSITIVE_INFINITY, "The mesh's height for a pixel value of 1.")
            .withDefault(1.0);

    private static final Option<Double> FLATNESS = Option.number(
            "flatness",
            "HEIGHT",
            1e-15,
            Double.POSITIVE_INFINITY,
            "How far the mesh may be from the surface. By default it is 0.2 % of the range of heights.");

    private static final Option<Path> SAVE = FileOptions.newFile("save", "The mesh's file: .obj or .stl.");

    private static final double USUAL_FLATNESS = 0.002;

    /** A level surface has no range of heights; against its size, this is a float's rounding. */
    private static final double LEAST_FLATNESS = 1e-7;

    public SurfaceCommand() {
        super("Fit Spline Surface...", Arrays.asList(OUTPUT, IGNORE, SPACING, CORRECTION, Z_SCALE, FLATNESS, SAVE));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        Settings settings = call.ask(SurfaceCommand::showByOutput);
        byte[] mask = selection(image);
        int spans = spans(call, settings);
        BiFunction<Scan, Progress, Background> fit =
                (scan, progress) -> Background.of(scan, mask, spans, settings.get(IGNORE), progress);
        Output output = settings.get(OUTPUT);
        if (output == Output.MESH) {
            Path file = call.fileToSave(SAVE, image.getShortTitle() + ".obj", ".obj");
            MeshFormat format = MeshFormat.of(file);
            Surface heights = fit.apply(Scans.of(image), call.progress()).heightMap(settings.get(Z_SCALE));
            Mesh mesh = format.write(heights, settings.find(FLATNESS).orElseGet(() -> flatness(heights)), file);
            call.afterwards(() -> IJ.showStatus("Saved " + mesh.faceCount() + " faces in " + file));
        } else {
            String title = image.getShortTitle() + "-" + OUTPUT.format(output);
            call.show(
                    EveryPlane.changed(image, title, fit.andThen(found -> picture(found, settings)), call.progress()));
        }
    }

    private static void showByOutput(OptionsDialog dialog) {
        dialog.showWhen(settings -> settings.get(OUTPUT) == Output.CORRECTED, CORRECTION);
        dialog.showWhen(settings -> settings.get(OUTPUT) == Output.MESH, Z_SCALE, FLATNESS);
    }

    private static byte @Nullable [] selection(ImagePlus image) {
        Roi roi = image.getRoi();
        if (roi == null) {
            return null;
        }
        if (!roi.isArea()) {
            throw new SplineException("The selection has no area: select where the background shows, or nothing.");
        }
        return (byte[]) image.createRoiMask().getPixels();
    }

    private static int spans(Invocation call, Settings settings) {
        double side = Math.max(call.image().getWidth(), call.image().getHeight());
        double spans =
                settings.find(SPACING).map(spacing -> Math.rint(side / spacing)).orElse(1.0 * Background.USUAL_SPANS);
        if (spans > Background.MOST_SPANS) {
            call.note("The spacing was widened to " + Math.round(side / Background.MOST_SPANS) + " px, since a side"
                    + " takes at most " + Background.MOST_SPANS + " spans.");
        }
        return (int) Math.max(1, Math.min(Background.MOST_SPANS, spans));
    }

    private static Scan picture(Background background, Settings settings) {
        if (settings.get(OUTPUT) == Output.BACKGROUND) {
            return background.image();
        }
        return settings.get(CORRECTION) == Correction.DIVIDE ? background.divided() : background.subtracted();
    }

    private static double flatness(Surface heights) {
        Box box = heights.points().bounds();
        double size = Math.max(box.max(0), Math.max(-box.min(2), box.max(2)));
        return Math.max(USUAL_FLATNESS * (box.max(2) - box.min(2)), LEAST_FLATNESS * size);
    }
}
