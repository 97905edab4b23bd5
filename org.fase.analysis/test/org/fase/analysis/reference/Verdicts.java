package org.fase.analysis.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.fase.analysis.reference.Stays.Counted;
import org.fase.analysis.reference.Term.Running;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.Always;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.ComparisonOperator;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.DeadlockFree;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Leaves;
import org.fase.dsl.pafas.Performs;
import org.fase.dsl.pafas.Property;

/** Reads a written claim with a condition, and asks {@link Stays} for its verdict. */
public final class Verdicts {
    /** A counter that passes this is taken to grow for ever. */
    private static final int COUNTER_BOUND = 6;

    public record Verdict(boolean holds, Optional<Count> value) {}

    private final Translation translation;
    /** The counters that the condition has been seen to use. */
    private final List<Cell> counters = new ArrayList<>();

    Verdicts(Translation translation) {
        this.translation = translation;
    }

    /** Empty if a counter grows too large. The claim is judged again until its condition uses no further counter. */
    Optional<Verdict> of(Claim claim, Graph<Term> graph) {
        int known = counters.size();
        Optional<Verdict> verdict = Stays.counting(
                        graph, counters.stream().map(this::change).toList(), COUNTER_BOUND)
                .map(counted -> of(claim.getProperty(), counted));
        return counters.size() > known
                ? of(claim, graph)
                : verdict.map(found -> new Verdict(found.holds() != claim.isNegated(), found.value()));
    }

    private Verdict of(Property property, Graph<Counted<Term>> graph) {
        if (property instanceof Always always) {
            boolean holds = Stays.stepsToViolation(graph, holding(always.getCondition(), true))
                    .isEmpty();
            return holds
                            && always.getCondition() instanceof Comparison bounded
                            && bounded.getOperator() == ComparisonOperator.AT_MOST
                    ? new Verdict(
                            true,
                            Optional.of(
                                    Stays.greatest(graph, state -> values(state).of(bounded.getLeft()))))
                    : new Verdict(holds, Optional.empty());
        }
        if (property instanceof Leaves leaves) {
            return atMost(Stays.longest(graph, holding(leaves.getCondition(), true)), leaves.getDeadline());
        }
        if (property instanceof Performs performs) {
            var counted = among(performs.getActions(), translation);
            return atMost(Stays.most(graph, holding(performs.getCondition(), true), counted), performs.getBound());
        }
        var unless = holding(((DeadlockFree) property).getCondition(), false);
        return new Verdict(Stays.stepsToDeadlock(graph, unless).isEmpty(), Optional.empty());
    }

    private static Verdict atMost(Count value, Expression bound) {
        boolean within = bound == null || value.compareTo(Count.of(Values.CONSTANTS.of(bound))) <= 0;
        return new Verdict(within && !value.isInfinite(), Optional.of(value));
    }

    private Predicate<Counted<Term>> holding(Expression condition, boolean ifLeftOut) {
        return state -> condition == null ? ifLeftOut : values(state).holds(condition);
    }

    private Values values(Counted<Term> state) {
        return new Values(Values.CONSTANTS.indices(), (use, cell) -> {
            if (!(cell.declaration() instanceof Counter)) {
                return ((Running) state.state()).state().valueOf(cell);
            }
            if (!counters.contains(cell)) {
                counters.add(cell);
            }
            int index = counters.indexOf(cell);
            return index < state.counters().size() ? (long) state.counters().get(index) : 0;
        });
    }

    private ToIntFunction<Label> change(Cell cell) {
        var counter = (Counter) cell.declaration();
        Translation inner = translation;
        for (int index = 0; index < cell.indices().size(); index++) {
            inner = inner.with(
                    counter.getParameters().get(index), cell.indices().get(index));
        }
        var added = among(counter.getAdded(), inner);
        var subtracted = among(counter.getSubtracted(), inner);
        return label -> (added.test(label) ? 1 : 0) - (subtracted.test(label) ? 1 : 0);
    }

    private static Predicate<Label> among(ActionSet set, Translation translation) {
        var actions = translation.actions(set);
        return label -> label.kind() == Label.Kind.VISIBLE && actions.contains(label.action());
    }
}
