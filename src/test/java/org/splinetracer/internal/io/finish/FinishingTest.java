package org.splinetracer.internal.io.finish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.StrokeWidths;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Drawings;
import org.splinetracer.internal.io.Format;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Layers;
import org.splinetracer.options.ExportOptions.Order;
import org.splinetracer.options.ExportOptions.Pen;
import org.splinetracer.options.Length;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The finishing options, as the files show them. */
class FinishingTest {
    private static final ExportOptions PLAIN = ExportOptions.defaults();
    private static final Curve BAR =
            Curve.of(Spline.fromDPoints(Points.of(2, 20, 30, 120, 30))).withWidths(4, 4, 4, 4);

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private static Length mm(double value) {
        return Length.of(value, "mm");
    }

    private static Drawing onImage(Curve... curves) {
        return Drawing.of(List.of(curves)).withSize(200, 100).withCalibration(Calibration.of(0.1, 0.1, "mm"));
    }

    private Path write(Drawing drawing, Format format, ExportOptions options) {
        Path file = folder.resolve("out." + format.extension());
        notes.clear();
        notes.addAll(DrawingFiles.write(drawing, file, format, options.settings()));
        return file;
    }

    /** The box of the pixels of a PNG that are at least half covered. */
    private Rectangle ink(Drawing drawing, ExportOptions options) throws IOException {
        BufferedImage image = ImageIO.read(write(drawing, Format.PNG, options).toFile());
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int pixel = 0; pixel < image.getWidth() * image.getHeight(); pixel++) {
            if (image.getRGB(pixel % image.getWidth(), pixel / image.getWidth()) < 0) {
                box.add(new Rectangle(pixel % image.getWidth(), pixel / image.getWidth(), 1, 1));
            }
        }
        return box;
    }

    private static List<Element> elements(Path xml, String name) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml.toFile())
                .getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Pen.class)
    void theInkHasTheSizeThatWasAskedForWhateverThePen(Pen pen) throws IOException {
        ExportOptions options = PLAIN.withPen(pen).withRotation(33).withDpi(254);
        Drawing drawing = Drawings.everything();
        assertThat(ink(drawing, options.withWidth(mm(50))).width).isCloseTo(500, within(1));
        assertThat(ink(drawing, options.withHeight(mm(30)).withPenWidth(mm(3))).height)
                .isCloseTo(300, within(1));
        Rectangle fitted = ink(drawing, options.withWidth(mm(90)).withHeight(Length.of(200, "px")));
        assertThat(fitted.height).isCloseTo(200, within(1));
        assertThat(fitted.width).isLessThan(300);
    }

    @Test
    void aPixelIsOneOfThePicture() throws IOException {
        Length three = Length.of(3, "px");
        assertThat(ink(onImage(BAR), PLAIN.withWidth(Length.of(800, "px"))).width)
                .isCloseTo(800, within(1));
        assertThat(ink(Drawing.of(List.of(BAR)), PLAIN.withWidth(Length.of(40, "px"))).width)
                .isCloseTo(40, within(1));
        assertThat(ink(onImage(BAR), PLAIN.withPenWidth(three)).height).isEqualTo(3);
        assertThat(ink(onImage(BAR), PLAIN.withPenWidth(three).withDpi(1270)).height)
                .isEqualTo(3);
    }

    @Test
    void thePenHasItsMeanWidthAtTheNewSizeAndStillSwells() {
        Drawing read = DrawingFiles.read(write(
                onImage(Drawings.stroke()), Format.SVG, PLAIN.withWidth(mm(50)).withPenWidth(mm(0.5))));
        Curve stroke = read.curves().get(0);
        assertThat(StrokeWidths.mean(stroke.spline(), stroke.widths().orElseThrow())
                        * read.calibration().pixelWidth())
                .isCloseTo(0.5, withinPercentage(0.1));
        assertThat(folder.resolve("out.svg")).content().contains("class=\"pen-width\"");
    }

    @Test
    void thePageTurnsClockwiseWithTheInk() {
        Drawing read = DrawingFiles.read(write(onImage(BAR), Format.SVG, PLAIN.withRotation(90)));
        assertThat(List.of(read.width(), read.height())).containsExactly(100, 200);
        assertThat(read.curves().get(0).spline().sample(2).toArray())
                .containsExactly(new double[] {70, 20, 70, 120}, within(1e-3));
    }

    @Test
    void oblongPixelsAreTurnedWithoutShear() {
        Drawing oblong = onImage(BAR).withCalibration(Calibration.of(0.2, 0.1, "mm"));
        Drawing read = DrawingFiles.read(write(oblong, Format.SVG, PLAIN.withRotation(45)));
        Points ends = read.curves().get(0).spline().sample(2);
        assertThat(ends.distance(0, 1) * read.calibration().pixelHeight()).isCloseTo(20, within(1e-3));
        assertThat(ends.x(1) - ends.x(0)).isCloseTo(ends.y(1) - ends.y(0), within(1e-2));
    }

    @Test
    void levellingSaysWhatItDid() throws IOException {
        Drawing tilted = onImage(BAR.transformed(Affine.rotation(Math.toRadians(15))));
        assertThat(ink(tilted, PLAIN.withLevelling()).height).isEqualTo(4);
        assertThat(notes).singleElement().asString().contains("-15 degrees");
        write(onImage(Drawings.ring(50, 50, 30)), Format.PDF, PLAIN.withLevelling());
        assertThat(notes).singleElement().asString().contains("not levelled");
    }

    @Test
    void aSplineFileTakesTheColourAndThePenButKeepsItsCoordinates() {
        ExportOptions all =
                PLAIN.withColour(0x0000ff).withPenWidth(mm(1)).withWidth(mm(5)).withRotation(40);
        assertThat(DrawingFiles.read(write(onImage(BAR), Format.JSON, all)))
                .isEqualTo(onImage(BAR.withColour(0x0000ff).withWidths(10, 10, 10, 10)));
    }

    @Test
    void aDxfHasTheSizeThePensAndTheirWeight() throws IOException {
        Drawing drawing = onImage(BAR.withName("bar"), Drawings.stroke());
        String dxf = Files.readString(write(
                drawing,
                Format.DXF,
                PLAIN.withWidth(mm(55)).withLayers(Layers.PEN).withPenWidth(mm(0.5))));
        List<String> lines = dxf.lines().map(String::trim).toList();
        assertThat(Double.parseDouble(lines.get(lines.indexOf("$EXTMAX") + 2))
                        - Double.parseDouble(lines.get(lines.indexOf("$EXTMIN") + 2)))
                .isCloseTo(55, within(1e-9));
        assertThat(lines)
                .containsSequence("8", "1-000000", "370", "53")
                .containsSequence("8", "2-1a2b80")
                .doesNotContain("bar");
    }

    @Test
    void anSvgHasALayerForEachPen() throws Exception {
        Drawing drawing = onImage(BAR, BAR.withColour(0xff0000), BAR.reversed());
        assertThat(elements(write(drawing, Format.SVG, PLAIN.withLayers(Layers.PEN)), "g"))
                .extracting(layer -> layer.getAttribute("inkscape:label") + " "
                        + layer.getElementsByTagName("path").getLength())
                .containsExactly("1-000000 2", "2-ff0000 1");
    }

    @Test
    void strokesAppearInTurnAndTheFileReadsAsWithout() throws Exception {
        Drawing drawing = onImage(BAR, Drawings.stroke(), Drawings.ring(160, 50, 20));
        Drawing still = DrawingFiles.read(write(drawing, Format.SVG, PLAIN));
        Path file = write(drawing, Format.SVG, PLAIN.withAnimation(3));
        double[] times = elements(file, "animate").stream()
                .map(step -> List.of(seconds(step, "begin"), seconds(step, "begin") + seconds(step, "dur")))
                .distinct()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
        assertThat(times).hasSize(6).isSorted().startsWith(0).endsWith(new double[] {3}, within(1e-5));
        assertThat(elements(file, "path"))
                .noneMatch(path -> path.hasAttribute("stroke-dasharray") || path.hasAttribute("visibility"));
        assertThat(DrawingFiles.read(file)).isEqualTo(still);
        assertThat(DrawingFiles.read(file).notes()).isEmpty();
    }

    private static double seconds(Element animation, String attribute) {
        return Double.parseDouble(animation.getAttribute(attribute).replace("s", ""));
    }

    @Test
    void inkmlHasATraceAndABrushForEachStroke() throws Exception {
        Path file = write(onImage(BAR, Drawings.stroke()), Format.INKML, PLAIN);
        List<Element> traces = elements(file, "trace");
        assertThat(traces).extracting(trace -> trace.getAttribute("brushRef")).containsExactly("#brush1", "#brush2");
        assertThat(Arrays.asList(traces.get(0).getTextContent().split(", ")))
                .startsWith("2 3", "2.1 3")
                .endsWith("12 3");
        assertThat(elements(file, "channel")).hasSize(2).allMatch(axis -> "mm".equals(axis.getAttribute("units")));
        assertThat(elements(file, "brushProperty"))
                .extracting(property -> property.getAttribute("value"))
                .startsWith("#000000", "0.4", "0.4", "#1a2b80");
    }

    @Test
    void theTravelIsReported() {
        write(onImage(BAR, BAR), Format.SVG, PLAIN.withOrder(Order.PLOTTER));
        assertThat(notes).singleElement().asString().contains("travels 0 mm", "instead of 10 mm");
    }

    @Test
    void somethingMicroscopicIsEnlargedAndStillReadsBackAtItsTrueSize() throws Exception {
        Drawing cell = onImage(BAR).withCalibration(Calibration.of(0.5, 0.5, "µm"));
        Path file = write(cell, Format.SVG, PLAIN);
        assertThat(notes).singleElement().asString().contains("microscopic", "529 times");
        assertThat(elements(file, "svg").get(0).getAttribute("width")).isEqualTo("200");
        assertThat(DrawingFiles.read(file).calibration()).isEqualTo(Calibration.of(0.0005, 0.0005, "mm"));
        assertThat(ink(cell, PLAIN.withDpi(192)).width).isEqualTo(2 * 104);
        assertThat(ink(cell, PLAIN.withDpi(50_800)).width).isEqualTo(104);

        write(cell, Format.SVG, PLAIN.withTrueSize(true));
        assertThat(elements(file, "svg").get(0).getAttribute("width")).isEqualTo("0.1mm");
        assertThat(notes).isEmpty();
        write(onImage(BAR).withCalibration(Calibration.of(0.01, 0.01, "mm")).withSize(4000, 2000), Format.PDF, PLAIN);
        assertThat(notes).as("a fine scan of paper").isEmpty();
    }

    @Test
    void aSizeThatNoScaleGivesIsRefused() {
        assertThatThrownBy(() ->
                        write(onImage(BAR), Format.SVG, PLAIN.withWidth(mm(1)).withPenWidth(mm(2))))
                .hasMessageContaining("pen alone is wider");
        assertThatThrownBy(() -> write(onImage(BAR), Format.DXF, PLAIN.withHeight(mm(1))))
                .hasMessageContaining("no height");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"50", "0mm", "-1mm", "5 furlongs", "NaNmm", "1,5mm"})
    void aLengthNeedsANumberAndAUnit(String text) {
        assertThatThrownBy(() -> Settings.DEFAULTS.withText(ExportOptions.WIDTH, text))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("such as 50mm");
    }
}
