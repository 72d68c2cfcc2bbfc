package org.splinetracer.internal.imagej.batch;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Point;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.batch.Review;
import org.splinetracer.internal.batch.ReviewItem;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.ScanImages;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.batch.ReviewCommand.Action;
import org.splinetracer.internal.io.image.ScanReader;

/** The review of one batch. It is stored as a property of the image under review, and ends when that is closed. */
final class ReviewSession {
    private static final String PROPERTY = ReviewSession.class.getName();
    static final String TITLE = "Review Spline Batch";

    /** At the screen's left, below ImageJ's own window, which leaves room for the editor's panel on the right. */
    private static final int FIRST_LEFT = 20;

    private static final int FIRST_TOP = 180;

    private final Review review;
    private final List<ReviewItem> items;
    private int index = -1;
    private int saved;

    /** Each window opens where the last one stood, so that the pointer finds the buttons in the same place. */
    private Point place = new Point(FIRST_LEFT, FIRST_TOP);

    ReviewSession(Review review, List<ReviewItem> items) {
        this.review = review;
        this.items = new ArrayList<>(items);
    }

    /**
     * The review that an image is part of.
     *
     * @throws SplineException if the image is not under review
     */
    static ReviewSession of(ImagePlus image) {
        Object session = image.getProperty(PROPERTY);
        if (!(session instanceof ReviewSession)) {
            throw new SplineException("The image in front is not under review: start a review first.");
        }
        return (ReviewSession) session;
    }

    /** If saving fails, the image stays open with its curves. A key that is held down takes one step only. */
    synchronized void take(ImagePlus image, Action action, Progress progress) {
        if (image.getProperty(PROPERTY) == null) {
            return;
        }
        ReviewItem item = items.get(index);
        if (action == Action.SAVE) {
            review.save(item, Overlays.drawing(image)).forEach(ReviewSession::log);
            saved++;
        } else if (action == Action.REJECT) {
            if (!item.isOfSearch()) {
                throw new SplineException("Only a signature that a batch has found can be rejected.");
            }
            review.save(item, Drawing.of(Collections.emptyList())).forEach(ReviewSession::log);
            saved++;
        } else if (action == Action.ADD) {
            add(item, image, progress);
            if (!item.isUnsignedPage()) {
                return;
            }
        }
        if (image.getWindow() != null) {
            place = image.getWindow().getLocation();
        }
        image.setProperty(PROPERTY, null);
        image.changes = false;
        image.close();
        item.unload();
        if (index + 1 < items.size()) {
            prepareNext(progress).run();
        } else {
            IJ.log(TITLE + ": Finished, with " + saved + " of " + items.size() + " saved.");
        }
    }

    /** Adds the signature in the selection, as the next result to look at. */
    private void add(ReviewItem beside, ImagePlus image, Progress progress) {
        Roi selection = image.getRoi();
        if (selection == null || !selection.isArea()) {
            throw new SplineException("Draw a rectangle around the signature first.");
        }
        Rectangle box = selection.getBounds();
        ReviewItem added = review.add(
                beside, Region.rectangle("", box.x, box.y, box.width, box.height), ReviewSession::log, progress);
        items.add(index + 1, added);
        image.deleteRoi();
        log("Added " + added.label() + ", which comes next.");
    }

    private static void log(String sentence) {
        IJ.log(TITLE + ": " + sentence);
    }

    /**
     * Loads the next result that can be loaded, and gives what shows it. The others are logged.
     *
     * @throws SplineException if there is none
     */
    synchronized Runnable prepareNext(Progress progress) {
        List<SplineException> failures = new ArrayList<>();
        while (++index < items.size()) {
            try {
                Runnable showing = prepare(items.get(index), progress);
                failures.forEach(failure -> IJ.log(TITLE + ": " + failure.getMessage()));
                return showing;
            } catch (SplineException e) {
                failures.add(e);
            }
        }
        throw failures.get(0);
    }

    private Runnable prepare(ReviewItem item, Progress progress) {
        Drawing drawing = item.load(progress);
        ImagePlus image = open(item.scan(), item.page(), progress);
        image.setTitle(item.label());
        Scans.calibrate(image, drawing.calibration());
        Overlays.replace(image, drawing, "Open");
        Overlays.markSaved(image);
        image.setProperty(PROPERTY, this);
        String caption = (index + 1) + " of " + items.size() + ": " + item.describe() + ".";
        return () -> {
            image.show();
            if (image.getWindow() != null) {
                ReviewBar.attach(image, place, caption, item);
            }
        };
    }

    private static ImagePlus open(Path file, int page, Progress progress) {
        try (ScanReader reader = ScanReader.open(file)) {
            return page > 0
                    ? ScanImages.page(file, reader, page - 1)
                    : ScanImages.all(file, reader, progress).get(0);
        }
    }
}
