package org.fase.analysis.preorder;

import java.util.Optional;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.runtime.RunContext;

/**
 * The faster-than preorder. Most pairs differ after a few labels, which a search of the graphs as they are finds at
 * once. When that search has cost about as much as minimizing would, it starts again on the {@link JointQuotient},
 * where sets are smaller and whatever the two processes have in common needs no search at all.
 */
public final class RefusalTraceInclusion {
    private static final long STEPS_PER_TRANSITION = 4;

    private RefusalTraceInclusion() {}

    /** A run of left whose refusal trace right lacks, with the fewest labels other than tau; none if left is faster. */
    public static Optional<Run> counterexample(Rts left, Rts right, RunContext context) {
        long budget = STEPS_PER_TRANSITION * ((long) left.transitionCount() + right.transitionCount());
        return counterexample(left, right, budget, context);
    }

    static Optional<Run> counterexample(Rts left, Rts right, long budget, RunContext context) {
        InclusionSearch search = new InclusionSearch(left, Rts.INITIAL, right, Rts.INITIAL, context);
        if (search.decideWithin(budget)) {
            return search.counterexample().map(Run::finite);
        }
        JointQuotient joint = new JointQuotient(left, right, context);
        search = new InclusionSearch(joint.rts(), joint.leftStart(), joint.rts(), joint.rightStart(), context);
        search.decideWithin(Long.MAX_VALUE);
        return search.counterexample().map(joint::inLeft).map(Run::finite);
    }
}
