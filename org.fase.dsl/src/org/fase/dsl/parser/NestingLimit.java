package org.fase.dsl.parser;

import org.fase.dsl.problem.Wording;

/** The most levels of parentheses, if, rec, indices of sum and par, reads, unary operators and arguments that the parser accepts. */
public record NestingLimit(int levels) {
    public static final NestingLimit DEFAULT = new NestingLimit(1000);
    /** What the stack of LargeStack holds. */
    public static final NestingLimit DEEPEST = new NestingLimit(50_000);

    String message() {
        return "This is nested more than " + levels + " levels deep, which is the limit. Give inner parts names of"
                + " their own" + (levels < DEEPEST.levels ? Wording.raiseLimit("max-nesting") : ".");
    }
}
