package org.fase.analysis.graph;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

/**
 * A finished refusal transition system. States are numbered from {@link #INITIAL}, and all can be reached from it.
 * The transitions of state s are those from {@code first[s]} up to {@code first[s + 1]}; each has a target and an
 * index into the table of labels. A state has at most one time step, and no two transitions that look alike to an
 * observer and have one target.
 */
public final class Rts implements TransitionGraph {
    public static final int INITIAL = 0;

    private final int stateCount;
    private final int[] first;
    private final int[] targets;
    private final LabelColumn labelIndices;
    private final Label[] labels;
    private final int[] observableIndices;
    private final StateTerms terms;

    Rts(int stateCount, int[] first, int[] targets, LabelColumn labelIndices, LabelTable table, StateTerms terms) {
        this.stateCount = stateCount;
        this.first = first;
        this.targets = targets;
        this.labelIndices = labelIndices;
        this.labels = table.labels().toArray(Label[]::new);
        this.observableIndices =
                IntStream.range(0, labels.length).map(table::observable).toArray();
        this.terms = terms;
    }

    @Override
    public int stateCount() {
        return stateCount;
    }

    @Override
    public int transitionCount() {
        return first[stateCount];
    }

    public GraphSize size() {
        return new GraphSize(stateCount, transitionCount());
    }

    @Override
    public int firstTransition(int state) {
        return first[state];
    }

    @Override
    public int endOfTransitions(int state) {
        return first[state + 1];
    }

    /** Found by binary search: inner loops should keep track of the source themselves. */
    @Override
    public int source(int transition) {
        return Rows.rowOf(first, stateCount, transition);
    }

    @Override
    public int target(int transition) {
        return targets[transition];
    }

    @Override
    public Label label(int transition) {
        return labels[labelIndices.get(transition)];
    }

    @Override
    public int labelIndex(int transition) {
        return labelIndices.get(transition);
    }

    @Override
    public int observableIndex(int transition) {
        return observableIndices[labelIndices.get(transition)];
    }

    @Override
    public List<Label> labels() {
        return Collections.unmodifiableList(Arrays.asList(labels));
    }

    @Override
    public TransitionFilter labelled(Predicate<Label> test) {
        boolean[] kept = new boolean[labels.length];
        for (int index = 0; index < kept.length; index++) {
            kept[index] = test.test(labels[index]);
        }
        return (source, transition) -> kept[labelIndices.get(transition)];
    }

    public boolean hasTransition(TransitionFilter filter, RunContext context) {
        for (int state = 0; state < stateCount; state++) {
            context.tick(state);
            for (int transition = first[state]; transition < first[state + 1]; transition++) {
                if (filter.keeps(state, transition)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public StateTerms terms() {
        return terms;
    }
}
