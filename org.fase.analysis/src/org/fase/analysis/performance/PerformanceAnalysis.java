package org.fase.analysis.performance;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Optional;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;

/** Answers the paper's questions about one response process. It sees only the finished graph. */
public final class PerformanceAnalysis {
    /** Without a formula, values up to here are still computed when they are asked for. */
    private static final BigInteger GREATEST_LISTED = BigInteger.valueOf(1_000_000);

    private final ResponseProcess process;
    private final RunContext context;
    private final LayerGraph graph;
    private final FinalDelays tails;

    public PerformanceAnalysis(ResponseProcess process, RunContext context) {
        this.process = process;
        this.context = context;
        context.progress("Seeking catastrophic cycles", process.rts().stateCount(), "states");
        Condensation condensation = Condensation.of(process, context);
        this.graph = condensation.graph();
        this.tails = condensation.tails();
    }

    /** Empty if there is no catastrophic cycle and no cycle with a request. */
    public Optional<WorstCycle> worstCycle() {
        return WorstCycle.of(process, graph, tails, context);
    }

    /** @param asked the n whose rp is wanted even if no formula is found */
    public ResponseFunction responseFunction(Collection<BigInteger> asked) {
        return new ResponseFunction(process.rts(), graph, tails, greatestListed(asked), context);
    }

    /** The n up to which rp is computed layer by layer if no formula is found. */
    public static long greatestListed(Collection<BigInteger> asked) {
        return asked.stream()
                .filter(n -> n.compareTo(GREATEST_LISTED) <= 0)
                .mapToLong(BigInteger::longValue)
                .max()
                .orElse(0);
    }

    /** @param kind the time steps that the graph has */
    public Optional<Run> timeStop(GraphKind kind) {
        return graph.hasTauCycle() ? TimeStop.find(process, kind, context) : Optional.empty();
    }
}
