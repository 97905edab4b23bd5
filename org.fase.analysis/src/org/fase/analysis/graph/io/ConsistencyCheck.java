package org.fase.analysis.graph.io;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fase.analysis.control.Limit;
import org.fase.analysis.result.Label;
import org.fase.analysis.rts.Graph;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionKind;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;

/** Passes on the parts of a file only while they fit its header and can belong to an RTS. */
final class ConsistencyCheck implements RtsSink {
    private static final int STATES_PER_REPORT = 1 << 12;

    private record ObservedTransition(Label observable, int target) {}

    private final RtsSink next;
    private final RunContext context;
    private TransitionSystem system;
    private int states;
    private long transitions;
    private int lastNumber = -1;
    private Set<ObservedTransition> moves;
    private boolean hasTimeStep;

    ConsistencyCheck(RtsSink next, RunContext context) {
        this.next = next;
        this.context = context;
    }

    @Override
    public void start(TransitionSystem header, int initial, Place place) {
        system = header;
        next.start(header, initial, place);
    }

    @Override
    public void state(State state, Place place) {
        if (states >= context.limit(Limit.STATES)) {
            throw context.reached(Limit.STATES);
        }
        if (states % STATES_PER_REPORT == 0) {
            context.progress("Reading " + place.file().getFileName(), states, "states");
        }
        int number = state.getNumber();
        if (number <= lastNumber) {
            throw place.error("state " + number + " follows state " + lastNumber + ", but numbers must ascend");
        }
        if (!system.isExcerpt() && number != states) {
            throw place.error("state " + states + " is missing: found state " + number + " in its place");
        }
        if (!system.isExcerpt() && state.getHiddenTransitions() > 0) {
            throw place.error("state " + number + " has hidden transitions, but the file is not marked as an excerpt");
        }
        states++;
        lastNumber = number;
        moves = new HashSet<>();
        hasTimeStep = false;
        next.state(state, place);
    }

    @Override
    public void transition(Transition transition, int target, Place place) {
        Label label = RtsModels.label(transition);
        checkLabel(transition, place);
        if (label.isTimeStep()) {
            checkTimeStep(label, place);
        }
        if (!moves.add(new ObservedTransition(label.observable(), target))) {
            throw place.error("state " + lastNumber + " has the transition " + Place.quote(label.toString())
                    + " to state " + target + " twice");
        }
        transitions++;
        next.transition(transition, target, place);
    }

    void end(Place place) {
        if (system.getStateCount() != RtsFiles.UNEXPLORED) {
            checkCount("states", system.getStateCount(), states, place);
        }
        checkCount("transitions", system.getTransitionCount(), transitions, place);
    }

    private void checkCount(String what, long declared, long found, Place place) {
        if (system.isExcerpt() ? found > declared : found != declared) {
            throw place.error("the file declares " + declared + " " + what + ", but holds " + found);
        }
    }

    private static void checkLabel(Transition transition, Place place) {
        String action = transition.getAction();
        List<String> urgent = transition.getUrgent();
        String fault = switch (transition.getKind()) {
            case ACTION -> isVisible(action) ? null : "needs the name of a visible action";
            case TAU -> null;
            case FULL_STEP -> action == null ? null : "cannot have an action";
            case CONDITIONAL_STEP -> conditionalStepFault(action, urgent);
        };
        if (!urgent.isEmpty() && transition.getKind() != TransitionKind.CONDITIONAL_STEP) {
            fault = "cannot have urgent actions";
        }
        if (fault != null) {
            throw place.error("a transition of kind " + transition.getKind() + " " + fault);
        }
    }

    private static String conditionalStepFault(String action, List<String> urgent) {
        if (action != null) {
            return "cannot have an action";
        }
        boolean valid = !urgent.isEmpty() && urgent.stream().allMatch(ConsistencyCheck::isVisible);
        return valid ? null : "needs urgent actions, all of them visible";
    }

    private static boolean isVisible(String action) {
        return action != null && !action.isBlank() && !action.equals(Label.TAU.toString());
    }

    private void checkTimeStep(Label step, Place place) {
        if (hasTimeStep) {
            throw place.error("state " + lastNumber + " has a second time step");
        }
        hasTimeStep = true;
        boolean dropped = system.getGraph() == Graph.UNTIMED
                || system.getGraph() == Graph.FULL_STEPS && !step.urgent().isEmpty()
                || system.getGraph() == Graph.REDUCED && step.urgent().contains(Label.OUT.action());
        if (dropped) {
            throw place.error(
                    "a " + system.getGraph() + " graph cannot have the time step " + Place.quote(step.toString()));
        }
    }
}
