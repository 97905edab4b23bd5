package org.fase.analysis.semantics.simulation;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;

/** A state of a graph that has all its time steps. */
public final class GraphState implements SimulationState {
    private final TransitionGraph rts;
    private final int state;
    private final List<Integer> transitions;

    public GraphState(TransitionGraph rts, int state) {
        this.rts = rts;
        this.state = state;
        this.transitions = IntStream.range(rts.firstTransition(state), rts.endOfTransitions(state))
                .boxed()
                .sorted(Comparator.comparing(transition -> rts.label(transition).isTimeStep()))
                .toList();
    }

    @Override
    public String text() {
        return textOf(state);
    }

    @Override
    public List<ComponentState> components() {
        return List.of();
    }

    /** Where time cannot pass, the graph does not tell what else is urgent. */
    @Override
    public List<String> urgentActions() {
        return transitions.stream()
                .map(rts::label)
                .filter(Label::isTimeStep)
                .findFirst()
                .map(Label::urgent)
                .orElse(List.of(Label.TAU.toString()));
    }

    @Override
    public int size() {
        return transitions.size();
    }

    @Override
    public Label label(int index) {
        return rts.label(transitions.get(index));
    }

    @Override
    public Step step(int index) {
        return rts.terms().stepTo(target(index), label(index), textOf(target(index)));
    }

    @Override
    public Integer target(int index) {
        return rts.target(transitions.get(index));
    }

    @Override
    public SimulationState after(int index) {
        return new GraphState(rts, target(index));
    }

    /** A graph shows a deadline as a change in what the time step refuses, or as the end of the time steps. */
    @Override
    public OptionalLong untilNextDeadline() {
        Optional<Label> first = timeStepLabel();
        Set<Integer> passed = new HashSet<>();
        for (GraphState later = this; later.timeStepLabel().equals(first); later = later.afterTimeSteps(1)) {
            if (!passed.add(later.state)) {
                return OptionalLong.empty();
            }
        }
        return OptionalLong.of(passed.size());
    }

    @Override
    public long timeStepsAtOnce() {
        return target(size() - 1) == state ? Long.MAX_VALUE : 1;
    }

    @Override
    public GraphState afterTimeSteps(long units) {
        return units == 0 ? this : new GraphState(rts, target(size() - 1));
    }

    @Override
    public boolean hasEveryTau() {
        return false;
    }

    @Override
    public <T> T detached(Supplier<T> work) {
        synchronized (rts) {
            return work.get();
        }
    }

    private Optional<Label> timeStepLabel() {
        return timeStep().stream().mapToObj(this::label).findFirst();
    }

    /** The graph's number for the transition at that index. */
    int transition(int index) {
        return transitions.get(index);
    }

    private String textOf(int number) {
        String term = rts.terms().term(number);
        return term.isEmpty() ? "state " + number : term;
    }
}
