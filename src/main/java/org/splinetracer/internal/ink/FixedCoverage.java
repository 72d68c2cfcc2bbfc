package org.splinetracer.internal.ink;

import java.util.function.Function;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;

/** A coverage that needs no search, because a threshold, an opacity or a bilevel scan says what is ink. */
final class FixedCoverage implements Binarisation {
    private final Plane coverage;
    private final boolean light;
    private final boolean bilevel;

    FixedCoverage(Plane coverage, boolean light, boolean bilevel) {
        this.coverage = coverage;
        this.light = light;
        this.bilevel = bilevel;
    }

    @Override
    public <R> R erase(Function<Darkness, R> steps, Progress progress) {
        return steps.apply(new Darkness(coverage, light, bilevel, null));
    }

    @Override
    public Ink ink(TraceLog log, Progress progress) {
        Ink.Quality quality = new Ink.Quality(
                0, bilevel ? 0 : EdgeBlur.of(coverage), bilevel ? Ink.Source.BILEVEL : Ink.Source.GREY, light);
        return new Ink(coverage, Runs.atLeast(coverage, Ink.EDGE).components(), quality);
    }
}
