package org.fase.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Offer;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.semantics.algorithm.BeyondRepertoireException;
import org.fase.analysis.semantics.simulation.SimulatedRun;
import org.fase.analysis.semantics.simulation.SimulationState;
import org.fase.analysis.semantics.simulation.TraceMatch;
import org.fase.analysis.semantics.simulation.WitnessMatch;

/**
 * A run that the caller steers. It derives only the states it passes, so the process may be infinite. A step that
 * fails leaves the run as it was. Not safe for use by several threads at once.
 */
public final class Simulation {
    private final Supplier<SimulationState> initial;
    private SimulatedRun start;
    private SimulatedRun taken;

    /** @param initial lowers the process afresh */
    Simulation(Supplier<SimulationState> initial) {
        this.initial = initial;
        start = new SimulatedRun(initial.get());
        taken = start;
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
        return new Witness(
                start.state().text(),
                taken.steps(),
                List.of(),
                Count.ZERO,
                List.of(),
                start.state().components());
    }

    /** {@link #exactElapsedTime()}, or {@link Integer#MAX_VALUE} if that is more. */
    public int elapsedTime() {
        return (int) Math.min(exactElapsedTime(), Integer.MAX_VALUE);
    }

    /** The number of time steps taken. */
    public long exactElapsedTime() {
        return taken.time();
    }

    /** The actions, and last the time step if there is one. */
    public List<Step> possibleSteps() {
        return IntStream.range(0, current().size()).mapToObj(current()::step).toList();
    }

    /** The wait until the next action becomes urgent. Empty if time cannot pass, or if no action would ever become urgent. */
    public Optional<Step> possibleLeap() {
        OptionalLong units = untilNextDeadline();
        return units.isEmpty()
                ? Optional.empty()
                : Optional.of(afterWaiting(units.getAsLong()).lastWait(units.getAsLong()));
    }

    /** The steps taken, first to last: those of {@link #run()}. */
    public List<Step> history() {
        return run().prefix();
    }

    /** Takes the step at that index of {@link #possibleSteps()}. */
    public void take(int index) {
        advance(() -> taken.then(index));
    }

    /** Takes the {@link #possibleLeap()}, if there is one. */
    public void leap() {
        untilNextDeadline().ifPresent(this::letTimePass);
    }

    /**
     * Takes so many time steps. The number costs nothing.
     *
     * @throws InputException if a tau becomes urgent sooner
     */
    public void letTimePass(long units) {
        taken = afterWaiting(units);
    }

    /** Undoes the last action or time unit, if there is one. */
    public void back() {
        back(1);
    }

    /** Undoes so many actions and time units, or all that there are; see {@link Step#transitions()}. */
    public void back(long transitions) {
        taken = taken.back(transitions);
    }

    public void restart() {
        taken = start;
    }

    /**
     * Restarts, and takes the witness's prefix, one round of its cycle, and its suffix. A run to an error stops before the step that fails.
     *
     * @throws InputException if it is not a run of this process
     */
    public void load(Witness witness) {
        List<Step> steps = witness.compact().steps();
        int possible = steps.size() - (witness.role() == Witness.Role.ERROR ? 1 : 0);
        advance(() -> WitnessMatch.follow(start, steps.subList(0, possible)));
    }

    /**
     * Takes these steps of a witness, from the current state on.
     *
     * @throws InputException if they are not possible
     */
    public void continueWith(List<Step> steps) {
        advance(() -> WitnessMatch.follow(taken, steps));
    }

    /**
     * Restarts, and takes a shortest run with a trace that {@link Model#traces} or {@link Model#worstPaths} gave.
     *
     * @throws InputException if no run has that trace
     */
    public void follow(List<Label> trace) {
        advance(() -> {
            SimulatedRun run = start;
            for (int choice : TraceMatch.choices(start.state(), trace)) {
                run = run.then(choice);
            }
            return run;
        });
    }

    /** If an algorithm reaches a value that was not known, the run so far is moved over to the process that has it. */
    private void advance(Supplier<SimulatedRun> move) {
        while (true) {
            try {
                taken = Memory.guarded(move);
                return;
            } catch (BeyondRepertoireException beyond) {
                beyond.widen();
                SimulatedRun wider = new SimulatedRun(initial.get());
                taken = Memory.guarded(() -> WitnessMatch.follow(wider, taken.steps()));
                start = wider;
            }
        }
    }

    private OptionalLong untilNextDeadline() {
        return current().timeStep().isEmpty() ? OptionalLong.empty() : current().untilNextDeadline();
    }

    private SimulatedRun afterWaiting(long units) {
        return taken.thenWaiting(units, label -> true)
                .orElseThrow(() -> new InputException("time cannot pass for so long: a tau is urgent sooner"));
    }

    private SimulationState current() {
        return taken.state();
    }
}
