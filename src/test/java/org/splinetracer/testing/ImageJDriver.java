package org.splinetracer.testing;

import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.ImageCanvas;
import ij.gui.MultiLineLabel;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Label;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.TextComponent;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;

/**
 * The end of {@link ImageJRun} that lives in ImageJ's process. It reads one request a line, and answers with what was
 * printed meanwhile and then {@link #DONE}. It keeps to Java 8 and to ImageJ's own classes.
 */
public final class ImageJDriver {
    static final String DONE = "<<done>>";
    static final String FAILED = "<<failed>>";

    /** What stands for the title of an open menu of Swing's. */
    static final String MENU = "<<menu>>";

    private static final int MOST_TRIES = 500;
    private static final int POLL_MILLIS = 20;

    private ImageJDriver() {}

    public static void main(String[] arguments) throws Exception {
        System.setOut(new PrintStream(System.out, true, "UTF-8"));
        System.setErr(System.out);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> report(failure));
        IJ.setExceptionHandler(ImageJDriver::report);
        if (arguments[0].equals("WINDOWS")) {
            ImageJ.main(new String[] {"-port0", "-ijpath", arguments[1]});
        }
        System.out.println(DONE);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] words = line.split(" ", -1);
            for (int i = 0; i < words.length; i++) {
                words[i] = URLDecoder.decode(words[i], "UTF-8");
            }
            try {
                serve(words);
            } catch (Exception e) {
                report(e);
            }
            System.out.println(DONE);
        }
        Runtime.getRuntime().halt(0);
    }

    private static void report(Throwable failure) {
        System.out.println(FAILED);
        failure.printStackTrace(System.out);
    }

    private static void serve(String[] request) throws Exception {
        switch (request[0]) {
            case "macro":
                macro(request[1], request[2]);
                break;
            case "menu":
                IJ.doCommand(request[1]);
                break;
            case "pooled":
                new Thread(() -> {
                            IJ.run("Select None");
                            IJ.runPlugIn(request[1], "");
                        })
                        .start();
                break;
            case "reset":
                reset();
                break;
            case "threads":
                Thread.getAllStackTraces().keySet().forEach(thread -> System.out.println(thread.getName()));
                break;
            case "windows":
                windows().forEach(window -> System.out.println(title(window)));
                break;
            case "texts":
                newest(request[1]).ifPresent(window -> components(window)
                        .forEach(component -> System.out.println(text(component))));
                break;
            case "locate":
                print(reach(find(window(request[1]), request[2], Integer.parseInt(request[3]))));
                break;
            case "enabled":
                System.out.println(find(window(request[1]), request[2], 0).isEnabled());
                break;
            case "row":
                print(row(window(request[1]), Double.parseDouble(request[2])));
                break;
            case "bounds":
                Rectangle bounds = window(request[1]).getBounds();
                System.out.println(bounds.x + "," + bounds.y + "," + bounds.width + "," + bounds.height);
                break;
            case "pixel":
                print(onScreen(Double.parseDouble(request[1]), Double.parseDouble(request[2])));
                break;
            case "paste":
                paste(new DataFlavor(request[1]), Paths.get(request[2]));
                break;
            case "recorded":
                System.out.print(Recorder.getInstance().getText());
                break;
            case "screenshot":
                Rectangle area = request[2].isEmpty()
                        ? new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())
                        : window(request[2]).getBounds();
                ImageIO.write(new Robot().createScreenCapture(area), "png", new File(request[1]));
                break;
            default:
                input(request);
        }
    }

    private static void paste(DataFlavor flavor, Path file) throws Exception {
        Object bytes = Toolkit.getDefaultToolkit().getSystemClipboard().getData(flavor);
        Files.copy((InputStream) bytes, file, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void reset() {
        for (Window window : windows()) {
            boolean hasOk = window instanceof JDialog
                    && ((JDialog) window).getRootPane().getDefaultButton() != null;
            if (window instanceof GenericDialog || hasOk || (window instanceof Dialog && ((Dialog) window).isModal())) {
                EventQueue.invokeLater(() -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
            }
        }
        if (RoiManager.getInstance() != null) {
            RoiManager.getInstance().reset();
        }
    }

    /** Real events from the X server: each pair of words is an action and its value. */
    private static void input(String[] request) throws Exception {
        Robot robot = new Robot();
        robot.setAutoDelay(POLL_MILLIS);
        for (int i = 1; i < request.length; i += 2) {
            int[] values = Arrays.stream(request[i + 1].split(","))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            switch (request[i]) {
                case "move":
                    robot.mouseMove(values[0], values[1]);
                    break;
                case "press":
                    robot.mousePress(InputEvent.getMaskForButton(values[0]));
                    break;
                case "release":
                    robot.mouseRelease(InputEvent.getMaskForButton(values[0]));
                    break;
                case "down":
                    robot.keyPress(values[0]);
                    break;
                default:
                    robot.keyRelease(values[0]);
            }
        }
        robot.waitForIdle();
    }

    /** Runs the macro on a thread of its own, as ImageJ does. A dialog that it opens is a failure, and is closed. */
    private static void macro(String code, String argument) throws Exception {
        List<Window> before = windows();
        Thread macro = new Thread(() -> IJ.runMacro(code, argument), "Macro$");
        macro.start();
        boolean failed = false;
        while (macro.isAlive() && !failed) {
            macro.join(POLL_MILLIS);
            for (Window window : windows()) {
                if (window instanceof Dialog && ((Dialog) window).isModal() && !before.contains(window)) {
                    System.out.println(FAILED + "\nA dialog opened: " + title(window));
                    components(window).forEach(component -> System.out.println(text(component)));
                    // The macro is not waited for: a dialog that is closed while it opens may never let it go on.
                    EventQueue.invokeLater(window::dispose);
                    failed = true;
                }
            }
        }
        for (Window window : windows()) {
            if (window instanceof TextWindow && title(window).matches("Log|Exception")) {
                System.out.print(title(window).equals("Log") ? "" : FAILED + "\n");
                System.out.println(
                        ((TextWindow) window).getTextPanel().getText().trim());
                ((TextWindow) window).close(false);
            }
        }
    }

    private static List<Window> windows() {
        List<Window> showing = new ArrayList<>();
        if (!GraphicsEnvironment.isHeadless()) {
            Arrays.stream(Window.getWindows()).filter(Window::isShowing).forEach(showing::add);
        }
        return showing;
    }

    private static Window window(String title) {
        return newest(title).orElseThrow(() -> new IllegalStateException("no window " + title));
    }

    private static Optional<Window> newest(String title) {
        return windows().stream()
                .filter(window -> title(window).startsWith(title))
                .reduce((older, newer) -> newer);
    }

    private static String title(Window window) {
        if (window instanceof Dialog) {
            return String.valueOf(((Dialog) window).getTitle());
        }
        if (window instanceof Frame) {
            return ((Frame) window).getTitle();
        }
        return components(window).stream().anyMatch(JPopupMenu.class::isInstance) ? MENU : "";
    }

    private static List<Component> components(Container container) {
        List<Component> all = new ArrayList<>();
        for (Component component : container.getComponents()) {
            if (component instanceof JComponent && !component.isVisible()) {
                continue;
            }
            all.add(component);
            if (component instanceof Container) {
                all.addAll(components((Container) component));
            }
        }
        return all;
    }

    private static Component find(Window window, String label, int after) {
        List<Component> all = components(window);
        for (int i = 0; i < all.size(); i++) {
            if (text(all.get(i)).trim().equals(label)) {
                return all.get(i + after);
            }
        }
        throw new IllegalStateException("no " + label + " in " + title(window));
    }

    private static String text(Component component) {
        if (component instanceof MultiLineLabel) {
            return lines(component);
        } else if (component instanceof Label) {
            return String.valueOf(((Label) component).getText());
        } else if (component instanceof TextComponent) {
            return ((TextComponent) component).getText();
        } else if (component instanceof Button) {
            return ((Button) component).getLabel();
        } else if (component instanceof Checkbox) {
            return ((Checkbox) component).getLabel();
        } else if (component instanceof AbstractButton || component instanceof JSlider) {
            return String.valueOf(component.getAccessibleContext().getAccessibleName());
        } else if (component instanceof JTextComponent) {
            return ((JTextComponent) component).getText();
        }
        return component instanceof JLabel ? String.valueOf(((JLabel) component).getText()) : "";
    }

    /** ImageJ's messages have no getter for their text. */
    private static String lines(Component label) {
        try {
            Field lines = MultiLineLabel.class.getDeclaredField("lines");
            lines.setAccessible(true);
            return String.join(" ", (String[]) lines.get(label));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Moves the pointer until it is over a component, whose window may be yet to be placed or raised. */
    private static Point reach(Component component) throws Exception {
        Robot robot = new Robot();
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Point point = component.getLocationOnScreen();
            point.translate(component.getWidth() / 2, component.getHeight() / 2);
            robot.mouseMove(point.x, point.y);
            robot.waitForIdle();
            if (component.getMousePosition() != null) {
                return point;
            }
            robot.delay(POLL_MILLIS);
        }
        throw new IllegalStateException("another window covers " + text(component));
    }

    /** A place in a window's table, where 0.5 is the middle of the first row. */
    private static Point row(Window window, double row) {
        JTable table = (JTable) components(window).stream()
                .filter(JTable.class::isInstance)
                .findFirst()
                .orElseThrow(IllegalStateException::new);
        Point point = table.getLocationOnScreen();
        point.translate(table.getWidth() / 2, (int) (row * table.getRowHeight()));
        return point;
    }

    private static Point onScreen(double x, double y) {
        ImageCanvas canvas = WindowManager.getCurrentImage().getCanvas();
        Point point = canvas.getLocationOnScreen();
        point.translate(canvas.screenXD(x), canvas.screenYD(y));
        return point;
    }

    private static void print(Point point) {
        System.out.println(point.x + "," + point.y);
    }
}
