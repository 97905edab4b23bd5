package org.fase.analysis.semantics.condition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.fase.analysis.semantics.term.Part;

/**
 * The condition of an assertion. Any thread may use it.
 *
 * @param counters all that it may read
 * @param variables tells the shared variables that it may read
 * @param truth 1 where the condition is true, and 0 elsewhere
 * @param bounded the e of a condition {@code e <= k}
 */
public record StateCondition(
        List<ActionCounter> counters,
        Predicate<Part.Variable> variables,
        StateExpression truth,
        Optional<StateExpression> bounded) {
    /** It reads nothing. */
    public static final StateCondition TRUE =
            new StateCondition(List.of(), variable -> false, new Truth(), Optional.empty());

    public StateCondition {
        counters = List.copyOf(counters);
    }

    private record Truth() implements StateExpression {
        @Override
        public String text() {
            return "true";
        }

        @Override
        public long valueIn(Valuation state) {
            return 1;
        }

        @Override
        public <S> Partition<S> split(S states, StateSets<S> sets) {
            return new Partition<>(new TreeMap<>(Map.of(1L, states)), Optional.empty());
        }
    }
}
