package org.splinetracer.internal.trace.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.internal.trace.stroke.PenPath;
import org.splinetracer.internal.trace.stroke.Sheet;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Lines on no paper, whose true graph is known. The counts are of branches, junctions, ends and loops. */
class RidgeNetworkTest {
    private static final PenPath TRUNK =
            PenPath.of(t -> new double[] {40 + 160 * t, 110 + 12 * Math.sin(2 * Math.PI * t)});
    private static final PenPath TWIG = PenPath.through(120, 110, 135, 190);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHoneycombIsFoundWholeInEitherPolarity(boolean glowing) {
        Tissue tissue = new Tissue(260, 170).with(4, 40, Graphs.honeycomb(4, 3, 26, 20));
        Drawing drawing = (glowing ? tissue.glowing() : tissue).trace();
        assertThat(drawing.provenance().chosen())
                .containsEntry("lines", "ridges")
                .containsEntry("ink", glowing ? "light" : "dark");
        assertThat(Graphs.counts(drawing)).containsExactly(37, 24, 2, 12);
        assertThat(Graphs.totals(drawing).totalLength()).isCloseTo(51 * 26, within(30.0));
        assertThat(drawing.provenance().doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 4, 8, 14})
    void aLineHasItsPlaceAndItsWidth(double width) {
        Drawing drawing = new Tissue(240, 220).with(width, 40, TRUNK).trace();
        assertThat(Graphs.counts(drawing)).containsExactly(1, 0, 2, 0);
        assertThat(TRUNK.meanDistance(PenPath.traced(drawing.curves().get(0)))).isLessThan(0.2 + width / 50);
        assertThat(Graphs.totals(drawing).meanWidth()).isCloseTo(width, within(0.12 * width));
    }

    @Test
    void aThinFaintBranchJoinsAThickOne() {
        Drawing drawing = new Tissue(240, 220)
                .with(8, 60, TRUNK)
                .with(3, 18, TWIG)
                .noisy(3)
                .trace();
        assertThat(Graphs.counts(drawing)).containsExactly(3, 1, 3, 0);
        assertThat(Graphs.toJunction(drawing, 120, 110)).isLessThan(2.5);
    }

    @Test
    void smoothBranchesReachTheirJunctionsWithoutAHook() {
        Drawing drawing = new Tissue(260, 170)
                .with(4, 25, Graphs.honeycomb(4, 3, 26, 20))
                .trace(TraceOptions.network().withFit(FitOptions.defaults().withMethod(FitOptions.Method.SMOOTH)));
        assertThat(Graphs.counts(drawing)).containsExactly(37, 24, 2, 12);
        assertThat(drawing.curves()).allSatisfy(curve -> {
            Spline spline = curve.spline();
            for (double along = 0; along < 1; along += 0.05) {
                assertThat(spline.curvatureAt(spline.start() + along)).isBetween(-0.15, 0.15);
                assertThat(spline.curvatureAt(spline.end() - along)).isBetween(-0.15, 0.15);
            }
        });
    }

    @Test
    void sensitivityDecidesAboutAFaintLine() {
        Tissue tissue = new Tissue(240, 220).with(4, 60, TRUNK).with(4, 9, PenPath.through(30, 40, 210, 50));
        assertThat(tissue.trace().curves()).hasSize(2);
        Drawing strict = tissue.trace(TraceOptions.network().withSensitivity(0.3));
        assertThat(strict.curves()).hasSize(1);
    }

    @Test
    void theRimOfAFieldOfViewIsNoLine() {
        Drawing drawing = new Tissue(240, 220).with(4, 30, TRUNK).inField(105).trace();
        assertThat(Graphs.counts(drawing)).containsExactly(1, 0, 2, 0);
        assertThat(drawing.provenance().removed()).contains("dark surround ignored");
    }

    @Test
    void denseLightLinesKeepThoseThatBorderTheBlack() {
        Drawing drawing = new Tissue(260, 190)
                .with(8, 200, Graphs.honeycomb(4, 3, 26, 28))
                .glowing()
                .trace(TraceOptions.network().withLines(TraceOptions.Lines.RIDGES));
        assertThat(Graphs.counts(drawing)).containsExactly(37, 24, 2, 12);
    }

    @Test
    void noiseAloneGivesNoLineAndSaysSo() {
        Drawing drawing = new Tissue(300, 300).trace();
        assertThat(drawing.curves()).isEmpty();
        assertThat(drawing.notes()).contains("No line was found.");
        assertThat(drawing.provenance().removed()).anyMatch(entry -> entry.endsWith("faint ridges dropped"));
    }

    @Test
    void linesOfNoiseAreDoubted() {
        Drawing drawing = new Tissue(300, 300).trace(TraceOptions.network().withSensitivity(2));
        assertThat(drawing.provenance().doubts())
                .anyMatch(doubt -> doubt.contains("barely stands out"))
                .anyMatch(doubt -> doubt.startsWith("Dark and light lines are about equally strong"));
    }

    @Test
    void blankAndTinyImagesHaveNoLines() {
        TraceOptions ridges = TraceOptions.network().withLines(TraceOptions.Lines.RIDGES);
        for (int[] size : new int[][] {{1, 1}, {1, 40}, {3, 2}, {50, 50}}) {
            Scan blank = Scan.ofBytes(size[0], size[1], new byte[size[0] * size[1]]);
            assertThat(Splines.trace(blank, ridges).notes()).contains("No line was found.");
            assertThat(Splines.trace(blank, TraceOptions.network()).notes()).contains("No line was found.");
        }
    }

    @Test
    void aSelectionCutsTheLinesAndKeepsThePagesCoordinates() {
        Scan scan = new Tissue(240, 220).with(4, 40, TRUNK).scan();
        Drawing drawing = Tracer.traceInside(
                scan, Region.rectangle("", 80, 70, 80, 80), TraceOptions.network(), Optional.empty(), Progress.NONE);
        assertThat(drawing.curves()).hasSize(1);
        Spline line = drawing.curves().get(0).spline();
        assertThat(line.bounds().min(0)).isCloseTo(80, within(1.0));
        assertThat(line.bounds().max(0)).isCloseTo(160, within(1.0));
        assertThat(line.distanceTo(120, 110)).isLessThan(0.4);
    }

    @Test
    void anOptionOfOneWayChoosesItAndOneWithoutEffectIsNamed() {
        Tissue tissue = new Tissue(240, 220).with(4, 120, TRUNK);
        TraceOptions byThreshold = TraceOptions.network().withThreshold(75).withInk(TraceOptions.Pen.DARK);
        assertThat(tissue.trace(byThreshold).provenance().chosen()).containsEntry("lines", "ink");
        assertThat(tissue.trace(byThreshold.withLines(TraceOptions.Lines.RIDGES))
                        .notes())
                .anyMatch(note -> note.endsWith("had no effect."));
        Scan paper = new Sheet(240, 220).write(4, TRUNK).scan();
        assertThat(Splines.trace(paper, TraceOptions.network().withLineWidth(4))
                        .provenance()
                        .chosen())
                .containsEntry("lines", "ridges");
    }

    @Test
    void ridgesAreNotHeldAgainstInk() {
        Scan scan = new Tissue(240, 220).with(4, 40, TRUNK).scan();
        assertThat(Tracer.page(scan, TraceOptions.network(), Optional.empty(), Progress.NONE)
                        .mismatch()
                        .uncovered())
                .isNaN();
    }
}
