package org.splinetracer.internal.io.image;

import java.util.Arrays;

/**
 * Interleaved samples of 8 or 16 bits as a decoder leaves them, and the one place where palettes, inks, transparency and
 * depth are resolved. Grey values stay raw, with no gamma or profile applied, as in ImageJ.
 */
final class Bitmap {
    static final int BYTE_MAX = 0xff;
    static final int SHORT_MAX = 0xffff;

    /** What a pixel's samples mean. Alpha, if there is any, follows them. */
    enum Model {
        /** Brightness, or an index into a palette. */
        GREY(1),
        RGB(3),
        /** Amounts of ink. */
        CMYK(4);

        final int channels;

        Model(int channels) {
            this.channels = channels;
        }
    }

    final int width;
    final int height;
    final Model model;
    final boolean hasAlpha;
    final int bands;

    /** The samples are in one of these two, and the other is empty. */
    final byte[] bytes;

    private final short[] shorts;
    private boolean inverted;

    Bitmap(int width, int height, Model model, boolean hasAlpha, boolean deep) {
        this.width = width;
        this.height = height;
        this.model = model;
        this.hasAlpha = hasAlpha;
        bands = model.channels + (hasAlpha ? 1 : 0);
        DecodedImage.checkSize(width, height, deep ? 2 * bands : bands);
        bytes = new byte[deep ? 0 : width * height * bands];
        shorts = new short[deep ? width * height * bands : 0];
    }

    private boolean isDeep() {
        return shorts.length > 0;
    }

    /** The value of white, and of full opacity. */
    int max() {
        return isDeep() ? SHORT_MAX : BYTE_MAX;
    }

    int get(int index) {
        return isDeep() ? shorts[index] & SHORT_MAX : bytes[index] & BYTE_MAX;
    }

    void set(int index, int value) {
        if (isDeep()) {
            shorts[index] = (short) value;
        } else {
            bytes[index] = (byte) value;
        }
    }

    /** Marks grey samples as looking darker the higher they are. */
    Bitmap inverted(boolean highIsDark) {
        inverted = highIsDark;
        return this;
    }

    /**
     * The bitmap that these samples give as indices into a palette of 0xAARRGGBB. If the palette is a ramp of all the greys,
     * the samples stay as they are, so that a threshold means what it does in ImageJ.
     */
    Bitmap withPalette(int[] palette) {
        boolean grey = true;
        boolean opaque = true;
        boolean rising = palette.length == BYTE_MAX + 1;
        boolean falling = rising;
        for (int i = 0; i < palette.length; i++) {
            int blue = palette[i] & BYTE_MAX;
            grey &= (palette[i] & 0xffffff) == blue * 0x010101;
            opaque &= palette[i] >>> 24 == BYTE_MAX;
            rising &= blue == i;
            falling &= blue == BYTE_MAX - i;
        }
        if (grey && opaque && (rising || falling)) {
            return inverted(falling);
        }
        int[] colours = Arrays.copyOf(palette, max() + 1);
        Bitmap shown = new Bitmap(width, height, grey ? Model.GREY : Model.RGB, !opaque, false);
        int at = 0;
        for (int pixel = 0; pixel < width * height; pixel++) {
            int colour = colours[get(pixel * bands)];
            for (int shift = grey ? 0 : 16; shift >= 0; shift -= Byte.SIZE) {
                shown.bytes[at++] = (byte) (colour >> shift);
            }
            if (!opaque) {
                shown.bytes[at++] = (byte) (colour >> 24);
            }
        }
        return shown;
    }

    /** The pixels in front of their background: grey if no pixel has a colour. The samples are overwritten. */
    DecodedImage flattened() {
        if (model == Model.CMYK) {
            cmykToRgb();
        }
        byte[] opacity = hasAlpha ? Transparency.flatten(this) : null;
        return new DecodedImage(
                width, height, model == Model.GREY || isColourless() ? firstBand() : packed(), opacity, inverted);
    }

    /** Converts CMYK to RGB, which it leaves in the first three bands. */
    private void cmykToRgb() {
        long max = max();
        for (int at = 0; at < width * height * bands; at += bands) {
            long light = max - get(at + 3);
            for (int band = 0; band < 3; band++) {
                set(at + band, (int) (((max - get(at + band)) * light + max / 2) / max));
            }
        }
    }

    private boolean isColourless() {
        for (int at = 0, end = width * height * bands; at < end; at += bands) {
            if (get(at) != get(at + 1) || get(at) != get(at + 2)) {
                return false;
            }
        }
        return true;
    }

    private Object firstBand() {
        if (isDeep()) {
            short[] grey = bands == 1 ? shorts : new short[width * height];
            for (int i = 0; bands > 1 && i < grey.length; i++) {
                grey[i] = shorts[i * bands];
            }
            return grey;
        }
        byte[] grey = bands == 1 ? bytes : new byte[width * height];
        for (int i = 0; bands > 1 && i < grey.length; i++) {
            grey[i] = bytes[i * bands];
        }
        return grey;
    }

    private int[] packed() {
        int shift = isDeep() ? usedBits() - Byte.SIZE : 0;
        int[] rgb = new int[width * height];
        for (int y = 0; y < height; y++) {
            packRow(y, shift, rgb);
        }
        return rgb;
    }

    private void packRow(int y, int shift, int[] rgb) {
        for (int i = y * width, at = i * bands; i < (y + 1) * width; i++, at += bands) {
            rgb[i] = ((get(at) >> shift) << 16) | ((get(at + 1) >> shift) << 8) | (get(at + 2) >> shift);
        }
    }

    /** The bits that the samples use. A camera stores 10, 12 or 14 bits in 16, whose top byte would be nearly black. */
    private int usedBits() {
        int all = BYTE_MAX;
        for (int at = 0; at < shorts.length; at += bands) {
            all |= get(at) | get(at + 1) | get(at + 2);
        }
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(all);
        return bits + bits % 2;
    }
}
