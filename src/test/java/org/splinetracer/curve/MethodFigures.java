package org.splinetracer.curve;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.splinetracer.internal.numeric.Vectors;

/** Draws the pictures of docs/methods.md into the folder that its one argument names. */
public final class MethodFigures {
    private static final int PANEL_WIDTH = 280;
    private static final int PANEL_HEIGHT = 220;
    private static final Color BLUE = new Color(0x0072b2);
    private static final Color ORANGE = new Color(0xd55e00);
    private static final Color GREY = new Color(0x999999);
    private static final Bezier ARCH = Bezier.of(Points.of(2, 30, 170, 60, 30, 200, 20, 250, 160));
    private static final Points POLYGON = Points.of(2, 20, 170, 30, 60, 60, 30, 200, 20, 130, 150, 250, 170, 260, 70);

    private final BufferedImage image = new BufferedImage(3 * PANEL_WIDTH, PANEL_HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D pen = image.createGraphics();

    private MethodFigures() {
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        new MethodFigures().bezier().save(folder, "bezier");
        new MethodFigures().joins().save(folder, "joins");
        new MethodFigures().dPoints().save(folder, "d-points");
        new MethodFigures().bSplines().save(folder, "b-splines");
        new MethodFigures().tSplines().save(folder, "t-splines");
    }

    private MethodFigures bezier() {
        ARCH.deCasteljau(0.4).forEach(row -> polygon(row, row.size() == 4 ? GREY : ORANGE));
        spans(ARCH.toSpline());
        caption("De Casteljau at t = 0.4");
        for (int times : new int[] {0, 2, 10}) {
            polygon(ARCH.elevated(times).points(), times == 0 ? GREY : ORANGE);
        }
        spans(ARCH.toSpline());
        caption("Degree 3 raised to 5 and 13");
        Bezier wave = Bezier.of(Points.of(2, 30, 160, 40, 10, 150, 130, 240, 10, 250, 160));
        spans(wave.toSpline());
        line(wave.reduced().curve().flatten(0.05), ORANGE, 1.5f);
        line(wave.reducedKeepingEnds().curve().flatten(0.05), GREY, 1.5f);
        return caption("Degree 4 lowered; grey keeps the ends");
    }

    private MethodFigures joins() {
        Bezier first = Hermite.of(
                        new double[] {20, 160}, new double[] {30, -240}, new double[] {125, 55}, new double[] {135, 0})
                .toBezier();
        Points free = Points.of(2, 170, 130, 230, 150, 260, 60);
        for (int order = 0; order <= 2; order++) {
            Bezier next = first.continuation(order, 1, order < 2 ? free.slice(order, 3) : Points.of(2, 200, 170));
            polygon(first.points(), GREY);
            polygon(next.points(), GREY);
            spans(Spline.join(List.of(first.toSpline(), next.toSpline())));
            caption("A Hermite cubic, continued " + Join.of(first, 1, next, 1, 1e-9));
        }
        return this;
    }

    private MethodFigures dPoints() {
        withPolygon(Spline.fromDPoints(POLYGON)).caption("Cubic, uniform knots");
        withPolygon(Spline.fromDPoints(POLYGON, 3, Knots.CHORD, false)).caption("Cubic, chord knots");
        Points ring = Points.of(2, 30, 150, 50, 25, 140, 90, 240, 20, 250, 170);
        polygon(Spline.fromDPoints(ring, 1, Knots.UNIFORM, true).points(), GREY);
        spans(Spline.fromDPoints(ring, 2, Knots.UNIFORM, true));
        return caption("Quadratic, closed");
    }

    private MethodFigures bSplines() {
        Spline spline = Spline.fromDPoints(POLYGON);
        for (int i = 0; i < POLYGON.size(); i++) {
            List<double[]> graph = new ArrayList<>();
            for (int x = 0; x <= 240; x++) {
                double weight = Basis.bSpline(3, spline.knots(), spline.end() * x / 240)[i];
                graph.add(new double[] {20 + x, 170 - 140 * weight});
            }
            line(Points.of(graph), i % 2 == 0 ? BLUE : ORANGE, 1.5f);
        }
        caption("The seven basis functions");
        withPolygon(spline);
        spline.deBoor(1.5).subList(1, 4).forEach(row -> polygon(row, Color.BLACK));
        caption("De Boor at u = 1.5");
        return withPolygon(spline.withKnots(0.5, 1.5, 2.5, 3.5)).caption("Four knots inserted: the same curve");
    }

    private MethodFigures tSplines() {
        Spline model = Spline.fromDPoints(POLYGON, 3, Knots.CENTRIPETAL, false)
                .transformed(Affine.scaling(0.85, 0.85).then(Affine.translation(35, 12)));
        List<Node> nodes = new ArrayList<>();
        List<Node> bare = new ArrayList<>();
        for (double u : model.breaks()) {
            nodes.add(Node.of(model.pointAt(u), model.tangentAt(u)));
            bare.add(Node.at(model.pointAt(u)));
        }
        withNodes(TSpline.strict(nodes, false)).caption("Strict: one span a gap");
        withNodes(TSpline.through(nodes, false)).caption("Always solvable: knots added");
        return withNodes(TSpline.through(bare, false)).caption("No tangents: the classical spline");
    }

    private MethodFigures withNodes(TSpline curve) {
        withPolygon(curve.spline());
        for (Node node : curve.nodes()) {
            double[] point = node.point();
            node.outgoing()
                    .ifPresent(way -> line(Points.of(List.of(point, Vectors.plus(point, 25, way))), Color.BLACK, 1.2f));
            dot(point, Color.BLACK, 3.5);
        }
        return this;
    }

    private MethodFigures withPolygon(Spline spline) {
        polygon(spline.points(), GREY);
        spans(spline);
        return this;
    }

    private void spans(Spline spline) {
        List<Bezier> spans = spline.beziers();
        for (int i = 0; i < spans.size(); i++) {
            line(spans.get(i).flatten(0.05), i % 2 == 0 ? BLUE : ORANGE, 2.5f);
        }
    }

    private void polygon(Points points, Color colour) {
        line(points, colour, 0.8f);
        points.toList().forEach(point -> dot(point, colour, 2.5));
    }

    private void line(Points points, Color colour, float width) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.x(0), points.y(0));
        points.toList().forEach(point -> path.lineTo(point[0], point[1]));
        pen.setColor(colour);
        pen.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(path);
    }

    private void dot(double[] point, Color colour, double radius) {
        pen.setColor(colour);
        pen.fill(new Ellipse2D.Double(point[0] - radius, point[1] - radius, 2 * radius, 2 * radius));
    }

    /** Ends a panel and moves to the next. */
    private MethodFigures caption(String text) {
        pen.setColor(Color.BLACK);
        pen.drawString(text, (PANEL_WIDTH - pen.getFontMetrics().stringWidth(text)) / 2, PANEL_HEIGHT - 12);
        pen.translate(PANEL_WIDTH, 0);
        return this;
    }

    private void save(Path folder, String name) throws IOException {
        ImageIO.write(image, "png", folder.resolve("method-" + name + ".png").toFile());
    }
}
