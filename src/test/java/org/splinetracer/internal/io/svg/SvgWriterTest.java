package org.splinetracer.internal.io.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Drawings;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Pen;

class SvgWriterTest {
    private static final ExportOptions INKSCAPE = ExportOptions.defaults().withInkscape(true);

    @TempDir
    Path folder;

    private Drawing read(String svg) throws IOException {
        return DrawingFiles.read(Files.writeString(folder.resolve("art.svg"), svg));
    }

    private static Drawing onPage(Curve curve) {
        return Drawing.of(List.of(curve)).withSize(200, 180);
    }

    @Test
    void aDrawingComesBackWithItsShapesNamesHolesAndSize() throws IOException {
        Drawing drawing = Drawings.everything();
        Drawing back = read(SvgWriter.write(drawing, ExportOptions.defaults()));
        assertThat(back.curves()).hasSameSizeAs(drawing.curves());
        for (int i = 0; i < back.curves().size(); i++) {
            Curve curve = drawing.curves().get(i);
            assertThat(Drawings.gap(back.curves().get(i).spline(), curve.spline()))
                    .isLessThan(curve.spline().degree() > 3 ? 0.006 : 0.001);
            assertThat(back.curves().get(i).holeOf()).isEqualTo(curve.holeOf());
        }
        Curve stroke = back.curves().get(0);
        assertThat(stroke.name()).isEqualTo(Drawings.AWKWARD_NAME);
        assertThat(stroke.colour()).hasValue(0x1a2b80);
        assertThat(stroke.widths().orElseThrow().pointAt(0)[0]).isBetween(3.1, 3.5);
        assertThat(back.calibration()).isEqualTo(Calibration.of(0.25, 0.25, "mm"));
        assertThat(back.height()).isEqualTo(180);
    }

    @Test
    void pixelsThatAreNotSquareKeepTheirShape() throws IOException {
        Calibration fax = Calibration.of(0.125, 0.25, "mm");
        String svg = SvgWriter.write(onPage(Drawings.stroke()).withCalibration(fax), ExportOptions.defaults());
        assertThat(svg).contains("width=\"25mm\" height=\"45mm\"");
        assertThat(read(svg).calibration()).isEqualTo(fax);
    }

    @Test
    void aPlotterGetsOneUnfilledLineForEachCurve() {
        String svg =
                SvgWriter.write(Drawings.everything(), ExportOptions.defaults().withPen(Pen.LINE));
        assertThat(svg.split("<path fill=\"none\"", -1)).hasSize(8);
        assertThat(svg.split("<path", -1)).hasSize(8);
    }

    @Test
    void aClosedSplineGoesToInkscapeAndBackOnItsOwnDPoints() throws IOException {
        Curve ring = Drawings.ring(50, 50, 30);
        assertThat(read(SvgWriter.write(onPage(ring), INKSCAPE)).curves().get(0).spline())
                .isEqualTo(ring.spline());
    }

    @Test
    void anOpenSplineKeepsItsShapeAndNeedsNoMoreNodesTheSecondTime() throws IOException {
        Curve first = read(SvgWriter.write(onPage(Drawings.stroke()), INKSCAPE))
                .curves()
                .get(0);
        assertThat(first.spline().multiplicity(1)).isEqualTo(1);
        assertThat(Drawings.gap(first.spline(), Drawings.stroke().spline())).isLessThan(0.26);
        Curve second = read(SvgWriter.write(onPage(first), INKSCAPE)).curves().get(0);
        assertThat(second.spline().points().toArray())
                .containsExactly(first.spline().points().toArray(), within(1e-5));
    }

    @Test
    void otherSplinesStayPlainPaths() {
        Spline chord = Spline.fromDPoints(Points.of(2, 0, 0, 9, 0, 9, 9, 70, 9, 70, 80), 3, Knots.CHORD, false);
        assertThat(SvgWriter.write(onPage(Curve.of(chord)), INKSCAPE)).doesNotContain("path-effect");
    }

    @Test
    void inkscapesPolygonIsBelievedOnlyIfItGivesTheCurveThatWasDrawn() throws IOException {
        String svg =
                "<svg xmlns:i='http://www.inkscape.org/namespaces/inkscape'><i:path-effect id='e' effect='bspline'/>"
                        + "<path i:path-effect='#e' i:original-d='M0 0C2 0 4 0 6 0C6 2 6 4 6 6' d='%s'/></svg>";
        Spline thirds = read(svg.formatted("M0 0C2 0 4 0 5 1C6 2 6 4 6 6"))
                .curves()
                .get(0)
                .spline();
        assertThat(thirds.points().toArray())
                .containsExactly(new double[] {0, 0, 2, 0, 6, 0, 6, 4, 6, 6}, within(1e-12));
        Spline cusp = read(svg.formatted("M0 0C2 0 6 0 6 0C6 0 6 4 6 6"))
                .curves()
                .get(0)
                .spline();
        assertThat(cusp.pointAt(1)).containsExactly(6, 0);
    }
}
