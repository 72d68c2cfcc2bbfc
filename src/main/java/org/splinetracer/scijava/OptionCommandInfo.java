package org.splinetracer.scijava;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.InstantiableException;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandModuleItem;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.PluginInfo;
import org.scijava.util.Types;
import org.splinetracer.base.Option;

/**
 * Describes a {@link SplineModule} to SciJava: its annotated fields, and an optional input for each of its options.
 * SciJava's own {@code DynamicCommand} cannot serve, because {@code CommandService.run} returns null for one.
 */
final class OptionCommandInfo extends CommandInfo {
    OptionCommandInfo(PluginInfo<Command> annotated) {
        super(annotated);
    }

    private SplineModule newCommand() {
        try {
            return (SplineModule) createInstance();
        } catch (InstantiableException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<ModuleItem<?>> inputs() {
        List<ModuleItem<?>> inputs = new ArrayList<>();
        super.inputs().forEach(inputs::add);
        newCommand().options().forEach((name, option) -> inputs.add(new OptionItem(name, option)));
        return inputs;
    }

    @Override
    public @Nullable CommandModuleItem<?> getInput(String name) {
        Option<?> option = newCommand().options().get(name);
        return option == null ? super.getInput(name) : new OptionItem(name, option);
    }

    @Override
    public Module createModule() {
        return createModule(newCommand());
    }

    @Override
    public Module createModule(Command instance) {
        SplineModule command = (SplineModule) instance;
        return new CommandModule(this, command) {
            @Override
            public @Nullable Object getInput(String name) {
                return command.options().containsKey(name) ? command.values.get(name) : super.getInput(name);
            }

            @Override
            public void setInput(String name, @Nullable Object value) {
                if (command.options().containsKey(name)) {
                    command.values.put(name, value);
                } else {
                    super.setInput(name, value);
                }
            }
        };
    }

    /** An option as an input. SciJava reads an input's attributes from a field, so one field stands for them all. */
    private final class OptionItem extends CommandModuleItem<Object> {
        @Parameter(required = false, persist = false)
        private final String name;

        private final Option<?> option;

        OptionItem(String name, Option<?> option) {
            super(OptionCommandInfo.this, Types.field(OptionItem.class, "name"));
            this.name = name;
            this.option = option;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        @SuppressWarnings("unchecked")
        public Class<Object> getType() {
            return (Class<Object>) getGenericType();
        }

        @Override
        public Class<?> getGenericType() {
            if (option.kind() == Option.Kind.NUMBER) {
                return option.syntax().equals("N") ? Integer.class : Double.class;
            }
            return option.kind() == Option.Kind.FLAG ? Boolean.class : String.class;
        }

        @Override
        public @Nullable Object getDefaultValue() {
            return null;
        }
    }
}
