package org.fase.cli;

/** What the process tells a script. */
final class ExitCode {
    static final int DONE = 0;
    /** A failed assertion or timed test, or a catastrophic cycle. */
    static final int FAILED = 1;

    static final int BAD_INPUT = 2;
    static final int LIMIT = 3;
    /** A fault in FASE itself; EX_SOFTWARE of sysexits.h. */
    static final int INTERNAL = 70;

    private ExitCode() {}
}
