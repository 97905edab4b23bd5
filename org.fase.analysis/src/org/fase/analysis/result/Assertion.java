package org.fase.analysis.result;

import java.util.Optional;

/**
 * A claim about a process, as a file or the user states it.
 *
 * @param text as written, on one line, without {@code assert}, the name and {@code ;}
 * @param range where the file has it; empty if it was given as text
 * @param negated it starts with {@code not}
 * @param process the process expression that witnesses are runs of
 * @param partner the Q of {@code implements} and {@code faster than}, or the observer of {@code passes}
 * @param name the one in quotes before the claim
 * @param condition the C of {@code always}, {@code leaves}, {@code while} or {@code unless}
 */
public record Assertion(
        String text,
        Optional<SourceRange> range,
        Kind kind,
        boolean negated,
        String process,
        Optional<String> partner,
        Optional<String> name,
        Optional<String> condition) {
    /** The forms. */
    public enum Kind {
        DEADLOCK_FREE,
        NEVER,
        IMPLEMENTS,
        ANSWERS,
        FASTER_THAN,
        PASSES,
        TAKES_AT_MOST,
        ALWAYS,
        LEAVES,
        PERFORMS
    }

    /** One without a name or a condition. */
    public Assertion(
            String text,
            Optional<SourceRange> range,
            Kind kind,
            boolean negated,
            String process,
            Optional<String> partner) {
        this(text, range, kind, negated, process, partner, Optional.empty(), Optional.empty());
    }

    /** What tables and views show: the name, or else the text. */
    public String title() {
        return name.orElse(text);
    }

    /** The text after the name, as {@code Model.assertion} reads it. */
    public String textWithName() {
        return name.map(given -> '"' + given + "\": " + text).orElse(text);
    }

    /** Present if witnesses are runs of the process in parallel with this observer. */
    public Optional<String> observer() {
        return partner.filter(text -> kind == Kind.PASSES);
    }
}
