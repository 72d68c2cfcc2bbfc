package org.splinetracer.internal.imagej;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.numeric.Lists;

/**
 * Keeps unsaved curves recoverable. Those of open windows are written to a {@link RecoveryFolder} at short intervals.
 * Those that were lost with their image or their pixels stay in memory until ImageJ ends. Thread-safe.
 */
public final class Recovery {
    /** The menu command that offers the copies. */
    public static final String COMMAND = "Recover Splines...";

    private static final int INTERVAL_SECONDS = 2;
    private static final int MOST_DISCARDED = 20;

    /** The stores of windows that had unsaved curves when they were last looked at. */
    private static final Set<OverlayStore> WATCHED = ConcurrentHashMap.newKeySet();

    /** The latest first. */
    private static final Deque<RecoveryCopy> DISCARDED = new ConcurrentLinkedDeque<>();

    private static final Map<RecoveryCopy, Path> CRASHED = new LinkedHashMap<>();
    private static @Nullable RecoveryFolder folder;
    private static boolean warned;

    private Recovery() {}

    /** Starts the copying if ImageJ has its window. Returns whether this call found the copies of an earlier crash. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    public static synchronized boolean start() {
        if (folder != null || IJ.getInstance() == null) {
            return false;
        }
        folder = new RecoveryFolder();
        Executors.newSingleThreadScheduledExecutor(task -> {
                    Thread thread = new Thread(task, "Spline recovery");
                    thread.setDaemon(true);
                    return thread;
                })
                .scheduleWithFixedDelay(Recovery::update, INTERVAL_SECONDS, INTERVAL_SECONDS, TimeUnit.SECONDS);
        ImagePlus.addImageListener(new WindowWatcher());
        Runtime.getRuntime().addShutdownHook(new Thread(Recovery::update));
        try {
            for (Path file : folder.leftBehind()) {
                readCrashed(file);
            }
        } catch (IOException e) {
            OverlayStore.warn("The recovery copies cannot be listed: " + e);
        }
        return !CRASHED.isEmpty();
    }

    private static void readCrashed(Path file) {
        try {
            CRASHED.put(RecoveryCopy.read(file), file);
        } catch (IOException | SplineException e) {
            OverlayStore.warn("The recovery copy " + file + " cannot be read: " + e.getMessage());
        }
    }

    /** Starts to copy a store's curves, if its image has a window. */
    static void watch(OverlayStore store) {
        if (IJ.getInstance() != null && store.image.getWindow() != null) {
            WATCHED.add(store);
        }
    }

    /** Keeps curves that are being discarded. */
    public static void keep(RecoveryCopy copy) {
        DISCARDED.remove(copy);
        DISCARDED.addFirst(copy);
        if (DISCARDED.size() > MOST_DISCARDED) {
            DISCARDED.pollLast();
        }
    }

    /** Keeps the unsaved curves of the windows that have been closed, and stops watching what is saved. */
    private static void noticeClosedAndSaved() {
        for (OverlayStore store : new ArrayList<>(WATCHED)) {
            if (!store.isSuspended()) {
                store.withMark(UnsavedMark::noticeSaving);
                ImageWindow window = store.image.getWindow();
                if (!store.isUnsaved()) {
                    WATCHED.remove(store);
                } else if ((window == null || window.isClosed()) && WATCHED.remove(store)) {
                    keep(RecoveryCopy.of(store));
                }
            }
        }
    }

    private static synchronized void update() {
        noticeClosedAndSaved();
        Map<Integer, RecoveryCopy> copies = new HashMap<>();
        WATCHED.forEach(store -> copies.put(store.image.getID(), RecoveryCopy.of(store)));
        try {
            if (folder != null) {
                folder.update(copies);
            }
        } catch (IOException | SplineException e) {
            if (!warned) {
                OverlayStore.warn("No recovery copy of the unsaved curves can be kept: " + e.getMessage());
            }
            warned = true;
        }
    }

    /** What can be recovered: first what was discarded since ImageJ started, and then what a crash left. */
    public static synchronized List<RecoveryCopy> copies() {
        update();
        return Lists.concat(new ArrayList<>(DISCARDED), new ArrayList<>(CRASHED.keySet()));
    }

    /** Deletes a copy. The curves that it was recovered to have a copy of their own by then. */
    public static synchronized void remove(RecoveryCopy copy) {
        update();
        DISCARDED.remove(copy);
        Path file = CRASHED.remove(copy);
        try {
            if (file != null) {
                RecoveryFolder.delete(file);
            }
        } catch (IOException e) {
            throw FileAccess.failure("delete", file, e);
        }
    }

    /** An image that was edited in batch mode may get its window later. */
    private static final class WindowWatcher implements ImageListener {
        @Override
        public void imageOpened(ImagePlus image) {
            OverlayStore.find(image).ifPresent(Recovery::watch);
        }

        @Override
        public void imageClosed(ImagePlus image) {
            noticeClosedAndSaved();
        }

        @Override
        public void imageUpdated(ImagePlus image) {}
    }
}
