package org.fase.analysis.result;

import java.util.Locale;
import java.util.Optional;

/**
 * An error or a warning about the input.
 *
 * @param limitOption the {@code option()} of the limit that the input exceeds, if that can still be raised
 */
public record Problem(Severity severity, String message, Optional<SourceRange> range, Optional<String> limitOption) {
    public Problem(Severity severity, String message, Optional<SourceRange> range) {
        this(severity, message, range, Optional.empty());
    }

    /** An error prevents analysis; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** As {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        return range.map(where -> where + ": ").orElse("") + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
