package org.splinetracer.internal.cli;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;

/** Runs the usual commands on the usual formats, so that their classes get into a {@link ClassDataArchive}. */
public final class TrainingRun {
    private static final List<String> COMMANDS = Arrays.asList(
            "trace --format json,svg,pdf,png,dxf,csv --sheet --out traced scans",
            "trace --mode outline --out outlines scans/a.png",
            "trace --mode colours --out colours scans/a.png",
            "trace --region signatures --page ink --out signatures scans/a.png",
            "fit --out fitted traced/a.csv",
            "convert --format json --out converted traced/a.svg",
            "measure traced/a.json");

    private TrainingRun() {}

    /** Works in the current folder, which is empty. The exit code is that of the first command that fails. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        writeScans(Files.createDirectory(Paths.get("scans")).toFile());
        for (String command : COMMANDS) {
            int code = new Main(Terminal.system(), () -> false).run(command.split(" ", -1));
            if (code != Main.DONE) {
                System.exit(code);
            }
        }
        // Main's own entry has classes too, and ends the process.
        Main.main(new String[] {"--help"});
    }

    private static void writeScans(File folder) throws IOException {
        BufferedImage image = loops();
        ImageIO.write(image, "png", new File(folder, "a.png"));
        ImageIO.write(image, "jpeg", new File(folder, "b.jpg"));
        ImageIO.write(image, "tiff", new File(folder, "c.tif"));
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage();
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawImage(JPEGFactory.createFromImage(document, image), 0, 0);
            }
            document.save(new File(folder, "d.pdf"));
        }
    }

    /** A row of loops, as a hand writes them. */
    private static BufferedImage loops() {
        Path2D path = new Path2D.Double();
        path.moveTo(40, 140);
        for (int x = 40; x < 300; x += 60) {
            path.curveTo(x + 110, 20, x - 30, 20, x + 60, 140);
        }
        BufferedImage image = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setColor(Color.BLUE.darker());
        graphics.setStroke(new BasicStroke(4));
        graphics.draw(path);
        graphics.dispose();
        return image;
    }
}
