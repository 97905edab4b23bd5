package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.result.Label;

/** All the transitions with one label in which the same components take part. */
public final class Event {
    private final Label label;
    private final Effect forward;
    private final Effect backward;
    private final Optional<Effect> urgency;

    /** @param urgency applies to the states in which the event is urgent; empty if it never is */
    Event(Label label, Effect forward, Effect backward, Optional<Effect> urgency) {
        this.label = label;
        this.forward = forward;
        this.backward = backward;
        this.urgency = urgency;
    }

    public Label label() {
        return label;
    }

    /** The first state that the event leads to, or comes from, and that is wanted. */
    public Optional<StateVector> neighbour(StateVector state, Direction direction, Predicate<StateVector> wanted) {
        List<Effect> chain = new ArrayList<>(2);
        for (Effect effect = effect(direction); effect != Effect.IDENTITY; effect = effect.next) {
            int local = state.locals()[effect.level];
            if (!effect.startsIn(effect.firstFrom(local), local)) {
                return Optional.empty();
            }
            chain.add(effect);
        }
        int[] choices = chain.stream()
                .mapToInt(effect -> effect.firstFrom(state.locals()[effect.level]))
                .toArray();
        do {
            StateVector candidate = new StateVector(state.locals().clone());
            for (int part = 0; part < choices.length; part++) {
                candidate.locals()[chain.get(part).level] = chain.get(part).to(choices[part]);
            }
            if (wanted.test(candidate)) {
                return Optional.of(candidate);
            }
        } while (advance(choices, chain, state));
        return Optional.empty();
    }

    /** Counts through the combinations of moves like an odometer; false after the last. */
    private static boolean advance(int[] choices, List<Effect> chain, StateVector state) {
        for (int part = 0; part < choices.length; part++) {
            Effect effect = chain.get(part);
            int local = state.locals()[effect.level];
            if (effect.startsIn(++choices[part], local)) {
                return true;
            }
            choices[part] = effect.firstFrom(local);
        }
        return false;
    }

    Effect effect(Direction direction) {
        return direction == Direction.FORWARD ? forward : backward;
    }

    Optional<Effect> urgency() {
        return urgency;
    }
}
