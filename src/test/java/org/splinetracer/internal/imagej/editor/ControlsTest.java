package org.splinetracer.internal.imagej.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.splinetracer.internal.edit.Action;

/** The list that the panel, the menu, the keys and the help are made from. */
class ControlsTest {
    private final Controls controls = new Controls(null, new ToolSettings());
    private final List<Control> all = Stream.of(ControlGroup.values())
            .flatMap(group -> controls.in(group).stream())
            .toList();

    @Test
    void everyActionIsThereAndNoKeyOrNameIsUsedTwice() {
        assertThat(all)
                .map(control -> control.label)
                .doesNotHaveDuplicates()
                .containsAll(
                        Stream.of(Action.values()).map(action -> action.label).toList());
        assertThat(all)
                .map(Control::key)
                .filteredOn(key -> !key.isEmpty())
                .doesNotHaveDuplicates()
                .doesNotContain("M", "K", "F1", "F9", "F10");
    }

    @Test
    void theReleasedKeysStay() {
        String released =
                """
                D-points 1, Through 2, Bézier 3, Quadratic Q, Draw D, Select V, Follow F, Edge G, Redraw R, Corner C, G¹ Y, \
                C¹ U, Smooth S, Split B, Join J, Delete Delete, Open or Close O, Snap N, Simplify L, Reverse X, Select All A, \
                Earlier Page Up, Later Page Down, Stroke or Fill I, Make Holes H, Undo Z, Redo W, To ROI E, To ROI Manager T, \
                D-polygon F2, B-polygon F3, Comb F4, Segments F5, Direction F6, Width F7, Misfit F8""";
        assertThat(all).map(control -> control.label + " " + control.key()).contains(released.split(", "));
    }

    @Test
    void theManualHasEveryControlWithItsKey() throws IOException {
        String page = Files.readString(Path.of("docs/editor.md"));
        assertThat(all)
                .filteredOn(control -> !control.key().isEmpty())
                .map(control -> "| " + control.label + " | " + control.key() + " |")
                .filteredOn(row -> !page.contains(row))
                .isEmpty();
    }
}
