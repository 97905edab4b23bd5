package org.fase.analysis.semantics.simulation;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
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

    /** The index of the time step, if time can pass. */
    default OptionalInt timeStep() {
        return size() > 0 && label(size() - 1).isTimeStep() ? OptionalInt.of(size() - 1) : OptionalInt.empty();
    }

    /** If time can pass: after how many time steps the next transition becomes urgent; empty if none ever does. */
    OptionalLong untilNextDeadline();

    /** If time can pass: how many time steps, all with the label of the first, {@link #afterTimeSteps} can take at once. */
    long timeStepsAtOnce();

    SimulationState afterTimeSteps(long units);

    /** Whether each tau is offered under its own label. Of two taus between the same states, a graph keeps only one. */
    boolean hasEveryTau();

    /** For long work on a process; a graph is not watched by anyone. */
    default void checkCancelled() {}

    /** Does work on this state and those that it leads to, which any thread may ask for at any time. */
    <T> T detached(Supplier<T> work);
}
