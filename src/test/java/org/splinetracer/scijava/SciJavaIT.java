package org.splinetracer.scijava;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.testing.JavaRun;
import org.splinetracer.testing.SignedForm;

/** The service and the commands in a real context, found by the packaged jar's own index. One Groovy does it all. */
class SciJavaIT {
    private static final String SCRIPT =
            """
            import ij.IJ
            import ij.gui.*
            import org.scijava.event.*
            import org.scijava.task.event.TaskEvent
            import org.splinetracer.base.SplineException
            import org.splinetracer.internal.imagej.*
            import org.splinetracer.scijava.*

            def context = new org.scijava.Context()
            def commands = context.service(org.scijava.command.CommandService)
            def splines = context.service(SplineService)
            def failure = { work -> try { work(); "none" } catch (e) { while (e.cause && !(e instanceof SplineException)) e = e.cause; e.toString() } }
            context.service(org.scijava.log.LogService).addLogListener { println "log: " + it.text() }

            commands.commands.findAll { it.className.startsWith("org.splinetracer") }.each {
                println "command: ${it.title} ${it.menuPath.size()} ${it.canRunHeadless()}"
            }

            def image = Scans.toImage(SampleSignature.scan())
            IJ.saveAsTiff(image, "scan.tif")
            def scripts = context.service(org.scijava.script.ScriptService)
            scripts.index.add(new org.codehaus.groovy.jsr223.GroovyScriptEngineFactory(), false)
            def example = scripts.run("example.groovy", new File("example.groovy").text, true, [scan: "scan.tif", output: "example.json"])
            println "example: " + example.get().getOutput("table").size()

            def oval = new OvalRoi(100, 100, 200, 200)
            def fit = commands.run(FitSplines, true, "image", image, "rois", [oval], "tolerance", 0.05).get()
            def table = commands.run(MeasureSplines, true, "drawing", fit.getOutput("drawing")).get().getOutput("table")
            println "fit: ${Math.round(table.getValue('Length', 0))} ${table.getStringValue('Unit', 0)}"
            def shapes = commands.run(MeasureSplines, true, "drawing", fit.getOutput("drawing"), "image", image, "harmonics", 1).get().getOutput("table")
            println "shape: ${Math.round(shapes.getValue('D1', 0))} ${shapes.getValue('Mean intensity', 0) > 100} ${table.getValue('Mean intensity', 0)}"
            println "same: " + (splines.fit(image, [oval], "tolerance=0.05") == fit.getOutput("drawing"))

            def polygon = new PolygonRoi([0, 90, 90, 0] as int[], [0, 0, 90, 90] as int[], 4, Roi.POLYGON)
            def built = commands.run(BuildSpline, false, "image", image, "roi", polygon, "degree", 2).get().getOutput("drawing")
            splines.write(built, new File("built.json"), "")
            def read = commands.run(ImportSplines, false, "file", "built.json").get().getOutput("drawing")
            splines.add(image, read)
            println "built: ${image.overlay.size()} ${splines.curves(image).curves()[0].spline().degree()} ${read == built}"

            def bars = IJ.createImage("bars", "8-bit black", 120, 60, 3)
            (1..3).each { bars.stack.getProcessor(it).with { value = 200; fillRect(10, 28, 100, 4) } }
            def followed = commands.run(FollowSplines, true, "image", bars, "clicks", [new Line(30, 31, 90, 29)], "lineWidth", 4).get().getOutput("drawing")
            def tracked = commands.run(TrackSplines, true, "image", bars, "start", followed, "until", 2).get().getOutput("drawing")
            println "lengths: " + (followed.curves() + tracked.curves()).collect { Math.round(it.spline().length(0.1) / 10) }

            def page = splines.open(new File("form.png"))
            def signed = commands.run(FindSignatures, false, "image", page, "mode", "outline").get().getOutput("signatures")
            println "signatures: ${signed.size()} ${signed[0].curves()[0].role()}"

            println "misspelt: " + failure { splines.trace(image, "tolerence=1") }
            println "wrong: " + failure { commands.run(TraceSplines, false, "image", image, "mode", "edge").get() }

            class Canceller {
                def arrived = new java.util.concurrent.Semaphore(0)
                @EventHandler void on(TaskEvent event) {
                    if (event.task.progressValue > 0 && !event.task.canceled) {
                        event.task.cancel("Enough.")
                        arrived.release()
                    }
                }
            }
            // Events come on another thread, so the second plane is held back until the task has been cancelled.
            class Film extends ij.VirtualStack {
                def page
                def canceller
                Film(page, canceller) { super(page.width, page.height, null, null); this.page = page; this.canceller = canceller }
                int getSize() { 3 }
                int size() { 3 }
                String getSliceLabel(int n) { null }
                ij.process.ImageProcessor getProcessor(int n) {
                    if (n == 2) canceller.arrived.tryAcquire(60, java.util.concurrent.TimeUnit.SECONDS)
                    page
                }
            }
            def canceller = new Canceller()
            def subscribers = context.service(EventService).subscribe(canceller)
            def film = new ij.ImagePlus("film", new Film(image.processor, canceller))
            def cancelled = commands.run(TraceSplines, false, "image", film, "stack", true).get()
            canceller.arrived.drainPermits()
            println "cancelled: ${cancelled.canceled} ${cancelled.getOutput('drawing')} " + failure { splines.trace(film, "stack") }
            context.dispose()
            """;

