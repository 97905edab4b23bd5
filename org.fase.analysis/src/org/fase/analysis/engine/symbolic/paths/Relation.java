package org.fase.analysis.engine.symbolic.paths;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Clock;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.Event;
import org.fase.analysis.engine.symbolic.relation.Saturation;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.result.Label;

/** Some of the transitions of a network: those of some events, and perhaps some time steps. */
public record Relation(SymbolicNetwork network, List<Event> events, Optional<Clock> clock) {
    public static Relation untimed(SymbolicNetwork network, Predicate<Label> labels) {
        return new Relation(network, network.events(labels), Optional.empty());
    }

    public static Relation taus(SymbolicNetwork network) {
        return untimed(network, label -> label.kind() == Label.Kind.TAU);
    }

    /** Some of the events, and no time steps. */
    public Relation only(Predicate<Label> labels) {
        return new Relation(
                network,
                events.stream().filter(event -> labels.test(event.label())).toList(),
                Optional.empty());
    }

    public Relation with(Clock timeSteps) {
        return new Relation(network, events, Optional.of(timeSteps));
    }

    public Relation withoutTime() {
        return new Relation(network, events, Optional.empty());
    }

    /** The set of the states that the initial one leads to. */
    public SymbolicSet reachable() {
        return Closure.forward(this, Closure.NOTHING)
                .of(network.initial().withZeros())
                .domain();
    }

    /** Those of the states in which one of the events is enabled. */
    public SymbolicSet enabledIn(SymbolicSet states) {
        return events.isEmpty()
                ? SymbolicSet.empty(network.forest())
                : states.without(network.noneEnabled(events).filter(states));
    }

    /** The saturation of the events alone. */
    public Saturation saturation(Direction direction, ToIntFunction<Label> gain) {
        return network.saturation(events, direction, gain, false);
    }

    /** A shortest path from the initial state to one of these, if there is any. */
    public Optional<Trail> shortestTo(SymbolicSet targets) {
        return targets.isEmpty() ? Optional.empty() : new ShortestPath(this, targets).find();
    }

    /** The first action or tau from a state that has one. */
    public Hop anyAction(StateVector state) {
        return action(state, Direction.FORWARD, (label, target) -> true).orElseThrow();
    }

    /**
     * The first action or tau from the state, or into it, whose label and other end are wanted.
     *
     * @param wanted must not keep the state that it is shown
     */
    public Optional<Hop> action(StateVector state, Direction direction, BiPredicate<Label, StateVector> wanted) {
        StateVector other = new StateVector(state.locals().clone());
        for (Event event : events) {
            network.forest().visit(1);
            if (event.moveToNeighbour(state, other.locals(), direction, () -> wanted.test(event.label(), other))) {
                return Optional.of(hop(state, event.label(), other, direction));
            }
        }
        return Optional.empty();
    }

    /** The time step from the state, or into it, at whose other end the function is greatest. */
    public Optional<Hop> timeStep(StateVector state, Direction direction, SymbolicFunction function) {
        SymbolicFunction single = SymbolicSet.of(network.forest(), state).withZeros();
        return clock.map(steps ->
                        direction == Direction.FORWARD ? steps.after(single) : steps.before(single, function.domain()))
                .map(others -> function.restrictedTo(others.domain()))
                .filter(others -> !others.isEmpty())
                .map(others -> hop(state, Label.FULL_TIME_STEP, others.greatestState(), direction))
                .map(hop -> new Hop(hop.source(), clock.get().label(hop.source(), hop.target()), hop.target()));
    }

    private static Hop hop(StateVector state, Label label, StateVector other, Direction direction) {
        return direction == Direction.FORWARD ? new Hop(state, label, other) : new Hop(other, label, state);
    }
}
