package org.fase.analysis.result;

import java.util.Optional;

/**
 * A claim about a process, as a file or the user states it.
 *
 * @param text as written, on one line, without {@code assert} and {@code ;}
 * @param range where the file has it; empty if it was given as text
 * @param negated it starts with {@code not}
 * @param process the process expression that witnesses are runs of
 * @param partner the Q of {@code implements} and {@code faster than}, or the observer of {@code passes}
 */
public record Assertion(
        String text,
        Optional<SourceRange> range,
        Kind kind,
        boolean negated,
        String process,
        Optional<String> partner) {
    /** The seven forms. */
    public enum Kind {
        DEADLOCK_FREE,
        NEVER,
        IMPLEMENTS,
        ANSWERS,
        FASTER_THAN,
        PASSES,
        TAKES_AT_MOST
    }

    /** Present if witnesses are runs of the process in parallel with this observer. */
    public Optional<String> observer() {
        return partner.filter(text -> kind == Kind.PASSES);
    }
}
