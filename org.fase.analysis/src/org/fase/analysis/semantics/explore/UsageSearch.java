package org.fase.analysis.semantics.explore;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Usage;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/** Finds the {@link Usage} of a process by listing its untimed states. */
public final class UsageSearch {
    private UsageSearch() {}

    /** @param name what messages call the process */
    public static Usage of(Terms terms, Term process, String name, RunContext context) {
        PackedNetwork network = PackedNetwork.compile(terms, process, name, ExplorationMode.MOVES, context);
        List<BitSet> fired =
                Stream.generate(BitSet::new).limit(network.compiled.size()).toList();
        Rts rts = Explorer.explore(network, name, ExplorationMode.MOVES, slice -> {
            IntList moves = slice.successors.moves;
            for (int entry = 0; entry < moves.size(); entry += 2) {
                fired.get(moves.get(entry)).set(moves.get(entry + 1));
            }
        });
        NetworkTerms states = (NetworkTerms) rts.terms();
        return new Usage(
                network.compiled,
                fired,
                (component, local) -> rts.witness(Run.finite(new BreadthFirstSearch(rts, context)
                        .toState(Rts.INITIAL, TransitionFilter.ALL, state -> states.local(state, component) == local)
                        .orElseThrow())));
    }
}
