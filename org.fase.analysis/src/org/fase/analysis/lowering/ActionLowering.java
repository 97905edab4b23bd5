package org.fase.analysis.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fase.analysis.control.InputException;
import org.fase.analysis.term.Action;
import org.fase.analysis.term.ActionRange;
import org.fase.analysis.term.ActionSet;
import org.fase.analysis.term.Relabelling;
import org.fase.analysis.term.Terms;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Hiding;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.ParallelOperator;
import org.fase.dsl.pafas.PostfixOperator;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.pafas.SetMember;
import org.fase.dsl.pafas.SetReference;

/** Turns written actions, sets and relabellings into values. The EMF classes of the same names are qualified. */
final class ActionLowering {
    private record Member(SetMember syntax, Bindings bindings) {}

    private final Expressions expressions;
    private final Terms terms;
    private final Map<NamedSet, ActionSet> namedSets = new HashMap<>();

    ActionLowering(Expressions expressions, Terms terms) {
        this.expressions = expressions;
        this.terms = terms;
    }

    Action action(org.fase.dsl.pafas.Action syntax, Bindings bindings) {
        return new Action(syntax.getName(), expressions.integers(syntax.getIndices(), bindings));
    }

    static InputException notAnalysed(org.eclipse.emf.ecore.EObject syntax) {
        return new InputException("This form cannot be analysed yet", new SyntaxOrigin(syntax).range());
    }

    ActionSet synchronised(ParallelOperator operator, Bindings bindings) {
        if (operator.isInterleaving()) {
            return ActionSet.EMPTY;
        }
        return operator.getSet() == null ? ActionSet.ALL_BUT_OMEGA : set(operator.getSet(), bindings);
    }

    ActionSet set(org.fase.dsl.pafas.ActionSet syntax, Bindings bindings) {
        if (syntax.getMembers().size() == 1 && syntax.getMembers().get(0) instanceof SetReference reference) {
            return namedSets.computeIfAbsent(reference.getTarget(), named -> collect(named.getSet(), Bindings.EMPTY));
        }
        return collect(syntax, bindings);
    }

    /** Composes neighbours in rounds, as composing one by one would be quadratic in a long row. */
    Relabelling function(List<PostfixOperator> operators, Bindings bindings) {
        List<Relabelling> functions =
                operators.stream().map(operator -> function(operator, bindings)).toList();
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

    private Relabelling function(PostfixOperator operator, Bindings bindings) {
        if (operator instanceof Hiding hiding) {
            return Relabelling.hiding(set(hiding.getSet(), bindings));
        }
        Map<Action, Action> renamings = new LinkedHashMap<>();
        for (Renaming renaming : ((org.fase.dsl.pafas.Relabelling) operator).getRenamings()) {
            if (!(renaming.getFrom() instanceof ActionPattern one)
                    || one.getIndices().stream().anyMatch(index -> index.isAny() || index.getHigh() != null)) {
                throw notAnalysed(renaming);
            }
            Action from = new Action(
                    one.getName(),
                    expressions.integers(
                            one.getIndices().stream().map(IndexPattern::getLow).toList(), bindings));
            if (renamings.put(from, action(renaming.getTo(), bindings)) != null) {
                throw new InputException(
                        from + " is relabelled twice" + Expressions.circumstances(bindings),
                        new SyntaxOrigin(renaming.getFrom()).range());
            }
        }
        return Relabelling.renaming(renamings);
    }

    private ActionSet collect(org.fase.dsl.pafas.ActionSet syntax, Bindings bindings) {
        Set<Action> actions = new LinkedHashSet<>();
        Set<ActionRange> ranges = new LinkedHashSet<>();
        Set<NamedSet> included = new HashSet<>();
        Deque<Member> open = new ArrayDeque<>();
        syntax.getMembers().forEach(member -> open.add(new Member(member, bindings)));
        while (!open.isEmpty()) {
            terms.countAgainstLimit(1);
            Member member = open.remove();
            if (member.syntax() instanceof ActionPattern pattern) {
                add(pattern, member.bindings(), actions, ranges);
            } else if (member.syntax() instanceof SetReference reference && included.add(reference.getTarget())) {
                reference.getTarget().getSet().getMembers().forEach(each -> open.add(new Member(each, Bindings.EMPTY)));
            }
        }
        return new ActionSet(actions, ranges);
    }

    private void add(ActionPattern pattern, Bindings bindings, Set<Action> actions, Set<ActionRange> ranges) {
        List<ActionRange.Interval> intervals = pattern.getIndices().stream()
                .map(index -> interval(index, bindings))
                .toList();
        if (intervals.stream().allMatch(interval -> interval.low() == interval.high())) {
            actions.add(new Action(
                    pattern.getName(),
                    intervals.stream().mapToLong(ActionRange.Interval::low).toArray()));
        } else if (intervals.stream().allMatch(interval -> interval.low() <= interval.high())) {
            ranges.add(new ActionRange(pattern.getName(), intervals));
        }
    }

    private ActionRange.Interval interval(IndexPattern index, Bindings bindings) {
        if (index.isAny()) {
            return ActionRange.Interval.ANY;
        }
        long low = expressions.integer(index.getLow(), bindings);
        return new ActionRange.Interval(
                low, index.getHigh() == null ? low : expressions.integer(index.getHigh(), bindings));
    }
}
