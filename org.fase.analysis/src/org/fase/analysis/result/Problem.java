package org.fase.analysis.result;

import java.util.Locale;
import java.util.Optional;

/**
 * An error or a warning about the input.
 *
 * @param limitOption the {@code option()} of the limit that the input exceeds, if that can still be raised
 * @param run how a process gets to the error; empty unless it was met while exploring, after the first step
 */
public record Problem(
        Severity severity,
        String message,
        Optional<SourceRange> range,
        Optional<String> limitOption,
        Optional<ErrorRun> run) {
    public Problem(Severity severity, String message, Optional<SourceRange> range, Optional<String> limitOption) {
        this(severity, message, range, limitOption, Optional.empty());
    }

    public Problem(Severity severity, String message, Optional<SourceRange> range) {
        this(severity, message, range, Optional.empty());
    }

    /** An error prevents analysis; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public Problem withRun(Optional<ErrorRun> other) {
        return new Problem(severity, message, range, limitOption, other);
    }

    /** As {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        return range.map(where -> where + ": ").orElse("") + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