    @TempDir
    static Path folder;

    private static List<String> printed;

    @BeforeAll
    static void run() throws Exception {
        Files.copy(Path.of("macros/trace-and-measure.groovy"), folder.resolve("example.groovy"));
        ImageIO.write(
                new SignedForm(5).plain().image(),
                "png",
                folder.resolve("form.png").toFile());
        printed = JavaRun.groovy(folder, SCRIPT).lines().toList();
    }

    @Test
    void everyCommandIsHeadlessAndLeavesTheMenuToImageJ() {
        assertThat(printed)
                .filteredOn(line -> line.startsWith("command:"))
                .hasSize(9)
                .allMatch(line -> line.endsWith(" 0 true"));
    }

    @Test
    void theExampleTracesSavesAndMeasures() {
        int curves = Splines.read(folder.resolve("example.json")).curves().size();
        assertThat(curves).isBetween(3, 6);
        assertThat(printed).contains("example: " + curves);
    }

    @Test
    void typedResultsFeedOtherCommands() {
        long circumference = Math.round(Math.PI * 200 * 25.4 / 300);
        assertThat(printed)
                .contains("fit: " + circumference + " mm", "shape: 1 true NaN", "same: true", "built: 1 2 true");
    }

    @Test
    void aFollowedPieceIsTrackedToItsEnds() {
        assertThat(printed).contains("lengths: [6, 10, 10]");
    }

    @Test
    void eachSignatureIsADrawing() {
        assertThat(printed).contains("signatures: 2 OUTLINE");
    }

    @Test
    void aWarningGoesToTheLog() {
        assertThat(printed).anyMatch(line -> line.startsWith("log: Spline Tracer: Do not publish this curvature"));
    }

    @Test
    void withoutWindowsTheResultsGoToTheLog() {
        assertThat(printed)
                .contains("log: Spline Tracer: Fit Splines gave 1 curve.", "log: Spline Tracer: Measurements")
                .anyMatch(line -> line.contains("\tLength\t"));
    }

    @Test
    void aWrongInputIsNamed() {
        assertThat(printed)
                .anyMatch(line -> line.matches("misspelt: .*SplineException: \"tolerence\" is not an option.*"))
                .anyMatch(line -> line.matches("wrong: .*SplineException: \"edge\" is not a valid value for mode.*"));
    }

    @Test
    void aTaskReportsProgressAndCanBeCancelled() {
        assertThat(printed).contains("cancelled: true null java.util.concurrent.CancellationException: Cancelled.");
    }
}
