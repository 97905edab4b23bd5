package org.fase.analysis.graph.io;

/** The text of one format, a state at a time. */
interface GraphWriter {
    void start(StringBuilder text);

    /** The state and the transitions from it. */
    void state(int state, StringBuilder text);

    default void end(StringBuilder text) {}
}
