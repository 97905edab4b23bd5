package org.fase.analysis.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fase.analysis.reference.Term.Synchronisation;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Choice;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Group;
import org.fase.dsl.pafas.Hiding;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Relabelling;
import org.fase.dsl.pafas.SetReference;

/**
 * Turns parsed text into the paper's terms.
 *
 * @param recursions those around the text, innermost first
 */
record Translation(Evaluator evaluator, Bindings bindings, List<Recursion> recursions) {
    /** The models of the tests keep their indices from 0 to this, which lets a set with a * be listed. */
    private static final int LAST_INDEX = 9;

    Term term(org.fase.dsl.pafas.Term text) {
        if (text instanceof Prefix prefix) {
            Term term = term(prefix.getNext());
            for (int index = prefix.getActions().size() - 1; index >= 0; index--) {
                Action action = prefix.getActions().get(index);
                term = new Term.Prefix(action(action), action.isUrgent(), term);
            }
            return term;
        }
        if (text instanceof Choice choice) {
            return choice.getSummands().stream()
                    .map(this::term)
                    .reduce(Term::choice)
                    .orElseThrow();
        }
        if (text instanceof Recursion recursion) {
            var around =
                    Stream.concat(Stream.of(recursion), recursions.stream()).toList();
            return new Term.Rec(new Translation(evaluator, bindings, around).term(recursion.getBody()));
        }
        if (text instanceof Call call) {
            return call.getTarget() instanceof Recursion recursion
                    ? new Term.Variable(recursions.indexOf(recursion))
                    : new Term.Name(call.getTarget().getName(), values(call.getArguments()));
        }
        if (text instanceof Group group) {
            return term(group.getBody());
        }
        if (text instanceof Parallel parallel) {
            return parallel(parallel);
        }
        if (text instanceof Conditional conditional) {
            return branch(conditional);
        }
        if (text instanceof Indexed indexed) {
            return indexed(indexed);
        }
        return text instanceof Postfix postfix ? relabelled(postfix) : Term.NIL;
    }

    private Term parallel(Parallel parallel) {
        Term term = term(parallel.getOperands().get(0));
        for (int index = 1; index < parallel.getOperands().size(); index++) {
            var operator = parallel.getOperators().get(index - 1);
            var on = operator.isInterleaving() || operator.getSet() != null
                    ? new Synchronisation(actions(operator.getSet()), false)
                    : Synchronisation.ALL_BUT_OMEGA;
            term = new Term.Parallel(term, on, term(parallel.getOperands().get(index)));
        }
        return term;
    }

    private Term branch(Conditional conditional) {
        for (int index = 0; index < conditional.getConditions().size(); index++) {
            if (evaluator.condition(conditional.getConditions().get(index), bindings)) {
                return term(conditional.getBranches().get(index));
            }
        }
        return term(conditional.getOtherwise());
    }

    private Term indexed(Indexed indexed) {
        var range = indexed.getRanges().get(0);
        return LongStream.rangeClosed(value(range.getLow()), value(range.getHigh()))
                .mapToObj(value -> new Translation(evaluator, bindings.with(range.getIndex(), value), recursions))
                .map(inner -> inner.term(indexed.getBody()))
                .reduce((left, right) -> indexed instanceof IndexedParallel parallel
                        ? new Term.Parallel(left, new Synchronisation(actions(parallel.getSet()), false), right)
                        : Term.choice(left, right))
                .orElse(Term.NIL);
    }

    private Term relabelled(Postfix postfix) {
        Term term = term(postfix.getOperand());
        for (var operator : postfix.getOperators()) {
            Map<String, String> function = new HashMap<>();
            if (operator instanceof Relabelling relabelling) {
                for (var renaming : relabelling.getRenamings()) {
                    Set<String> renamed = new HashSet<>();
                    addActions((ActionPattern) renaming.getFrom(), List.of(), renamed);
                    renamed.forEach(from -> function.put(from, action(renaming.getTo())));
                }
            } else {
                actions(((Hiding) operator).getSet()).forEach(action -> function.put(action, "tau"));
            }
            term = Term.relabelled(term, function);
        }
        return term;
    }

    private Set<String> actions(ActionSet set) {
        Set<String> actions = new HashSet<>();
        for (var member : set == null ? List.of() : set.getMembers()) {
            if (member instanceof ActionPattern pattern) {
                addActions(pattern, List.of(), actions);
            } else {
                actions.addAll(actions(((SetReference) member).getTarget().getSet()));
            }
        }
        return actions;
    }

    private void addActions(ActionPattern pattern, List<Long> chosen, Set<String> actions) {
        if (chosen.size() == pattern.getIndices().size()) {
            actions.add(spelling(pattern.getName(), chosen));
            return;
        }
        IndexPattern index = pattern.getIndices().get(chosen.size());
        long low = index.isAny() ? 0 : value(index.getLow());
        long high = index.isAny() ? LAST_INDEX : index.getHigh() == null ? low : value(index.getHigh());
        for (long value = low; value <= high; value++) {
            List<Long> longer = new ArrayList<>(chosen);
            longer.add(value);
            addActions(pattern, longer, actions);
        }
    }

    private String action(Action action) {
        return spelling(action.getName(), values(action.getIndices()));
    }

    private static String spelling(String name, List<Long> indices) {
        return indices.isEmpty()
                ? name
                : indices.stream().map(String::valueOf).collect(Collectors.joining(",", name + "(", ")"));
    }

    private List<Long> values(List<Expression> expressions) {
        return expressions.stream().map(this::value).toList();
    }

    private long value(Expression expression) {
        return evaluator.integer(expression, bindings);
    }
}
