package org.fase.dsl.eval;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Enumeration;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.ConstantKind;

/**
 * Evaluates the expressions of a model without errors, in exact 64-bit arithmetic whose division rounds down. It is
 * immutable, and recurses only on nesting. Its methods throw {@link EvaluationException}.
 */
public final class Evaluator {
    /** An integer is held as a list of one item. */
    private final Map<Constant, long[]> values = new IdentityHashMap<>();
    /** A constant without a value is an error only where it is used. */
    private final Map<Constant, EvaluationException> failures = new IdentityHashMap<>();

    /**
     * Computes the constants and lists, each after those it uses.
     *
     * @param constants all of a model's, with its functions and lists
     *
     * @throws IllegalArgumentException if an override names no integer constant
     */
    public Evaluator(Collection<Constant> constants, Map<String, Long> overrides) {
        requireKnown(overrides.keySet(), constants);
        for (List<Constant> component : dependencies(constants).components()) {
            Constant constant = component.get(0);
            try {
                compute(constant, overrides.get(constant.getName()));
            } catch (EvaluationException failure) {
                failures.put(constant, failure);
            }
        }
    }

    private void compute(Constant constant, Long override) {
        ConstantKind kind = ConstantKind.of(constant);
        if (kind == ConstantKind.INTEGER) {
            values.put(
                    constant, new long[] {override != null ? override : integer(constant.getValue(), Bindings.EMPTY)});
        } else if (kind == ConstantKind.LIST) {
            values.put(constant, computeItems(constant));
        } else if (constant.eContainer() instanceof Enumeration enumeration) {
            values.put(constant, new long[] {enumeration.getValues().indexOf(constant)});
        }
    }

    private long[] computeItems(Constant list) {
        long[] items = new long[list.getItems().size()];
        for (int i = 0; i < items.length; i++) {
            items[i] = integer(list.getItems().get(i), Bindings.EMPTY);
        }
        return items;
    }

    /** The value of an integer constant. */
    public long constant(Constant constant) {
        return items(constant)[0];
    }

    /** The items of a list, or the one value of an integer constant. */
    public List<Long> list(Constant list) {
        return Arrays.stream(items(list)).boxed().toList();
    }

    /** The integer constants among those given that have a value, by name and in their order. */
    public Map<String, Long> integers(Collection<Constant> constants) {
        Map<String, Long> integers = new LinkedHashMap<>();
        for (Constant constant : constants) {
            if (values.containsKey(constant) && ConstantKind.of(constant) == ConstantKind.INTEGER) {
                integers.put(constant.getName(), constant(constant));
            }
        }
        return Collections.unmodifiableMap(integers);
    }

    public long integer(Expression expression, Bindings bindings) {
        return integer(expression, bindings, Store.EMPTY);
    }

    /** For an expression that may name variables or counters. A condition gives 1 or 0. */
    public long integer(Expression expression, Bindings bindings, Store store) {
        return new Evaluation(this, bindings, store).integer(expression);
    }

    /** An enumeration counts from 0, and {@code bool} is 0..1. */
    public Bounds bounds(Range range, Bindings bindings) {
        return bounds(range, bindings, Store.EMPTY);
    }

    public Bounds bounds(Range range, Bindings bindings, Store store) {
        return new Evaluation(this, bindings, store).bounds(range);
    }

    public boolean condition(Expression expression, Bindings bindings) {
        return integer(expression, bindings) != 0;
    }

    /** The most time that a prefix waits: 0 for {@code _a}, 1 for {@code a}, 5 for {@code a<5>}, none for {@code a<*>}. */
    public OptionalLong bound(Action action, Bindings bindings) {
        return bound(action, bindings, Store.EMPTY);
    }

    public OptionalLong bound(Action action, Bindings bindings, Store store) {
        if (action.isUnbounded()) {
            return OptionalLong.empty();
        }
        if (action.getBound() == null) {
            return OptionalLong.of(action.isUrgent() ? 0 : 1);
        }
        return OptionalLong.of(bound(action.getBound(), bindings, store));
    }

    /** The bound that is written for a prefix, for the steps of an algorithm, or for the messages of a channel. */
    public long bound(Expression expression, Bindings bindings, Store store) {
        // The greatest number stands for a<*>. No analysis can tell a wait that long from one of a unit less.
        return Math.min(duration(expression, bindings, store), Long.MAX_VALUE - 1);
    }

    /** A time bound, or the time after 'within', which may not be negative. */
    public long duration(Expression expression, Bindings bindings) {
        return duration(expression, bindings, Store.EMPTY);
    }

    public long duration(Expression expression, Bindings bindings, Store store) {
        long value = integer(expression, bindings, store);
        if (value < 0) {
            throw failure("A time bound cannot be negative, but is " + value, expression, bindings, store);
        }
        return value;
    }

    long[] items(Constant constant) {
        long[] items = values.get(constant);
        if (items != null) {
            return items;
        }
        if (failures.containsKey(constant)) {
            throw failures.get(constant);
        }
        throw new IllegalArgumentException("'" + constant.getName() + "' has no value.");
    }

    /** An error that quotes the text and gives the values of its names. */
    EvaluationException failure(String cause, EObject text, Bindings bindings) {
        return failure(cause, text, bindings, Store.EMPTY);
    }

    EvaluationException failure(String cause, EObject text, Bindings bindings, Store store) {
        Set<String> circumstances = new LinkedHashSet<>();
        if (bindings != Bindings.EMPTY) {
            circumstances.add(bindings.toString());
        }
        for (Reference reference : Contents.of(text, Reference.class)) {
            store.known(reference)
                    .ifPresent(value -> circumstances.add(Positions.oneLineText(reference) + " = " + value));
            if (reference.getTarget() instanceof Constant constant
                    && reference.getIndices().isEmpty()
                    && values.containsKey(constant)) {
                circumstances.add(constant.getName() + " = " + constant(constant));
            }
        }
        String where = circumstances.isEmpty() ? "" : ", with " + String.join(", ", circumstances);
        return new EvaluationException(
                cause + " in " + Wording.quote(Positions.text(text)) + where + ".", Positions.of(text));
    }

    private static Dependencies<Constant> dependencies(Collection<Constant> constants) {
        Dependencies<Constant> dependencies = new Dependencies<>();
        for (Constant constant : constants) {
            dependencies.add(constant);
            for (Reference reference : Contents.of(constant, Reference.class)) {
                if (reference.getTarget() instanceof Constant used && !BuiltIns.contains(used)) {
                    dependencies.add(constant, used);
                }
            }
        }
        return dependencies;
    }

    private static void requireKnown(Set<String> names, Collection<Constant> constants) {
        Map<String, ConstantKind> known = new LinkedHashMap<>();
        for (Constant constant : constants) {
            known.put(constant.getName(), ConstantKind.of(constant));
        }
        for (String name : names) {
            ConstantKind kind = known.get(name);
            if (kind == null) {
                throw new IllegalArgumentException("The model has no constant " + Wording.quote(name) + "."
                        + NearestName.hint(NearestName.of(name, known.keySet())));
            }
            if (kind != ConstantKind.INTEGER) {
                throw new IllegalArgumentException(Wording.quote(name) + " is " + Wording.withArticle(kind.noun())
                        + ", and only an integer constant can be given a value.");
            }
        }
    }
}
