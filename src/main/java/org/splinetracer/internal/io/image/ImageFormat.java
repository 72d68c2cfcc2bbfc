package org.splinetracer.internal.io.image;

import java.util.Optional;

/** The formats of image that are read. */
enum ImageFormat {
    PNG,
    JPEG,
    TIFF,
    GIF,
    BMP,
    PNM,
    WEBP,
    PDF;

    /** The format of a file that starts with {@code head}. The commonest come first, and need no pattern compiled. */
    static Optional<ImageFormat> of(String head) {
        if (head.startsWith("\211PNG")) {
            return Optional.of(PNG);
        } else if (head.startsWith("\377\330\377")) {
            return Optional.of(JPEG);
        } else if (head.matches("(?s)(?:II[*+]\0|MM\0[*+]).*")) {
            return Optional.of(TIFF);
        } else if (head.startsWith("GIF8")) {
            return Optional.of(GIF);
        } else if (head.matches("(?s)BM.{13}\0\0\0.*")) {
            return Optional.of(BMP);
        } else if (head.matches("(?s)P[1-7][\\s#].*")) {
            return Optional.of(PNM);
        } else if (head.startsWith("RIFF") && head.startsWith("WEBP", 8)) {
            return Optional.of(WEBP);
        }
        // A PDF may have something before its signature, but JSON or XML that merely quotes the signature is not a PDF.
        return head.matches("(?s)[^{<]*%PDF-.*") ? Optional.of(PDF) : Optional.empty();
    }
}
