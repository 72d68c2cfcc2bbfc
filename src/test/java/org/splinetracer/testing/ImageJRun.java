package org.splinetracer.testing;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinetracer.testing.ImageJHost.Mode;

/**
 * The real ImageJ with the packaged plugin, in a process of its own, which a test drives by macros, pointer and keys.
 * Starting it is slow, so a class's tests share one through {@link SharedImageJ}. An exception inside it fails the test.
 */
public final class ImageJRun implements AutoCloseable {
    /** What stands for the title of an open menu. */
    public static final String MENU = ImageJDriver.MENU;

    /** Only a hang takes this long, even on a crowded machine. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Duration POLL = Duration.ofMillis(100);
    private static final int DRAG_STEPS = 4;

    private final VirtualDisplay display = new VirtualDisplay();
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
    private final Process process;
    private final PrintStream requests;

    private ImageJRun(Path folder, Mode mode, ImageJHost host, List<Path> jars) throws IOException {
        Path home = Files.createTempDirectory(folder.toAbsolutePath(), "ImageJ");
        ProcessBuilder builder = new ProcessBuilder(host.install(home, mode, jars))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        if (mode != Mode.HEADLESS) {
            display.provide(builder.environment());
        }
        process = builder.start();
        requests = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
        Thread reader = new Thread(() -> {
            try {
                process.inputReader(StandardCharsets.UTF_8).lines().forEach(answers::add);
            } catch (UncheckedIOException closed) {
                answers.add(closed.getMessage());
            }
            answers.addAll(List.of(ImageJDriver.FAILED, "ImageJ has ended.", ImageJDriver.DONE));
        });
        reader.setDaemon(true);
        reader.start();
        answer();
    }

    /** ImageJ with its windows, whose relative paths start at {@code folder}. Without a display, the test is skipped. */
    public static ImageJRun start(Path folder) {
        return start(folder, Mode.WINDOWS, ImageJHost.chosen());
    }

