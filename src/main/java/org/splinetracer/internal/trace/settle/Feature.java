package org.splinetracer.internal.trace.settle;

/** What a curve settles on, as it looks in a {@link Profile}. */
interface Feature {
    /** The coverage at the edge of the ink. */
    double HALF = 0.5;

    /** Its extent in pixels, which sets the scale of the search. */
    double size();

    /** How much the profile looks like the feature at an offset: about 1 on it, and 0 on paper or solid ink. */
    double score(Profile profile, double offset);

    /** The feature's exact place near an offset. */
    Sighting sight(Profile profile, double offset);

    /** The middle of a stroke. */
    final class Ridge implements Feature {
        /** Ink paler than this is no part of a stroke. */
        private static final double FAINTEST = 0.35;

        /** The edges are looked for this many widths away; ink that goes on is a crossing or a blot. */
        private static final double WIDEST = 1.5;

        private final double width;

        Ridge(double width) {
            this.width = width;
        }

        @Override
        public double size() {
            return width;
        }

        @Override
        public double score(Profile profile, double offset) {
            double flanks =
                    profile.mean(offset - width, offset - width / 2) + profile.mean(offset + width / 2, offset + width);
            return profile.mean(offset - width / 2, offset + width / 2) - flanks / 2;
        }

        @Override
        public Sighting sight(Profile profile, double offset) {
            double peak = profile.mean(offset - width / 4, offset + width / 4);
            if (peak < FAINTEST || profile.at(offset) < HALF * peak) {
                return Sighting.NONE;
            }
            double near = profile.crossing(offset, offset - WIDEST * width, HALF * peak);
            double far = profile.crossing(offset, offset + WIDEST * width, HALF * peak);
            return Double.isNaN(far - near) ? Sighting.HIDDEN : Sighting.at((near + far) / 2, far - near);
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
        public double score(Profile profile, double offset) {
            return inkSide * (profile.mean(offset, offset + SIZE) - profile.mean(offset - SIZE, offset));
        }

        @Override
        public Sighting sight(Profile profile, double offset) {
            boolean onInk = profile.at(offset) >= HALF;
            double edge = profile.crossing(offset, offset + (onInk ? -inkSide : inkSide) * SIZE, HALF);
            if (Double.isNaN(edge)) {
                return onInk ? Sighting.HIDDEN : Sighting.NONE;
            }
            return Sighting.at(edge, SIZE);
        }
    }
}
