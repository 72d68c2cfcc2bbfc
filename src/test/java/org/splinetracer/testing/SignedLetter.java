package org.splinetracer.testing;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;

/** A slightly skewed letter on A4, with up to two signatures side by side, each over a rule and a typed name. */
public final class SignedLetter {
    /** In millimetres, as are all the lengths here. */
    private static final double LETTER = 2.6;

    private final double scale;
    private final int signers;
    private final Affine feed;

    public SignedLetter(int dpi, int signers) {
        this.signers = signers;
        scale = dpi / 25.4;
        feed = Affine.rotation(Math.toRadians(0.6)).then(Affine.scaling(scale, scale));
    }

    /** The path of the pen of the first or the second signer, in the pixels of the scan. */
    public Points signature(int signer) {
        return Shapes.signature(3 + signer, 28 + 90 * signer, 209, 52, 15).transformed(feed);
    }

    /** The scanned page, signed in a colour. */
    public Page page(int pen) {
        List<Points> print = new ArrayList<>();
        for (int row = 0; row < 24; row++) {
            print.addAll(Shapes.print(row, 25, 50 + 6 * row, row % 6 == 5 ? 70 : 160, LETTER));
        }
        for (int left : new int[] {25, 115}) {
            print.add(Shapes.line(left, 220, left + 65, 220));
            print.addAll(Shapes.print(left, left, 222, 50, LETTER));
        }
        print.replaceAll(line -> line.transformed(feed));
        Page page = new Page((int) (210 * scale), (int) (297 * scale)).stroke(print, 0.35 * scale, Page.BLACK);
        for (int signer = 0; signer < signers; signer++) {
            page.stroke(signature(signer), 0.45 * scale, pen);
        }
        return page.scanned();
    }
}
