package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ServiceRegistry;
import org.apache.pdfbox.jbig2.JBIG2ImageReaderSpi;
import org.splinetracer.base.SplineException;

/** Image readers that do not depend on what a host has registered. Fiji puts others first, which may give other pixels. */
final class ImageReaders {
    private ImageReaders() {}

    /** TwelveMonkeys' reader works through the JDK's, and finds it by being registered after it. */
    static ImageReader jpeg() throws IOException {
        ServiceRegistry registry = new ServiceRegistry(
                Collections.<Class<?>>singleton(ImageReaderSpi.class).iterator());
        ImageReaderSpi provider = new JPEGImageReaderSpi();
        ImageReader jdk = jdk("jpeg");
        registry.registerServiceProvider(jdk.getOriginatingProvider());
        jdk.dispose();
        registry.registerServiceProvider(provider);
        return provider.createReaderInstance();
    }

    /** PDFBox looks for a reader of JBIG2 among those that are registered, and our jars register none by themselves. */
    static synchronized void registerJbig2() {
        if (!ImageIO.getImageReadersByFormatName("JBIG2").hasNext()) {
            IIORegistry.getDefaultInstance().registerServiceProvider(new JBIG2ImageReaderSpi());
        }
    }

    static ImageReader jdk(String format) {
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
