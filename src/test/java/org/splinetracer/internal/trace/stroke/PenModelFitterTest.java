package org.splinetracer.internal.trace.stroke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.trace.stroke.PenSample.Kind;
import org.splinetracer.internal.trace.stroke.PenSample.Pen;
import org.splinetracer.internal.trace.stroke.RouteSearch.Route;
import org.splinetracer.testing.Shapes;

/** The fit learns the habits of its samples, and prices a route as the search does. */
class PenModelFitterTest {
    /** A cross whose bar goes leftward, and then its stem upward, as few people write. */
    private static PenSample backwardCross(int slant) {
        List<Points> strokes = List.of(Shapes.line(90, 40 + slant, 0, 40), Shapes.line(40 - slant, 100, 45, 0));
        return PenSample.of("", Kind.WORD, strokes, Pen.even(PenSamples.PEN)).orElseThrow();
    }

    private static double inOrder(PenSample sample, PenModel model) {
        return sample.inOrder(new RouteSearch(sample.word(), model).best(Progress.NONE));
    }

    @Test
    void itLearnsAnUnusualOrderAndDirection() {
        PenModel model = PenModelFitter.fit(
                IntStream.range(-5, 5).mapToObj(i -> backwardCross(2 * i)).toList());
        PenSample unseen = backwardCross(3);
        assertThat(inOrder(unseen, model)).isGreaterThan(0.95);
        assertThat(inOrder(unseen, PenModel.fitted())).isLessThan(0.3);
    }

    @Test
    void theAlignedRouteIsThePensPath() {
        List<Points> strokes = List.of(Shapes.signature(1, 0, 0, 400, 150), Shapes.line(380, 90, 20, 70));
        PenSample sample = PenSample.of("", Kind.SIGNATURE, strokes, Pen.even(PenSamples.PEN))
                .orElseThrow();
        assertThat(sample.inOrder(sample.route())).isGreaterThan(0.95);
    }

    @Test
    void theLossCountsTheCuesThatTheSearchDoes() {
        PenModel model = PenModel.fitted();
        for (int seed = 0; seed < 12; seed++) {
            PenSample sample = PenSamples.drawing(seed).orElseThrow();
            RouteSearch search = new RouteSearch(sample.word(), model);
            Route origin = new Route(null, new Visits(sample.word()), 0);
            List<Route> beam = List.of(origin);
            for (int drawn = 0; drawn <= sample.word().size(); drawn++) {
                beam = search.advance(beam);
            }
            RouteLoss loss = new RouteLoss(sample, model);
            for (Route route : beam) {
                PenModel.Sum sum = model.new Sum(sample.word().stacking);
                loss.replay(origin, route.last, true, sum);
                assertThat(sum.take()).isCloseTo(route.cost, within(1e-9));
            }
        }
    }

    @Test
    void theShippedFileIsAsTheFitterWritesIt() {
        assertThat(PenModel.class.getResourceAsStream("pen-model.txt"))
                .hasContent(PenModelFitter.text(PenModel.fitted()));
    }
}
