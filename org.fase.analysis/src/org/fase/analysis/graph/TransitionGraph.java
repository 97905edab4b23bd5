package org.fase.analysis.graph;

import java.util.List;
import java.util.function.Predicate;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;

/**
 * States and transitions by number, from {@link Rts#INITIAL} on. An {@link Rts} is finished. Another graph may derive the
 * transitions of a state when they are first asked for, so that a search explores only what it visits.
 */
public interface TransitionGraph {
    /** The number of states met so far. */
    int stateCount();

    /** The number of transitions derived so far. */
    int transitionCount();

    int firstTransition(int state);

    /** One past the state's last transition. */
    int endOfTransitions(int state);

    int source(int transition);

    int target(int transition);

    Label label(int transition);

    /** The transition's index into {@link #labels()}. */
    int labelIndex(int transition);

    /** As {@link #labelIndex}, but the same for all taus. */
    int observableIndex(int transition);

    /** The labels met so far. Some may belong to no transition. */
    List<Label> labels();

    /** Keeps the transitions whose label passes the test, which is made once for each label. */
    TransitionFilter labelled(Predicate<Label> test);

    StateTerms terms();

    default Witness witness(Run run) {
        return terms().witness(this, run);
    }

    default TransitionFilter taus() {
        return labelled(label -> label.kind() == Label.Kind.TAU);
    }

    /** The visible actions and the taus. */
    default TransitionFilter actions() {
        return labelled(label -> !label.isTimeStep());
    }

    /** All but the conditional time steps. */
    default TransitionFilter fullSteps() {
        return labelled(label -> label.kind() != Label.Kind.CONDITIONAL_TIME_STEP);
    }

    default boolean hasTransition(int state, TransitionFilter filter) {
        for (int transition = firstTransition(state); transition < endOfTransitions(state); transition++) {
            if (filter.keeps(state, transition)) {
                return true;
            }
        }
        return false;
    }
}
