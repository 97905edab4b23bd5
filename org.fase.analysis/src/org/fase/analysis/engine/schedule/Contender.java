package org.fase.analysis.engine.schedule;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.runtime.RunContext;

/**
 * One way to answer a question, as the {@link Scheduler} sees it.
 *
 * @param work counts what it does on the meter of the context that it is given. It may be broken off and started again, so
 *     it must have no effect but its answer
 * @param headStart how much more work it may do than the others, for the least that it is known to need; that is 0 at first
 */
record Contender<T>(Function<RunContext, T> work, LongUnaryOperator headStart, LeastWork leastWork) {
    /** What a contender must at least spend, once another has counted the states. */
    interface LeastWork {
        /** For one whose work does not follow from the number of states. */
        LeastWork UNKNOWN = (states, components) -> 0;

        long of(BigInteger states, int components);
    }

    /** The same contender, but it declines once it has done so much work. */
    Contender<T> within(long budget) {
        return new Contender<>(
                own -> own.meter()
                        .within(budget, () -> work.apply(own))
                        .orElseThrow(() -> new DeclinedException("it needs too much work")),
                headStart,
                leastWork);
    }
}
