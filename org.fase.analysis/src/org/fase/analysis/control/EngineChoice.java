package org.fase.analysis.control;

import java.util.Locale;

/** Which engine is to answer. All give the same values; they differ in the models that they can cope with. */
public enum EngineChoice {
    /** Whichever gets there with less work. */
    AUTO,
    /** Lists the states. */
    EXPLICIT,
    /** Holds sets of states as decision diagrams. */
    SYMBOLIC;

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
