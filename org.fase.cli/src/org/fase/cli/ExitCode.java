package org.fase.cli;

import java.util.List;

/** What the process tells a script. */
final class ExitCode {
    static final int DONE = 0;
    /** A failed assertion or timed test, or a catastrophic cycle. */
    static final int FAILED = 1;

    static final int BAD_INPUT = 2;
    static final int LIMIT = 3;
    /** A fault in FASE itself; EX_SOFTWARE of sysexits.h. */
    static final int INTERNAL = 70;

    /** What a shell reports after Ctrl-C. */
    static final int INTERRUPTED = 130;

    /** No verdict hides a missing result. An error beats a limit, since no larger limit would mend it. */
    private static final List<Integer> BY_WEIGHT = List.of(DONE, FAILED, LIMIT, BAD_INPUT, INTERRUPTED, INTERNAL);

    private ExitCode() {}

    /** The code of a command to which both apply. */
    static int graver(int one, int other) {
        return BY_WEIGHT.indexOf(one) < BY_WEIGHT.indexOf(other) ? other : one;
    }
}
