package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;

/**
 * Clears the desk around a photographed page of writing. It is told by its colour, since by brightness it may be as
 * light as a shadow on the page, and its grain as dark as ink.
 */
final class Desk {
    /** Colours differ by the largest difference between their shares of red, green or blue. This much is no shadow's. */
    private static final float FOREIGN = 0.14f;

    /** The desk lies along at least this share of the border. */
    private static final double LEAST_BORDER = 0.25;

    /** A cell of the border is desk if its colour is this share of the way from the page's to the desk's. */
    private static final float MOSTLY = 0.5f;

    /** The desk reaches in while it keeps this share of that. A shadow can give the page the desk's usual colour. */
    private static final float SAME = 0.75f;

    /** In cells: the gaps that the desk's grain leaves, and the edge of the sheet, which goes with the desk. */
    private static final int GRAIN = 4;

    private static final int RIM = 2;

    /** There a pixel is cleared if it is this share of the way, which ink near the edge is not. */
    private static final float PARTLY = 0.15f;

    /** Keeps the noise of a black pixel from giving it a colour. */
    private static final float DIM = 8;

    /** What is left is writing if it has this darkness, and is no wider than this number of cells. */
    private static final float INK = 0.2f;

    private static final int WIDEST_PEN = 3;

    private final Scan scan;
    private final int cell;
    private final Plane grid;

    /** The page's shares of red, green and blue, and what the desk's differ by. */
    private final float[] page;

    private final float[] away = new float[3];

    private Desk(Scan scan, int cell) {
        this.scan = scan;
        this.cell = cell;
        grid = new Plane((scan.width() + cell - 1) / cell, (scan.height() + cell - 1) / cell);
        page = Brightness.paperColour(Brightness.sample(scan, 0));
        float sum = page[0] + page[1] + page[2];
        for (int i = 0; i < 3; i++) {
            page[i] /= sum;
        }
    }

    /** Sets the desk to 0, if the scan shows one, and writing on the rest. */
    static void clear(Scan scan, Plane darkness) {
        Desk desk = new Desk(scan, Cells.sizeFor(darkness));
        if (!desk.findColour()) {
            return;
        }
        Plane covered = desk.cells();
        Plane rest = darkness.copy();
        Window.of(rest.width, rest.height).visit((i, x, y) -> {
            if (covered.get(x / desk.cell, y / desk.cell) > 0 && desk.likeness(scan.rgb(x, y)) > PARTLY) {
                rest.set(i, 0);
            }
        });
        if (desk.isWriting(Runs.atLeast(rest, INK).components())) {
            darkness.setAll(rest);
        }
    }

    /** Takes the mean of the foreign colours on the border, and tells whether there are enough of one kind. */
    private boolean findColour() {
        int length = 2 * (grid.width + grid.height);
        int count = 0;
        for (int i = 0; i < length; i++) {
            int along = i / 2;
            int rgb = along < grid.width
                    ? colourOfCell(along, i % 2 * (grid.height - 1))
                    : colourOfCell(i % 2 * (grid.width - 1), along - grid.width);
            float[] difference = {difference(rgb, 0), difference(rgb, 1), difference(rgb, 2)};
            if (isForeign(difference)) {
                count++;
                for (int channel = 0; channel < 3; channel++) {
                    away[channel] += (difference[channel] - away[channel]) / count;
                }
            }
        }
        return count >= LEAST_BORDER * length && isForeign(away);
    }

    private static boolean isForeign(float[] difference) {
        return Math.max(Math.abs(difference[0]), Math.max(Math.abs(difference[1]), Math.abs(difference[2]))) >= FOREIGN;
    }

    private int colourOfCell(int column, int row) {
        return scan.rgb(
                Math.min(scan.width() - 1, column * cell + cell / 2),
                Math.min(scan.height() - 1, row * cell + cell / 2));
    }

    private float difference(int rgb, int channel) {
        float sum = Brightness.channel(rgb, 0) + Brightness.channel(rgb, 1) + Brightness.channel(rgb, 2) + 3 * DIM;
        return (Brightness.channel(rgb, channel) + DIM) / sum - page[channel];
    }

    /** 0 for the page's colour and 1 for the desk's. */
    private float likeness(int rgb) {
        float along = 0;
        float length = 0;
        for (int channel = 0; channel < 3; channel++) {
            along += difference(rgb, channel) * away[channel];
            length += away[channel] * away[channel];
        }
        return along / length;
    }

    /** 1 on the cells that the desk covers, from each side inward. */
    private Plane cells() {
        Window.of(grid.width, grid.height).visit((i, column, row) -> grid.set(i, likeness(colourOfCell(column, row))));
        grid.smooth();
        Plane covered = new Plane(grid.width, grid.height);
        for (boolean upright : new boolean[] {false, true}) {
            AxisView from = new AxisView(grid, upright);
            AxisView into = new AxisView(covered, upright);
            for (int u = 0; u < from.length; u++) {
                cover(from, into, u, 0, 1);
                cover(from, into, u, from.depth - 1, -1);
            }
        }
        return Morphology.dilated(Morphology.closed(covered, GRAIN), RIM);
    }

    private static void cover(AxisView likeness, AxisView covered, int u, int border, int inward) {
        float outermost = likeness.get(u, border);
        for (int v = border; outermost >= MOSTLY && likeness.get(u, v) >= SAME * outermost; v += inward) {
            covered.set(u, v, 1);
        }
    }

    private boolean isWriting(List<Component> pieces) {
        List<Component> large = new ArrayList<>(pieces);
        large.removeIf(piece -> piece.area() < cell * cell);
        long area = large.stream().mapToLong(Component::area).sum();
        return area > scan.width() + scan.height() && Ink.penWidth(large) <= WIDEST_PEN * cell;
    }
}
