package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Window;

/** How much of each piece of handwriting lay in the lines of print, where the two may have been mistaken. */
final class PrintOverlap {
    /** The share above which the result is doubtful. It was found by trial on signatures laid over print. */
    private static final double DOUBTFUL = 0.4;

    private final List<Component> pieces = new ArrayList<>();
    private final List<Integer> inPrint = new ArrayList<>();

    /** Adds a piece that is not print alone, with the number of its pixels that had to be guessed. */
    void add(Component piece, int guessed) {
        pieces.add(piece);
        inPrint.add(guessed);
    }

    /** The reason for doubt, if too much had to be guessed of the pieces whose centres lie in a window. */
    Optional<String> doubt(Window window) {
        double area = 0;
        double guessed = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Component piece = pieces.get(i);
            if (window.contains((piece.left() + piece.right()) / 2, (piece.top() + piece.bottom()) / 2)) {
                area += piece.area();
                guessed += inPrint.get(i);
            }
        }
        return guessed > DOUBTFUL * area
                ? Optional.of("Much of the handwriting lies over print, so parts of either may be mistaken for the"
                        + " other. A scan of the blank form separates them exactly.")
                : Optional.empty();
    }
}
