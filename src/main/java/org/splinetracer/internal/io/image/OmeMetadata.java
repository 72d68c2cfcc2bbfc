package org.splinetracer.internal.io.image;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.internal.io.text.Xml;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** What the OME-XML in a TIFF's description says: which pages are which planes of an image, and their size. */
final class OmeMetadata {
    /** The axes in ImageJ's order. */
    private static final String AXES = "CZT";

    private final List<Series> series = new ArrayList<>();
    private final String fileName;
    private final int mostPages;

    private OmeMetadata(String fileName, int mostPages) {
        this.fileName = fileName;
        this.mostPages = mostPages;
    }

    static boolean isIn(String description) {
        return description.contains("openmicroscopy.org/Schemas/OME")
                && description.trim().startsWith("<");
    }

    /**
     * Reads a description.
     *
     * @param mostPages the most pages that the file can have had
     * @throws SplineException if it is malformed or claims more pages
     */
    static OmeMetadata parse(String description, String fileName, int mostPages) throws IOException {
        OmeMetadata metadata = new OmeMetadata(fileName, mostPages);
        Xml.parse(new StringReader(description.trim()), metadata.new Handler());
        metadata.series.removeIf(image -> image.pages.isEmpty());
        return metadata;
    }

    /** The images that have planes in this file, such as the positions of a stage. */
    List<Series> series() {
        return series;
    }

    /** One image of up to five dimensions. */
    static final class Series {
        private final Map<String, String> pixels;
        private final int[] sizes = new int[AXES.length()];

        /** The page of each plane in this file, by the plane's index in ImageJ's order. */
        private final SortedMap<Long, Integer> pages = new TreeMap<>();

        Series(Map<String, String> pixels) {
            this.pixels = pixels;
            Arrays.setAll(sizes, axis -> Math.max(1, (int) number(pixels, "Size" + AXES.charAt(axis), 1)));
        }

        /** The file's pages, counted from 0, that hold the planes, in ImageJ's order. */
        List<Integer> pages() {
            return new ArrayList<>(pages.values());
        }

        /** Whether some planes are in other files. */
        boolean isPartial() {
            return pages.size() < planeCount();
        }

        private double planeCount() {
            return (double) sizes[0] * sizes[1] * sizes[2];
        }

        /** The axes of the planes in this file, or a row of slices if they fill no block of channels, slices and frames. */
        StackShape shape() {
            int channels = distinct(index -> index % sizes[0]);
            int slices = distinct(index -> index / sizes[0] % sizes[1]);
            int frames = distinct(index -> index / sizes[0] / sizes[1]);
            return StackShape.of(channels, slices, frames, pages.size());
        }

        private int distinct(LongUnaryOperator axis) {
            return (int)
                    pages.keySet().stream().map(axis::applyAsLong).distinct().count();
        }

        /** Places a run of pages, which follow each other in the image's own order of axes from a first plane. */
        private void place(int firstPage, int count, int[] plane) {
            String order = pixels.getOrDefault("DimensionOrder", "").replaceFirst("^XY", "");
            int[] axes = order.chars()
                    .map(AXES::indexOf)
                    .filter(axis -> axis >= 0)
                    .distinct()
                    .toArray();
            if (axes.length != AXES.length()
                    || firstPage < 0
                    || IntStream.of(axes).anyMatch(axis -> plane[axis] < 0 || plane[axis] >= sizes[axis])) {
                throw new SplineException("The order or the place of its planes is faulty.");
            }
            boolean ended = false;
            for (int i = 0; i < count && !ended; i++) {
                pages.put(plane[0] + sizes[0] * (plane[1] + (long) sizes[1] * plane[2]), firstPage + i);
                ended = true;
                for (int k = 0; k < axes.length && ended; k++) {
                    plane[axes[k]] = (plane[axes[k]] + 1) % sizes[axes[k]];
                    ended = plane[axes[k]] == 0;
                }
            }
        }

        /** The calibration, in the unit of x. Without a size in a known unit it is in pixels. */
        Calibration calibration() {
            String unit = unit("X");
            double width = number(pixels, "PhysicalSizeX", 0);
            double height = pixels.containsKey("PhysicalSizeY") ? size("Y", unit) : width;
            double seconds =
                    number(pixels, "TimeIncrement", 0) * Units.seconds(pixels.getOrDefault("TimeIncrementUnit", "s"));
            Calibration calibration =
                    width > 0 && height > 0 && Units.millimetres(unit).isPresent()
                            ? Calibration.of(width, height, unit)
                                    .withPixelDepth(size("Z", unit) > 0 ? size("Z", unit) : 1)
                            : Calibration.PIXELS;
            return calibration.withFrameInterval(Math.max(0, seconds));
        }

        private String unit(String axis) {
            return pixels.getOrDefault("PhysicalSize" + axis + "Unit", "µm");
        }

        private double size(String axis, String unit) {
            return number(pixels, "PhysicalSize" + axis, 0)
                    * Units.factor(unit(axis), unit).orElse(0);
        }
    }

    private static double number(Map<String, String> attributes, String name, double otherwise) {
        return Decimals.parse(attributes.getOrDefault(name, ""), otherwise);
    }

    /** Reads the elements Pixels, Channel, TiffData and UUID. */
    private final class Handler extends DefaultHandler {
        private final StringBuilder text = new StringBuilder();
        private String ownUuid = "";
        private Series current = new Series(Collections.emptyMap());
        private Map<String, String> run = Collections.emptyMap();
        private @Nullable String runFile;
        private boolean runIsHere;
        private int placed;

        @Override
        public void startElement(String uri, String name, String qualified, Attributes given) {
            Map<String, String> attributes = new HashMap<>();
            IntStream.range(0, given.getLength())
                    .forEach(i -> attributes.put(given.getLocalName(i), given.getValue(i)));
            text.setLength(0);
            if (name.equals("OME")) {
                ownUuid = attributes.getOrDefault("UUID", "");
            } else if (name.equals("Pixels")) {
                current = new Series(attributes);
                series.add(current);
            } else if (name.equals("Channel")) {
                // SizeC counts red, green and blue apart, though they share a page.
                current.sizes[0] = Math.max(1, current.sizes[0] + 1 - (int) number(attributes, "SamplesPerPixel", 1));
            } else if (name.equals("TiffData")) {
                run = attributes;
                runIsHere = true;
            } else if (name.equals("UUID")) {
                runFile = attributes.get("FileName");
            }
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String name, String qualified) {
            if (name.equals("UUID")) {
                runIsHere = ownUuid.equals(text.toString().trim()) || fileName.equals(runFile);
            } else if (name.equals("TiffData") && runIsHere) {
                // By the specification a run has one plane if it names a page, and otherwise all.
                double count = Math.min(
                        current.planeCount(),
                        number(run, "PlaneCount", run.containsKey("IFD") ? 1 : current.planeCount()));
                if (count > mostPages - placed) {
                    throw new SplineException("It claims more planes than the file can hold.");
                }
                placed += (int) Math.max(0, count);
                current.place(
                        (int) number(run, "IFD", 0),
                        (int) count,
                        AXES.chars()
                                .map(axis -> (int) number(run, "First" + (char) axis, 0))
                                .toArray());
            }
        }
    }
}
