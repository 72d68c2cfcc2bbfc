package org.splinetracer.internal.io.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;

/** Measures the compressed streams of a PDF before PDFBox, which holds each in memory whole, unpacks them. */
final class PdfStreams {
    /** The filters that unpack to whatever size their data says. The others give an image of a stated size. */
    private static final String UNBOUNDED = "FlateDecode|Fl|LZWDecode|LZW|RunLengthDecode|RL|ASCII.*|A85|AHx";

    /** An image's data may be this much longer than its samples need, for padding or a packed JPEG's profile. */
    static final long SPARE_BYTES = 4 << 20;

    /** Four inks of 16 bits. */
    private static final int DEEPEST_PIXEL_BYTES = 8;

    private PdfStreams() {}

    /** The most bytes of a stream that PDFBox holds whole: the limit, or what a small heap has room for. */
    static long mostInMemory() {
        return Math.min(Limit.FILE_BYTES.most(), Runtime.getRuntime().maxMemory() / 2);
    }

    /** Refuses an inline image that unpacks to more than any image of its size needs. PDFBox unpacks it on sight. */
    static void checkInline(Operator image) throws IOException {
        COSDictionary entries = image.getImageParameters();
        if (entries == null || image.getImageData() == null) {
            return;
        }
        int width = entries.getInt(COSName.W, COSName.WIDTH);
        int height = entries.getInt(COSName.H, COSName.HEIGHT);
        DecodedImage.checkSize(width, height, 1);
        long most = Math.min(mostInMemory(), (long) width * height * DEEPEST_PIXEL_BYTES + SPARE_BYTES);
        length(
                new ByteArrayInputStream(image.getImageData()),
                entries,
                entries.getDictionaryObject(COSName.F, COSName.FILTER),
                most);
    }

    /** Refuses a document whose drawing commands, fonts or profiles unpack past the limit. Images are left for later. */
    static void check(COSDocument document) {
        for (COSObjectKey key : new ArrayList<>(document.getXrefTable().keySet())) {
            COSBase object = document.getObjectFromPool(key).getObject();
            if (object instanceof COSStream && isUnpackedForPages((COSStream) object)) {
                try {
                    length((COSStream) object, Limit.FILE_BYTES.most());
                } catch (IOException damaged) {
                    // No page may need it, and one that does reports it.
                }
            }
        }
    }

    private static boolean isUnpackedForPages(COSStream stream) {
        return !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))
                && !COSName.EMBEDDED_FILE.equals(stream.getCOSName(COSName.TYPE));
    }

    /**
     * The bytes that a stream unpacks to, short of an image's own compression. The last filter's are only counted.
     *
     * @throws SplineException as soon as there are more than {@code most}
     */
    static long length(COSStream stream, long most) throws IOException {
        try (InputStream raw = stream.createRawInputStream()) {
            return length(raw, stream, stream.getFilters(), most).orElse(stream.getLength());
        }
    }

    /** Empty if no filter unpacks the data. */
    private static OptionalLong length(InputStream raw, COSDictionary entries, @Nullable COSBase filters, long most)
            throws IOException {
        List<String> names = filters instanceof COSArray
                ? ((COSArray) filters).toCOSNameStringList()
                : filters instanceof COSName
                        ? Collections.singletonList(((COSName) filters).getName())
                        : Collections.emptyList();
        OptionalLong length = OptionalLong.empty();
        InputStream packed = raw;
        for (int i = 0; i < names.size() && names.get(i).matches(UNBOUNDED); i++) {
            ByteArrayOutputStream kept = new ByteArrayOutputStream();
            // What is kept for the next filter is in memory three times over while its array grows.
            Meter meter =
                    i + 1 < names.size() ? new Meter(Math.min(most, mostInMemory() / 3), kept) : new Meter(most, null);
            FilterFactory.INSTANCE.getFilter(names.get(i)).decode(packed, meter, entries, i);
            packed = new ByteArrayInputStream(kept.toByteArray());
            length = OptionalLong.of(meter.count);
        }
        return length;
    }

    /** Counts bytes up to a limit, and may pass them on. */
    private static final class Meter extends OutputStream {
        private final long most;
        private final @Nullable OutputStream next;
        private long count;

        Meter(long most, @Nullable OutputStream next) {
            this.most = most;
            this.next = next;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            count += length;
            if (count > most) {
                throw new SplineException(String.format(
                        Locale.ROOT, "A compressed stream in it unpacks past the limit of %,d bytes.", most));
            }
            if (next != null) {
                next.write(bytes, from, length);
            }
        }
    }
}
