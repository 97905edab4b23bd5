package org.fase.analysis.semantics.explore;

/** How much of a process's behaviour an exploration has to find. */
public enum ExplorationMode {
    /** The paper's RTS, state for state. */
    EXACT,
    /** A graph that is strongly bisimilar to it: urgency marks that cannot matter are dropped. */
    BISIMILAR,
    /** As {@link #BISIMILAR}, but cut short once it shows an action that a response process may not have. */
    RESPONSE,
    /** As {@link #BISIMILAR}, but without omega and conditional time steps, and so without what lies behind them. */
    BEFORE_SUCCESS,
    /** As {@link #BISIMILAR}, but without conditional time steps. */
    FULL_STEPS,
    /** Without time steps. */
    UNTIMED,
    /** As {@link #UNTIMED}, and tells which moves of the components take part. */
    MOVES;

    boolean dropsMarks() {
        return this != EXACT && hasTimeSteps();
    }

    boolean hasConditionalSteps() {
        return this != BEFORE_SUCCESS && this != FULL_STEPS;
    }

    boolean hasTimeSteps() {
        return this != UNTIMED && this != MOVES;
    }
}
