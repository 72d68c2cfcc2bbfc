package org.splinetracer.internal.imagej.batch;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.gui.Roi;
import ij.plugin.frame.Recorder;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.batch.ReviewItem;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.imagej.ImageZoom;
import org.splinetracer.internal.imagej.batch.ReviewCommand.Action;
import org.splinetracer.internal.imagej.editor.SplineTool;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.Theme;

/** What a review adds to an image's window: a bar above it with a caption and buttons, the key, and a view of the box. */
final class ReviewBar {
    private static final int MARGIN = 6;

    private ReviewBar() {}

    static void attach(ImagePlus image, Point place, String caption, ReviewItem item) {
        Optional<Region> box = item.box();
        ReviewSession session = ReviewSession.of(image);
        SplineTool.bind(
                image, KeyEvent.VK_F9, "F9 saves and goes to the next", () -> take(session, image, Action.SAVE));
        ImageWindow window = image.getWindow();
        window.setLocation(place);
        EventQueue.invokeLater(() -> {
            if (box.isPresent()) {
                ImageZoom.toBox(image, boundsOf(box.get()));
            } else if (!GUI.getMaxWindowBounds(window).contains(new Rectangle(place, window.getSize()))) {
                // ImageJ sized the window for the top of the screen. Lower down, the foot of a page would be cut off.
                ImageZoom.toWhole(image);
            }
            // The image's window owns the bar and closes it, and keeps the keyboard.
            JDialog bar = new JDialog(window, ReviewSession.TITLE);
            bar.setFocusableWindowState(false);
            bar.setContentPane(controls(session, image, caption, item));
            bar.pack();
            bar.setLocation(place.x, Math.max(0, place.y - bar.getHeight()));
            bar.setVisible(true);
        });
        SplineTool.open(image);
    }

    private static JComponent controls(ReviewSession session, ImagePlus image, String caption, ReviewItem item) {
        List<Component> row = new ArrayList<>();
        row.add(new FlatButton(
                "Save and Next (F9)", null, FlatButton.Emphasis.HIGH, () -> take(session, image, Action.SAVE)));
        row.add(button("Skip", () -> take(session, image, Action.SKIP)));
        if (item.isOfSearch()) {
            row.add(button(item.isUnsignedPage() ? "Unsigned" : "Reject", () -> take(session, image, Action.REJECT)));
            row.add(button("Add Signature", () -> addSignature(session, image)));
        }
        row.add(button("Stop", image.getWindow()::close));
        JPanel controls = new JPanel(new BorderLayout(0, Theme.scaled(MARGIN / 2)));
        controls.add(FormPanel.leftAligned(row.toArray(new Component[0])), BorderLayout.NORTH);
        controls.add(Theme.label(caption, Theme::text), BorderLayout.SOUTH);
        controls.setBorder(Theme.padding(MARGIN, MARGIN, MARGIN));
        return controls;
    }

    /** The first press shows the whole page and takes the rectangle tool. With a rectangle drawn, a press adds it. */
    private static void addSignature(ReviewSession session, ImagePlus image) {
        if (image.getRoi() != null && image.getRoi().getType() == Roi.RECTANGLE) {
            take(session, image, Action.ADD);
        } else {
            ImageZoom.toWhole(image);
            IJ.setTool("rectangle");
            IJ.showStatus("Draw a rectangle around the signature, and press Add Signature again.");
        }
    }

    private static FlatButton button(String label, Runnable action) {
        return new FlatButton(label, null, FlatButton.Emphasis.MEDIUM, action);
    }

    private static Rectangle boundsOf(Region box) {
        return new Rectangle(
                box.bounds().left(),
                box.bounds().top(),
                box.bounds().width(),
                box.bounds().height());
    }

    /** Files are written and traced off the event thread. */
    private static void take(ReviewSession session, ImagePlus image, Action action) {
        Runnable work = () -> {
            try {
                if (Recorder.record) {
                    Recorder.record("run", ReviewCommand.NAME, "action=" + ReviewCommand.ACTION.format(action));
                }
                session.take(image, action, Progress.NONE);
            } catch (SplineException e) {
                IJ.showMessage(ReviewSession.TITLE, e.getMessage());
            }
        };
        new Thread(work, ReviewSession.TITLE).start();
    }
}
