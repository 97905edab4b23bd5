package org.fase.analysis.semantics.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fase.analysis.control.InputException;
import org.fase.analysis.semantics.term.Action;
import org.fase.analysis.semantics.term.ActionCollector;
import org.fase.analysis.semantics.term.ActionRange;
import org.fase.analysis.semantics.term.ActionRange.Interval;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.semantics.term.Relabelling;
import org.fase.analysis.semantics.term.Terms;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Hiding;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.ParallelOperator;
import org.fase.dsl.pafas.PostfixOperator;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.pafas.SetReference;
import org.fase.dsl.syntax.ActionPatterns;
import org.fase.dsl.syntax.MemberVisitor;
import org.fase.dsl.syntax.PostfixVisitor;

/** Turns written actions, sets and relabellings into values. The EMF classes of the same names are qualified. */
final class ActionLowering {
    /** The first few indices of a pattern, and the values that they bind. */
    private record Instance(List<Interval> indices, Bindings bindings) {
        Instance with(Interval index, Bindings extended) {
            List<Interval> longer = new ArrayList<>(indices);
            longer.add(index);
            return new Instance(longer, extended);
        }
    }

    /** The left side of a renaming, and the values for its right side. */
    private record Renamed(ActionSet actions, Bindings bindings) {}

    private final Expressions expressions;
    private final Ranges ranges;
    private final Terms terms;
    private final Map<NamedSet, ActionSet> namedSets = new HashMap<>();

    ActionLowering(Ranges ranges) {
        this.expressions = ranges.expressions();
        this.ranges = ranges;
        this.terms = ranges.terms();
    }

    Action action(org.fase.dsl.pafas.Action syntax, Bindings bindings) {
        return new Action(syntax.getName(), expressions.integers(syntax.getIndices(), bindings));
    }

    ActionSet synchronised(ParallelOperator operator, Bindings bindings) {
        if (operator.isInterleaving()) {
            return ActionSet.EMPTY;
        }
        return operator.getSet() == null ? ActionSet.ALL_BUT_OMEGA : set(operator.getSet(), bindings);
    }

    ActionSet set(org.fase.dsl.pafas.ActionSet syntax, Bindings bindings) {
        if (syntax.getMembers().size() == 1 && syntax.getMembers().get(0) instanceof SetReference reference) {
            return set(reference.getTarget());
        }
        return collect(syntax, bindings);
    }

    /** The actions of a read, one by one. The checks of the model have made sure that it has no {@code *}. */
    Set<Action> listed(org.fase.dsl.pafas.ActionSet syntax, Bindings bindings) {
        Set<Action> actions = new LinkedHashSet<>();
        for (ActionPattern pattern : ActionPatterns.of(syntax)) {
            for (Instance instance : instances(pattern, bindings, index -> index.getHigh() != null)) {
                actions.add(new ActionRange(pattern.getName(), instance.indices())
                        .onlyAction()
                        .orElseThrow());
            }
        }
        return actions;
    }

    /** Composes neighbours in rounds, as composing one by one would be quadratic in a long row. */
    Relabelling function(List<PostfixOperator> operators, Bindings bindings) {
        Functions lowering = new Functions(bindings);
        List<Relabelling> functions = operators.stream().map(lowering::visit).toList();
        while (functions.size() > 1) {
            List<Relabelling> composed = new ArrayList<>();
            for (int index = 0; index < functions.size(); index += 2) {
                Relabelling inner = functions.get(index);
                composed.add(index + 1 < functions.size() ? inner.then(functions.get(index + 1)) : inner);
            }
            functions = composed;
        }
        return functions.get(0);
    }

    private ActionSet set(NamedSet named) {
        return namedSets.computeIfAbsent(named, key -> collect(named.getSet(), Bindings.EMPTY));
    }

    private ActionSet collect(org.fase.dsl.pafas.ActionSet syntax, Bindings bindings) {
        ActionCollector actions = new ActionCollector();
        for (ActionPattern pattern : ActionPatterns.of(syntax)) {
            terms.countAgainstLimit(1);
            actions.add(new ActionRange(
                    pattern.getName(),
                    pattern.getIndices().stream()
                            .map(index -> interval(index, bindings))
                            .toList()));
        }
        return actions.toSet();
    }

    /** Splits a pattern into one instance for each value of the indices that pass the test, which must be ranges. */
    private List<Instance> instances(ActionPattern pattern, Bindings bindings, Predicate<IndexPattern> split) {
        List<Instance> instances = List.of(new Instance(List.of(), bindings));
        for (IndexPattern index : pattern.getIndices()) {
            List<Instance> longer = new ArrayList<>();
            for (Instance instance : instances) {
                Bindings known = instance.bindings();
                if (!split.test(index)) {
                    longer.add(instance.with(interval(index, known), known));
                    continue;
                }
                Ranges.Values values =
                        ranges.of(index.getLow(), index.getHigh() == null ? index.getLow() : index.getHigh(), known);
                terms.countAgainstLimit(values.count());
                for (int offset = 0; offset < values.count(); offset++) {
                    long value = values.first() + offset;
                    longer.add(instance.with(
                            new Interval(value, value),
                            index.getIndex() == null ? known : known.with(index.getIndex(), value)));
                }
            }
            instances = longer;
        }
        return instances;
    }

    private Interval interval(IndexPattern index, Bindings bindings) {
        if (index.isAny()) {
            return Interval.ANY;
        }
        long low = expressions.integer(index.getLow(), bindings);
        return new Interval(low, index.getHigh() == null ? low : expressions.integer(index.getHigh(), bindings));
    }

    private final class Functions implements PostfixVisitor<Relabelling>, MemberVisitor<List<Renamed>> {
        private final Bindings bindings;

        Functions(Bindings bindings) {
            this.bindings = bindings;
        }

        @Override
        public Relabelling hiding(Hiding hiding) {
            return Relabelling.hiding(set(hiding.getSet(), bindings));
        }

        @Override
        public Relabelling relabelling(org.fase.dsl.pafas.Relabelling relabelling) {
            Relabelling.Renamings renamings = new Relabelling.Renamings();
            for (Renaming renaming : relabelling.getRenamings()) {
                for (Renamed from : visit(renaming.getFrom())) {
                    Optional<String> clash = renamings.add(from.actions(), action(renaming.getTo(), from.bindings()));
                    if (clash.isPresent()) {
                        throw new InputException(
                                clash.get() + " is relabelled twice" + Expressions.circumstances(from.bindings()),
                                new SyntaxOrigin(renaming.getFrom()).range());
                    }
                }
            }
            return renamings.toFunction();
        }

        @Override
        public List<Renamed> pattern(ActionPattern pattern) {
            List<Renamed> renamed = new ArrayList<>();
            for (Instance instance : instances(pattern, bindings, index -> index.getIndex() != null)) {
                ActionCollector actions = new ActionCollector();
                actions.add(new ActionRange(pattern.getName(), instance.indices()));
                renamed.add(new Renamed(actions.toSet(), instance.bindings()));
            }
            return renamed;
        }

        @Override
        public List<Renamed> namedSet(SetReference reference) {
            return List.of(new Renamed(set(reference.getTarget()), bindings));
        }
    }
}
