package org.fase.analysis.result;

import java.util.Locale;

/** The engine that gave a result. */
public enum EngineKind {
    /** It listed the states, and left out the urgency marks that cannot matter unless it was counting. */
    EXPLICIT,
    /** It held sets of states as decision diagrams, with all their marks. */
    SYMBOLIC,
    /** It followed only the latest runs, leaping from deadline to deadline. */
    LATEST;

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
