package org.splinetracer.scijava;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Leaves the options that a script did not give at their defaults. SciJava would set the numbers to zero, and Fiji would
 * ask for the rest in a dialog. It is public only for the context to find it.
 */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class OptionResolver extends AbstractPreprocessorPlugin {
    @Override
    public void process(Module module) {
        if (module.getDelegateObject() instanceof SplineModule) {
            ((SplineModule) module.getDelegateObject()).options().keySet().forEach(module::resolveInput);
        }
    }
}
