package org.splinetracer.internal.trace.stroke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.splinetracer.internal.trace.stroke.PenPath.arc;
import static org.splinetracer.internal.trace.stroke.PenPath.line;
import static org.splinetracer.internal.trace.stroke.PenPath.loops;
import static org.splinetracer.internal.trace.stroke.PenPath.through;
import static org.splinetracer.internal.trace.stroke.PenPath.traced;
import static org.splinetracer.internal.trace.stroke.PenPath.xy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Junction;

/** The strokes take the way that the pen took. */
class RoutesTest {
    private static final double PEN = 5;

    /** Each path has a curve that keeps within a leash of it, in either direction, and there is no other curve. */
    private static void assertFollowed(List<Curve> curves, double leash, PenPath... paths) {
        assertThat(curves).hasSize(paths.length);
        for (PenPath path : paths) {
            double best = curves.stream()
                    .mapToDouble(curve -> Math.min(path.leash(traced(curve)), path.leash(traced(curve.reversed()))))
                    .min()
                    .orElseThrow();
            assertThat(best).isLessThan(leash);
        }
    }

    private static void assertFollowed(double leash, PenPath... paths) {
        assertFollowed(new Sheet(240, 240).write(PEN, paths).trace(), leash, paths);
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 20, 30, 45, 60, 90})
    void strokesRunThroughACrossing(int degrees) {
        for (int turned = 0; turned < 90; turned += 19) {
            PenPath[] paths = {line(120, 120, 200, turned), line(120.3, 120.4, 200, turned + degrees)};
            boolean bilevel = turned % 2 == 1;
            assertFollowed(
                    new Sheet(240, 240).write(PEN, paths).bilevel(bilevel).trace(), bilevel ? 1.3 : 0.7, paths);
        }
    }

    @Test
    void threeStrokesCrossInOnePoint() {
        assertFollowed(0.7, line(120, 120, 200, 10), line(120, 120, 200, 65), line(120, 120, 200, 130));
    }

    @Test
    void aGridIsItsLines() {
        assertFollowed(
                0.7,
                IntStream.range(0, 14)
                        .mapToObj(i -> i < 7 ? line(120, 45 + 25 * i, 210, 2) : line(25 * i - 130, 120, 210, 92))
                        .toArray(PenPath[]::new));
    }

    @Test
    void aMeshOfThousandsOfSegmentsIsItsLines() {
        PenPath[] paths = IntStream.range(0, 72)
                .mapToObj(i -> i < 36 ? line(300, 20 + 16 * i, 590, 0.3) : line(16 * i - 556, 300, 590, 90.3))
                .toArray(PenPath[]::new);
        List<Curve> curves = new Sheet(600, 600).write(3, paths).trace();
        assertThat(curves).hasSameSizeAs(paths).allSatisfy(curve -> {
            PenPath path = traced(curve);
            assertThat(PenPath.distance(path.first(), path.last())).isCloseTo(590, withinPercentage(0.5));
        });
    }

    @ParameterizedTest
    @CsvSource({"2, 73", "3.1, 73", "2.5, 60", "4, 65"})
    void linesThatCrossSteeplyInABilevelScanAreNotBendsThatTouch(double pen, int degrees) {
        for (int turned = -2; turned < 90; turned += 23) {
            PenPath[] paths = {line(120, 120, 200, turned), line(120.3, 120.2, 200, turned + degrees)};
            assertFollowed(new Sheet(240, 240).write(pen, paths).bilevel(true).trace(), 1.5, paths);
        }
    }

    @Test
    void aStemEndsOnTheMiddleOfItsBar() {
        assertFollowed(1.5, through(30, 40, 210, 50), through(120, 45, 110, 200));
    }

    @Test
    void theBarOfAnHIsNotDoubled() {
        assertFollowed(1.5, through(60, 30, 60, 210), through(150, 30, 150, 210), through(60, 120, 150, 120));
    }

    @Test
    void aBranchIsNotReachedByDoublingALongLine() {
        assertFollowed(2 * PEN, through(20, 120, 220, 120), through(120, 120, 200, 50));
    }

    @ParameterizedTest
    @ValueSource(ints = {-40, -27, 27, 33, 45})
    void aLineKeepsItsCourseWhereABranchLeavesIt(int degrees) {
        for (int turned = 11; turned < 360; turned += 52) {
            double angle = Math.toRadians(turned + degrees);
            PenPath branch = through(120, 120, 120 + 90 * Math.cos(angle), 120 + 90 * Math.sin(angle));
            assertFollowed(3 * PEN, line(120, 120, 200, turned), branch);
        }
    }

    @Test
    void bendsThatTouchDoNotCross() {
        assertFollowed(1.5, arc(78, 120, 40, -100, 100), arc(162, 120, 40, 80, 280));
    }

    @Test
    void aRingThatTouchesALineStaysARing() {
        List<Curve> curves = new Sheet(240, 240)
                .write(PEN, arc(120, 100, 40, 0, 360), through(20, 144, 220, 144))
                .trace();
        assertThat(curves).extracting(curve -> curve.spline().isClosed()).containsExactlyInAnyOrder(true, false);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 5, 12, 40})
    void loopsAreOneStrokeWithAnyPen(double pen) {
        double scale = Math.max(1, pen / PEN);
        PenPath path = loops(20, 50, 30, 3).scaled(scale);
        List<Curve> curves = new Sheet((int) (160 * scale), (int) (100 * scale))
                .write(pen, path)
                .trace();
        assertFollowed(curves, Math.max(1, pen / 4), path);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 15, 30, 60})
    void aSharpTurnIsOneStrokeOutToItsTip(int degrees) {
        double aside = 170 * Math.tan(Math.toRadians(degrees) / 2);
        assertFollowed(PEN / 2, through(120 - aside, 30, 120, 200, 120 + aside, 30));
    }

    @Test
    void thePenGoesUpAStemAndBackDownIt() {
        PenPath path = PenPath.of(t -> {
            double s = 2 * t - 1;
            return xy(
                    120 + 80 * Math.signum(s) * Math.pow(Math.max(0, Math.abs(s) - 0.3) / 0.7, 2),
                    60 + 110 * Math.sin(1.5 * Math.abs(s)));
        });
        assertFollowed(PEN / 2, path);
    }

    @Test
    void aLoopWhoseEyeIsFilledIsStillGoneRound() {
        PenPath path = PenPath.of(t -> {
            double s = 2 * t - 1;
            return xy(120 + 95 * Math.pow(s, 5) - 4.5 * s * (1 - s * s), 60 + 110 * s * s);
        });
        assertFollowed(PEN / 2, path);
    }

    @Test
    void theHeadOfAnArrowKeepsItsPoint() {
        List<Curve> curves = new Sheet(240, 240)
                .write(PEN, through(20, 120, 200, 120), through(170, 90, 200, 120, 170, 150))
                .trace();
        assertThat(curves)
                .hasSize(2)
                .anyMatch(curve -> traced(curve).leash(through(170, 90, 200, 120, 170, 150)) < 0.5);
    }

    @Test
    void aPenKeepsItsWidthThroughACrossingWithAnother() {
        List<Curve> curves = new Sheet(240, 240)
                .write(4, line(120, 120, 200, 20)).write(9, line(120, 120, 200, 60)).trace().stream()
                        .sorted(Comparator.comparingDouble(
                                curve -> curve.spline().bounds().min(0)))
                        .toList();
        assertThat(curves).hasSize(2);
        assertThat(curves.get(0).widths().orElseThrow().sample(50).toArray()).satisfies(widths -> assertAll(widths, 4));
        assertThat(curves.get(1).widths().orElseThrow().sample(50).toArray()).satisfies(widths -> assertAll(widths, 9));
    }

    private static void assertAll(double[] widths, double pen) {
        for (double width : widths) {
            assertThat(width).isCloseTo(pen, withinPercentage(10));
        }
    }

    @ParameterizedTest
    @CsvSource({"14, 2, 60", "20, 1.5, 75", "10, 1.2, 40", "24, 3, 35", "12, 2, 90", "30, 2, 70"})
    void aThinLineRunsAcrossAThickOne(double thick, double thin, int degrees) {
        PenPath[] paths = {line(120, 120, 190, 8), line(120.3, 120, 190, 8 + degrees)};
        assertFollowed(
                new Sheet(240, 240).write(thick, paths[0]).write(thin, paths[1]).trace(), 1, paths);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 14, 20})
    void thinLinesRunAcrossABar(int bar) {
        PenPath[] thin = {line(80, 120, 150, 90), line(160, 120, 150, 70)};
        List<Curve> curves = new Sheet(240, 240)
                .fill(10, 110, 230, 110 + bar, 1)
                .write(2, thin)
                .trace();
        double half = bar / 2.0;
        assertFollowed(curves, 1, thin[0], thin[1], through(10 + half, 110 + half, 230 - half, 110 + half));
    }

    @ParameterizedTest
    @CsvSource({"3, 1.3, 4", "2.5, 1.5, 5", "5, 1.5, 3", "2, 2, 6"})
    void closeParallelsStayApart(double pen, double gap, int count) {
        PenPath[] paths = IntStream.range(0, count)
                .mapToObj(i -> PenPath.of(t -> xy(20 + 200 * t, 100 + 5 * Math.sin(6 * t) + i * (pen + gap))))
                .toArray(PenPath[]::new);
        assertFollowed(new Sheet(240, 240).write(pen, paths).trace(), 1, paths);
    }

    @ParameterizedTest
    @CsvSource({"2.5, 6.5, 2", "3, 7, 45", "4, 9, 20"})
    void crossHatchingLosesNoLine(double pen, double pitch, int degrees) {
        PenPath[] paths = IntStream.range(0, 20)
                .mapToObj(i -> {
                    double angle = degrees + 90 * (i % 2);
                    double aside = (Math.floorDiv(i, 2) - 4.5) * pitch;
                    double radians = Math.toRadians(angle);
                    return line(120 - aside * Math.sin(radians), 120 + aside * Math.cos(radians), 12 * pitch, angle);
                })
                .toArray(PenPath[]::new);
        List<Curve> curves = new Sheet(240, 240).write(pen, paths).trace();
        for (PenPath path : paths) {
            for (int i = 0; i < path.points().size(); i += 10) {
                double[] point = path.points().get(i);
                assertThat(curves).anyMatch(curve -> curve.spline().distanceTo(point) < pen / 2);
            }
        }
    }

    @Test
    void aCrossingIsRecordedOnBothCurvesAndIsSurerThanAnEvenFork() {
        List<Curve> curves = new Sheet(240, 240)
                .write(PEN, line(120, 110, 200, 10), line(120, 110, 200, 95))
                .trace();
        assertThat(curves.get(0).junctions()).hasSize(1).isEqualTo(curves.get(1).junctions());
        Junction crossing = curves.get(0).junctions().get(0);
        assertThat(PenPath.distance(crossing.point(), xy(120, 110))).isLessThan(1.5);
        assertThat(crossing.confidence()).isGreaterThan(0.8);

        List<Curve> fork = new Sheet(240, 240)
                .write(PEN, through(120, 120, 120, 200), through(120, 120, 50, 80), through(120, 120, 190, 80))
                .trace();
        assertThat(fork.get(0).junctions().get(0).confidence()).isLessThan(crossing.confidence() - 0.2);
    }

    @Test
    void aStrokeThatJustCrossesAnotherEndsBeyondIt() {
        assertFollowed(1, through(30, 60, 210, 60), through(120, 58, 120, 200));
    }

    @Test
    void aShortRungIsNotLostInItsJunctions() {
        assertFollowed(PEN / 2, through(115, 30, 115, 210), through(125, 30, 125, 210), through(115, 120, 125, 120));
    }
}
