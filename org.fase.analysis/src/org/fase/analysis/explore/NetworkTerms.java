package org.fase.analysis.explore;

import java.util.List;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StateTerms;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.term.TermPrinter;
import org.fase.analysis.term.TermShape;

/** The terms of an explored graph's states, rebuilt on demand from their packed form. */
final class NetworkTerms implements StateTerms {
    private final PackedNetwork network;
    private final long[] keys;

    NetworkTerms(PackedNetwork network, long[] keys) {
        this.network = network;
        this.keys = keys;
    }

    @Override
    public String term(int state) {
        return TermPrinter.print(network.term(keys, state * network.packing.words));
    }

    @Override
    public List<SourceRange> sources(int state) {
        return TermShape.sources(network.term(keys, state * network.packing.words));
    }

    @Override
    public List<SourceRange> sources(int state, Label label, int target) {
        Successors successors = new Successors(network, ExplorationMode.EXACT);
        successors.add(keys, state * network.packing.words, network.compiled.dropsMarks());
        return successors.sourcesAt(successors.positionOf(label, keys, target * network.packing.words));
    }

    @Override
    public Witness witness(TransitionGraph rts, Run run) {
        return new MarkedReplay(network, keys, rts).witness(run);
    }
}
