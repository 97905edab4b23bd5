package org.fase.analysis.source;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StateTerms;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/**
 * A run as a graph of its own, with a transition for each step of the compact witness. It stands in for the RTS where a wait has
 * too many states to draw, or the run too many to derive. State k is the one after k steps, except that the cycle is closed.
 */
public final class RunGraph implements StateTerms {
    private static final int SHORTEST_WAIT_NOT_DERIVED = 50;
    private static final int MOST_COMPONENT_STATES = 1_000_000;

    private final Witness run;
    private final int cycleStart;
    private final int cycleEnd;

    RunGraph(Witness witness) {
        run = witness.compact();
        cycleStart = run.prefix().size();
        cycleEnd = cycleStart + run.cycle().size();
    }

    static boolean isNeededFor(Witness run) {
        return run.longestWait() >= SHORTEST_WAIT_NOT_DERIVED
                || run.compact().steps().size() > run.stepsWithin(MOST_COMPONENT_STATES);
    }

    /** For each step, the transition of the graph. */
    Run locate(Witness witness, Rts rts) {
        if (!run.equals(witness)) {
            throw new InputException("the witness is not in this graph, which shows another run");
        }
        int[] transitions = new int[run.steps().size()];
        // The state at the start of the cycle has two transitions: into the cycle, and then into the suffix.
        Arrays.setAll(transitions, step -> rts.firstTransition(state(step)) + (step == cycleEnd && isClosed() ? 1 : 0));
        return new Run(
                Arrays.copyOf(transitions, cycleStart),
                Arrays.copyOfRange(transitions, cycleStart, cycleEnd),
                run.repetitions(),
                Arrays.copyOfRange(transitions, cycleEnd, transitions.length));
    }

    Rts rts() {
        List<Step> steps = run.steps();
        LabelTable labels = new LabelTable();
        RtsBuilder builder = new RtsBuilder(labels);
        IntConsumer add =
                step -> builder.addTransition(labels.indexOf(steps.get(step).label()), state(step + 1));
        for (int taken = 0; taken <= steps.size(); taken++) {
            if (taken == cycleEnd && isClosed()) {
                continue;
            }
            if (taken < steps.size()) {
                add.accept(taken);
            }
            if (taken == cycleStart && isClosed() && cycleEnd < steps.size()) {
                add.accept(cycleEnd);
            }
            builder.endState();
        }
        return builder.build(this);
    }

    @Override
    public String term(int state) {
        return state == 0
                ? run.initialTerm()
                : run.steps().get(stepsTaken(state) - 1).term();
    }

    @Override
    public List<ComponentState> components(int state) {
        return run.componentsAfter(stepsTaken(state));
    }

    @Override
    public List<SourceRange> sources(int state) {
        return components(state).stream()
                .flatMap(component -> component.sources().stream())
                .toList();
    }

    @Override
    public List<SourceRange> sources(int state, Label label, int target) {
        int taken = target <= state ? cycleEnd : stepsTaken(target);
        return run.steps().get(taken - 1).sources();
    }

    private boolean isClosed() {
        return cycleStart < cycleEnd;
    }

    private int state(int stepsTaken) {
        if (!isClosed() || stepsTaken < cycleEnd) {
            return stepsTaken;
        }
        return stepsTaken == cycleEnd ? cycleStart : stepsTaken - 1;
    }

    private int stepsTaken(int state) {
        return isClosed() && state >= cycleEnd ? state + 1 : state;
    }
}
