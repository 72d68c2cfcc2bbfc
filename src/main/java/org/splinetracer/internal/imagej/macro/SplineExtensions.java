package org.splinetracer.internal.imagej.macro;

import ij.macro.ExtensionDescriptor;
import ij.macro.MacroExtension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.imagej.Scripts;

/** All the functions, as ImageJ calls them. They keep no state: the curves are those of the image in front. */
public final class SplineExtensions implements MacroExtension {
    /** The table in which each group of functions registers them. */
    @FunctionalInterface
    interface Table {
        void add(String signature, Consumer<Call> body);
    }

    private final Map<String, MacroFunction> functions = new LinkedHashMap<>();

    public SplineExtensions() {
        Table table = (signature, body) -> {
            MacroFunction function = new MacroFunction(signature, body);
            functions.put(function.name(), function);
        };
        ListFunctions.declare(table);
        GeometryFunctions.declare(table);
        KernelFunctions.declare(table);
        EditFunctions.declare(table);
        FinishFunctions.declare(table);
        PointFunctions.declare(table);
    }

    public List<MacroFunction> functions() {
        return new ArrayList<>(functions.values());
    }

    @Override
    public ExtensionDescriptor[] getExtensionFunctions() {
        return functions.values().stream()
                .map(function -> new ExtensionDescriptor(function.name(), function.types(), this))
                .toArray(ExtensionDescriptor[]::new);
    }

    @Override
    public @Nullable String handleExtension(String name, Object @Nullable [] arguments) {
        try {
            Objects.requireNonNull(functions.get(name)).run(arguments == null ? new Object[0] : arguments);
        } catch (RuntimeException | OutOfMemoryError e) {
            Scripts.stop("Ext." + name, Scripts.explain(e));
        }
        return null;
    }
}
