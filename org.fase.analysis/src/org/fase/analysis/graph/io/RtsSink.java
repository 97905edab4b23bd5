package org.fase.analysis.graph.io;

import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;

/** Receives the parts of a .rts file in order. The objects are not linked: states are named by their numbers. */
interface RtsSink {
    /** The system's constants are added later, as they are read. */
    void start(TransitionSystem system, int initial, Place place);

    void state(State state, Place place);

    /** A transition from the last state. */
    void transition(Transition transition, int target, Place place);
}
