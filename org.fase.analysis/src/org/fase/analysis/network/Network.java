package org.fase.analysis.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.term.Growth;
import org.fase.analysis.term.Term;
import org.fase.analysis.term.Terms;

/** A state's fixed parallel structure, compiled: a component for each operand, and the wiring between them. */
public final class Network {
    /** Enough terms to complete most components at once, so that an engine knows how many local states to expect. */
    private static final long LOOK_AHEAD = 4_000;

    final MarkDropping markDropping;

    private final LabelTable labels = new LabelTable();
    private final Wiring wiring = new Wiring(labels);
    private final Component[] components;
    private final boolean dropsMarks;
    private final RunContext context;
    private final Terms terms;
    private final Skeleton skeleton;

    /**
     * @param state a closed term, unfolded
     * @param dropMarks whether to look for the urgency marks that cannot matter
     */
    public Network(Terms terms, Term state, boolean dropMarks, RunContext context) {
        this.terms = terms;
        this.context = context;
        this.markDropping = new MarkDropping(wiring);
        this.skeleton = new Skeleton(terms, state, context);
        this.components = new Component[skeleton.leaves().size()];
        Arrays.setAll(
                components,
                index -> new Component(this, terms, skeleton.leaves().get(index)));
        long share = context.limit(Limit.TERMS) / 4 / components.length;
        for (Component component : components) {
            component.expandAhead(Math.min(LOOK_AHEAD, share));
        }
        this.dropsMarks =
                dropMarks && components.length > 1 && markDropping.findEagerMoves(components(), terms, context);
    }

    /** The number of components, and so the length of a state's vector. */
    public int size() {
        return components.length;
    }

    public Component component(int index) {
        return components[index];
    }

    /** From left to right, and each before those that it can wake. */
    public List<Component> components() {
        return List.of(components);
    }

    /** The top of the tree of operators, whose leaves are the components. */
    public Node root() {
        return skeleton.root();
    }

    public Wiring wiring() {
        return wiring;
    }

    /** The labels that the wiring's outside ports refer to. An engine may add its own. */
    public LabelTable labels() {
        return labels;
    }

    /** Whether {@link Automaton#keepsMarks} may be relied on. */
    public boolean dropsMarks() {
        return dropsMarks;
    }

    public RunContext context() {
        return context;
    }

    /** The whole term of a state, for display. */
    public Term term(int[] locals) {
        return skeleton.assemble(index -> components[index].term(locals[index]));
    }

    /** The definition that keeps a component from ever being complete, if one seems to. */
    public Optional<String> growth() {
        return Arrays.stream(components)
                .filter(component -> !component.isComplete())
                .max(Comparator.comparingInt(Component::size))
                .flatMap(component -> Growth.explain(terms, component.term(component.size() - 1)));
    }
}
