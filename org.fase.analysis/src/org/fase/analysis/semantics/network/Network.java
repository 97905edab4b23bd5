package org.fase.analysis.semantics.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.fase.analysis.control.Limit;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/** A state's fixed parallel structure, compiled: a component for each operand, and the wiring between them. */
public final class Network {
    private static final int LARGE_COMPONENT = 4_096;
    private static final int PART_OF_THE_REST = 8;

    /** Enough terms to complete most components at once, so that an engine knows how many local states to expect. */
    private static final long LOOK_AHEAD = 4_000;
    /** After so many components that this did not complete, as in a net of counters, the rest get a short look only. */
    private static final int MOST_UNFINISHED = 32;

    private static final long SHORT_LOOK_AHEAD = 200;

    final MarkDropping markDropping;
    final boolean hasTimeSteps;

    private final LabelTable labels = new LabelTable();
    private final Wiring wiring = new Wiring(labels);
    private final Component[] components;
    private final boolean dropsMarks;
    private final boolean mayFork;
    private final RunContext context;
    private final Skeleton skeleton;

    /**
     * @param state a closed term, unfolded
     * @param dropMarks whether to look for the urgency marks that cannot matter
     */
    public Network(Terms terms, Term state, boolean dropMarks, RunContext context) {
        this(terms, state, dropMarks, true, context);
    }

    private Network(Terms terms, Term state, boolean dropMarks, boolean hasTimeSteps, RunContext context) {
        this.hasTimeSteps = hasTimeSteps;
        this.context = context;
        this.markDropping = new MarkDropping(wiring);
        this.skeleton = new Skeleton(terms, state, hasTimeSteps, context);
        this.components = new Component[skeleton.leaves().size()];
        Arrays.setAll(
                components,
                index -> new Component(this, terms, skeleton.leaves().get(index)));
        lookAhead();
        this.dropsMarks = dropMarks && components.length > 1;
        if (dropsMarks) {
            markDropping.findEagerMoves(components());
        }
        this.mayFork = Arrays.stream(components).anyMatch(Component::forks);
    }

    /**
     * One whose automata take a time step to change nothing, so that their size does not depend on the bounds. A local state
     * with marks is made only by {@link Component#after}.
     */
    public static Network withoutTimeSteps(Terms terms, Term state, RunContext context) {
        return new Network(terms, state, false, false, context);
    }

    private void lookAhead() {
        long share = context.limit(Limit.TERMS) / 4 / components.length;
        int unfinished = 0;
        for (Component component : components) {
            component.expandAhead(Math.min(unfinished < MOST_UNFINISHED ? LOOK_AHEAD : SHORT_LOOK_AHEAD, share));
            unfinished += component.isComplete() ? 0 : 1;
        }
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

    /** Whether one large component has nearly all the local states so far. Every engine has to list those. */
    public boolean isMostlyOneComponent() {
        IntSummaryStatistics sizes =
                Arrays.stream(components).mapToInt(Component::size).summaryStatistics();
        return sizes.getMax() >= LARGE_COMPONENT && sizes.getSum() - sizes.getMax() < sizes.getMax() / PART_OF_THE_REST;
    }

    public Wiring wiring() {
        return wiring;
    }

    /** The components that make up the operand on one side of a gate, from left to right. */
    public List<Component> componentsAt(int port) {
        List<Component> found = new ArrayList<>();
        Deque<Node> open = new ArrayDeque<>(
                List.of(wiring.operator(Wiring.gate(port)).children().get(port & 1)));
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (node.isLeaf()) {
                found.add(components[node.component()]);
            }
            open.addAll(node.children());
        }
        found.sort(Comparator.comparingInt(component -> component.leaf().component()));
        return found;
    }

    /** Whether that operand has no action at all. As in {@code P ||{a} nil}, it then blocks on purpose. */
    public boolean isNilAt(int port) {
        return componentsAt(port).stream()
                .allMatch(component ->
                        component.isComplete() && component.automaton().moveCount() == 0);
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

    /** The components that a state has. The others wait for a fork to start them, or have made way for their fork. */
    public BitSet present(int[] locals) {
        BitSet present = new BitSet();
        if (!mayFork) {
            present.set(0, components.length);
            return present;
        }
        skeleton.present(index -> components[index].term(locals[index])).stream()
                .filter(Node::isLeaf)
                .forEach(leaf -> present.set(leaf.index));
        return present;
    }
}
