package org.fase.analysis.engine.explicit.preorder;

import java.util.Optional;
import java.util.function.Supplier;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/**
 * The faster-than preorder. Most pairs differ after a few labels, which a search of the graphs as they are finds at
 * once. When that search has cost about as much as minimizing would, it starts again on the {@link JointQuotient},
 * where sets are smaller and whatever the two processes have in common needs no search at all.
 */
public final class RefusalTraceInclusion {
    private static final long STEPS_PER_TRANSITION = 4;

    /** So many steps take less time than it would to start again. */
    private static final long FREE_STEPS = 100_000;

    private RefusalTraceInclusion() {}

    /**
     * For graphs that are derived on demand. The whole graphs are asked for only if the search costs far more than the exploring
     * that it causes. If they are too large, the search is made after all.
     */
    public static Optional<Witness> counterexample(
            TransitionGraph left,
            TransitionGraph right,
            Supplier<Rts> wholeLeft,
            Supplier<Rts> wholeRight,
            RunContext context) {
        InclusionSearch search = new InclusionSearch(left, Rts.INITIAL, right, Rts.INITIAL, context);
        if (!search.decideWithin(() -> FREE_STEPS + budget(left, right))) {
            try {
                Rts whole = wholeLeft.get();
                return counterexample(whole, wholeRight.get(), context).map(whole::witness);
            } catch (LimitException tooLarge) {
                search = new InclusionSearch(left, Rts.INITIAL, right, Rts.INITIAL, context);
                search.decideWithin(() -> Long.MAX_VALUE);
            }
        }
        return search.counterexample().map(Run::finite).map(left::witness);
    }

    /** A run of left whose refusal trace right lacks, with the fewest labels other than tau; none if left is faster. */
    public static Optional<Run> counterexample(Rts left, Rts right, RunContext context) {
        return counterexample(left, right, budget(left, right), context);
    }

    private static long budget(TransitionGraph left, TransitionGraph right) {
        return STEPS_PER_TRANSITION * ((long) left.transitionCount() + right.transitionCount());
    }

    static Optional<Run> counterexample(Rts left, Rts right, long budget, RunContext context) {
        InclusionSearch search = new InclusionSearch(left, Rts.INITIAL, right, Rts.INITIAL, context);
        if (search.decideWithin(() -> budget)) {
            return search.counterexample().map(Run::finite);
        }
        JointQuotient joint = new JointQuotient(left, right, context);
        search = new InclusionSearch(joint.rts(), joint.leftStart(), joint.rts(), joint.rightStart(), context);
        search.decideWithin(() -> Long.MAX_VALUE);
        return search.counterexample().map(joint::inLeft).map(Run::finite);
    }
}
