package org.splinetracer.internal.io.image;

import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.splinetracer.base.SplineException;

/** The JDK's own image readers. A host such as Fiji registers others before them, which may give other pixels. */
final class JdkReaders {
    private JdkReaders() {}

    static ImageReader of(String format) {
        for (Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (reader.getClass().getName().startsWith("com.sun.imageio.")) {
                return reader;
            }
        }
        throw new SplineException(
                "This Java has no " + format + " reader; use a full Java runtime, or convert the file to PNG.");
    }
}
