package org.fase.analysis.semantics.simulation;

import java.util.List;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;

/** A state of a simulation and its transitions, which are known by their indices. The time step comes last. */
public interface SimulationState {
    String text();

    /** Empty if they are not known. */
    List<ComponentState> components();

    /** Sorted. */
    List<String> urgentActions();

    /** The number of transitions. */
    int size();

    Label label(int index);

    Step step(int index);

    /** Equal for transitions to the same state, and cheaper than {@link #after}. */
    Object target(int index);

    SimulationState after(int index);
}
