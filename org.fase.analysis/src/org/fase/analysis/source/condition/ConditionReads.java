package org.fase.analysis.source.condition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.InputException;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.condition.StateExpression;
import org.fase.analysis.semantics.lowering.Lowering;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.semantics.term.CallText;
import org.fase.analysis.semantics.term.Part;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.ComparisonOperator;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.source.Positions;

/** Finds the counters and the shared variables that a condition may read, in whichever state it is evaluated. */
public final class ConditionReads {
    /** A counter with its arguments, or a variable with its indices. */
    private record Use(String name, List<Long> indices) {}

    private final Evaluator evaluator;
    private final Lowering lowering;

    /** The parts of the condition that name a counter or a variable, or have a part that does. */
    private final Set<EObject> changing = new HashSet<>();

    /** The indices of the quantifiers whose ranges differ from state to state. */
    private final Set<Parameter> unknown = new HashSet<>();

    private final List<ActionCounter> counters = new ArrayList<>();
    private final Map<Use, Integer> numbers = new HashMap<>();

    /** A counter whose sets are faulty is an error only where evaluation reaches it. */
    private final Map<Use, InputException> faulty = new HashMap<>();

    private final Set<Use> elements = new HashSet<>();
    private final Set<String> wholeArrays = new HashSet<>();

    private ConditionReads(Expression condition, Evaluator evaluator, Lowering lowering) {
        this.evaluator = evaluator;
        this.lowering = lowering;
        for (Reference reference : Contents.of(condition, Reference.class)) {
            EObject part = isRead(reference) ? reference : null;
            while (part != null && changing.add(part)) {
                part = part.eContainer();
            }
        }
        collect(condition, Bindings.EMPTY);
    }

    /** @throws InputException if it depends on the state which counters the condition reads */
    public static StateCondition compile(Expression condition, Evaluator evaluator, Lowering lowering) {
        ConditionReads reads = new ConditionReads(condition, evaluator, lowering);
        Optional<StateExpression> bounded =
                condition instanceof Comparison comparison && comparison.getOperator() == ComparisonOperator.AT_MOST
                        ? Optional.of(new WrittenExpression(comparison.getLeft(), evaluator, reads))
                        : Optional.empty();
        return new StateCondition(
                reads.counters, reads::includes, new WrittenExpression(condition, evaluator, reads), bounded);
    }

    /** Whether it names a counter or a variable. */
    static boolean isRead(Reference reference) {
        return reference.getTarget() instanceof Counter || reference.getTarget() instanceof StoredVariable;
    }

    /** The arguments of a counter or a function, or the indices of an array. */
    static List<Expression> indicesOf(Reference reference) {
        return reference.getArguments().isEmpty() ? reference.getIndices() : reference.getArguments();
    }

    /** Whether its value can differ between states, for the same values of the quantifiers' indices. */
    boolean changes(EObject part) {
        return changing.contains(part);
    }

    /** The position of a counter among those of the condition. */
    int numberOf(Counter counter, List<Long> arguments) {
        Use use = new Use(counter.getName(), arguments);
        if (faulty.containsKey(use)) {
            throw faulty.get(use);
        }
        return numbers.get(use);
    }

    private boolean includes(Part.Variable variable) {
        return wholeArrays.contains(variable.declared())
                || elements.contains(new Use(variable.declared(), variable.indices()));
    }

    private void collect(EObject part, Bindings bindings) {
        if (!changes(part)) {
            return;
        }
        try {
            if (part instanceof Quantifier quantifier) {
                collect(quantifier, 0, bindings);
                return;
            }
            part.eContents().forEach(inner -> collect(inner, bindings));
            if (part instanceof Reference reference && isRead(reference)) {
                note(reference, bindings);
            }
        } catch (EvaluationException notYetReached) {
            // An index without a value reads nothing. It is an error if evaluation ever comes to it.
            lowering.terms().countAgainstLimit(1);
        }
    }

    private void collect(Quantifier quantifier, int position, Bindings bindings) {
        if (position == quantifier.getRanges().size()) {
            collect(quantifier.getBody(), bindings);
            return;
        }
        IndexRange range = quantifier.getRanges().get(position);
        if (!isKnown(range)) {
            collect(range, bindings);
            unknown.add(range.getIndex());
            collect(quantifier, position + 1, bindings);
            return;
        }
        Bounds values = evaluator.bounds(range.getValues(), bindings);
        for (long offset = 0; offset < values.size(); offset++) {
            lowering.terms().countAgainstLimit(1);
            collect(quantifier, position + 1, bindings.with(range.getIndex(), values.low() + offset));
        }
    }

    private boolean isKnown(EObject part) {
        return !changes(part)
                && (unknown.isEmpty()
                        || Contents.of(part, Reference.class).stream()
                                .noneMatch(reference ->
                                        reference.getTarget() instanceof Parameter index && unknown.contains(index)));
    }

    private void note(Reference reference, Bindings bindings) {
        String name = reference.getTarget().getName();
        if (indicesOf(reference).stream().allMatch(this::isKnown)) {
            Use use = new Use(
                    name,
                    indicesOf(reference).stream()
                            .map(index -> evaluator.integer(index, bindings))
                            .toList());
            if (!(reference.getTarget() instanceof Counter counter)) {
                elements.add(use);
            } else if (!numbers.containsKey(use)) {
                add(counter, use);
            }
        } else if (reference.getTarget() instanceof Counter) {
            throw new InputException(
                    "The arguments of the counter '" + name
                            + "' cannot depend on counters or variables, not even through the range"
                            + " of an index. Give the index a fixed range, and test it in the condition.",
                    new SyntaxOrigin(reference).range());
        } else {
            wholeArrays.add(name);
        }
    }

    private void add(Counter counter, Use use) {
        Bindings bindings = Bindings.EMPTY;
        for (int index = 0; index < use.indices().size(); index++) {
            bindings = bindings.with(
                    counter.getParameters().get(index), use.indices().get(index));
        }
        try {
            counters.add(new ActionCounter(
                    new CallText(use.name(), use.indices()).toString(),
                    lowering.set(counter.getAdded(), bindings),
                    counter.getSubtracted() == null ? ActionSet.EMPTY : lowering.set(counter.getSubtracted(), bindings),
                    SyntaxOrigin.rangeOf(Positions.ofName(counter))));
            numbers.put(use, counters.size() - 1);
        } catch (InputException notYetReached) {
            faulty.put(use, notYetReached);
        }
    }
}
