package org.splinetracer.internal.imagej.tracing;

import ij.io.OpenDialog;
import java.awt.BorderLayout;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.field.OptionRow;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.TextChanges;
import org.splinetracer.internal.imagej.widget.Theme;

/** The path of a file to read, which is typed or chosen. */
final class FileRow extends OptionRow {
    private static final int GAP = 6;

    private final JTextField field = explained(new JTextField(1));
    private final JPanel content = new JPanel(new BorderLayout(Theme.scaled(GAP), 0));

    FileRow(Option<?> option) {
        super(option);
        TextChanges.listen(field, this::changed);
        caption.setLabelFor(field);
        content.add(field, BorderLayout.CENTER);
        content.add(
                explained(new FlatButton("Browse...", null, FlatButton.Emphasis.MEDIUM, this::browse)),
                BorderLayout.EAST);
    }

    private void browse() {
        String path = new OpenDialog(caption.getText()).getPath();
        if (path != null) {
            field.setText(path);
        }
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
}
