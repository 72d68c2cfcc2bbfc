package org.splinetracer.internal.snap;

/** What a curve settles on, as it looks in a {@link NormalProfile}. */
public interface Feature {
    /** The coverage at the edge of the ink. */
    double HALF = 0.5;

    /** Its extent in pixels, which sets the scale of the search. */
    double size();

    /** How much the profile looks like the feature at an offset: about 1 on it, and 0 on paper or solid ink. */
    double score(NormalProfile profile, double offset);

    /** The feature's exact place near an offset. */
    FeatureSample sight(NormalProfile profile, double offset);

    /** This feature, now that it has been seen to be so wide. */
    default Feature measured(double width) {
        return this;
    }

    /** This feature as it is to be looked for in the next frame, where it cannot have changed much. */
    default Feature remembered() {
        return this;
    }

    /** Whether it is looked for from a curve that an earlier frame gave, whose shape can be relied on. */
    default boolean isRemembered() {
        return false;
    }

    /** This feature in a frame that is so many times as blurred. */
    default Feature blurred(double factor) {
        return this;
    }

    /** The middle of a stroke. */
    final class Ridge implements Feature {
        /** Ink paler than this is no part of a stroke. */
        private static final double FAINTEST = 0.35;

        /** The edges are looked for this many widths away; ink that goes on is a crossing or a blot. */
        private static final double WIDEST = 1.5;

        /** No stroke is taken for narrower than a profile can resolve, or wider than the broadest pen. */
        private static final double NARROWEST = 2;

        private static final double BROADEST = 40;

        /** A stroke that is this much wider than it has been is two, side by side. */
        private static final double DOUBLED = 1.35;

        /** The share of the remembered width that each frame renews. */
        private static final double RENEWAL = 0.2;

        private final double width;

        /** The width in earlier frames, or NaN. */
        private final double usual;

        Ridge(double width) {
            this(width, Double.NaN);
        }

        private Ridge(double width, double usual) {
            this.width = Math.max(NARROWEST, Math.min(BROADEST, width));
            this.usual = usual;
        }

        @Override
        public Feature measured(double newWidth) {
            return new Ridge(newWidth, usual);
        }

        @Override
        public boolean isRemembered() {
            return !Double.isNaN(usual);
        }

        @Override
        public Feature blurred(double factor) {
            return new Ridge(width, factor * usual);
        }

        @Override
        public Feature remembered() {
            return new Ridge(width, isRemembered() ? usual + RENEWAL * (width - usual) : width);
        }

        @Override
        public double size() {
            return width;
        }

        @Override
        public double score(NormalProfile profile, double offset) {
            double flanks =
                    profile.mean(offset - width, offset - width / 2) + profile.mean(offset + width / 2, offset + width);
            return profile.mean(offset - width / 2, offset + width / 2) - flanks / 2;
        }

        @Override
        public FeatureSample sight(NormalProfile profile, double offset) {
            double peak = profile.mean(offset - width / 4, offset + width / 4);
            if (peak < FAINTEST || profile.at(offset) < HALF * peak) {
                return FeatureSample.NONE;
            }
            double near = profile.crossing(offset, offset - WIDEST * width, HALF * peak);
            double far = profile.crossing(offset, offset + WIDEST * width, HALF * peak);
            return Double.isNaN(far - near) || far - near > DOUBLED * usual
                    ? FeatureSample.HIDDEN
                    : FeatureSample.at((near + far) / 2, far - near);
        }
    }

    /** The edge of a shape. */
    final class Edge implements Feature {
        /** About the length over which a scanned edge fades. */
        private static final double SIZE = 3;

        private final int inkSide;

        /** An edge with the ink where the offsets have the sign of {@code inkSide}. */
        Edge(int inkSide) {
            this.inkSide = inkSide;
        }

        @Override
        public double size() {
            return SIZE;
        }

        @Override
        public double score(NormalProfile profile, double offset) {
            return inkSide * (profile.mean(offset, offset + SIZE) - profile.mean(offset - SIZE, offset));
        }

        @Override
        public FeatureSample sight(NormalProfile profile, double offset) {
            boolean onInk = profile.at(offset) >= HALF;
            double edge = profile.crossing(offset, offset + (onInk ? -inkSide : inkSide) * SIZE, HALF);
            if (Double.isNaN(edge)) {
                return onInk ? FeatureSample.HIDDEN : FeatureSample.NONE;
            }
            return FeatureSample.at(edge, SIZE);
        }
    }
}
