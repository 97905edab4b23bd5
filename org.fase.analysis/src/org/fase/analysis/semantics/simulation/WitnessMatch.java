package org.fase.analysis.semantics.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TraceText;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.StateKey;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/**
 * Finds the run that a witness describes, by the keys of its states. Only text from outside can leave a step open, so that
 * several runs have to be followed side by side: a step that a program has made up, or a saved graph beside a witness that does
 * not come from it.
 */
public final class WitnessMatch {
    /** How well a transition fits a step, the best first. */
    private enum Fit {
        SAME_STEP,

        /** Of two taus between the same states, a graph keeps only one. */
        OTHER_TAU,

        /** The model has changed, or is another one. */
        OTHER_STATE,

        NONE
    }

    private WitnessMatch() {}

    /** Goes on from the end of a run by these steps. Where no state fits, the label is enough. */
    public static SimulatedRun follow(SimulatedRun start, List<Step> steps) {
        List<SimulatedRun> candidates = List.of(start);
        for (int position = 0; position < steps.size(); position++) {
            start.state().checkCancelled();
            candidates = advance(candidates, steps.get(position), Fit.OTHER_STATE);
            if (candidates.isEmpty()) {
                throw new InputException("the witness is not a run of this process: its step " + (position + 1) + ", "
                        + TraceText.of(steps.get(position)) + ", is not possible");
            }
        }
        return candidates.get(0);
    }

    /**
     * The run has a transition for each time unit.
     *
     * @throws InputException unless the graph has the witness's very states
     */
    public static Run inGraph(TransitionGraph graph, Witness witness, RunContext context) {
        Witness run = witness.compact();
        List<Step> steps = run.steps();
        if (transitions(steps) > Witness.MOST_SINGLE_STEPS) {
            throw new InputException("the witness is too long to be shown in this graph");
        }
        List<SimulatedRun> candidates = List.of(new SimulatedRun(new GraphState(graph, Rts.INITIAL)));
        for (int position = 0; position < steps.size(); position++) {
            context.checkCancelled();
            candidates = advance(candidates, steps.get(position), Fit.OTHER_TAU);
            if (candidates.isEmpty()) {
                throw new InputException("step " + (position + 1)
                        + " of the witness is not in this graph; if the model has changed, run the analysis again");
            }
        }
        int[] transitions = candidates.get(0).transitionsInGraph();
        int cycleStart = (int) transitions(run.prefix());
        int cycleEnd = cycleStart + (int) transitions(run.cycle());
        return new Run(
                Arrays.copyOf(transitions, cycleStart),
                Arrays.copyOfRange(transitions, cycleStart, cycleEnd),
                witness.repetitions(),
                Arrays.copyOfRange(transitions, cycleEnd, transitions.length));
    }

    private static long transitions(List<Step> steps) {
        return steps.stream().mapToLong(Step::transitions).sum();
    }

    /** Goes on by the transitions that fit best, one for each target. */
    private static List<SimulatedRun> advance(List<SimulatedRun> candidates, Step step, Fit worstAllowed) {
        if (candidates.size() == 1 && worstAllowed == Fit.OTHER_STATE) {
            Optional<SimulatedRun> only = byLabelAlone(candidates.get(0), step);
            if (only.isPresent()) {
                return List.of(only.get());
            }
        }
        // Time leaves no choice, so only the last unit of a wait has to be compared.
        Step compared = step.units() > 1 ? step.part(step.units() - 1, 1) : step;
        List<SimulatedRun> sources = candidates.stream()
                .flatMap(run -> run.thenWaiting(step.transitions() - 1, step.label()::equals).stream())
                .toList();
        Fit best = worstAllowed;
        Map<Object, Supplier<SimulatedRun>> next = new LinkedHashMap<>();
        for (SimulatedRun source : sources) {
            SimulationState state = source.state();
            for (int index = 0; index < state.size(); index++) {
                Fit fit = fit(state, index, compared);
                if (fit.compareTo(best) < 0) {
                    best = fit;
                    next.clear();
                }
                if (fit == best) {
                    int choice = index;
                    // A state that is not taken may be ill-defined, so none is entered before the best are known.
                    next.putIfAbsent(state.target(index), () -> source.then(choice));
                }
            }
        }
        return next.values().stream().map(Supplier::get).toList();
    }

    /** Most steps are the only one with their label, and need not be described to be found. */
    private static Optional<SimulatedRun> byLabelAlone(SimulatedRun run, Step step) {
        if (step.units() > 0) {
            return run.thenWaiting(step.units(), step.label()::equals);
        }
        SimulationState state = run.state();
        int[] choices = IntStream.range(0, state.size())
                .filter(index -> state.label(index).equals(step.label()))
                .toArray();
        return choices.length == 1 && state.hasEveryTau() ? Optional.of(run.then(choices[0])) : Optional.empty();
    }

    private static Fit fit(SimulationState state, int index, Step step) {
        Label label = state.label(index);
        if (!label.observable().equals(step.label().observable())) {
            return Fit.NONE;
        }
        boolean sameState = reachSameState(state.step(index), step);
        if (label.equals(step.label())) {
            return sameState ? Fit.SAME_STEP : Fit.OTHER_STATE;
        }
        return sameState ? Fit.OTHER_TAU : Fit.NONE;
    }

    private static boolean reachSameState(Step one, Step other) {
        Optional<Long> scheme = one.target().map(StateKey::scheme);
        return scheme.isPresent() && scheme.equals(other.target().map(StateKey::scheme))
                ? one.target().equals(other.target())
                : one.term().equals(other.term());
    }
}
