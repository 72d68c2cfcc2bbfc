package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.edit.EditorFixture.arch;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.SearchImages;

/** The live path, as a user draws it. */
class FollowGesturesTest {
    private final EditorFixture fixture = new EditorFixture().in(Representation.D_POINTS, PointerMode.FOLLOW);

    /** What is shown once the search has reached the pointer. */
    private Draft hover(double x, double y) {
        fixture.unfinished = false;
        fixture.editor.hover(fixture.at(x, y));
        Draft draft = fixture.editor.draft();
        while (fixture.unfinished) {
            fixture.unfinished = false;
            fixture.editor.refresh();
            draft = fixture.editor.draft();
        }
        return draft;
    }

    @Test
    void thePathToThePointerIsShownAndChangesNothing() {
        fixture.click(40, arch(40));
        Draft draft = hover(280, arch(280));
        assertThat(draft.guide())
                .hasSizeGreaterThan(200)
                .allMatch(point -> Math.abs(Math.hypot(point[0] - 160, point[1] - 260) - 180) < 1.5);
        assertThat(draft.doubtful()).isEmpty();
        assertThat(fixture.curves()).isEmpty();
    }

    @Test
    void aStretchOverAGapIsShownAsDoubtfulBeforeAndAfterTheClick() {
        fixture.image = SearchImages.page(Shapes.ink((x, y) -> Math.max(Math.abs(y - 100) - 2, 15 - Math.abs(x - 160)))
                .coverage());
        fixture.click(60, 100);
        assertOverTheGap(hover(240, 100).doubtful());
        fixture.click(240, 100);
        assertThat(fixture.said).singleElement().asString().contains("doubtful near (16");
        assertOverTheGap(hover(280, 100).doubtful());
    }

    private static void assertOverTheGap(List<List<double[]>> stretches) {
        assertThat(stretches).hasSize(1);
        assertThat(stretches.get(0)).hasSizeGreaterThan(15).allMatch(point -> Math.abs(point[0] - 160) < 22);
    }

    @Test
    void aPathThatStopsOnAnEndExtendsThatCurveAndEachClickIsRecordedWithItsOptions() {
        fixture.image = SearchImage.of(
                EditorFixture.ARCH,
                TraceOptions.defaults().withInk(TraceOptions.Pen.DARK).withLineWidth(4),
                Progress.NONE);
        fixture.click(160, 80, 268, 116);
        fixture.editor.finish();
        fixture.click(52, 116, 160, 80);
        assertThat(fixture.curves()).hasSize(1);
        Spline arch = fixture.curve(0).spline();
        assertThat(arch.pointAt(arch.start())).containsExactly(new double[] {52, 116}, within(1.5));
        assertThat(arch.pointAt(arch.end())).containsExactly(new double[] {268, 116}, within(1.5));
        assertThat(fixture.recorded)
                .hasSize(2)
                .first()
                .isEqualTo("Ext.followAndJoin(0, 160, 80, 0, 268, 116, \"along=line ink=dark line_width=4\");");
        assertThat(fixture.recorded.get(1)).startsWith("Ext.followAndJoin(0, 52, 116, 1, 160.");
    }

    @Test
    void aClickOnTheStartClosesTheCurveWithoutACorner() {
        fixture.image = SearchImages.page(
                Shapes.ink((x, y) -> Math.hypot(x - 160, y - 110) - 80).coverage());
        fixture.in(Representation.D_POINTS, PointerMode.FOLLOW_EDGE).click(242, 110, 120, 181, 120, 43);
        assertThat(fixture.hintAt(241, 111)).endsWith("and close");
        fixture.click(241, 111);
        Spline outline = fixture.curve(0).spline();
        assertThat(fixture.curve(0).role()).isEqualTo(Curve.Role.OUTLINE);
        assertThat(outline.isPeriodic()).isTrue();
        assertThat(outline.corners(1e-6)).isEmpty();
        assertThat(outline.sample(200).toList())
                .allSatisfy(point ->
                        assertThat(Math.hypot(point[0] - 160, point[1] - 110)).isCloseTo(80, within(0.5)));
    }
}
