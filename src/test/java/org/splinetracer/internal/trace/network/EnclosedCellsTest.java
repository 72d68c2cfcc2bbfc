package org.splinetracer.internal.trace.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.CurveNetwork;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.trace.stroke.PenPath;
import org.splinetracer.internal.trace.stroke.Sheet;
import org.splinetracer.options.TraceOptions;

class EnclosedCellsTest {
    private static final PenPath FRAME = PenPath.through(20, 20, 180, 20, 180, 120, 20, 120, 20, 20);

    private static Drawing cells(Sheet sheet) {
        return Splines.trace(sheet.scan(), TraceOptions.defaults().withCells(true));
    }

    private static double[] areas(Drawing drawing) {
        return drawing.curves().stream()
                .mapToDouble(curve -> curve.spline().signedArea())
                .toArray();
    }

    @Test
    void theCellsOfAHoneycombHaveItsArea() {
        Drawing drawing = new Tissue(260, 170)
                .with(4, 40, Graphs.honeycomb(4, 3, 26, 20))
                .trace(TraceOptions.network().withCells(true));
        double hexagon = 1.5 * Math.sqrt(3) * 26 * 26;
        assertThat(drawing.curves()).hasSize(12).allSatisfy(cell -> {
            assertThat(cell.role()).isEqualTo(Curve.Role.OUTLINE);
            assertThat(cell.spline().isClosed()).isTrue();
            assertThat(cell.spline().signedArea()).isCloseTo(hexagon, within(0.025 * hexagon));
        });
        assertThat(drawing.provenance().removed()).contains("2 open lines dropped");
        assertThat(drawing.provenance().doubts()).isEmpty();
        assertThat(drawing.notes()).singleElement().asString().startsWith("The network encloses 12 cells, of 2");
    }

    @Test
    void neighboursShareTheirWallExactly() {
        Drawing drawing = cells(new Sheet(200, 140)
                .write(3, FRAME, PenPath.of(t -> new double[] {100 + 10 * Math.sin(2 * Math.PI * t), 20 + 100 * t})));
        assertThat(drawing.curves()).hasSize(2);
        Spline one = drawing.curves().get(0).spline();
        Spline other = drawing.curves().get(1).spline();
        assertThat(one.sample(300).toList())
                .filteredOn(point -> Math.abs(point[1] - 70) < 48 && Math.abs(point[0] - 100) < 15)
                .isNotEmpty()
                .allMatch(point -> other.distanceTo(point) < 1e-6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anIslandIsAHoleAndACell(boolean tethered) {
        Sheet sheet = new Sheet(200, 140).write(3, FRAME, PenPath.arc(100, 70, 20, 0, 360));
        Drawing drawing = cells(tethered ? sheet.write(3, PenPath.through(120, 70, 180, 70)) : sheet);
        double[] areas = areas(drawing);
        int hole = areas[1] < 0 ? 1 : 2;
        assertThat(areas).hasSize(3);
        assertThat(drawing.curves().get(hole).holeOf()).hasValue(hole - 1);
        assertThat(areas[hole - 1]).isCloseTo(160 * 100, within(30.0));
        assertThat(areas[hole]).isCloseTo(-Math.PI * 400, within(15.0));
        assertThat(Graphs.totals(drawing).netArea()).isCloseTo(areas[hole - 1], within(1e-3));
    }

    @Test
    void aGapInAWallIsDoubted() {
        Drawing drawing = cells(new Sheet(200, 140).write(3, FRAME, PenPath.through(100, 20, 100, 90)));
        assertThat(drawing.curves()).hasSize(1);
        assertThat(drawing.provenance().doubts())
                .singleElement()
                .asString()
                .startsWith("The cells' walls have loose ends in 1 place.");
    }

    @Test
    void aCellThatIsOpenToTheOutsideIsDoubtedButALineThatLeavesTheImageIsNot() {
        PenPath left = PenPath.through(20, 20, 100, 20, 100, 120, 20, 120, 20, 20);
        Sheet leaky = new Sheet(200, 140).write(3, left, PenPath.through(100, 20, 180, 20, 180, 120, 130, 120));
        Sheet cut = new Sheet(200, 140).write(3, left, PenPath.through(100, 70, 200, 70));
        assertThat(cells(leaky).provenance().doubts()).hasSize(1);
        assertThat(cells(cut).provenance().doubts()).isEmpty();
    }

    @Test
    void aTreeEnclosesNothingAndSaysSo() {
        Drawing drawing =
                cells(new Sheet(200, 140).write(3, PenPath.line(100, 70, 100, 0), PenPath.line(100, 70, 100, 80)));
        assertThat(drawing.curves()).isEmpty();
        assertThat(drawing.notes()).containsExactly("The lines enclose no cell.");
    }

    @Test
    void aTangleHasACellForEachLoop() {
        Random random = new Random(11);
        for (int round = 0; round < 12; round++) {
            Sheet sheet = new Sheet(150, 150);
            for (int i = 0; i < 9; i++) {
                sheet.write(
                        3,
                        PenPath.arc(
                                150 * random.nextDouble(),
                                150 * random.nextDouble(),
                                5 + 60 * random.nextDouble(),
                                0,
                                360));
            }
            int loops = CurveNetwork.of(Splines.trace(sheet.scan(), TraceOptions.network()))
                    .loops();
            assertThat(cells(sheet).curves())
                    .filteredOn(curve -> curve.holeOf().isEmpty())
                    .hasSize(loops);
        }
    }
}
