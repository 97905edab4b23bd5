package org.fase.analysis.engine.symbolic.relation;

/** Whether transitions are followed from source to target, or the other way. */
public enum Direction {
    FORWARD,
    BACKWARD;

    public Direction opposite() {
        return this == FORWARD ? BACKWARD : FORWARD;
    }
}
