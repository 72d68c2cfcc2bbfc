package org.splinetracer.internal.io.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.DrawingFiles;

class SvgReaderTest {
    @TempDir
    Path folder;

    private Drawing file(String text) throws IOException {
        return DrawingFiles.read(Files.writeString(folder.resolve("art.svg"), text));
    }

    private List<Curve> curves(String content) throws IOException {
        return file("<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
                        + " viewBox='0 0 200 100'>" + content + "</svg>")
                .curves();
    }

    private Spline path(String data) throws IOException {
        return curves("<path d='" + data + "'/>").get(0).spline();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "m1 2 3 4h5v-6 | M1 2L4 6L9 6L9 0",
                "M.5.5l1e1-.25 | M0.5 0.5L10.5 0.25",
                "m0 0c1 2 3 2 4 0s3-2 4 0 | M0 0C1 2 3 2 4 0C5 -2 7 -2 8 0",
                "M0 0q2 4 4 0t4 0 | M0 0Q2 4 4 0Q6 -4 8 0",
                "M0 0H3S5 1 6 0 | M0 0C1 0 2 0 3 0C3 0 5 1 6 0",
                "M0 0a5 5 0 1110 0 | M0 0A5,5 0 1 1 10,0",
                "M0 0A0 5 0 0 0 4 4 | M0 0L4 4",
                "M0 0H4V4L0 0z | M0 0H4V4Z"
            })
    void eachShortCommandMeansItsLongOne(String brief, String plain) throws IOException {
        assertThat(path(brief).points().toArray())
                .containsExactly(path(plain).points().toArray(), within(1e-12));
    }

    @Test
    void aCommandAfterACloseStartsFromThatStart() throws IOException {
        assertThat(curves("<path d='M1 1H5V5zl0 7m1 1h1'/>"))
                .extracting(curve -> curve.spline().points().get(0))
                .containsExactly(new double[] {1, 1}, new double[] {1, 1}, new double[] {2, 9});
    }

    /** Two circles of radius 5 pass through (0, 0) and (8, 0); their centres are 3 above and below the chord. */
    @ParameterizedTest
    @CsvSource({"5 5 0 0 1, -2", "5 5 0 0 0, 2", "5 5 0 1 1, -8", "5 5 0 1 0, 8", "1 1 0 0 1, -4", "3 1 90 0 0, 12"})
    void anArcsFlagsAndRadiiChooseItsWay(String arc, double middle) throws IOException {
        Spline spline = path("M0 0A" + arc + " 8 0");
        assertThat(spline.pointAt(spline.end() / 2)).containsExactly(new double[] {4, middle}, within(1e-5));
        assertThat(spline.corners(1e-6)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<circle cx='9' cy='9' r='10'/> | 314.159",
                "<ellipse rx='10' ry='1in'/> | 3015.929",
                "<rect width='50%' height='10'/> | 1000",
                "<rect width='40' height='20' rx='10'/> | 714.159",
                "<polygon points='0,0 10,0 0,10'/> | 50",
                "<path fill='red' d='M0 0H10L0 10'/> | 50"
            })
    void aFilledShapeIsAnOutlineOfItsArea(String shape, double area) throws IOException {
        Curve curve = curves(shape).get(0);
        assertThat(curve.role()).isEqualTo(Curve.Role.OUTLINE);
        assertThat(curve.spline().signedArea()).isCloseTo(area, withinPercentage(0.001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<g transform='translate(10)scale(2,3)'>LINE</g> | 12 | 6",
                "<g transform='matrix(0 1 -1 0 5 6)'><g transform='skewX(45)'>LINE</g></g> | 3 | 9",
                "<g transform='rotate(90 1 1)'>LINE</g> | 0 | 1",
                "<defs><g id='a'>LINE</g></defs><use xlink:href='#a' x='1' y='2' transform='scale(2)'/> | 4 | 8",
                "<symbol id='a' viewBox='0 0 2 2'>LINE</symbol><use href='#a' width='10' height='20'/> | 5 | 15",
                "<svg x='3' width='8' height='4' viewBox='1 0 2 2' preserveAspectRatio='none'>LINE</svg> | 3 | 4"
            })
    void transformsClonesAndViewportsPlaceAShape(String content, double x, double y) throws IOException {
        assertThat(curves(content.replace("LINE", "<line x1='1' y1='2' x2='9' stroke='red'/>")))
                .singleElement()
                .satisfies(curve ->
                        assertThat(curve.spline().pointAt(0)).containsExactly(new double[] {x, y}, within(1e-9)));
    }

    @Test
    void stylesGiveColourAndWidthAndHideShapes() throws IOException {
        List<Curve> curves = curves("<style>/* x */ .pen, #b {fill: none; stroke: #F80}</style>"
                + "<g stroke-width='2' transform='scale(3)'><path id='a' class='pen' stroke='blue' d='M0 0H5'/></g>"
                + "<circle r='1' color='navy' style='fill:currentColor'><title> dot </title></circle>"
                + "<circle r='1' fill='rgb(100%, 0, 16)'/>"
                + "<g display='none'><circle r='1' display='inline'/></g><rect width='9' height='9' fill='none'/>"
                + "<clipPath><circle r='1'/></clipPath>");
        assertThat(curves).extracting(curve -> curve.colour().getAsInt()).containsExactly(0xff8800, 0x80, 0xff0010);
        assertThat(curves).extracting(Curve::name).containsExactly("a", "dot", "");
        assertThat(curves.get(0).widths().orElseThrow().pointAt(0.5)).containsExactly(6);
    }

    @Test
    void theFillRuleSaysWhatIsAHole() throws IOException {
        String alike = "M0 0H9V9H0ZM2 2H7V7H2Z";
        assertThat(curves("<path d='M0 0H9V9H0ZM2 2V7H7V2Z'/><path d='" + alike + "'/><path fill-rule='evenodd' d='"
                        + alike + "'/>"))
                .extracting(curve -> curve.holeOf().orElse(-1))
                .containsExactly(-1, 0, -1, -1, -1, 4);
    }

    @Test
    void aPhysicalPageGivesTheCalibrationAndWhatIsLeftOutANote() throws IOException {
        Drawing drawing = file("<svg width='5cm' height='25mm' viewBox='0 0 200 100'><text>a</text></svg>");
        assertThat(drawing.calibration()).isEqualTo(Calibration.of(0.25, 0.25, "mm"));
        assertThat(drawing.width()).isEqualTo(200);
        assertThat(drawing.notes()).singleElement().asString().contains("Text was left out");
    }

    @Test
    void entitiesInsideTheFileAreExpandedAndThoseOutsideAreNeverLoaded() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
        Path broken = Files.writeString(folder.resolve("broken.dtd"), "<!loading this would fail");
        Drawing drawing = file("<!DOCTYPE svg SYSTEM '" + broken.toUri() + "' [<!ENTITY in 'inside'>"
                + "<!ENTITY out SYSTEM '" + secret.toUri() + "'><!ENTITY % more SYSTEM '" + broken.toUri()
                + "'>%more;]><svg><circle r='1'><title>&in;&out;</title></circle></svg>");
        assertThat(drawing.curves().get(0).name()).isEqualTo("inside");
    }

    @Test
    void clonesCannotMultiplyWithoutEnd() {
        StringBuilder doubling = new StringBuilder("<circle id='g0' r='1'/>");
        for (int i = 1; i < 40; i++) {
            doubling.append("<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(2) + "</g>");
        }
        assertThatThrownBy(() -> curves(doubling.toString())).hasMessageContaining("limit of 200,000");
        assertThatThrownBy(() -> curves("<g id='a'><use href='#a'/></g>")).hasMessageContaining("levels of nesting");
    }

    @Test
    void aFaultIsNamedByItsLine() {
        assertThatThrownBy(() -> curves("\n<path d='M0 0L4 x'/>")).hasMessageContainingAll("<path> at line 2", "\"x\"");
        assertThatThrownBy(() -> file("<html/>")).hasMessageContaining("not SVG");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<circle r='1' opacity='0'/>",
                "<g style='opacity: 0.0'><circle r='1' opacity='1'/></g>",
                "<g fill-opacity='0%'><circle r='1'/></g>",
                "<circle r='1' fill='none' stroke='red' stroke-opacity='0'/>",
                "<circle r='1' fill='rgba(1, 2, 3, 0)'/>",
                "<circle r='1' fill='#ff000000'/>"
            })
    void whatIsWhollyTransparentIsLeftOut(String unseen) throws IOException {
        assertThat(
                        curves(
                                unseen
                                        + "<circle id='a' r='1' opacity='0.05' fill='rgb(1, 2, 0)'/><circle id='b' r='1' fill-opacity='0' stroke='red'/>"))
                .extracting(curve -> curve.name() + " " + curve.role())
                .containsExactly("a OUTLINE", "b STROKE");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "transform: translate(10px, 50%) | 11 | 52",
                "transform: translateY(1in) scaleX(200%) | 2 | 98",
                "transform: rotate(0.25turn) | -2 | 1",
                "transform: translate3d(1px, 1px, 0) skewX(45deg) | 4 | 3",
                "transform: rotate(180deg); transform-origin: center | 199 | 98",
                "transform: scale(2); transform-origin: bottom left | 2 | -96",
                "transform: none | 1 | 2"
            })
    void aTransformInCssOverridesTheAttributeAndIsNotInherited(String css, double x, double y) throws IOException {
        String line = "<line x1='1' y1='2' x2='9' stroke='red'/>";
        assertThat(curves("<style>@charset 'utf-8'; .a {" + css + "}</style><g class='a' transform='scale(7)'>" + line
                        + "</g><g style='" + css + "'>" + line + "</g>"))
                .hasSize(2)
                .allSatisfy(curve ->
                        assertThat(curve.spline().pointAt(0)).containsExactly(new double[] {x, y}, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g > circle {display: none} | g > circle",
                "@media print {a {fill: red} circle {display: none}} | @media print",
                "@import url(a.css); | @import",
                "circle {r: 5px} | (r)",
                "circle {fill: var(--ink)} | var(--ink)",
                "circle {transform: scale(2); transform-box: fill-box} | transform-box"
            })
    void cssThatIsNotFollowedGetsANote(String css, String named) throws IOException {
        Drawing drawing = file("<svg><style>text tspan {font-size: 9px} " + css + "</style><circle r='1'/></svg>");
        assertThat(drawing.curves()).hasSize(1);
        assertThat(drawing.notes())
                .singleElement()
                .asString()
                .contains("CSS was ignored", named)
                .doesNotContain("tspan");
    }
}
