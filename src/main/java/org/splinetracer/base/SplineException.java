package org.splinetracer.base;

/** Bad input. The message is a sentence for the user: it says what is wrong and, where it can, what to do. */
public final class SplineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A failure that {@code message} explains. */
    public SplineException(String message) {
        super(message);
    }

    /** A failure that {@code message} explains, with the library's own exception behind it. */
    public SplineException(String message, Throwable cause) {
        super(message, cause);
    }
}
