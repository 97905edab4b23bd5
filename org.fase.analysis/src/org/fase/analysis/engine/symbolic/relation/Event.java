package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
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

    /**
     * Changes the local states into those of the first state that the event leads to, or comes from, and that is wanted. They
     * are changed in place, since a state can be long and most neighbours are not wanted.
     *
     * @param locals those of the state at first, and again if no neighbour is wanted
     * @param isWanted looks at the changed local states
     */
    public boolean moveToNeighbour(StateVector state, int[] locals, Direction direction, BooleanSupplier isWanted) {
        List<Effect> chain = new ArrayList<>();
        for (Effect effect = effect(direction); effect != Effect.IDENTITY; effect = effect.next) {
            int local = state.locals()[effect.level];
            if (!effect.startsIn(effect.firstFrom(local), local)) {
                return false;
            }
            chain.add(effect);
        }
        int[] choices = new int[chain.size()];
        Arrays.setAll(choices, part -> chain.get(part).firstFrom(state.locals()[chain.get(part).level]));
        do {
            for (int part = 0; part < choices.length; part++) {
                locals[chain.get(part).level] = chain.get(part).to(choices[part]);
            }
            if (isWanted.getAsBoolean()) {
                return true;
            }
        } while (advance(choices, chain, state));
        chain.forEach(effect -> locals[effect.level] = state.locals()[effect.level]);
        return false;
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
