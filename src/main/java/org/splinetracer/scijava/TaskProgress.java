package org.splinetracer.scijava;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.scijava.Context;
import org.scijava.app.StatusService;
import org.scijava.task.Task;
import org.scijava.task.TaskService;
import org.splinetracer.base.Progress;

/** Progress as one of SciJava's tasks, which Fiji lists with a button that cancels it, and in its status bar. */
final class TaskProgress implements Progress, AutoCloseable {
    private static final int STEPS = 100;

    private final Task task;
    private final StatusService status;
    private final BooleanSupplier alsoCancelled;
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final AtomicInteger reached = new AtomicInteger();

    TaskProgress(Context context, String name, BooleanSupplier alsoCancelled) {
        this.alsoCancelled = alsoCancelled;
        status = context.service(StatusService.class);
        task = context.service(TaskService.class).createTask(name);
        task.setCancelCallBack(() -> cancelled.set(true));
        task.setProgressMaximum(STEPS);
        task.start();
    }

    /** Each report is an event for every listener in the application, so only whole steps are passed on. */
    @Override
    public void report(double fraction) {
        int step = (int) (fraction * STEPS);
        if (reached.getAndAccumulate(step, Math::max) < step) {
            task.setProgressValue(step);
            status.showProgress(step, STEPS);
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled.get() || alsoCancelled.getAsBoolean();
    }

    @Override
    public void close() {
        task.finish();
        status.showProgress(STEPS, STEPS);
    }
}
