package org.splinetracer.internal.snap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Curve.Role;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.trace.network.Tissue;
import org.splinetracer.internal.trace.stroke.PenPath;
import org.splinetracer.internal.trace.stroke.Sheet;
import org.splinetracer.options.Along;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Pen;
import org.splinetracer.testing.SearchImages;

/** Following and snapping on micrographs, photographs and coloured pages. */
class FollowTest {
    private static final int SIDE = 300;
    private static final double MIDDLE = SIDE / 2.0;
    private static final double RADIUS = 100;
    private static final PenPath RING = PenPath.arc(MIDDLE, MIDDLE, RADIUS, 0, 360);

    private static Tissue tissue() {
        return new Tissue(SIDE, SIDE);
    }

    /** Clicks at some angles round the ring, in degrees, that miss it by some pixels. */
    private static Points clicks(double miss, double... degrees) {
        return Points.of(Arrays.stream(degrees)
                .map(Math::toRadians)
                .mapToObj(angle -> new double[] {
                    MIDDLE + (RADIUS + miss) * Math.cos(angle), MIDDLE + (RADIUS + miss) * Math.sin(angle)
                })
                .toList());
    }

    private static Drawing follow(Scan scan, Along along, Points clicks) {
        return Splines.follow(scan, clicks, along, TraceOptions.defaults());
    }

    private static double offRing(double x, double y) {
        return Math.hypot(x - MIDDLE, y - MIDDLE) - RADIUS;
    }

    private static void assertOnRing(Curve curve, double mean, double worst) {
        var errors = curve.spline().sample(200).toList().stream()
                .mapToDouble(point -> Math.abs(offRing(point[0], point[1])))
                .summaryStatistics();
        assertThat(errors.getAverage()).isLessThan(mean);
        assertThat(errors.getMax()).isLessThan(worst);
    }

    /** A noisy picture of two colours, with the share of the second at each point. */
    private static Scan blend(int ground, int figure, DoubleBinaryOperator share) {
        Random random = new Random(3);
        int[] pixels = new int[SIDE * SIDE];
        for (int i = 0; i < pixels.length; i++) {
            int row = i / SIDE;
            double part = Math.max(0, Math.min(1, share.applyAsDouble(i % SIDE + 0.5, row + 0.5)));
            for (int shift = 0; shift <= 16; shift += 8) {
                double value = (1 - part) * (ground >> shift & 0xff) + part * (figure >> shift & 0xff);
                pixels[i] |= (int) Math.round(value + 2 * random.nextGaussian()) << shift;
            }
        }
        return Scan.ofRgb(SIDE, SIDE, pixels);
    }

    /** Red and green of one brightness, so that the edge shows in colour alone. */
    private static Scan redDisc() {
        return blend(0x50904c, 0xc85a50, (x, y) -> 0.5 - offRing(x, y) / 2);
    }

