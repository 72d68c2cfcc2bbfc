package org.splinetracer.internal.ink.palette;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.ColourPlane;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Detector;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.ink.Labels.Label;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.TraceOptions;

/** Divides a picture into regions of flat colours. What is transparent gets no label. */
public final class PaletteDetector implements Detector<Labels> {
    /** The standard deviation of a smoothed pixel's colour, in units of the picture's noise. */
    private static final double DEVIATION = 0.4;

    @Override
    public Labels detect(Scan scan, Region region, TraceOptions options, TraceLog log, Progress progress) {
        FlatAreas areas = new FlatAreas(ColourPlane.of(scan, region, 1), progress.part(0, 0.2));
        ColourRegions regions = new ColourRegions(areas, Palette.of(areas), options, progress.part(0.2, 1));
        report(regions, options, log);
        return labelled(region.on(Window.of(scan)), regions);
    }

    private static void report(ColourRegions regions, TraceOptions options, TraceLog log) {
        int[] visible = visible(regions);
        if (!options.palette().isPresent() && visible.length > 0) {
            log.chose(TraceOptions.PALETTE, visible.length);
        }
        if (!options.minSize().isPresent()) {
            log.chose(TraceOptions.MIN_SIZE, regions.minSize);
        }
        log.removed(regions.specks.count, "speck", "merged");
        if (IntStream.of(visible)
                .anyMatch(
                        label -> regions.borders.insides[label] > 0 && !Colours.isOpaque(regions.palette.get(label)))) {
            log.note("Colours that are partly transparent were made opaque, as they look in front of the background.");
        }
        if (!options.ink().equals(TraceOptions.Pen.AUTO) || options.hasThreshold() || options.removeRules()) {
            log.note("The options about ink and rules do not apply to colours.");
        }
        if (regions.hasGradients()) {
            log.doubt("The picture is not flat art: its colours fade into each other, as in a photograph or a gradient,"
                    + " so the edges between them are arbitrary. Set the palette to get more or fewer of them.");
        } else if (regions.misfits()) {
            log.doubt("Much of the picture is far from the colour that it was given. Try a larger palette.");
        } else if (regions.areas.wasBlurred) {
            log.doubt("The picture is dithered or very noisy, so it was blurred first, and its details are uncertain.");
        } else if (regions.isSpeckled()) {
            log.doubt("Much of the picture was merged as specks, so the shapes are unstable. Try a lower min-size.");
        }
    }

    /** The colours that show, by falling area, so that details are painted last. */
    private static int[] visible(ColourRegions regions) {
        return IntStream.rangeClosed(1, regions.palette.size())
                .filter(label -> regions.borders.areas[label] > 0 && regions.palette.isVisible(label))
                .boxed()
                .sorted(Comparator.comparingLong(label -> -regions.borders.areas[label]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Numbers the visible colours from 1, and gives 0 to what is transparent. */
    private static Labels labelled(Window window, ColourRegions regions) {
        Palette palette = regions.palette;
        int[] numbers = new int[palette.size() + 1];
        int[] colours = new int[palette.size() + 1];
        List<Label> labels = new ArrayList<>();
        colours[0] = palette.get(regions.borders.ground);
        for (int label : visible(regions)) {
            labels.add(Label.of(palette.get(label)));
            numbers[label] = labels.size();
            colours[labels.size()] = palette.get(label);
        }
        regions.labels.replace(label -> numbers[label]);
        return new Labels(
                window, regions.labels, labels, new Shares(regions.areas, colours), regions.areas.quality.blur);
    }

    /** A pixel's share of a colour is where it lies on the line from the other colour to that one. */
    private static final class Shares implements Labels.Coverage {
        private final ColourPlane picture;
        private final PictureQuality quality;
        private final int[] colours;

        Shares(FlatAreas areas, int[] colours) {
            picture = areas.picture;
            quality = areas.quality;
            this.colours = colours;
        }

        @Override
        public double at(int x, int y, int label, int other) {
            return Colours.share(picture.get(x, y), colours[other], colours[label]);
        }

        @Override
        public double edgeNoise(int label, int other) {
            double slope = Colours.distance(colours[label], colours[other])
                    / Math.max(1, Math.sqrt(2 * Math.PI) * quality.blur);
            return DEVIATION * quality.noise / slope;
        }
    }
}
