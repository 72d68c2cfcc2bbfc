package org.splinetracer.drawing;

import java.util.Arrays;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/**
 * The shape descriptors of one curve, as ImageJ defines them, in the unit of its drawing's {@link Calibration}. They
 * are good to about five digits. Angles are in degrees from 0 up to 180, anticlockwise on the image from the x axis.
 * Holes are ignored. A value that does not apply to the curve is NaN; a 3D curve has only a tortuosity. Immutable.
 */
public final class ShapeMeasurement {
    /** The most harmonics that {@link #harmonics} gives. */
    public static final int MOST_HARMONICS = 500;

    /** An area or a chord below this share of the length, or of its square, is only rounding. */
    private static final double ROUNDING = 1e-9;

    private final FlatCurve flat;
    private final double area;
    private final double length;
    private final double tortuosity;
    private final double solidity;

    /** Each holds the long diameter, the short one and the angle. */
    private final double[] feret;

    private final double[] ellipse;

    private ShapeMeasurement(Calibration calibration, Curve curve) {
        Spline spline =
                curve.spline().transformed(calibration.toPhysical(curve.spline().dimension()));
        flat = FlatCurve.of(calibration, curve);
        double roughLength = Arrays.stream(flat.edges()).sum();
        length = spline.length(ROUNDING * (roughLength + calibration.pixelWidth()));
        double chord = Vectors.distance(spline.pointAt(spline.start()), spline.pointAt(spline.end()));
        tortuosity = !spline.isClosed() && chord > ROUNDING * length ? Math.max(1, length / chord) : Double.NaN;
        boolean plane = spline.dimension() == 2;
        double enclosed = plane && spline.isClosed() ? Math.abs(spline.signedArea()) : 0;
        area = roughLength > 0 && enclosed > ROUNDING * length * length ? enclosed : Double.NaN;
        Points hull = flat.points.convexHull();
        // Both areas are those of polygons, so that a convex curve has a solidity of 1.
        solidity = area > 0 ? Math.min(1, Math.abs(FlatCurve.area(flat.points) / FlatCurve.area(hull))) : Double.NaN;
        feret = plane ? feret(hull) : undefined(3);
        ellipse = area > 0 ? ellipse(flat, area) : undefined(3);
    }

    /** Measures a curve with the calibration of a drawing, which need not hold it. */
    public static ShapeMeasurement of(Drawing drawing, Curve curve) {
        return new ShapeMeasurement(drawing.calibration(), curve);
    }

    private static double[] undefined(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** By rotating calipers: the vertex farthest from each edge of the hull gives both diameters. */
    private static double[] feret(Points hull) {
        int size = hull.size();
        double[] feret = {0, size > 2 ? Double.POSITIVE_INFINITY : 0, Double.NaN};
        for (int i = 0, far = 1; i < size && size > 1; i++) {
            int next = (i + 1) % size;
            while (height(hull, i, (far + 1) % size) > height(hull, i, far)) {
                far = (far + 1) % size;
            }
            feret[1] = Math.min(feret[1], height(hull, i, far));
            // The vertex after the farthest is as far if their edge is parallel to this one.
            for (int pair = 0; pair < 4; pair++) {
                int a = pair < 2 ? i : next;
                int b = (far + pair % 2) % size;
                if (hull.distance(a, b) > feret[0]) {
                    feret[0] = hull.distance(a, b);
                    feret[2] = degrees(StrictMath.atan2(hull.y(b) - hull.y(a), hull.x(b) - hull.x(a)));
                }
            }
        }
        return feret;
    }

    /** The distance of a vertex from the line of the edge that follows another. */
    private static double height(Points hull, int edge, int vertex) {
        int next = (edge + 1) % hull.size();
        double cross = (hull.x(next) - hull.x(edge)) * (hull.y(vertex) - hull.y(edge))
                - (hull.y(next) - hull.y(edge)) * (hull.x(vertex) - hull.x(edge));
        return Math.abs(cross) / hull.distance(edge, next);
    }

    /** The ellipse with the orientation and the proportions of the area's second moments, and with the same area. */
    private static double[] ellipse(FlatCurve flat, double area) {
        double xx = flat.moment(0, 2);
        double yy = flat.moment(Math.PI / 2, 2);
        double xy = flat.moment(Math.PI / 4, 2) - (xx + yy) / 2;
        double angle = StrictMath.atan2(2 * xy, xx - yy) / 2;
        double ratio = Math.sqrt(flat.moment(angle, 2) / flat.moment(angle + Math.PI / 2, 2));
        double major = 2 * Math.sqrt(area * ratio / Math.PI);
        return new double[] {major, major / ratio, degrees(angle)};
    }

    /** The angle of an axis on the image, from one in coordinates whose y points down. */
    private static double degrees(double radians) {
        return (360 - Math.toDegrees(radians)) % 180;
    }

    /** 4π × area / perimeter²: 1 for a circle, and less for any other shape. */
    public double circularity() {
        return Math.min(1, 4 * Math.PI * area / (length * length));
    }

    /** The area as a share of that of its convex hull. */
    public double solidity() {
        return solidity;
    }

    /** The greatest distance between two points of the curve. */
    public double feretMax() {
        return feret[0];
    }

    /** The least distance between two parallel lines that have the curve between them. */
    public double feretMin() {
        return feret[1];
    }

    /** The direction of {@link #feretMax}. */
    public double feretAngle() {
        return feret[2];
    }

    /** The full major axis of the ellipse that has the curve's area, and the proportions of its second moments. */
    public double ellipseMajor() {
        return ellipse[0];
    }

    /** The full minor axis of that ellipse. */
    public double ellipseMinor() {
        return ellipse[1];
    }

    /** The direction of {@link #ellipseMajor}. */
    public double ellipseAngle() {
        return ellipse[2];
    }

    /** The length of an open curve divided by the distance between its ends. */
    public double tortuosity() {
        return tortuosity;
    }

    /**
     * The elliptic Fourier coefficients of a closed curve, as a₁, b₁, c₁, d₁, a₂ and so on. They are normalised so that
     * they depend only on its shape: a₁ = 1 and b₁ = c₁ = 0. The start is that of {@link Profile#ofLandmarks}.
     *
     * @throws SplineException unless the number of harmonics is from 0 to {@link #MOST_HARMONICS}
     */
    public double[] harmonics(int count) {
        if (count < 0 || count > MOST_HARMONICS) {
            throw new SplineException("There can be 0 to " + MOST_HARMONICS + " harmonics, not " + count + ".");
        }
        double[] coefficients = undefined(4 * count);
        if (area > 0 && count > 0) {
            EllipticFourier series = new EllipticFourier(flat);
            for (int n = 1; n <= count; n++) {
                System.arraycopy(series.normalised(n), 0, coefficients, 4 * (n - 1), 4);
            }
        }
        return coefficients;
    }
}
