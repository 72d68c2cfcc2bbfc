package org.splinetracer.internal.io.json;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.text.TextFile;

/** The spline file of docs/spline-file.md. What is read equals what was written, bit for bit, and the text is ASCII. */
public final class SplineJson {
    /** The value of the key {@code format}. */
    static final String FORMAT = "spline-tracer";

    /** The version that is written, and the newest that is read. */
    static final int VERSION = 1;

    private SplineJson() {}

    /** The whole file. */
    public static String write(Drawing drawing) {
        return DrawingWriter.document(drawing);
    }

    /** One curve on one line, as it would stand among a file's curves. */
    public static String writeCurve(Curve curve) {
        return DrawingWriter.line(curve);
    }

    /**
     * The drawing in a file. Damaged curves and keys are left out, and named in its notes.
     *
     * @throws SplineException naming the place and the fault
     */
    public static Drawing read(TextFile file) throws IOException {
        return DrawingReader.read(file::open);
    }

    /** The drawing in a file's text. See {@link #read(TextFile)}. */
    public static Drawing read(String text) {
        try {
            return DrawingReader.read(() -> new StringReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The curve that {@link #writeCurve} wrote. See {@link #read(TextFile)}. */
    public static Curve readCurve(String line) {
        try {
            return JsonInput.parse(
                    new StringReader(line),
                    in -> CurveReader.read(in, fault -> {
                        throw fault;
                    }));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