    /** ImageJ in another mode or on another host, with {@code jars} added to its class path. */
    public static ImageJRun start(Path folder, Mode mode, ImageJHost host, Path... jars) {
        try {
            return new ImageJRun(folder, mode, host, List.of(jars));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Closes the images and the dialogs that a test has left, and empties the Results and the ROI Manager. */
    void reset() {
        request("reset");
        macro("close('*'); run('Clear Results');");
    }

    /** Runs a macro to its end and gives the log since the last one. A modal dialog that it opens fails the test. */
    public String macro(String code) {
        return request("macro", code, "");
    }

    /** The numbers that a macro prints. */
    public double[] numbers(String code) {
        return Stream.of(macro(code).trim().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Runs a file under macros/ as {@link #macro} does, with the text that its {@code getArgument()} gives. */
    public String example(String name, String argument) {
        try {
            return request("macro", Files.readString(Path.of("macros", name)), argument);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Chooses a command as from the menu, and does not wait for it. */
    public void menu(String command) {
        request("menu", command);
    }

    /** Starts a command as Fiji's search bar does, on a pooled thread that a script has used before. */
    public void searchBar(Class<?> command) {
        request("pooled", command.getName());
    }

    /** The titles of the windows that show. */
    public List<String> windows() {
        return request("windows").lines().toList();
    }

    /** The labels and the contents of the fields of the newest window whose title starts so, a line each. */
    public String texts(String window) {
        return request("texts", window);
    }

    /** Whether the newest window whose title starts so has this among its {@link #texts}; false if there is none. */
    public boolean shows(String window, String text) {
        return texts(window).contains(text);
    }

    /** Saves what the clipboard holds under a MIME type, and returns the file. */
    public Path paste(String type, Path file) {
        request("paste", type, file.toAbsolutePath().toString());
        return file;
    }

    /** The text in the Recorder, which a macro opens with {@code run("Record...")}. */
    public String recorded() {
        return request("recorded");
    }

    public void awaitWindow(String title) {
        await("the window " + title, () -> windows().stream().anyMatch(shown -> shown.startsWith(title)));
        awaitIdle();
    }

    /** Waits until the windows have handled all their events, and so have been painted. */
    public void awaitIdle() {
        request("input");
    }

    /** Waits for a window that {@link #shows} this text. */
    public void awaitText(String window, String text) {
        await(text, () -> shows(window, text));
        awaitWindow(window);
    }

    /** Names a file in Swing's file chooser, which a macro turns on with {@code setOption("JFileChooser", true)}. */
    public void chooseFile(String chooser, String file) {
        awaitText(chooser, "File Name:");
        fill(chooser, "File Name:", file);
        key(KeyEvent.VK_ENTER);
    }

    /**
     * Waits until a command from the menu has ended. ImageJ's Recorder knows one command at a time, and records the next
     * without its options if that starts before.
     */
    public void awaitEnd(String command) {
        await("the end of " + command, () -> request("threads").lines().noneMatch(name -> name.endsWith(command)));
    }

    /** Waits until {@code condition} holds. */
    public void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos() / 3;
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain for " + what + ", among " + windows());
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** Clicks the button or checkbox with this label. */
    public void press(String window, String label) {
        request("input", "move", request("locate", window, label, "0"), "press", "1", "release", "1");
    }

    /** Whether the button or the field with this label is enabled. */
    public boolean isEnabled(String window, String label) {
        return Boolean.parseBoolean(request("enabled", window, label));
    }

    /** Where a window is on the screen. */
    public Rectangle bounds(String window) {
        int[] values = Stream.of(request("bounds", window).split(","))
                .mapToInt(Integer::parseInt)
                .toArray();
        return new Rectangle(values[0], values[1], values[2], values[3]);
    }

    /** Drags in a window's table from one height to another, in rows: 0.5 is the middle of the first. */
    public void dragRow(String window, double from, double to) {
        String start = request("row", window, String.valueOf(from));
        String middle = request("row", window, String.valueOf((from + to) / 2));
        String end = request("row", window, String.valueOf(to));
        request("input", "move", start, "press", "1", "move", middle, "move", end, "release", "1");
    }

    /** Opens the menu of a place on the current image, and gives its items. {@link #MENU} is then its window. */
    public List<String> rightClick(double x, double y) {
        request("input", "move", pixel(x, y), "press", "3", "release", "3");
        awaitWindow(MENU);
        return texts(MENU).lines().filter(item -> !item.isEmpty()).toList();
    }

    /** Types into the field after this label, in place of its text. */
    public void fill(String window, String label, String text) {
        request("input", "move", request("locate", window, label, "1"), "press", "1", "release", "1");
        key(KeyEvent.VK_HOME);
        key(KeyEvent.VK_SHIFT, KeyEvent.VK_END);
        key(KeyEvent.VK_DELETE);
        text.chars().forEach(letter -> key(KeyEvent.getExtendedKeyCodeForChar(letter)));
    }

    /** Chooses an item of the list after this label, by typing it. */
    public void choose(String window, String label, String item) {
        request("input", "move", request("locate", window, label, "2"), "press", "1", "release", "1");
        item.chars().forEach(letter -> key(KeyEvent.getExtendedKeyCodeForChar(letter)));
        key(KeyEvent.VK_TAB);
    }

    /** Moves the pointer to a place on the current image, in its pixels. */
    public void move(double x, double y) {
        request("input", "move", pixel(x, y));
    }

    public void click(double x, double y) {
        request("input", "move", pixel(x, y), "press", "1", "release", "1");
    }

    public void doubleClick(double x, double y) {
        request("input", "move", pixel(x, y), "press", "1", "release", "1", "press", "1", "release", "1");
    }

    /** Drags through places on the current image: x, y, x, y and so on. */
    public void drag(double... path) {
        List<String> actions = new ArrayList<>(List.of("input", "move", pixel(path[0], path[1]), "press", "1"));
        for (int i = 2; i < path.length; i += 2) {
            for (int step = 1; step <= DRAG_STEPS; step++) {
                double t = (double) step / DRAG_STEPS;
                double x = (1 - t) * path[i - 2] + t * path[i];
                actions.addAll(List.of("move", pixel(x, (1 - t) * path[i - 1] + t * path[i + 1])));
            }
        }
        actions.addAll(List.of("release", "1"));
        request(actions.toArray(String[]::new));
    }

    /** Strikes keys together, given as {@link KeyEvent} codes. */
    public void key(int... codes) {
        List<String> actions = new ArrayList<>(List.of("input"));
        for (int i = 0; i < codes.length; i++) {
            actions.addAll(1 + 2 * i, List.of("down", String.valueOf(codes[i]), "up", String.valueOf(codes[i])));
        }
        request(actions.toArray(String[]::new));
    }

    /** Holds a key down during a gesture. */
    public void holding(int code, Runnable gesture) {
        request("input", "down", String.valueOf(code));
        try {
            gesture.run();
        } finally {
            request("input", "up", String.valueOf(code));
        }
    }

    /** Saves a PNG of the window whose title starts so, or of the whole screen if that is empty. */
    public void screenshot(Path file, String window) {
        awaitIdle();
        request("screenshot", file.toAbsolutePath().toString(), window);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        display.close();
    }

    private String pixel(double x, double y) {
        return request("pixel", String.valueOf(x), String.valueOf(y));
    }

    private String request(String... words) {
        if (!process.isAlive()) {
            throw new AssertionError("ImageJ has ended.");
        }
        requests.println(Stream.of(words)
                .map(word -> URLEncoder.encode(word, StandardCharsets.UTF_8))
                .collect(Collectors.joining(" ")));
        return answer();
    }

    private String answer() {
        List<String> lines = new ArrayList<>();
        try {
            String line;
            while (!ImageJDriver.DONE.equals(line = answers.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS))) {
                if (line == null) {
                    close();
                    throw new AssertionError("ImageJ hangs, after: " + lines);
                }
                lines.add(line);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
        if (lines.removeIf(ImageJDriver.FAILED::equals)) {
            throw new AssertionError("In ImageJ: " + String.join("\n", lines));
        }
        return String.join("\n", lines);
    }
}
