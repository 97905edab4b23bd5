package org.fase.analysis.graph.bisimulation;

import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Subgraph;
import org.fase.analysis.runtime.RunContext;

/** Minimizes a graph by strong bisimulation. Taus count as steps, but all of them look alike. */
public final class StrongBisimulation {
    private StrongBisimulation() {}

    /**
     * A minimal graph, which has the table of labels of the original.
     *
     * @param classes for each state of the original, the state of the minimal graph that is bisimilar to it
     */
    public record Quotient(Rts rts, int[] classes) {}

    /** The classes are numbered breadth first; each has the term and the transitions of the member met first. */
    public static Rts minimize(Rts rts, RunContext context) {
        return quotient(rts, context).rts();
    }

    public static Quotient quotient(Rts rts, RunContext context) {
        int[] classes = PaigeTarjan.classes(rts, context);
        return new Quotient(Subgraph.quotient(rts, classes, context), classes);
    }
}
