package org.fase.analysis.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSummary;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.network.Usage;
import org.fase.analysis.source.ProcessSource;

/**
 * The questions that can be answered with or without listing states. An engine works within the limits of one
 * {@link org.fase.analysis.runtime.RunContext}, and every witness that it gives is a run of the paper's RTS. One that has no
 * method for a question throws an {@link UnsupportedQuestionException}.
 */
public interface Engine {
    EngineKind kind();

    /**
     * @param requests the n to give rp(n) for
     * @param witnessed the n to give a worst path for
     * @throws org.fase.analysis.control.NotAResponseProcessException if it is none
     */
    ResponsePerformance analyze(ProcessSource process, List<BigInteger> requests, List<BigInteger> witnessed);

    /** The size of the paper's graph of that kind, not minimized. */
    GraphSummary summarize(ProcessSource process, GraphKind kind);

    /** The most full time steps of {@code P || O} before omega. */
    TestAnswer longestDelay(ProcessSource observed);

    /** A shortest trace without time steps to a state that has neither an action nor a tau. */
    Optional<Witness> deadlock(ProcessSource process);

    /** A shortest trace without time steps that ends in one of these visible actions. */
    Optional<Witness> occurrence(ProcessSource process, Predicate<Label> actions);

    /**
     * A run of the process without time steps whose trace of visible actions the specification lacks, with the fewest visible
     * actions.
     */
    Optional<Witness> traceOutside(ProcessSource process, ProcessSource specification);

    /**
     * If the latency is infinite, the run ends in a cycle of full time steps if there is one, or else in any other cycle, or
     * else where time stops.
     */
    LatencyAnswer latency(ProcessSource process, Pairing pairing, Optional<BigInteger> deadline);

    /** Whether the condition is true in every state, with shortest traces that have no time steps. */
    Evidence.Invariant invariant(ProcessSource process, StateCondition condition);

    /** As {@link #invariant}, for the states with neither an action nor a tau, and without a greatest value. */
    Evidence.Invariant invariantOfDeadlocks(ProcessSource process, StateCondition condition);

    /** The most full time steps of a stay. If they are infinite, the run ends in a cycle if there is one. */
    StayAnswer longestStay(ProcessSource process, StateCondition condition);

    /** The most of these visible actions in a stay, on a run without time steps; empty if the condition is never true. */
    Optional<BusiestRun> mostActions(ProcessSource process, Predicate<Label> actions, StateCondition condition);

    /** Which moves of a written process take part in some run. It is often asked of the engine that has just answered. */
    Usage usage(ProcessSource process);

    /** How many states of the process the last question looked at, if the engine has counted them. */
    Optional<BigInteger> statesSeen();
}
