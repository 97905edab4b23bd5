package org.fase.analysis.semantics.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.runtime.IntList;

/**
 * A run from the initial state, and the state that it has come to. Immutable: a longer run shares its start with this one. Only a
 * few of the states on the way are kept, and a step is described when it is first looked at, so a long run of many components is
 * cheap.
 */
public final class SimulatedRun {
    private static final int LINKS_PER_KEPT_STATE = 16;

    /** One step, after those of the link before. The first link has no step, and keeps the initial state. */
    private static final class Link {
        private final Link previous;
        private final int number;
        /** The step's index among those that were possible. */
        private final int choice;

        private final Step step;
        private final long time;
        private final SimulationState kept;

        Link(Link previous, int choice, Step step, SimulationState target) {
            this.previous = previous;
            this.choice = choice;
            this.step = step;
            number = previous == null ? 0 : previous.number + 1;
            time = previous == null ? 0 : previous.time + step.units();
            kept = number % LINKS_PER_KEPT_STATE == 0 ? target : null;
        }

        SimulationState state() {
            return kept != null ? kept : follow(previous.state());
        }

        SimulationState follow(SimulationState source) {
            return step.units() > 0 ? source.afterTimeSteps(step.units()) : source.after(choice);
        }
    }

    private final Link first;
    private final Link last;
    private final SimulationState state;

    public SimulatedRun(SimulationState start) {
        first = new Link(null, 0, null, start);
        last = first;
        state = start;
    }

    private SimulatedRun(Link first, Link last, SimulationState state) {
        this.first = first;
        this.last = last;
        this.state = state;
    }

    public SimulationState state() {
        return state;
    }

    public long time() {
        return last.time;
    }

    /** With one more step: that at the index among the state's. */
    public SimulatedRun then(int choice) {
        return then(choice, state.label(choice).isTimeStep() ? 1 : 0);
    }

    /**
     * With so many more time steps; empty unless time can pass for that long, and each step has a label that is accepted.
     *
     * @throws InputException if the run would take more time than can be counted
     */
    public Optional<SimulatedRun> thenWaiting(long units, Predicate<Label> accepted) {
        SimulatedRun run = this;
        for (long left = units; left > 0; left -= run.last.step.units()) {
            OptionalInt choice = run.state.timeStep();
            if (choice.isEmpty() || !accepted.test(run.state.label(choice.getAsInt()))) {
                return Optional.empty();
            }
            run = run.then(choice.getAsInt(), Math.min(left, run.state.timeStepsAtOnce()));
        }
        return Optional.of(run);
    }

    private SimulatedRun then(int choice, long units) {
        if (units > Long.MAX_VALUE - Integer.MAX_VALUE - time()) {
            throw new InputException("the run would take more time than a 64-bit number can count");
        }
        Link source = last;
        SimulationState start = first.kept;
        LongFunction<Step.Description> description = skipped -> start.detached(() -> {
            SimulationState before = source.state().afterTimeSteps(skipped);
            return before.step(choice).describer().get();
        });
        Label label = state.label(choice);
        Step step = units == 0 ? new Step(label, () -> description.apply(0)) : Step.waiting(label, units, description);
        SimulationState target = units == 0 ? state.after(choice) : state.afterTimeSteps(units);
        return new SimulatedRun(first, new Link(last, choice, step, target), target);
    }

    /** Without the last so many actions and time units; without all, if there are no more. */
    public SimulatedRun back(long transitions) {
        Link link = last;
        long left = transitions;
        for (; link != first && left >= link.step.transitions(); link = link.previous) {
            left -= link.step.transitions();
        }
        if (link == first || left <= 0) {
            return endingAt(link);
        }
        return endingAt(link.previous).then(link.choice, link.step.units() - left);
    }

    private SimulatedRun endingAt(Link link) {
        return link == last ? this : new SimulatedRun(first, link, link.state());
    }

    /** First to last. A wait can be one step or several. */
    public List<Step> steps() {
        Step[] steps = new Step[last.number];
        for (Link link = last; link != first; link = link.previous) {
            steps[link.number - 1] = link.step;
        }
        return List.of(steps);
    }

    /** The last so many time units, as one step. They must all have the same label. */
    public Step lastWait(long units) {
        Link end = last;
        return Step.waiting(last.step.label(), units, skipped -> {
            long time = end.time - units + skipped;
            Link link = end;
            while (link.previous.time > time) {
                link = link.previous;
            }
            return link.step.part(time - link.previous.time, 1).describer().get();
        });
    }

    /** For a run of a graph, the number of each transition taken. */
    int[] transitionsInGraph() {
        IntList backwards = new IntList();
        for (Link link = last; link != first; link = link.previous) {
            int transition = ((GraphState) link.previous.state()).transition(link.choice);
            for (long count = 0; count < link.step.transitions(); count++) {
                backwards.add(transition);
            }
        }
        return backwards.toReversedArray();
    }
}
