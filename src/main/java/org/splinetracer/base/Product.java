package org.splinetracer.base;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The product's name and version. */
public final class Product {
    /** The name that titles and files show. */
    public static final String NAME = "Spline Tracer";

    /** The version of this build, such as {@code 1.0.0}. */
    public static final String VERSION = readVersion();

    private Product() {}

    private static String readVersion() {
        try (BufferedReader text = new BufferedReader(
                new InputStreamReader(Product.class.getResourceAsStream("version.txt"), StandardCharsets.UTF_8))) {
            return text.readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
