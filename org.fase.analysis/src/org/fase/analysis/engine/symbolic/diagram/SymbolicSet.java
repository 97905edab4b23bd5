package org.fase.analysis.engine.symbolic.diagram;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;

/** A set of states. */
public record SymbolicSet(Forest forest, long edge) implements DiagramHandle {
    public SymbolicSet {
        if (!forest.isSet(edge)) {
            throw new IllegalArgumentException("the diagram has values other than 0");
        }
    }

    public static SymbolicSet empty(Forest forest) {
        return new SymbolicSet(forest, Edge.NONE);
    }

    public static SymbolicSet of(Forest forest, StateVector state) {
        return new SymbolicSet(forest, forest.apply().single(state));
    }

    public boolean isEmpty() {
        return edge == Edge.NONE;
    }

    public SymbolicSet union(SymbolicSet other) {
        return new SymbolicSet(forest, forest.apply().max(edge, other.edge));
    }

    public SymbolicSet intersection(SymbolicSet other) {
        return new SymbolicSet(forest, forest.apply().restrict(edge, other.edge));
    }

    public SymbolicSet without(SymbolicSet other) {
        return new SymbolicSet(forest, forest.apply().without(edge, other.edge));
    }

    /** The function that is 0 on this set, and defined nowhere else. */
    public SymbolicFunction withZeros() {
        return new SymbolicFunction(forest, edge);
    }

    /** The state with the lowest local states. The set must not be empty. */
    public StateVector first() {
        return forest.inspection().greatest(edge);
    }

    public BigInteger size() {
        return isEmpty() ? BigInteger.ZERO : sizesByNode().get(Edge.node(edge));
    }

    /** The number of paths to the leaf from each node. The set must not be empty. */
    public Map<Integer, BigInteger> sizesByNode() {
        return forest.inspection().counts(edge);
    }

    /** For each level, the local states that occur in the set. */
    public BitSet[] locals() {
        return forest.inspection().locals(edge);
    }
}
