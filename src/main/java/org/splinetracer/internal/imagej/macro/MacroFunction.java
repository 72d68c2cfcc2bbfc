package org.splinetracer.internal.imagej.macro;

import static ij.macro.MacroExtension.ARG_ARRAY;
import static ij.macro.MacroExtension.ARG_NUMBER;
import static ij.macro.MacroExtension.ARG_OPTIONAL;
import static ij.macro.MacroExtension.ARG_OUTPUT;
import static ij.macro.MacroExtension.ARG_STRING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * One {@code Ext} function. Its signature, such as {@code f(u, xs[], "options"?, &x)}, has a number, an array, an
 * optional text, and a variable that the function sets.
 */
public final class MacroFunction {
    private final String name;
    private final List<String> parameters = new ArrayList<>();
    private final Consumer<Call> body;

    MacroFunction(String signature, Consumer<Call> body) {
        String[] words = signature.split("[(), ]+", 0);
        name = words[0];
        for (int i = 1; i < words.length; i++) {
            parameters.add(words[i]);
        }
        this.body = body;
    }

    String name() {
        return name;
    }

    /** As a macro writes it: {@code Ext.f(u, xs, options, x)}. */
    public String usage() {
        return parameters.stream().map(MacroFunction::bare).collect(Collectors.joining(", ", "Ext." + name + "(", ")"));
    }

    /** The variables that it sets. */
    public List<String> outputs() {
        return parameters.stream()
                .filter(MacroFunction::isOutput)
                .map(MacroFunction::bare)
                .collect(Collectors.toList());
    }

    /** The types of the parameters, as ImageJ codes them. */
    int[] types() {
        return parameters.stream().mapToInt(MacroFunction::type).toArray();
    }

    private static int type(String parameter) {
        if (isOutput(parameter)) {
            // Only a text output takes a variable whatever it held before, and it can be given a number all the same.
            return ARG_OUTPUT | ARG_STRING;
        }
        int kind = parameter.contains("[]") ? ARG_ARRAY : parameter.startsWith("\"") ? ARG_STRING : ARG_NUMBER;
        return kind | (parameter.endsWith("?") ? ARG_OPTIONAL : 0);
    }

    /** Runs the function on ImageJ's arguments, and leaves its results among them. */
    void run(Object[] arguments) {
        Map<String, Object> inputs = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            if (arguments[i] != null) {
                inputs.put(bare(parameters.get(i)), arguments[i]);
            }
        }
        Call call = new Call("Ext." + name, inputs);
        body.accept(call);
        int next = 0;
        for (int i = 0; i < parameters.size(); i++) {
            if (isOutput(parameters.get(i))) {
                arguments[i] = call.result(next++);
            }
        }
    }

    private static boolean isOutput(String parameter) {
        return parameter.startsWith("&");
    }

    private static String bare(String parameter) {
        return parameter.replaceAll("\\W", "");
    }
}
