package org.fase.analysis.engine.symbolic.paths;

import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.fase.analysis.engine.symbolic.diagram.Edge;
import org.fase.analysis.engine.symbolic.diagram.Pointwise;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.relation.Clock;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.Event;
import org.fase.analysis.engine.symbolic.relation.Guard;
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
    public long reachable() {
        return new Closure(this, Direction.FORWARD, Closure.NOTHING, Saturation.ANYWHERE).of(network.initial());
    }

    /** Those of the states in which one of the events is enabled. */
    public long enabledIn(long states) {
        return network.pointwise()
                .without(states, Guard.noneEnabled(network.forest(), events).filter(states));
    }

    /** The saturation of the events alone. */
    public Saturation saturation(Direction direction, ToIntFunction<Label> gain) {
        return new Saturation(network, events, direction, gain, false);
    }

    /** A shortest path from the initial state to one of these, if there is any. */
    public Optional<Trail> shortestTo(long targets) {
        if (targets == NONE) {
            return Optional.empty();
        }
        Pointwise pointwise = network.pointwise();
        Closure closure = new Closure(this, Direction.FORWARD, Closure.NEARNESS, Saturation.ANYWHERE);
        long nearness = closure.of(network.initial());
        long reached = pointwise.restrict(nearness, targets);
        if (reached == NONE) {
            return Optional.empty();
        }
        if (!network.isComplete()) {
            network.requireExpanded(pointwise.atLeast(nearness, Edge.value(reached)));
        }
        return Optional.of(
                closure.trace(network.initial(), nearness, network.inspection().greatest(reached)));
    }

    /** The first action or tau from the state, or into it, whose label and other end are wanted. */
    public Optional<Hop> action(StateVector state, Direction direction, BiPredicate<Label, StateVector> wanted) {
        network.forest().context().spend(1 + events.size() / 2);
        for (Event event : events) {
            Optional<StateVector> found = event.neighbour(state, direction, other -> wanted.test(event.label(), other));
            if (found.isPresent()) {
                return Optional.of(hop(state, event.label(), found.get(), direction));
            }
        }
        return Optional.empty();
    }

    /** The time step from the state, or into it, at whose other end the function is greatest. */
    public Optional<Hop> timeStep(StateVector state, Direction direction, long function) {
        long single = network.pointwise().single(state);
        return clock.map(steps -> direction == Direction.FORWARD ? steps.after(single) : steps.before(single, function))
                .map(others -> network.pointwise().restrict(function, others))
                .filter(others -> others != NONE)
                .map(others ->
                        hop(state, Label.FULL_TIME_STEP, network.inspection().greatest(others), direction));
    }

    private static Hop hop(StateVector state, Label label, StateVector other, Direction direction) {
        return direction == Direction.FORWARD ? new Hop(state, label, other) : new Hop(other, label, state);
    }
}
