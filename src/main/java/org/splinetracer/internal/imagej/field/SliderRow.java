package org.splinetracer.internal.imagej.field;

import org.splinetracer.base.Option;
import org.splinetracer.internal.imagej.widget.FlatSlider;

/** A number with a slider over its usual range. The field takes any value that the option allows. */
public final class SliderRow extends TextRow {
    private final SliderScale scale;
    private final FlatSlider slider = explained(new FlatSlider(0, SliderScale.STEPS));

    /** Whether the slider and the field are being made to agree, so that neither must answer the other. */
    private boolean syncing;

    public SliderRow(Option<?> option, SliderScale scale) {
        super(option);
        this.scale = scale;
        slider.getAccessibleContext().setAccessibleName(option.name() + " slider");
        slider.addChangeListener(event -> sync(() -> setText(scale.text(slider.getValue()))));
        setMiddle(slider);
    }

    @Override
    protected void showValue(String value) {
        slider.setActive(!isAutomatic());
        scale.position(value).ifPresent(position -> sync(() -> slider.setValue(position)));
    }

    private void sync(Runnable change) {
        if (!syncing) {
            syncing = true;
            change.run();
            syncing = false;
        }
    }
}
