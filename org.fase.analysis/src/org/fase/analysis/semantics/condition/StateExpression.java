package org.fase.analysis.semantics.condition;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;

/** An expression over counters and shared variables. */
public interface StateExpression {
    /** The values in one state. */
    interface Valuation {
        /** By its position among the {@link StateCondition#counters}. */
        long counter(int index);

        /** Empty if the array has no such element. */
        OptionalLong variable(String declared, List<Long> indices);
    }

    /** How an engine that does not list states takes its sets of them apart. No part is empty. */
    interface StateSets<S> {
        Map<Long, S> byCounter(S states, int index);

        /** Empty if the array has no such element. */
        Optional<Map<Long, S>> byVariable(S states, String declared, List<Long> indices);

        S union(S some, S others);
    }

    /**
     * A set of states, divided by the value of an expression.
     *
     * @param illDefined those in which it has none
     */
    record Partition<S>(NavigableMap<Long, S> byValue, Optional<S> illDefined) {}

    /** As it is written. */
    String text();

    /** @throws org.fase.analysis.control.InputException if it has none, say by a division by zero */
    long valueIn(Valuation state);

    /** @param states not empty */
    <S> Partition<S> split(S states, StateSets<S> sets);
}
