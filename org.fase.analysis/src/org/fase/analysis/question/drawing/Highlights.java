package org.fase.analysis.question.drawing;

import java.util.Optional;
import org.fase.analysis.engine.explicit.performance.WorstCycle;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.GraphRun;
import org.fase.analysis.source.ProcessGraph;

/** What a diagram of a whole graph points out unasked. */
public final class Highlights {
    private Highlights() {}

    /**
     * A catastrophic cycle of a response process, or else its bad cycle, with the path to it.
     *
     * @param response what {@link ProcessGraph#asResponseProcess} gave
     */
    public static Optional<GraphRun> worstCycle(
            ProcessGraph graph, Optional<ResponseProcess> response, RunContext context) {
        if (graph.kind() == GraphKind.UNTIMED) {
            // Without time steps no cycle is slower than another.
            return Optional.empty();
        }
        Optional<WorstCycle> cycle = graph.properties().mergedPending()
                ? WorstCycle.ofMerged(graph.rts(), context)
                : response.flatMap(found -> WorstCycle.of(found, context));
        return cycle.map(worst -> new GraphRun(
                worst.run(), worst.catastrophic() ? Witness.Role.CATASTROPHIC_CYCLE : Witness.Role.BAD_CYCLE));
    }
}
