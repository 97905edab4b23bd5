package org.fase.analysis.semantics.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.replay.Describer;
import org.fase.analysis.semantics.replay.NetworkState;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/**
 * A state of a process that is simulated on its compiled network, and so has the same components as in a witness. Another thread
 * may be describing an earlier step, so all use of the network holds the lock of its terms.
 */
public final class ProcessState implements SimulationState {
    private final Terms terms;
    private final Describer describer;
    private final NetworkState state;
    /** For each step offered, its position in the state. Transitions with the same label and target are offered once. */
    private final List<Integer> positions = new ArrayList<>();

    private ProcessState(Terms terms, Describer describer, NetworkState state) {
        this.terms = terms;
        this.describer = describer;
        this.state = state;
        Map<Label, Long> uses = IntStream.range(0, state.actionCount())
                .mapToObj(state::label)
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        Set<List<Object>> successors = new HashSet<>();
        for (int position = 0; position < state.actionCount(); position++) {
            Label label = state.label(position);
            if (uses.get(label) == 1 || successors.add(List.of(label, state.after(position)))) {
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
        return new ProcessState(terms, describer, describer.initialState());
    }

    @Override
    public String text() {
        return locked(state::term);
    }

    @Override
    public List<ComponentState> components() {
        return locked(() -> describer.components(state));
    }

    @Override
    public List<String> urgentActions() {
        return state.urgentActions();
    }

    @Override
    public Step step(int index) {
        return locked(() -> describer.step(state, positions.get(index), target(index)));
    }

    @Override
    public SimulationState after(int index) {
        return locked(() -> new ProcessState(terms, describer, target(index)));
    }

    @Override
    public int size() {
        return positions.size();
    }

    @Override
    public Label label(int index) {
        return locked(() -> describer.withOwnAction(state, positions.get(index)));
    }

    @Override
    public NetworkState target(int index) {
        return locked(() -> state.after(positions.get(index)));
    }

    @Override
    public OptionalLong untilNextDeadline() {
        return locked(state::untilNextDeadline);
    }

    @Override
    public long timeStepsAtOnce() {
        return untilNextDeadline().orElse(Long.MAX_VALUE);
    }

    @Override
    public SimulationState afterTimeSteps(long units) {
        return units == 0 ? this : locked(() -> new ProcessState(terms, describer, state.afterTimeSteps(units)));
    }

    @Override
    public void checkCancelled() {
        describer.network().context().checkCancelled();
    }

    @Override
    public boolean hasEveryTau() {
        return true;
    }

    @Override
    public <T> T detached(Supplier<T> work) {
        return terms.detached(work);
    }

    private <T> T locked(Supplier<T> work) {
        synchronized (terms) {
            return work.get();
        }
    }
}
