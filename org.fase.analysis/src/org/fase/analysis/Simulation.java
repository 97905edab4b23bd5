package org.fase.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Offer;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.semantics.simulation.SimulationState;
import org.fase.analysis.semantics.simulation.TraceMatch;
import org.fase.analysis.semantics.simulation.WitnessMatch;

/**
 * A run that the caller steers. It derives only the states it passes, so the process may be infinite. A step that
 * fails leaves the run as it was. Not safe for use by several threads at once.
 */
public final class Simulation {
    private final List<SimulationState> states = new ArrayList<>();
    private final List<Step> history = new ArrayList<>();

    Simulation(SimulationState start) {
        states.add(start);
    }

    /** The current state, in which the urgent prefixes are underscored. */
    public String term() {
        return current().text();
    }

    /** The actions that cannot wait, sorted. If {@code tau} is among them, time cannot pass. */
    public List<String> urgentActions() {
        return current().urgentActions();
    }

    /**
     * The actions that a component has marked but that are not urgent, as a partner is not ready or may still wait.
     * Sorted, and under the names they are synchronised by. Empty for a saved graph.
     */
    public List<String> waitingActions() {
        return components().stream()
                .flatMap(component -> component.offers().stream())
                .filter(Offer::isMarkedAndWaiting)
                .map(Offer::sharedAs)
                .distinct()
                .sorted()
                .toList();
    }

    /** The current state, component by component. Empty for a saved graph. */
    public List<ComponentState> components() {
        return current().components();
    }

    /** The steps taken, with the state that they started from. */
    public Witness run() {
        SimulationState start = states.get(0);
        return new Witness(start.text(), history, List.of(), Count.ZERO, List.of(), start.components());
    }

    /** The number of time steps taken. */
    public int elapsedTime() {
        return (int) history.stream().filter(step -> step.label().isTimeStep()).count();
    }

    /** The actions, and last the time step if there is one. */
    public List<Step> possibleSteps() {
        return IntStream.range(0, current().size()).mapToObj(current()::step).toList();
    }

    /** The steps taken, first to last. */
    public List<Step> history() {
        return List.copyOf(history);
    }

    /** Takes the step at that index of {@link #possibleSteps()}. */
    public void take(int index) {
        Step step = current().step(index);
        states.add(Memory.guarded(() -> current().after(index)));
        history.add(step);
    }

    /** Undoes the last step, if there is one. */
    public void back() {
        if (!history.isEmpty()) {
            history.remove(history.size() - 1);
            states.remove(states.size() - 1);
        }
    }

    public void restart() {
        history.clear();
        states.subList(1, states.size()).clear();
    }

    /**
     * Restarts, and takes the witness's prefix, one round of its cycle, and its suffix.
     *
     * @throws org.fase.analysis.control.InputException if it is not a run of this process
     */
    public void load(Witness witness) {
        retake(Memory.guarded(() -> WitnessMatch.choices(states.get(0), witness.steps())));
    }

    /**
     * Restarts, and takes a shortest run with a trace that {@link Model#traces} or {@link Model#worstPaths} gave.
     *
     * @throws org.fase.analysis.control.InputException if no run has that trace
     */
    public void follow(List<Label> trace) {
        retake(Memory.guarded(() -> TraceMatch.choices(states.get(0), trace)));
    }

    private void retake(int[] choices) {
        restart();
        for (int choice : choices) {
            take(choice);
        }
    }

    private SimulationState current() {
        return states.get(states.size() - 1);
    }
}
