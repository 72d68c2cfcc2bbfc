package org.splinetracer.internal.io.image;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.text.FileAccess;

/**
 * The pages or planes of an image file, read one at a time. The format is known by the content, not the name. Every
 * failure is a {@link SplineException} that names the file. One thread at a time may use a reader.
 */
public final class ScanReader implements AutoCloseable {
    /** The last few are not read, but a folder of them deserves the message that says so. */
    private static final List<String> EXTENSIONS = Arrays.asList(
            "png", "jpg", "jpeg", "jpe", "jfif", "tif", "tiff", "gif", "bmp", "pbm", "pgm", "ppm", "pnm", "pam", "pdf",
            "heic", "heif", "avif", "webp", "jp2", "jxl");

    private final Path file;
    private final Decoder decoder;

    private ScanReader(Path file, Decoder decoder) {
        this.file = file;
        this.decoder = decoder;
    }

    /** Whether a file found in a folder is worth trying. */
    public static boolean hasImageExtension(Path file) {
        return EXTENSIONS.contains(FileAccess.extension(file));
    }

    /** Opens the file and reads its headers. */
    public static ScanReader open(Path file) {
        return new ScanReader(file, guarded(file, () -> decoder(file)));
    }

    /** The first page or plane of a file. */
    public static Scan readFirst(Path file) {
        try (ScanReader reader = open(file)) {
            return reader.read(0);
        }
    }

    /** Whether a file's content is that of a format that is read. */
    public static boolean isImage(Path file) throws IOException {
        return ImageFormat.of(FileAccess.signature(file)).isPresent();
    }

    private static Decoder decoder(Path file) throws IOException {
        String head = FileAccess.signature(file);
        Optional<ImageFormat> format = ImageFormat.of(head);
        if (!format.isPresent()) {
            throw UnsupportedFormats.file(head);
        }
        switch (format.get()) {
            case PNG:
                return new PngDecoder(file);
            case JPEG:
                Limit.FILE_BYTES.check(Files.size(file), "It");
                return new JpegDecoder(Files.readAllBytes(file));
            case TIFF:
                return TiffDecoder.open(file);
            case GIF:
                return ImageIoDecoder.gif(file);
            case BMP:
                return ImageIoDecoder.bmp(file, head);
            case PNM:
                return ImageIoDecoder.pnm(file, head);
            default:
                return PdfDecoder.open(file);
        }
    }

    /** On damaged data the libraries throw whatever their code runs into, in words that would mean nothing to a user. */
    private static <T> T guarded(Path file, FileAccess.Reading<T> reading) {
        return FileAccess.read(file, () -> {
            try {
                return reading.get();
            } catch (SplineException | CancellationException | FileSystemException | EOFException e) {
                throw e;
            } catch (IOException | RuntimeException | StackOverflowError e) {
                throw new SplineException(
                        "It is damaged, or a variety of its format that is not read; open it in another program and save it as PNG.",
                        e);
            }
        });
    }

    /** The number of pages or planes. */
    public int count() {
        return decoder.count();
    }

    /** Whether ImageJ marked the file as a stack, whose planes belong together and have positions. */
    public boolean isStack() {
        return decoder.stack().isPresent();
    }

    /** The channels of a stack, or 1. They change fastest along the planes, and the frames slowest. */
    public int channels() {
        return decoder.stack().orElse(StackShape.SINGLE).channels;
    }

    /** The slices of a stack, or 1. */
    public int slices() {
        return decoder.stack().orElse(StackShape.SINGLE).slices;
    }

    /** The frames of a stack, or 1. */
    public int frames() {
        return decoder.stack().orElse(StackShape.SINGLE).frames;
    }

    /** The position of a stack's plane, counted from 0. A document's pages have none. */
    private Position position(int index) {
        return decoder.stack().map(shape -> shape.positionOf(index)).orElse(Position.NONE);
    }

    /** The number of pixels of a page, counted from 0, as its header claims. */
    public long pixels(int index) {
        return guarded(file, () -> Math.max(0, decoder.pixels(checked(index))));
    }

    /** A page, counted from 0: upright, opaque, calibrated, and named after the file. */
    public Scan read(int index) {
        return guarded(file, () -> decoder.read(checked(index)))
                .withName(FileAccess.name(file))
                .withPosition(position(index));
    }

    private int checked(int index) {
        if (index < 0 || index >= count()) {
            throw new SplineException("It has no page " + (index + 1) + ", only " + count() + ".");
        }
        return index;
    }

    @Override
    public void close() {
        try {
            decoder.close();
        } catch (IOException e) {
            throw FileAccess.failure("close", file, e);
        }
    }
}
