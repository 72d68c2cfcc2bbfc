package org.splinetracer.internal.io.image;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.text.FileAccess;

/**
 * The pages or planes of an image file, read one at a time. The format is known by the content, not the name. Every
 * failure is a {@link SplineException} that names the file. One thread at a time may use a reader.
 */
public final class ScanReader implements AutoCloseable {
    /** The last few are not read, but a folder of them deserves the message that says so. */
    public static final List<String> EXTENSIONS = Collections.unmodifiableList(Arrays.asList(
            "png", "jpg", "jpeg", "jpe", "jfif", "tif", "tiff", "gif", "bmp", "pbm", "pgm", "ppm", "pnm", "pam", "webp",
            "pdf", "heic", "heif", "avif", "jp2", "jxl"));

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

    /** Opens the file and reads its headers. One that is cut short opens if any of its pages is whole. */
    public static ScanReader open(Path file) {
        ScanReader reader = new ScanReader(file, guarded(file, () -> decoder(file)));
        if (IntStream.range(0, reader.count()).allMatch(reader::isMissing)) {
            reader.close();
            throw FileAccess.failure("read", file, new EOFException());
        }
        return reader;
    }

    /** The first page or plane of a file. */
    public static Scan readFirst(Path file) {
        return readPage(file, 0);
    }

    /**
     * One page of a file, for a caller that shows no warnings. Such a caller learns that a file is cut short from its
     * missing pages, so one that is cut short but lacks no page is refused.
     */
    public static Scan readPage(Path file, int index) {
        try (ScanReader reader = open(file)) {
            Optional<String> loss = reader.missingPart();
            if (loss.isPresent() && IntStream.range(0, reader.count()).noneMatch(reader::isMissing)) {
                throw FileAccess.failure("read", file, new SplineException(loss.get()));
            }
            return reader.read(index);
        }
    }

    /** Whether a file's content is that of a format that is read. */
    public static boolean isImage(Path file) throws IOException {
        return ImageFormat.of(FileAccess.signature(file)).isPresent();
    }

    /** Whether a file's content is that of a PDF. */
    public static boolean isPdf(Path file) throws IOException {
        return ImageFormat.of(FileAccess.signature(file)).equals(Optional.of(ImageFormat.PDF));
    }

    /** The strokes of a PDF's ink annotations, in the pixels of its pages. A failure doesn't name the file. */
    public static Drawing inkAnnotations(Path file) throws IOException {
        return translated(() -> {
            try (PdfDecoder pdf = PdfDecoder.open(file)) {
                return pdf.inkAnnotations();
            }
        });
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
            case WEBP:
                return ImageIoDecoder.webp(file);
            case PNM:
                return ImageIoDecoder.pnm(file, head);
            default:
                return PdfDecoder.open(file);
        }
    }

    private static <T> T guarded(Path file, FileAccess.Reading<T> reading) {
        return FileAccess.read(file, () -> translated(reading));
    }

    /** On damaged data the libraries throw whatever their code runs into, in words that would mean nothing to a user. */
    private static <T> T translated(FileAccess.Reading<T> reading) throws IOException {
        try {
            return reading.get();
        } catch (SplineException
                | CancellationException
                | FileSystemException
                | EOFException
                | UncheckedIOException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new SplineException(
                    "It is damaged, or a variant of its format that is not supported; open it in another program and save it as PNG.",
                    e);
        }
    }

    /** The number of pages or planes, missing ones included. Where their number is lost, one stands for them all. */
    public int count() {
        return decoder.count();
    }

    /** Whether a page, counted from 0, was lost with the end of the file. Reading it fails. */
    public boolean isMissing(int index) {
        return index < count() ? index >= 0 && decoder.isMissing(index) : decoder.isCountLost();
    }

    /** If the file is cut short, a sentence that names what is missing. */
    public Optional<String> missingPart() {
        if (!decoder.isCutShort()) {
            return Optional.empty();
        }
        int[] missing = IntStream.range(0, count())
                .filter(this::isMissing)
                .map(index -> index + 1)
                .toArray();
        String page = isStack() ? "plane" : "page";
        String loss;
        if (missing.length == 0) {
            loss = "its " + page + "s are there, but what was added to them later may be missing";
        } else if (missing[missing.length - 1] - missing[0] >= missing.length) {
            loss = missing.length + " of its " + page + "s are missing, the first being " + page + " " + missing[0];
        } else if (decoder.isCountLost()) {
            loss = page + " " + missing[0] + " and any later ones are missing";
        } else if (missing.length == 1) {
            loss = page + " " + missing[0] + " of " + count() + " is missing";
        } else {
            loss = page + "s " + missing[0] + " to " + missing[missing.length - 1] + " of " + count() + " are missing";
        }
        return Optional.of("It is cut short: " + loss + ". Copy or save it again.");
    }

    /** Sentences for the user on what of the file is not used. */
    public List<String> notes() {
        return guarded(file, decoder::notes);
    }

    /** Whether ImageJ or OME marked the file as a stack, whose planes belong together and have positions. */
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

    /** The number of pixels that a page's header claims, or 0 if it is damaged, which {@link #read} then reports. */
    public long pixels(int index) {
        try {
            return guarded(file, () -> Math.max(0, decoder.pixels(checked(index))));
        } catch (SplineException damaged) {
            return 0;
        }
    }

    /** A page, counted from 0: upright, opaque, calibrated, and named after the file. */
    public Scan read(int index) {
        return guarded(file, () -> decoder.read(checked(index)))
                .withName(FileAccess.name(file))
                .withPosition(position(index));
    }

    private int checked(int index) {
        if (isMissing(index)) {
            throw new SplineException(missingPart().orElse(""));
        } else if (index < 0 || index >= count()) {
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
