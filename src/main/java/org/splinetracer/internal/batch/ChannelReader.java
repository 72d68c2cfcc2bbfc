package org.splinetracer.internal.batch;

import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.io.image.ScanReader;

/** Reads the planes of the channel that a batch's settings choose, with the size of a pixel that they give. */
final class ChannelReader {
    static final Option<Integer> CHANNEL = Option.integer(
            "channel",
            1,
            Integer.MAX_VALUE,
            "The channel of a stack, by default the first; or 1, 2 or 3 for the red, green or blue of a colour image.");

    /** Bytes for the decoded pixel, and for the float planes and masks that tracing makes of it. */
    static final int MEMORY_PER_PIXEL = 24;

    private final ScanReader reader;
    private final Settings settings;
    private final List<String> notes;

    ChannelReader(ScanReader reader, Settings settings) {
        this.reader = reader;
        this.settings = settings;
        notes = reader.notes();
    }

    /**
     * The channel of a stack, from 1.
     *
     * @throws SplineException if the stack has too few
     */
    int channel() {
        int channel = reader.channels() == 1 ? 1 : settings.find(CHANNEL).orElse(1);
        if (channel > reader.channels()) {
            throw noSuchChannel(channel, reader.channels());
        }
        return channel;
    }

    /** The number of the channel's planes. */
    int count() {
        return reader.count() / reader.channels();
    }

    /** The index in the file of one of the channel's planes, which are counted from 1. */
    int indexOf(int plane) {
        return (plane - 1) * reader.channels() + channel() - 1;
    }

    /** The plane at an index in the file. Planes are decoded one at a time, and worked on side by side. */
    synchronized Scan read(int index) {
        Scan scan = reader.read(index);
        Optional<Integer> channel = settings.find(CHANNEL);
        Scan chosen = channel.isPresent() && reader.channels() == 1 ? colourOf(scan, channel.get()) : scan;
        return chosen.withCalibration(PixelSize.override(scan.calibration(), settings));
    }

    private static Scan colourOf(Scan scan, int channel) {
        int channels = Channels.count(scan);
        if (channel > channels) {
            throw noSuchChannel(channel, channels);
        }
        return channels == 1 ? scan : Channels.colour(scan, channel - 1);
    }

    private static SplineException noSuchChannel(int channel, int channels) {
        return new SplineException("It has no channel " + channel + ", only " + channels + ".");
    }

    /** A drawing with the file's own notes, and with one more if there were other channels to choose from. */
    Drawing withNotes(Drawing made) {
        Drawing drawing = made;
        for (String note : notes) {
            drawing = drawing.withNote(note);
        }
        return reader.channels() > 1 && !settings.isGiven(CHANNEL)
                ? drawing.withNote(
                        "Channel 1 of " + reader.channels() + " was traced; the channel option picks another.")
                : drawing;
    }
}
