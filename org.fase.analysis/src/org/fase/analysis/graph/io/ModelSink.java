package org.fase.analysis.graph.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;

/** Links the parts of a file into an EMF model. */
class ModelSink implements RtsSink {
    /** A reference that is set once all states are known. */
    private record ForwardReference(Consumer<State> setter, int number, Place place) {}

    private final Map<Integer, State> states = new HashMap<>();
    private final List<ForwardReference> links = new ArrayList<>();
    private TransitionSystem system;
    private State last;

    @Override
    public void start(TransitionSystem header, int initial, Place place) {
        system = header;
        links.add(new ForwardReference(system::setInitial, initial, place));
    }

    @Override
    public void state(State state, Place place) {
        system.getStates().add(state);
        states.put(state.getNumber(), state);
        last = state;
    }

    @Override
    public void transition(Transition transition, int target, Place place) {
        last.getTransitions().add(transition);
        links.add(new ForwardReference(transition::setTarget, target, place));
    }

    TransitionSystem result() {
        for (ForwardReference link : links) {
            State state = states.get(link.number());
            if (state == null) {
                throw link.place().error("state " + link.number() + " is not in this excerpt");
            }
            link.setter().accept(state);
        }
        return system;
    }
}
