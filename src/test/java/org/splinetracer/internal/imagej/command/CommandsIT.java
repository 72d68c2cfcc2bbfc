package org.splinetracer.internal.imagej.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.Splines;
import org.splinetracer.internal.io.text.CsvTable;
import org.splinetracer.testing.ImageJHost.Mode;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** The commands as a macro runs them, without a display. */
class CommandsIT {
    /** Two discs on each of three slices, which grow from slice to slice. */
    private static final String SET_UP =
            """
            close("*"); setBatchMode(true); run("Clear Results"); run("Spline Macro Extensions");
            newImage("discs", "8-bit white", 200, 100, 3);
            for (z = 1; z <= 3; z++) {
                setSlice(z); setColor(0); fillOval(20, 20, 20 + 10 * z, 20 + 10 * z);
                setColor(100); fillOval(120, 20, 20 + 10 * z, 20 + 10 * z);
            }
            setSlice(2);
            function count() { Ext.getSplineCount(n); return n; }
            function trace(options) { run("Trace Splines...", "mode=outline method=smooth " + options); }
            """;

    @TempDir
    static Path folder;

    @SharedImageJ(Mode.HEADLESS)
    static ImageJRun imageJ;

    private static String macro(String code) {
        return imageJ.macro(SET_UP + code);
    }

    private static double[] numbers(String code) {
        return imageJ.numbers(SET_UP + code);
    }

    @Test
    void aTraceTakesThePlaneShownOrTheStackAndLeavesThePixels() {
        assertThat(
                        numbers(
                                """
                        before = getValue("IntDen"); trace(""); print(count()); trace("stack replace"); print(count());
                        run("Measure Splines...", "curves=plane"); print(nResults, getResult("Curve", 0), getResult("Slice", 0));
                        print(getValue("IntDen") - before, getSliceNumber());
                        """))
                .containsExactly(2, 6, 2, 3, 2, 0, 2);
    }

    @Test
    void aTraceKeepsToTheSelectionAndReplacesOnlyWhatIsInIt() {
        assertThat(
                        numbers(
                                """
                        trace("stack"); makeOval(100, 0, 90, 90); trace("replace"); print(count());
                        trace(""); print(count()); Ext.getSplineMeasurement(7, "centroid_x", x); print(round(x));
                        """))
                .containsExactly(6, 7, 140);
    }

    @Test
    void theImagesThresholdCountsUnlessOneIsGiven() {
        assertThat(
                        numbers(
                                """
                        setThreshold(50, 150); trace(""); Ext.getSplineMeasurement(1, "centroid_x", x); print(count(), round(x));
                        trace("threshold=200 replace"); print(count());
                        """))
                .containsExactly(1, 140, 2);
    }

