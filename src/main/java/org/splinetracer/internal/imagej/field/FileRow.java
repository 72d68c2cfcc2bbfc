package org.splinetracer.internal.imagej.field;

import ij.io.DirectoryChooser;
import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDropEvent;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.TextChanges;
import org.splinetracer.internal.imagej.widget.Theme;

/**
 * The path of a file or a folder, which is typed, chosen or dropped on the field. A word that the option takes in place
 * of a path, such as {@code signatures}, has a button.
 */
final class FileRow extends OptionRow {
    private static final int GAP = 6;

    private final JTextField field = explained(new JTextField(1));
    private final JPanel content = new JPanel(new BorderLayout());

    FileRow(Option<?> option) {
        super(option);
        TextChanges.listen(field, this::changed);
        caption.setLabelFor(field);
        field.setDropTarget(new DropTarget(field, new FileDrop()));
        Box buttons = Box.createHorizontalBox();
        Stream<FlatButton> words = Stream.of(option.syntax().split("\\|", -1))
                .filter(word -> word.matches("[a-z]+"))
                .map(this::wordButton);
        FlatButton browse = new FlatButton("Browse...", null, FlatButton.Emphasis.MEDIUM, this::browse);
        Stream.concat(words, Stream.of(browse)).forEach(button -> {
            buttons.add(Box.createHorizontalStrut(Theme.scaled(GAP)));
            buttons.add(explained(button));
        });
        content.add(field, BorderLayout.CENTER);
        content.add(buttons, BorderLayout.EAST);
    }

    /** A button that enters a word, or takes it out again. */
    private FlatButton wordButton(String word) {
        FlatButton button = new FlatButton(
                capitalised(word), null, FlatButton.Emphasis.MEDIUM, () -> setText(text().equals(word) ? "" : word));
        TextChanges.listen(field, () -> button.setSelected(text().equals(word)));
        return button;
    }

    private void browse() {
        String title = caption.getText().replace(":", "");
        String path = option.syntax().equals(FileOptions.FOLDER)
                ? new DirectoryChooser(title).getDirectory()
                : new OpenDialog(title).getPath();
        if (path != null) {
            field.setText(path);
        }
    }

    @Override
    public void show(Settings settings) {
        setText(settings.isGiven(option) ? settings.text(option) : "");
    }

    @Override
    public String text() {
        return field.getText();
    }

    @Override
    public void setText(String text) {
        field.setText(text.equals(Settings.AUTO) ? "" : text);
    }

    @Override
    public void addTo(FormPanel form) {
        form.addRow(caption, content);
    }

    /** Takes the path of the first file that is dropped. */
    private final class FileDrop extends DropTargetAdapter {
        @Override
        public void drop(DropTargetDropEvent event) {
            event.acceptDrop(DnDConstants.ACTION_COPY);
            try {
                List<?> files = (List<?>) event.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
                files.stream().findFirst().ifPresent(file -> field.setText(file.toString()));
                event.dropComplete(!files.isEmpty());
            } catch (UnsupportedFlavorException | IOException notFiles) {
                event.dropComplete(false);
            }
        }
    }
}
