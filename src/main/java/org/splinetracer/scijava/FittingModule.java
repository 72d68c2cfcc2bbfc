package org.splinetracer.scijava;

import java.util.List;
import org.scijava.plugin.Parameter;
import org.splinetracer.base.Option;

/** A command with the inputs of the fitting options. */
abstract class FittingModule extends SplineModule {
    @Parameter(required = false, persist = false)
    String method;

    @Parameter(required = false, persist = false)
    Double tolerance;

    @Parameter(required = false, persist = false)
    Integer maxPoints;

    @Parameter(required = false, persist = false)
    String corners;

    @Parameter(required = false, persist = false)
    Double smoothing;

    @Parameter(required = false, persist = false)
    Integer neighbours;

    FittingModule(List<Option<?>> options) {
        super(options);
    }
}
