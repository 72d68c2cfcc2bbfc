package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.table.MeasuredImage;

/** The planes of the image file that a result's curves lie on. */
final class MeasuredImageFile implements MeasuredImage, AutoCloseable {
    /** What {@link FileNames#pageSuffix} adds to a stem, and perhaps a box's name after it. */
    private static final Pattern PAGE = Pattern.compile("-p(\\d{3,9})(-|$)");

    private final String name;
    private final ScanReader reader;
    private final Drawing drawing;

    /** The page of a document, from 1, or 0 if it is not known. */
    private final int page;

    MeasuredImageFile(Path file, ResultId id, Drawing drawing) {
        name = FileNames.name(file);
        this.drawing = drawing;
        Matcher suffix = PAGE.matcher(id.input.stem);
        page = id.page == 0 && suffix.find() ? Integer.parseInt(suffix.group(1)) : id.page;
        reader = ScanReader.open(file);
    }

    /**
     * The image of an input in a folder: the one that its curves were traced from, or else the one with its stem. Both
     * are sought first in the input's own subfolder.
     *
     * @throws SplineException if there is none, or there are several with that stem
     */
    static Path find(Path folder, InputFile input, Drawing drawing) {
        String stem = InputFile.of(input.file, input.name).stem;
        int start = stem.lastIndexOf('/') + 1;
        String source = FileNames.sanitized(drawing.provenance().source());
        for (String subfolder : Arrays.asList(stem.substring(0, start), "")) {
            Path traced = FileNames.resolve(folder, subfolder + source);
            if (ScanReader.hasImageExtension(traced) && Files.isRegularFile(traced)) {
                return traced;
            }
            List<Path> found = Stream.concat(ScanReader.EXTENSIONS.stream(), Stream.of("ome.tif", "ome.tiff"))
                    .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                    .map(extension -> FileNames.resolve(folder, subfolder + stem.substring(start) + "." + extension))
                    .filter(Files::isRegularFile)
                    .map(InputFinder::real)
                    .distinct()
                    .collect(Collectors.toList());
            if (found.size() > 1) {
                throw new SplineException("Both \"" + FileNames.name(found.get(0)) + "\" and \""
                        + FileNames.name(found.get(1)) + "\" could be its image: keep one in that folder.");
            } else if (found.size() == 1) {
                return found.get(0);
            }
        }
        throw new SplineException("There is no image named \"" + stem.substring(start) + "\" in \"" + folder + "\".");
    }

    /** The image's first plane, which has its size and calibration. */
    Scan first() {
        return reader.read(0);
    }

    @Override
    public Optional<Scan> plane(Position position, int channel) {
        int channels = reader.channels();
        int wanted = channels == 1 ? 1 : channel > 0 ? channel : Math.max(1, position.channel());
        Scan plane =
                reader.read(index(position) * channels + MeasuredImage.checked(name, "channel", wanted, channels) - 1);
        MeasuredImage.checkSize(name, plane.width(), plane.height(), drawing);
        return Optional.of(channels == 1 ? MeasuredImage.colour(plane, channel) : plane);
    }

    /** The index from 0 of a position among the planes of one channel. */
    private int index(Position position) {
        int count = reader.count() / reader.channels();
        boolean hyperstack = reader.slices() > 1 && reader.frames() > 1;
        // A file with one axis may call it slices, frames or pages, whatever the curves' file calls it.
        int along = Math.max(Math.max(position.slice(), position.frame()), reader.isStack() ? 0 : page);
        if (count > 1 && (hyperstack ? Math.min(position.slice(), position.frame()) : along) == 0) {
            throw new SplineException("\"" + name + "\" has " + count
                    + " planes, and a curve is not tied to any of them: give an image of one plane.");
        } else if (!hyperstack) {
            return MeasuredImage.checked(name, "plane", Math.max(1, along), count) - 1;
        }
        int slice = MeasuredImage.checked(name, "slice", position.slice(), reader.slices());
        return (MeasuredImage.checked(name, "frame", position.frame(), reader.frames()) - 1) * reader.slices()
                + slice
                - 1;
    }

    @Override
    public void close() {
        reader.close();
    }
}
