package org.splinetracer.internal.io.image;

import org.splinetracer.base.SplineException;

/** Names the kinds of image that are not read, and a way to convert them. */
final class UnsupportedFormats {
    private static final String MAGICK = "convert it to PNG or TIFF, as with ImageMagick's \"magick IN OUT.png\"";
    private static final String BIO_FORMATS = "open it in Fiji with Bio-Formats, and trace it there or save it as TIFF";

    /** A pattern for the start of a file, what such a file is, and what to do. */
    private static final String[][] KNOWN = {
        {"....ftyp(?:avif|avis)", "an AVIF image", MAGICK},
        {
            "....ftyp(?:hei|hev|mif|msf)",
            "a HEIC image",
            "export it as JPEG, or convert it with \"heif-convert IN.heic OUT.png\""
        },
        {"....ftyp|RIFF....AVI ", "a video or a camera's raw file", "save its frames as PNG or TIFF"},
        {"....jP  |\\xff\\x4f\\xff\\x51", "a JPEG 2000 image", MAGICK},
        {"....JXL |\\xff\\x0a", "a JPEG XL image", MAGICK},
        {"8BPS", "a Photoshop file", MAGICK},
        {"gimp xcf", "a GIMP file", MAGICK},
        {"AT&TFORM", "a DjVu document", "convert it with \"ddjvu -format=tiff IN.djvu OUT.tif\""},
        {"\\x97JB2", "a JBIG2 image", "convert it with \"jbig2dec -o OUT.png IN.jb2\""},
        {"%!PS|\\xc5\\xd0\\xd3\\xc6", "PostScript", MAGICK},
        {".{128}DICM", "a DICOM image", "open it in ImageJ, and trace it there or save it as TIFF"},
        {"SIMPLE  =", "a FITS image", "open it in ImageJ, and trace it there or save it as TIFF"},
        {"ZISRAW", "a Zeiss CZI file", BIO_FORMATS},
        {"\\xda\\xce\\xbe\\x0a", "a Nikon ND2 file", BIO_FORMATS},
        {"\\x70\\x00\\x00\\x00....\\x2a", "a Leica LIF file", BIO_FORMATS},
        {".*<svg", "an SVG drawing", "its curves need no tracing, so import or convert it"},
    };

    private UnsupportedFormats() {}

    /** The refusal of a file that starts with {@code signature}. */
    static SplineException file(String signature) {
        for (String[] known : KNOWN) {
            if (signature.matches("(?s)(?:" + known[0] + ").*")) {
                return refusal(known[1], known[2]);
            }
        }
        return new SplineException(
                "It is not a PNG, JPEG, TIFF, GIF, BMP, PNM, WebP or PDF file; if it is an image, " + MAGICK + ".");
    }

    /** The refusal of a variety of a format that is otherwise read, such as "a 12-bit JPEG". */
    static SplineException kind(String what) {
        return refusal(what, MAGICK);
    }

    static SplineException refusal(String what, String remedy) {
        return new SplineException("It is " + what + ", which is not read as a scan; " + remedy + ".");
    }
}
