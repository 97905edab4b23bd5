package org.fase.analysis.engine.explicit.preorder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.graph.Subsets;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.runtime.RunContext;

/** The right process made deterministic on demand, over the labels of the left one. Its sets of states are numbered. */
final class Matcher {
    /** The number of the empty set: the right process lacks the trace. */
    static final int STUCK = 0;

    private final TransitionGraph right;
    private final List<Label> leftLabels;
    private final Subsets subsets;
    private final Numbering<StateSet> sets = new Numbering<>();
    private final PairMap successors = new PairMap();

    private final Map<Label, TransitionFilter> matches = new HashMap<>();

    Matcher(List<Label> leftLabels, TransitionGraph right, RunContext context) {
        this.right = right;
        this.leftLabels = leftLabels;
        this.subsets = new Subsets(right, right.taus(), context);

        numberOf(new int[0]);
    }

    int start(int state) {
        return numberOf(subsets.closure(state));
    }

    /** @param label the index of a label of the left process, other than tau */
    int after(int set, int label) {
        int successor = successors.get(set, label);
        if (successor == PairMap.ABSENT) {
            successor = numberOf(subsets.after(set(set).states(), matching(leftLabels.get(label))));
            successors.put(set, label, successor);
        }
        return successor;
    }

    StateSet set(int number) {
        return sets.get(number);
    }

    long steps() {
        return subsets.steps();
    }

    /** A time step is matched by one that refuses at least as much, which is one with no other urgent action. */
    private TransitionFilter matching(Label label) {
        return matches.computeIfAbsent(
                label,
                key -> right.labelled(match -> label.isTimeStep()
                        ? match.isTimeStep() && label.urgent().containsAll(match.urgent())
                        : label.equals(match)));
    }

    private int numberOf(int[] states) {
        return sets.add(new StateSet(states));
    }
}
