package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.TraceOptions;

/** Traces scans. */
final class TraceJob implements Job {
    static final Option<PageRanges> PAGES = Option.text(
                    "pages",
                    "LIST",
                    PageRanges::parse,
                    "The pages of a document, or the planes of a stack's channel, such as 1,3-5,9-.")
            .withDefault(PageRanges.ALL);

    static final Option<Integer> CHANNEL = Option.integer(
            "channel",
            1,
            Integer.MAX_VALUE,
            "The channel of a stack, by default the first; or 1, 2 or 3 for the red, green or blue of a colour image.");

    @Override
    public String command() {
        return "trace";
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(TraceOptions.DECLARED);
        options.addAll(Arrays.asList(FormRegions.REGION, PAGES, CHANNEL));
        return Lists.concat(options, PixelSize.DECLARED);
    }

    @Override
    public boolean accepts(Path file) {
        return ScanReader.hasImageExtension(file);
    }

    @Override
    public Reader prepare(Settings settings) {
        FormRegions boxes = FormRegions.of(settings);
        return file -> new ScanSource(file, settings, boxes);
    }
}
