package org.splinetracer.internal.imagej.tracing;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.Theme;

/** A tile for each {@link ImageKind}, and a line on what the chosen one gives. */
final class KindChooser {
    private static final int COLUMNS = 3;
    private static final int ICON_SIZE = 25;
    private static final int GAP = 4;

    private final Map<ImageKind, FlatButton> tiles = new EnumMap<>(ImageKind.class);
    private final JLabel description = Theme.label(" ", Theme::secondaryText);

    KindChooser(Consumer<ImageKind> onChoice) {
        for (ImageKind kind : ImageKind.values()) {
            FlatButton tile = new FlatButton(
                    kind.label, kind.icon.icon(ICON_SIZE), FlatButton.Emphasis.MEDIUM, () -> onChoice.accept(kind));
            tile.setHorizontalAlignment(SwingConstants.LEFT);
            tile.setToolTipText(Theme.tooltip(kind.label, kind.description, "It sets " + kind.keys() + "."));
            tiles.put(kind, tile);
        }
    }

    JComponent component() {
        JLabel question = Theme.label("What does the image show?", Theme::text);
        question.setFont(Theme.boldFont());
        JPanel grid = new JPanel(new GridLayout(0, COLUMNS, Theme.scaled(GAP), Theme.scaled(GAP)));
        tiles.values().forEach(grid::add);
        JPanel all = new JPanel(new BorderLayout(0, Theme.scaled(GAP + 2)));
        all.add(question, BorderLayout.NORTH);
        all.add(grid, BorderLayout.CENTER);
        all.add(description, BorderLayout.SOUTH);
        return all;
    }

    void show(ImageKind chosen) {
        tiles.forEach((kind, tile) -> tile.setSelected(kind == chosen));
        description.setText(chosen.description);
    }
}
