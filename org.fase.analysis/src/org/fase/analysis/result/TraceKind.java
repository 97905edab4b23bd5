package org.fase.analysis.result;

/** The paper's two sets of traces. Neither shows taus. */
public enum TraceKind {
    /** With every time step, each by its largest refusal set. */
    REFUSAL,
    /** With full time steps only. */
    DISCRETE
}
