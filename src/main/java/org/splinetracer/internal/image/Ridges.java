package org.splinetracer.internal.image;

/**
 * The lines of an image at one scale, from the eigenvalues of the Hessian (Sato et al. 1998). Strengths are normalised
 * by the scale to the power 1.5 (Lindeberg 1998), so that a line responds most strongly at the scale of its own width.
 */
public final class Ridges {
    /**
     * The gradient is subtracted with this weight, which suppresses the flanks of a step. Found by trial on retinas.
     */
    private static final float STEP_WEIGHT = 0.5f;

    private final Plane blurred;
    private final double sigma;
    private final float curvatureGain;
    private final float slopeGain;

    /** The scale is the standard deviation of a Gaussian blur, in pixels. It suits lines about twice as wide. */
    public Ridges(Plane image, double sigma) {
        this.sigma = sigma;
        blurred = Gaussian.blurred(image, sigma);
        curvatureGain = (float) (sigma * Math.sqrt(sigma));
        slopeGain = (float) (STEP_WEIGHT * Math.sqrt(sigma));
    }

    public double sigma() {
        return sigma;
    }

    /** The image at this scale. It must not be changed. */
    public Plane blurred() {
        return blurred;
    }

    /** The strength of dark or of bright lines at every pixel. */
    public Plane strength(boolean dark) {
        Plane strength = new Plane(blurred.width, blurred.height);
        Parallel.rows(blurred.height, blurred.width, (from, to) -> {
            for (int y = from; y < to; y++) {
                for (int x = 0; x < blurred.width; x++) {
                    strength.values[y * blurred.width + x] = strength(x, y, dark);
                }
            }
        });
        return strength;
    }

    /** The strength of a dark or a bright line at a pixel. It is 0 where there is none. */
    public float strength(int x, int y, boolean dark) {
        float[] v = blurred.values;
        // A difference across the border would take a slope for a ridge, so the border has its neighbours' strength.
        int right = blurred.width > 2 ? 1 : 0;
        int down = blurred.height > 2 ? blurred.width : 0;
        int left = -right;
        int up = -down;
        int i = inward(y, blurred.height) * blurred.width + inward(x, blurred.width);
        float xx = v[i + left] - 2 * v[i] + v[i + right];
        float yy = v[i + up] - 2 * v[i] + v[i + down];
        float xy = (v[i + down + right] - v[i + down + left] - v[i + up + right] + v[i + up + left]) / 4;
        float dx = (v[i + right] - v[i + left]) / 2;
        float dy = (v[i + down] - v[i + up]) / 2;
        float half = (xx - yy) / 2;
        float eigenvalue = (dark ? xx + yy : -xx - yy) / 2 + (float) Math.sqrt(half * half + xy * xy);
        float strength = curvatureGain * eigenvalue - slopeGain * (float) Math.sqrt(dx * dx + dy * dy);
        return strength > 0 ? strength : 0;
    }

    private static int inward(int index, int size) {
        return size > 2 ? Math.max(1, Math.min(size - 2, index)) : index;
    }

    /** The unit vector across a dark or a bright line at a pixel. Its sign has no meaning. */
    public double[] normal(int x, int y, boolean dark) {
        double difference =
                blurred.get(x - 1, y) + blurred.get(x + 1, y) - blurred.get(x, y - 1) - blurred.get(x, y + 1);
        double xy = (blurred.get(x + 1, y + 1)
                        - blurred.get(x - 1, y + 1)
                        - blurred.get(x + 1, y - 1)
                        + blurred.get(x - 1, y - 1))
                / 4;
        double angle = StrictMath.atan2(2 * xy, difference) / 2 + (dark ? 0 : Math.PI / 2);
        return new double[] {StrictMath.cos(angle), StrictMath.sin(angle)};
    }

    /** Whether a pixel is darker, or brighter, than both its neighbours across the line. */
    boolean isCrest(int x, int y, boolean dark) {
        double[] normal = normal(x, y, dark);
        double left = blurred.at(x + 0.5 + normal[0], y + 0.5 + normal[1]) - blurred.get(x, y);
        double right = blurred.at(x + 0.5 - normal[0], y + 0.5 - normal[1]) - blurred.get(x, y);
        return dark ? left >= 0 && right > 0 : left <= 0 && right < 0;
    }

    /** The size of the Laplacian at a pixel, in the units of the strength. Its median measures the image's noise. */
    public float roughness(int x, int y) {
        float sum = blurred.get(x - 1, y) + blurred.get(x + 1, y) + blurred.get(x, y - 1) + blurred.get(x, y + 1);
        return curvatureGain * Math.abs(sum - 4 * blurred.get(x, y));
    }
}
