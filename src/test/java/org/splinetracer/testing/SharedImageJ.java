package org.splinetracer.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Field;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Puts one {@link ImageJRun} in a static field, for all the tests of a class. Its working directory is the class's static
 * {@link TempDir}. Each test starts without images, dialogs or results, and ImageJ ends after the last test.
 *
 * <pre>
 * &#64;TempDir static Path folder;
 * &#64;SharedImageJ static ImageJRun imageJ;
 * </pre>
 */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(SharedImageJ.Extension.class)
public @interface SharedImageJ {
    /** How ImageJ runs. */
    ImageJHost.Mode value() default ImageJHost.Mode.WINDOWS;

    /** Starts and resets the ImageJ. JUnit closes it, together with the class's store. */
    final class Extension implements BeforeAllCallback, BeforeEachCallback {
        private static final Namespace NAMESPACE = Namespace.create(SharedImageJ.class);

        @Override
        public void beforeAll(ExtensionContext context) throws IllegalAccessException {
            Class<?> tests = context.getRequiredTestClass();
            Field field = AnnotationSupport.findAnnotatedFields(tests, SharedImageJ.class)
                    .get(0);
            Path folder = AnnotationSupport.findAnnotatedFieldValues(tests, TempDir.class, Path.class)
                    .get(0);
            ImageJRun imageJ = ImageJRun.start(
                    folder, field.getAnnotation(SharedImageJ.class).value(), ImageJHost.chosen());
            context.getStore(NAMESPACE).put(ImageJRun.class, imageJ);
            field.setAccessible(true);
            field.set(null, imageJ);
        }

        @Override
        public void beforeEach(ExtensionContext context) {
            context.getStore(NAMESPACE).get(ImageJRun.class, ImageJRun.class).reset();
        }
    }
}
