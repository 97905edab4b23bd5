package org.fase.analysis.result;

import java.util.Locale;
import java.util.Optional;

/** An error or a warning about the input. */
public record Problem(Severity severity, String message, Optional<SourceRange> range) {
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
