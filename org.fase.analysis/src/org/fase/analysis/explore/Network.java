package org.fase.analysis.explore;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.term.Growth;
import org.fase.analysis.term.Term;
import org.fase.analysis.term.Terms;

/**
 * A state's fixed parallel structure, compiled: an automaton for each leaf and the wiring between them.
 *
 * <p>A time step may leave a component unmarked if the component is sequential, takes part in no enabled transition,
 * and none of its moves can be synchronised with an eager move: one that is urgent straight after an action. Any
 * transition that the component joins before the next time step then has a partner that has acted since and is
 * lazy, so it is not urgent, marks or no marks. The graph stays strongly bisimilar to the paper's.
 */
final class Network {
    /** Enough terms to complete most components before exploring, which settles the width of their fields. */
    private static final long LOOK_AHEAD = 4_000;
    /** To know a component's eager moves it has to be complete, which is worth more. */
    private static final long LOOK_AHEAD_FOR_EAGER_MOVES = 2_000_000;

    final LabelTable labels = new LabelTable();
    final Wiring wiring = new Wiring(labels);
    final Component[] components;
    final boolean dropsMarks;
    final RunContext context;
    Packing packing;

    private final Terms terms;
    private final Skeleton skeleton;

    Network(Terms terms, Term state, boolean dropMarks, RunContext context) {
        this.terms = terms;
        this.context = context;
        this.skeleton = new Skeleton(terms, state, context);
        this.components = new Component[skeleton.leaves().size()];
        Arrays.setAll(
                components, index -> new Component(terms, skeleton.leaves().get(index), wiring, components));
        long share = context.limit(Limit.TERMS) / 4 / components.length;
        for (Component component : components) {
            component.expandAhead(Math.min(LOOK_AHEAD, share));
        }
        this.dropsMarks = dropMarks && components.length > 1 && findEagerMoves();
        this.packing = new Packing(components);
    }

    /** False if they cannot all be known, in which case every mark is kept. */
    private boolean findEagerMoves() {
        long end = terms.spent() + Math.min(LOOK_AHEAD_FOR_EAGER_MOVES, context.limit(Limit.TERMS) / 4);
        for (Component component : components) {
            boolean mayBeEager = component.reachesUrgentPrefix();
            if (!component.isComplete() && !mayBeEager) {
                continue;
            }
            component.expandAhead(end - terms.spent());
            if (!component.isComplete()) {
                return false;
            }
            if (mayBeEager) {
                component.declareEagerMoves();
            }
        }
        for (Component component : components) {
            component.noteEagerPartners();
        }
        return true;
    }

    /** Expands the local states that some states of the table hold, and tells whether the packing still fits. */
    boolean expand(StateTable table, int from, int to) {
        boolean outgrown = false;
        for (int index = 0; index < components.length; index++) {
            Component component = components[index];
            for (int state = from; state < to && !component.isComplete(); state++) {
                component.expand(packing.local(table.keys, state * packing.words, index));
            }
            outgrown |= component.size() - 1 > packing.mask[index];
        }
        return !outgrown;
    }

    void repack(StateTable table) {
        Packing wider = new Packing(components);
        table.repack(packing, wider, context);
        packing = wider;
    }

    Term term(long[] keys, int offset) {
        return skeleton.assemble(index -> components[index].term(packing.local(keys, offset, index)));
    }

    /** The definition that keeps a component from ever being complete, if one seems to. */
    Optional<String> growth() {
        return Arrays.stream(components)
                .filter(component -> !component.isComplete())
                .max(Comparator.comparingInt(Component::size))
                .flatMap(component -> Growth.explain(terms, component.term(component.size() - 1)));
    }
}
