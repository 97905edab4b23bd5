package org.fase.analysis.engine.symbolic.paths;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.fase.analysis.engine.symbolic.diagram.Neighbourhood;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;

/**
 * Finds the path behind a value of a {@link Closure}, by evaluation alone: from a state with value v, go to any neighbour
 * whose value plus the step's gain is v. Steps with a gain cannot go round in circles, but free ones can, so where a walk
 * along those does not end soon, their distances are computed.
 */
final class Traceback {
    /** The most free steps in a row for each level before a walk is given up. */
    private static final int LONGEST_WALK = 32;

    private static final int HOPS_PER_MEMORY_CHECK = 1024;

    private final Relation relation;
    private final Relation free;
    private final Relation gainful;
    private final Direction direction;
    private final ToIntFunction<Label> gain;
    private final SymbolicFunction start;
    private final SymbolicFunction closed;
    private final SymbolicFunction ticked;

    /**
     * @param direction that of the closure; the traceback goes the other way
     * @param ticked the values that one more time step gives
     */
    Traceback(
            Relation relation,
            Direction direction,
            ToIntFunction<Label> gain,
            SymbolicFunction start,
            SymbolicFunction closed,
            SymbolicFunction ticked) {
        this.relation = relation;
        this.free = relation.only(label -> gain.applyAsInt(label) == 0);
        this.gainful = relation.only(label -> gain.applyAsInt(label) != 0);
        this.direction = direction;
        this.gain = gain;
        this.start = start;
        this.closed = closed;
        this.ticked = ticked;
    }

    /** The hops up to a state that has its value from the start, in the order they are found. */
    List<Hop> from(StateVector first) {
        List<Hop> hops = new ArrayList<>();
        StateVector state = first;
        for (int round = 1; !hasValueFrom(start, state); round++) {
            Optional<Hop> hop = gainfulStep(state);
            hops.addAll(hop.isPresent() ? List.of(hop.get()) : freeSteps(state));
            state = farEnd(hops.get(hops.size() - 1));
            if (round % HOPS_PER_MEMORY_CHECK == 0) {
                Memory.require(0);
            }
        }
        return hops;
    }

    private Optional<Hop> gainfulStep(StateVector state) {
        return hasValueFrom(ticked, state)
                ? relation.timeStep(state, direction.opposite(), closed)
                : action(gainful, state, Set.of());
    }

    /** Up to a state that has its value from the start or from a step with a gain. */
    private List<Hop> freeSteps(StateVector first) {
        List<Hop> hops = new ArrayList<>();
        Set<StateVector> visited = new HashSet<>();
        StateVector state = first;
        do {
            visited.add(state);
            Optional<Hop> hop = action(free, state, visited);
            if (hop.isEmpty() || hops.size() > LONGEST_WALK * first.locals().length) {
                return fewestFreeSteps(first);
            }
            hops.add(hop.get());
            state = farEnd(hop.get());
        } while (!hasValueFrom(start, state) && gainfulStep(state).isEmpty());
        return hops;
    }

    private List<Hop> fewestFreeSteps(StateVector state) {
        long value = closed.valueAt(state);
        SymbolicSet sameValue = closed.exactly(value);
        SymbolicFunction sources =
                start.max(ticked).max(gainful.saturation(direction, gain).step(closed));
        SymbolicFunction goals = sameValue.intersection(sources.atLeast(value)).withZeros();
        SymbolicFunction nearness =
                Closure.within(sameValue, free, direction, Closure.NEARNESS).of(goals);
        return new Traceback(
                        free, direction, Closure.NEARNESS, goals, nearness, SymbolicFunction.empty(closed.forest()))
                .from(state);
    }

    private Optional<Hop> action(Relation actions, StateVector state, Set<StateVector> avoided) {
        Neighbourhood values = closed.around(state);
        return actions.action(
                state,
                direction.opposite(),
                (label, other) -> values.differsBy(other, -gain.applyAsInt(label)) && !avoided.contains(other));
    }

    private boolean hasValueFrom(SymbolicFunction function, StateVector state) {
        return !function.isEmpty() && function.hasValue(state, closed.valueAt(state));
    }

    private StateVector farEnd(Hop hop) {
        return direction == Direction.FORWARD ? hop.source() : hop.target();
    }
}