    @Test
    void aBlankPageIsNoFailureAndReplacesNothing() {
        assertThat(macro("trace(''); setColor(255); fill(); trace('replace'); print(count());")
                        .lines())
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("Trace Splines: No ink"),
                        count -> assertThat(count).isEqualTo("2"));
    }

    @Test
    void theOverlaysRoisAreFittedAndKept() {
        assertThat(
                        numbers(
                                """
                        makeOval(10, 10, 60, 60); Overlay.addSelection; makeLine(100, 10, 160, 90); Overlay.addSelection;
                        Overlay.drawString("a label", 5, 95); Overlay.show; run("Select None");
                        run("Fit Splines to ROIs...", "source=overlay tolerance=0.01");
                        run("Fit Splines to ROIs...", "source=overlay tolerance=0.01 replace");
                        Ext.getSplineLength(1, a); Ext.getSplineLength(2, b); print(Overlay.size, count(), a, b);
                        """))
                .containsExactly(new double[] {5, 2, 60 * Math.PI, 100}, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"from=d-points, 3, 4, 0", "from=through-points, 3, 4, 1", "from=bezier degree=2, 2, 4, 0"})
    void aPolygonGivesAClosedSplineOnItsPlane(String options, int degree, int points, int throughSecond) {
        assertThat(
                        numbers(
                                "makePolygon(10, 10, 90, 10, 90, 90, 10, 90); run('Build Spline...', '" + options
                                        + "');"
                                        + """
                        Ext.getSplineDegree(1, degree); Ext.getSplinePointCount(1, n); Ext.isSplineClosed(1, closed);
                        Ext.getSplineNearest(1, 90, 10, u, d); Ext.getSplineMeasurement(1, "slice", z);
                        print(degree, n, (d < 1e-6), closed, z);
                        """))
                .containsExactly(degree, points, throughSecond, 1, 2);
    }

    @Test
    void theTableThePlotAndTheCsvGiveTheSameNumbers() {
        double[] printed = numbers(
                """
                setVoxelSize(0.5, 0.25, 1, "um"); trace(""); Ext.selectSpline(2);
                run("Measure Splines...", "curves=selected"); run("Export Splines...", "curves=selected save=samples.csv");
                print(d2s(getResult("Length", 0), 9), d2s(getResult("Max curvature", 0), 9));
                run("Plot Spline Curvature...", ""); Plot.getValues(lengths, curvatures);
                for (i = 0; i < lengths.length; i++) print(d2s(lengths[i], 9), d2s(curvatures[i], 9));
                """);
        List<List<String>> csv = CsvTable.read(folder.resolve("samples.csv"));
        assertThat(printed).hasSize(2 * csv.size());
        double largest = 0;
        for (int row = 1; row < csv.size(); row++) {
            double length = Double.parseDouble(csv.get(row).get(csv.get(0).indexOf("arc_length")));
            double curvature = Double.parseDouble(csv.get(row).get(csv.get(0).indexOf("curvature")));
            assertThat(printed[2 * row]).isCloseTo(length, within(1e-5));
            assertThat(printed[2 * row + 1]).isCloseTo(curvature, within(1e-6));
            largest = Math.max(largest, curvature);
        }
        assertThat(printed[printed.length - 2]).isCloseTo(printed[0], within(1e-5));
        assertThat(largest).isCloseTo(printed[1], within(0.01));
    }

    @Test
    void commandsGoOnWithTheImageBehindAChart() {
        assertThat(
                        macro(
                                """
                        trace(""); run("Plot Spline Curvature...", "curve=1"); run("Map Spline Curvature..."); run("Measure Splines...");
                        print(getTitle(), nResults, getResultString("File", 0), count()); close("discs"); print(count());
                        """))
                .isEqualTo("Curvature map of discs 2 discs 2\n0");
    }

    @Test
    void intensityIsReadOnTheCurvesOwnSlice() {
        assertThat(
                        numbers(
                                """
                        setSlice(3); Ext.buildSpline(newArray(160.5, 190.5), newArray(50.5, 50.5)); setSlice(1);
                        run("Plot Spline Curvature...", "curve=1 intensity"); selectImage("Intensity of curve 1 in discs");
                        Plot.getValues(lengths, values); print(values.length, values[0], values[30]);
                        """))
                .containsExactly(31, 100, 255);
    }

    @Test
    void whatIsTracedInOneChannelIsMeasuredInAnother() {
        assertThat(
                        numbers(
                                """
                        Stack.setDimensions(3, 1, 1); Stack.setChannel(2); trace(""); Stack.setChannel(3);
                        run("Measure Splines...", "curves=plane"); print(nResults, getResult("Channel", 0));
                        Ext.buildSpline(newArray(1, 9), newArray(1, 9)); run("Measure Splines...", "curves=plane"); print(nResults);
                        """))
                .containsExactly(2, 2, 3);
    }

    @Test
    void intensitiesAndTotalsReachTheResultsTable() {
        assertThat(
                        numbers(
                                """
                        setSlice(3); Ext.buildSpline(newArray(160.5, 162.5), newArray(50.5, 50.5)); setSlice(1);
                        Ext.getSplineMeasurement(1, "mean_intensity", value); print(round(value));
                        run("Duplicate...", "title=other duplicate"); run("Add...", "value=7 stack"); selectImage("discs");
                        run("Measure Splines...", "image=other intensity_channels=1 harmonics=2");
                        print(round(getResult("Mean intensity c1", 0)), getResult("End node", 0), isNaN(getResult("D2", 0)));
                        run("Clear Results"); run("Measure Splines...", "per=drawing");
                        print(nResults, round(getResult("Total length", 0)), getResult("Ends", 0));
                        """))
                .containsExactly(100, 107, 2, 1, 1, 2, 2);
    }

    @Test
    void shapeFiguresAreThoseOfImageJ() {
        double[] ratios = numbers(
                """
                newImage("shape", "8-bit ramp", 900, 900, 1); makePolygon(100, 700, 500, 150, 800, 100, 520, 420, 300, 780);
                List.setMeasurements();
                run("Build Spline...", "degree=1"); run("Measure Splines...", "");
                theirs = split("Mean,Circ.,Solidity,Feret,MinFeret,FeretAngle,Major,Minor,Angle", ",");

                ours = split("Mean intensity,Circularity,Solidity,Feret max,Feret min,Feret angle,Ellipse major,Ellipse minor,Ellipse angle", ",");
                for (i = 0; i < ours.length; i++) print(getResult(ours[i], 0) / List.getValue(theirs[i]));
                """);

        assertThat(DoubleStream.of(ratios)).hasSize(9).allMatch(ratio -> Math.abs(ratio - 1) < 0.002);
    }

    @Test
    void eachMapOfALoopHasItsOwnPlaneBeneath() {
        assertThat(
                        numbers(
                                """
                        trace("stack");
                        for (z = 1; z <= 3; z++) {
                            selectImage("discs"); setSlice(z); run("Map Spline Curvature...", "zoom=1");
                            print(getPixel(55, 43) & 0xff, getPixel(65, 45) & 0xff);
                        }
                        """))
                .containsExactly(255, 255, 0, 255, 0, 0);
    }

    @Test
    void theMapIsCalibratedAndShowsThePlanesCurves() {
        assertThat(
                        macro(
                                """
                        setVoxelSize(0.5, 0.5, 1, "mm"); trace("stack"); run("Map Spline Curvature...", "range=0.01 zoom=4");
                        getPixelSize(unit, size, size); print(getTitle(), size, unit, getHeight());
                        print(toHex(getPixel(4 * 60, 4 * 40) & 0xffffff), toHex(getPixel(4 * 70, 4 * 45) & 0xffffff));
                        """))
                .isEqualTo("Curvature map of discs 0.125 mm 400\nb5121b ffffff");
    }

    @ParameterizedTest
    @CsvSource({
        "Measure Splines..., ''",
        "Plot Spline Curvature..., ''",
        "Map Spline Curvature..., ''",
        "Export Splines..., save=a.csv"
    })
    void curvatureFromTheWrongFitIsWarnedOf(String command, String options) {
        assertThat(macro("run('Trace Splines...', 'mode=outline'); run('" + command + "', '" + options + "');"))
                .contains("Do not publish this curvature", "method=smooth");
    }

    @Test
    void aFileComesBackOnABlankStackIfNoImageIsOpen() {
        assertThat(
                        macro(
                                """
                        setVoxelSize(2, 2, 1, "mm"); trace("stack"); run("Export Splines...", "save=[first one.json]"); close();
                        run("Import Splines...", "open=[first one.json]"); run("Export Splines...", "save=second.json");
                        print(getWidth(), nSlices, count());
                        """))
                .isEqualTo("200 3 6");
        assertThat(Splines.read(folder.resolve("second.json")))
                .isEqualTo(Splines.read(folder.resolve("first one.json")));
    }

    @Test
    void aScanIsNeverWrittenOver() {
        assertThat(
                        macro(
                                """
                        saveAs("png", getInfo("user.dir") + "/own.png"); run("Open Scan...", "open=own.png"); trace("");
                        run("Export Splines...", "save=./own.png");
                        """))
                .endsWith("\"own.png\" is the scan itself: choose another name.");
    }

    @Test
    void aStackOpensWholeOrByThePage() {
        assertThat(
                        macro(
                                """
                        setVoxelSize(2, 3, 4, "mm"); saveAs("tiff", getInfo("user.dir") + "/stack.tif");
                        run("Open Scan...", "open=stack.tif"); getVoxelSize(w, h, d, unit); print(nSlices, w, h, d, unit);
                        run("Open Scan...", "open=stack.tif page=3"); print(getTitle(), nSlices, getPixel(65, 45));
                        """))
                .isEqualTo("3 2 3 4 mm\nstack-p003.tif 1 0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    run("Trace Splines...", "points=4 on_error=continue");    | "points" is not an option here
                    run("Trace Splines...", "tolerance=-1 on_error=continue"); | "-1" is not a valid value for tolerance
                    close(); trace("");                                       | No image is open
                    run("Build Spline...", "");                               | There is no selection
                    makePoint(5, 5); run("Build Spline...", "");              | at least
                    run("Fit Splines to ROIs...", "source=manager");          | The ROI Manager has no ROIs
                    run("Measure Splines...");                                | "discs" has no splines
                    trace(""); run("Measure Splines...", "curves=selected");  | No spline is selected
                    trace(""); setSlice(1); run("Map Spline Curvature...");   | The plane that the image shows has no splines
                    trace(""); run("Plot Spline Curvature...", "curve=3");    | There is no curve 3
                    trace(""); run("Plot Spline Curvature...", "width");      | Only a traced centerline has a width
                    trace(""); run("Export Splines...", "");                  | A value for save is needed
                    trace(""); run("Export Splines...", "save=a.doc");        | "a.doc" gives no format
                    run("Import Splines...", "open=none.json");               | "none.json": there is no such file
                    """)
    void aMistakeStopsTheMacroWithOneSentence(String code, String sentence) {
        assertThat(macro(code + "print('went on');"))
                .startsWith("The macro stopped in line")
                .contains(sentence)
                .hasLineCount(1);
    }

    @Test
    void aMacroMayGoOnAndReadTheError() throws IOException {
        Files.writeString(folder.resolve("text.png"), "This is no image.");
        assertThat(
                        macro(
                                """
                        run("Open Scan...", "open=text.png on_error=continue"); print(getInfo("spline.error"));
                        trace("on_error=continue"); print("[" + getInfo("spline.error") + "]");
                        """))
                .startsWith("Cannot read \"text.png\"")
                .endsWith("\n[]");
    }
}
