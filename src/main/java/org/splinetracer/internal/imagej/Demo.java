package org.splinetracer.internal.imagej;

import ij.ImageJ;
import ij.io.FileSaver;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.batch.Thumbnail;
import org.splinetracer.options.TraceOptions;

/** What {@code mvn -Pdemo} runs: it traces the sample signature, and opens ImageJ on it where there is a display. */
public final class Demo {
    private static final String JAR = "Spline_Tracer.jar";
    private static final String MACRO = "run('Open Spline Sample'); run('Trace Splines...', ''); run('Spline Tool');";

    private Demo() {}

    /** Takes the folder that holds the plugin's jar, and writes to {@code demo} inside it. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Paths.get(arguments[0], "demo");
        Scan scan = SampleSignature.scan();
        Drawing drawing = Splines.trace(scan, TraceOptions.defaults());
        Splines.write(drawing, folder.resolve("signature.svg"));
        Thumbnail.write(drawing, scan, folder.resolve("signature-traced.png"));
        new FileSaver(Scans.toImage(scan))
                .saveAsTiff(folder.resolve("signature.tif").toString());
        System.out.println("Traced the sample signature as " + drawing.curves().size() + " curves. In " + folder + ":");
        System.out.println("  signature.tif         the scan");
        System.out.println("  signature.svg         its splines");
        System.out.println("  signature-traced.png  the splines over the scan");
        if (hasDisplay()) {
            Path plugins = Files.createDirectories(folder.resolve("plugins"));
            Files.copy(folder.resolveSibling(JAR), plugins.resolve(JAR), StandardCopyOption.REPLACE_EXISTING);
            System.setProperty("plugins.dir", folder.toString());
            ImageJ.main(new String[] {"-port0", "-eval", MACRO});
        } else {
            System.out.println("There is no display, so ImageJ stays closed.");
        }
    }

    /** A display may be named that is not there, and a Java may lack the libraries for one. */
    private static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError e) {
            return false;
        }
    }
}
