package org.fase.analysis.engine.symbolic.diagram;

import java.util.OptionalLong;

/** A function from some of the states to integers, such as distances or the numbers of pending requests. */
public record SymbolicFunction(Forest forest, long edge) implements DiagramHandle {
    /** The function that is defined nowhere. */
    public static SymbolicFunction empty(Forest forest) {
        return new SymbolicFunction(forest, Edge.NONE);
    }

    public boolean isEmpty() {
        return edge == Edge.NONE;
    }

    /** The greatest value, or 0 if there is none. */
    public long greatest() {
        return Edge.value(edge);
    }

    /** The least value, or 0 if there is none. */
    public long least() {
        return -negated().greatest();
    }

    /** Of the states with the greatest value, the one with the lowest local states. There must be one. */
    public StateVector greatestState() {
        return forest.inspection().greatest(edge);
    }

    /** For a state where the function is defined. */
    public long valueAt(StateVector state) {
        return forest.inspection().valueAt(edge, state).orElseThrow();
    }

    /** False also where the function is not defined. */
    public boolean hasValue(StateVector state, long value) {
        return forest.inspection().valueAt(edge, state).equals(OptionalLong.of(value));
    }

    /** For a state where the function is defined. */
    public Neighbourhood around(StateVector state) {
        return new Neighbourhood(forest, edge, state);
    }

    /** Whether the function is defined for some state of the set. */
    public boolean meets(SymbolicSet states) {
        return forest.apply().greatestSum(edge, states.edge()) != Edge.NONE;
    }

    /** The greatest value of the sum, without making the sum. */
    public long greatestSum(SymbolicFunction other) {
        return Edge.value(forest.apply().greatestSum(edge, other.edge));
    }

    public SymbolicSet domain() {
        return new SymbolicSet(forest, forest.apply().domain(edge));
    }

    public SymbolicSet atLeast(long least) {
        return new SymbolicSet(forest, forest.apply().atLeast(edge, least));
    }

    public SymbolicSet exactly(long value) {
        return atLeast(value).without(atLeast(value + 1));
    }

    public SymbolicFunction restrictedTo(SymbolicSet states) {
        return with(forest.apply().restrict(edge, states.edge()));
    }

    public SymbolicFunction without(SymbolicSet states) {
        return with(forest.apply().without(edge, states.edge()));
    }

    /** The greater value, wherever either function is defined. */
    public SymbolicFunction max(SymbolicFunction other) {
        return unite(other, false);
    }

    /** As {@link #max}, but perhaps with an {@link Apply.DisagreementException} if some state has two values. */
    public SymbolicFunction unite(SymbolicFunction other, boolean mustAgree) {
        return with(forest.apply().unite(edge, other.edge, mustAgree));
    }

    public SymbolicFunction plus(long constant) {
        return with(Edge.plus(edge, constant));
    }

    /** This function plus a multiple of the other, where both are defined. */
    public SymbolicFunction plus(long factor, SymbolicFunction other) {
        return with(forest.apply().add(edge, Edge.narrow(factor), other.edge));
    }

    public SymbolicFunction negated() {
        return plus(-2, this);
    }

    /** Less its greatest value, so that functions which differ by a constant become equal. It makes no nodes. */
    public SymbolicFunction normalised() {
        return plus(-greatest());
    }

    private SymbolicFunction with(long other) {
        return new SymbolicFunction(forest, other);
    }
}
