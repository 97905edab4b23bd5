package org.fase.analysis.control;

/** Watches and cancels long work. Both methods are called often, and not only by the thread that asked for the work. */
public interface Monitor {
    /** Shows nothing and never cancels. */
    Monitor NONE = new Monitor() {};

    /** Once this is true, the work ends with a {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /**
     * Reports how far the work has come; the total is not known in advance.
     *
     * @param activity such as {@code Exploring Pipe}
     * @param unit what {@code done} counts, such as {@code states}
     */
    default void progress(String activity, long done, String unit) {}
}
