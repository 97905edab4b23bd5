package org.fase.analysis.semantics.explore;

import java.util.List;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.GrowthWatch;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/** A network with the current packing of its states, which gets wider as the components find more local states. */
final class PackedNetwork {
    final Network compiled;
    final TimeLabels timeLabels;
    final GrowthWatch growth;
    final PackedCounters counters;
    Packing packing;

    private PackedNetwork(Network compiled, List<ActionCounter> counted) {
        this.compiled = compiled;
        this.timeLabels = new TimeLabels(compiled.labels());
        this.growth = new GrowthWatch(compiled);
        this.counters = new PackedCounters(counted, compiled.labels());
        this.packing = new Packing(compiled, counters);
    }

    /** @param name what messages call the process */
    static PackedNetwork compile(Terms terms, Term process, String name, ExplorationMode mode, RunContext context) {
        return compile(terms, process, List.of(), name, mode, context);
    }

    /** @param counters their values are part of each state */
    static PackedNetwork compile(
            Terms terms,
            Term process,
            List<ActionCounter> counters,
            String name,
            ExplorationMode mode,
            RunContext context) {
        try {
            return new PackedNetwork(new Network(terms, terms.unfold(process), mode.dropsMarks(), context), counters);
        } catch (LimitException reached) {
            throw new LimitException(
                    reached.limit().orElse(null),
                    name + " " + reached.getMessage(),
                    reached.position().orElse(null));
        }
    }

    /** Expands the local states that some states of the table hold, and tells whether the packing still fits. */
    boolean expand(StateTable table, int from, int to) {
        boolean outgrown = false;
        for (int index = 0; index < compiled.size(); index++) {
            Component component = compiled.component(index);
            for (int state = from; state < to && !component.isComplete(); state++) {
                int local = packing.local(table.keys, state * packing.words, index);
                growth.visit(index, local);
                component.expand(local);
            }
            outgrown |= component.size() - 1 > packing.mask[index];
        }
        counters.noteNewLabels();
        for (int state = from; state < to; state++) {
            counters.watch(table.keys, state * packing.words, growth);
        }
        return !outgrown;
    }

    void repack(StateTable table) {
        Packing wider = new Packing(compiled, counters);
        table.repack(packing, wider, compiled.context());
        packing = wider;
    }

    /** The local state of each component, in the packed state at that offset. */
    int[] locals(long[] keys, int offset) {
        int[] locals = new int[compiled.size()];
        packing.unpack(keys, offset, locals);
        return locals;
    }

    Term term(long[] keys, int offset) {
        return compiled.term(locals(keys, offset));
    }
}
