package org.fase.analysis.engine.symbolic.diagram;

/** When a forest frees the nodes that a loop no longer needs. */
public enum Collecting {
    WHEN_WORTHWHILE,
    /** Slow, but it shows at once if a diagram is used after its nodes were given up. */
    AT_EVERY_CHANCE
}
