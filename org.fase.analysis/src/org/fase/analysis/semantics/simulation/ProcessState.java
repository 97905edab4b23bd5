package org.fase.analysis.semantics.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.replay.Describer;
import org.fase.analysis.semantics.replay.NetworkState;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/** A state of a process that is simulated on its compiled network, and so has the same components as in a witness. */
public final class ProcessState implements SimulationState {
    private record Successor(Label label, NetworkState target) {}

    private final Describer describer;
    private final NetworkState state;
    /** For each step offered, its position in the state. Transitions with the same label and target are offered once. */
    private final List<Integer> positions = new ArrayList<>();

    private ProcessState(Describer describer, NetworkState state) {
        this.describer = describer;
        this.state = state;
        Set<Successor> successors = new HashSet<>();
        for (int position = 0; position < state.actionCount(); position++) {
            if (successors.add(new Successor(state.label(position), state.after(position)))) {
                positions.add(position);
            }
        }
        if (state.hasTimeStep()) {
            positions.add(NetworkState.TIME_STEP);
        }
    }

    /** @param process a closed term */
    public static ProcessState initial(Terms terms, Term process, RunContext context) {
        Describer describer = new Describer(new Network(terms, terms.unfold(process), false, context));
        return new ProcessState(describer, describer.initialState());
    }

    @Override
    public String text() {
        return state.term();
    }

    @Override
    public List<ComponentState> components() {
        return describer.components(state);
    }

    @Override
    public List<String> urgentActions() {
        return state.urgentActions();
    }

    @Override
    public Step step(int index) {
        return describer.step(state, positions.get(index), target(index));
    }

    @Override
    public SimulationState after(int index) {
        return new ProcessState(describer, target(index));
    }

    @Override
    public int size() {
        return positions.size();
    }

    @Override
    public Label label(int index) {
        return state.label(positions.get(index));
    }

    @Override
    public NetworkState target(int index) {
        return state.after(positions.get(index));
    }
}
