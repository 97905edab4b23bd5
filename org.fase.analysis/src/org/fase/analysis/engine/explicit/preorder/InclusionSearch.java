package org.fase.analysis.engine.explicit.preorder;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.fase.analysis.control.Limit;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.RunContext;

/**
 * Looks for a refusal trace of one state that another lacks, breadth first over the pairs of an {@link Antichain}. A
 * level holds the pairs for traces of one length. It is closed under the left process's taus before the next one is
 * begun, so no pair is turned away for a later level's, and the first trace found is a shortest one.
 */
final class InclusionSearch {
    private static final int NONE = -1;
    private static final int BYTES_PER_PAIR = 32;
    private static final int PROGRESS_MASK = (1 << 8) - 1;

    private final TransitionGraph left;
    private final boolean oneGraph;
    private final TransitionFilter taus;
    private final RunContext context;
    private final Matcher matcher;
    private final Antichain pairs;
    private final IntList parents = new IntList();
    private final IntList reachedBy = new IntList();
    private Optional<int[]> counterexample = Optional.empty();
    private long stepsCounted;

    InclusionSearch(TransitionGraph left, int leftStart, TransitionGraph right, int rightStart, RunContext context) {
        this.left = left;
        this.oneGraph = left == right;
        this.taus = left.taus();
        this.context = context;
        this.matcher = new Matcher(left.labels(), right, context);
        this.pairs = new Antichain(left.stateCount(), matcher);
        visit(leftStart, matcher.start(rightStart), NONE, NONE);
    }

    /** Searches until the question is decided, or gives up for good with false once its steps exceed the budget. */
    boolean decideWithin(LongSupplier budget) {
        int level = 0;
        while (level < pairs.size()) {
            for (int pair = level; pair < pairs.size(); pair++) {
                if (isSpent(budget, pair)) {
                    return false;
                }
                follow(pair, true);
            }
            for (int end = pairs.size(); level < end; level++) {
                if (isSpent(budget, level)) {
                    return false;
                }
                follow(level, false);
                if (counterexample.isPresent()) {
                    return true;
                }
            }
        }
        return true;
    }

    /** The transitions of the left process, once the question is decided. */
    Optional<int[]> counterexample() {
        return counterexample;
    }

    private boolean isSpent(LongSupplier budget, int pair) {
        if ((pair & PROGRESS_MASK) == PROGRESS_MASK) {
            context.progress("Comparing refusal traces", pairs.size(), "pairs");
        }
        long steps = pairs.size() + pairs.steps() + matcher.steps();
        context.spend(steps - stepsCounted);
        stepsCounted = steps;
        return steps > budget.getAsLong();
    }

    /** Follows either the taus of a pair's state or its other transitions. */
    private void follow(int pair, boolean silently) {
        int state = pairs.state(pair);
        for (int transition = left.firstTransition(state); transition < left.endOfTransitions(state); transition++) {
            if (taus.keeps(state, transition) != silently) {
                continue;
            }
            int set = silently ? pairs.set(pair) : matcher.after(pairs.set(pair), left.labelIndex(transition));
            if (set == Matcher.STUCK) {
                counterexample = Optional.of(pathThrough(pair, transition));
                return;
            }
            visit(left.target(transition), set, pair, transition);
        }
    }

    private void visit(int state, int set, int parent, int transition) {
        boolean matchesItself = oneGraph && matcher.set(set).contains(state);
        if (!matchesItself && pairs.add(state, set)) {
            parents.add(parent);
            reachedBy.add(transition);
            context.meter().keep(BYTES_PER_PAIR);
            if (pairs.size() > context.limit(Limit.STATES)) {
                throw context.reached(Limit.STATES);
            }
        }
    }

    private int[] pathThrough(int lastPair, int lastTransition) {
        IntList backwards = new IntList();
        backwards.add(lastTransition);
        for (int pair = lastPair; parents.get(pair) != NONE; pair = parents.get(pair)) {
            backwards.add(reachedBy.get(pair));
        }
        return backwards.toReversedArray();
    }
}