    @ParameterizedTest
    @CsvSource({"2, false", "2, true", "6, false", "6, true", "14, false", "14, true"})
    void aDarkOrALightLineIsFollowedInUnevenLight(double width, boolean glowing) {
        Tissue tissue = tissue().with(width, 60, RING);
        Drawing found = follow((glowing ? tissue.glowing() : tissue).scan(), Along.LINE, clicks(2, 10, 130));
        Curve curve = found.curves().get(0);
        assertOnRing(curve, 0.15 + width / 60, 0.6 + width / 20);
        assertThat(curve.spline().corners(1e-6)).isEmpty();
        assertThat(curve.widths().orElseThrow().sample(9).axis(0)[4]).isCloseTo(width, within(0.7 + width / 8));
        assertThat(found.provenance().doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {12, 20, 40, 60})
    void aBroadBandIsFollowedAndSnappedToAlongItsMiddle(double width) {
        Scan scan = blend(0xc0c0c0, 0x707070, (x, y) -> 0.5 + (width / 2 - Math.abs(offRing(x, y))) / 3);
        Curve curve = follow(scan, Along.LINE, clicks(3, 10, 130)).curves().get(0);
        assertOnRing(curve, width / 80, width / 30);
        assertThat(curve.widths().orElseThrow().sample(9).axis(0)[4]).isCloseTo(width, within(1.0));
        Curve beside = Curve.of(curve.spline().transformed(Affine.translation(4, 5)));
        assertOnRing(Settle.snapped(beside, SearchImages.of(scan), Progress.NONE), width / 80, width / 30);
    }

    @Test
    void snappingTakesAThinLineAndNotTheShadeBesideIt() {
        Scan scan = tissue().with(3, 25, PenPath.line(MIDDLE, 100, 200, 0))
                .with(50, 50, PenPath.line(MIDDLE, 135, 20, 0))
                .scan();
        Curve rough = Curve.of(Spline.fromDPoints(Points.of(2, 110, 103, 190, 104)));
        assertThat(Settle.snapped(rough, SearchImages.of(scan), Progress.NONE)
                        .spline()
                        .sample(50)
                        .toList())
                .allMatch(point -> Math.abs(point[1] - 100) < 1);
    }

    @Test
    void theEndsLieOnAHairlineWhereverTheClicksMissIt() {
        Scan page = new Sheet(SIDE, SIDE).write(1.5, RING).scan();
        for (int miss = -6; miss <= 6; miss++) {
            Drawing found = follow(page, Along.LINE, clicks(miss, 7 * miss, 7 * miss + 50));
            assertOnRing(found.curves().get(0), 0.1, 0.5);
            assertThat(found.provenance().doubts()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"25, false", "40, false", "70, false", "25, true", "40, true", "70, true"})
    void aShortPathRunsStraightThroughACrossingOnPaper(double degrees, boolean bilevel) {
        Scan page = new Sheet(SIDE, SIDE)
                .write(7, PenPath.line(MIDDLE, MIDDLE, 200, 0), PenPath.line(MIDDLE, MIDDLE, 200, degrees))
                .bilevel(bilevel)
                .scan();
        Spline found = follow(page, Along.LINE, Points.of(2, 122, 151, 176, 148))
                .curves()
                .get(0)
                .spline();
        assertThat(found.sample(50).toList()).allMatch(point -> Math.abs(point[1] - MIDDLE) < 0.7);
    }

    @Test
    void aStrongLineNearbyDoesNotLureThePathFromAFaintOne() {
        Scan scan = tissue().with(3, 22, RING)
                .with(5, 100, PenPath.arc(MIDDLE, MIDDLE, RADIUS - 14, 0, 360))
                .scan();
        assertOnRing(follow(scan, Along.LINE, clicks(0, 10, 80)).curves().get(0), 0.5, 1.5);
    }

    @Test
    void aLightLineIsFollowedAmongDarkOnes() {
        Scan scan = blend(0x202020, 0xe0e0e0, (x, y) -> {
            double off = offRing(x, y);
            double dark = Math.max(0, 1 - Math.abs(Math.abs(off) - 16) / 3);
            return 0.6 + 0.25 * Math.max(0, 1 - Math.abs(off) / 3) - 0.5 * dark;
        });
        assertOnRing(follow(scan, Along.LINE, clicks(1, 10, 100)).curves().get(0), 0.2, 0.6);
    }

    @Test
    void aGivenPolarityChoosesBetweenALineAndTheGapBesideIt() {
        Scan stripes = blend(0x303030, 0xd0d0d0, (x, y) -> 0.5 - 0.5 * Math.cos(offRing(x, y) * Math.PI / 4));
        for (Pen pen : List.of(Pen.DARK, Pen.LIGHT)) {
            Spline found = Splines.follow(
                            stripes,
                            clicks(2, 10, 70),
                            Along.LINE,
                            TraceOptions.defaults().withInk(pen))
                    .curves()
                    .get(0)
                    .spline();
            double[] middle = found.sample(3).get(1);
            assertThat(offRing(middle[0], middle[1])).isCloseTo(pen == Pen.DARK ? 0 : 4, within(0.3));
        }
    }

    @Test
    void anEdgeBetweenColoursOfOneBrightnessIsFollowedAndALastClickOnTheFirstClosesIt() {
        Curve curve = follow(redDisc(), Along.EDGE, clicks(3, 0, 120, 240, 361))
                .curves()
                .get(0);
        assertThat(curve.role()).isEqualTo(Role.OUTLINE);
        assertThat(curve.spline().isPeriodic()).isTrue();
        assertOnRing(curve, 0.1, 0.4);
    }

    @Test
    void aStrokeOnPaperHasThePensColourAndASmoothWidth() {
        Scan page = blend(0xf0ece0, 0x2038a0, (x, y) -> 3 - Math.abs(offRing(x, y)));
        // The default tolerance of the fit would hide how well the path is centred.
        TraceOptions tight = TraceOptions.defaults().withFit(FitOptions.tolerance(0.1));
        Curve curve = Splines.follow(page, clicks(-3, 0, 100, 200), Along.LINE, tight)
                .curves()
                .get(0);
        assertOnRing(curve, 0.05, 0.15);
        IntStream.of(0, 8, 16).forEach(shift -> assertThat(curve.colour().orElseThrow() >> shift & 0xff)
                .isCloseTo(0x2038a0 >> shift & 0xff, within(8)));
        assertThat(Arrays.stream(curve.widths().orElseThrow().sample(200).axis(0)))
                .allMatch(width -> Math.abs(width - 5) < 0.25);
    }

    @Test
    void twoWaysThatAreEquallyGoodAreDoubtfulUntilAClickChoosesOne() {
        Scan scan = tissue().with(
                        4,
                        60,
                        PenPath.through(20, 150, 90, 150, 150, 120, 210, 150, 280, 150),
                        PenPath.through(90, 150, 150, 180, 210, 150))
                .scan();
        assertThat(follow(scan, Along.LINE, Points.of(2, 30, 150, 270, 150))
                        .provenance()
                        .doubts())
                .singleElement()
                .asString()
                .matches("The curve is doubtful near \\(1[3-6]\\d, .*");
        assertThat(follow(scan, Along.LINE, Points.of(2, 30, 150, 140, 175, 270, 150))
                        .provenance()
                        .doubts())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LINE", "EDGE"})
    void aPathThroughNothingButNoiseIsDoubtful(Along along) {
        Scan noise = blend(0x808080, 0x808080, (x, y) -> 0);
        for (int y = 30; y < SIDE; y += 30) {
            assertThat(follow(noise, along, Points.of(2, 100, y, 180, y - 20))
                            .provenance()
                            .doubts())
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"STROKE", "OUTLINE"})
    void snappingSettlesOnTheSameFeaturesAndKeepsTheNumberOfPoints(Role role) {
        Scan scan = role == Role.STROKE ? tissue().with(4, 40, RING).scan() : redDisc();
        Points rough = clicks(
                8, IntStream.range(0, 13).mapToDouble(i -> 360.0 * i / 13).toArray());
        Curve curve =
                Curve.of(Spline.fromDPoints(rough, 3, Knots.UNIFORM, true)).withRole(role);
        Curve snapped = Settle.snapped(curve, SearchImages.of(scan), Progress.NONE);
        assertOnRing(snapped, 0.2, 0.6);
        assertThat(snapped.spline().dPoints().size()).isLessThanOrEqualTo(13);
    }
}
