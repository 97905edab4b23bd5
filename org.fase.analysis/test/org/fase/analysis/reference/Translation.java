package org.fase.analysis.reference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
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
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.NilProcess;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Relabelling;
import org.fase.dsl.pafas.SetMember;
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
                term = new Term.Prefix(action(action), bound(action), term);
            }
            return term;
        }
        if (text instanceof Read read) {
            Set<String> actions = actions(read.getSet());
            Term body = term(read.getBody());
            return actions.isEmpty() ? body : new Term.Read(actions, read.isUrgent(), body);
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
            return indexed instanceof IndexedParallel par && par.getSharing() != null
                    ? sharing(par)
                    : indexed(indexed, indexed.getRanges());
        }
        if (text instanceof Postfix postfix) {
            return relabelled(postfix);
        }
        assertTrue(text == null || text instanceof NilProcess, () -> "the reference does not know " + text);
        return Term.NIL;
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

    private long bound(Action action) {
        if (action.isUnbounded()) {
            return Term.Prefix.NO_BOUND;
        }
        return action.getBound() != null ? value(action.getBound()) : action.isUrgent() ? 0 : 1;
    }

    private Term indexed(Indexed indexed, List<IndexRange> ranges) {
        if (ranges.isEmpty()) {
            return term(indexed.getBody());
        }
        return eachValue(ranges.get(0))
                .map(inner -> inner.indexed(indexed, ranges.subList(1, ranges.size())))
                .reduce((left, right) -> indexed instanceof IndexedParallel parallel
                        ? new Term.Parallel(left, new Synchronisation(actions(parallel.getSet()), false), right)
                        : Term.choice(left, right))
                .orElse(Term.NIL);
    }

    private Term sharing(IndexedParallel par) {
        Stream<Translation> operands = Stream.of(this);
        for (IndexRange range : par.getRanges()) {
            operands = operands.flatMap(outer -> outer.eachValue(range));
        }
        Term term = null;
        Set<String> earlier = new HashSet<>();
        for (Translation operand : operands.toList()) {
            Set<String> shared = operand.actions(par.getSharing());
            shared.retainAll(earlier);
            shared.addAll(actions(par.getSet()));
            earlier.addAll(operand.actions(par.getSharing()));
            Term body = operand.term(par.getBody());
            term = term == null ? body : new Term.Parallel(term, new Synchronisation(shared, false), body);
        }
        return term == null ? Term.NIL : term;
    }

    private Stream<Translation> eachValue(IndexRange range) {
        var values = evaluator.bounds(range.getValues(), bindings);
        return LongStream.rangeClosed(values.low(), values.high()).mapToObj(value -> with(range.getIndex(), value));
    }

    Translation with(Parameter index, long value) {
        return index == null ? this : new Translation(evaluator, bindings.with(index, value), recursions);
    }

    private Term relabelled(Postfix postfix) {
        Term term = term(postfix.getOperand());
        for (var operator : postfix.getOperators()) {
            Map<String, String> function = new HashMap<>();
            if (operator instanceof Relabelling relabelling) {
                for (var renaming : relabelling.getRenamings()) {
                    forEachAction(
                            renaming.getFrom(), (from, inner) -> function.put(from, inner.action(renaming.getTo())));
                }
            } else {
                actions(((Hiding) operator).getSet()).forEach(action -> function.put(action, "tau"));
            }
            term = Term.relabelled(term, function);
        }
        return term;
    }

    Set<String> actions(ActionSet set) {
        Set<String> actions = new HashSet<>();
        if (set != null) {
            set.getMembers().forEach(member -> forEachAction(member, (action, inner) -> actions.add(action)));
        }
        return actions;
    }

    /** The receiver also gets the translation that knows the indices bound on the way. */
    private void forEachAction(SetMember member, BiConsumer<String, Translation> receiver) {
        if (member instanceof ActionPattern pattern) {
            forEachAction(pattern, List.of(), receiver);
        } else {
            actions(((SetReference) member).getTarget().getSet()).forEach(action -> receiver.accept(action, this));
        }
    }

    private void forEachAction(ActionPattern pattern, List<Long> chosen, BiConsumer<String, Translation> receiver) {
        if (chosen.size() == pattern.getIndices().size()) {
            receiver.accept(spelling(pattern.getName(), chosen), this);
            return;
        }
        IndexPattern index = pattern.getIndices().get(chosen.size());
        long low = index.isAny() ? 0 : value(index.getLow());
        long high = index.isAny() ? LAST_INDEX : index.getHigh() == null ? low : value(index.getHigh());
        for (long value = low; value <= high; value++) {
            List<Long> longer = new ArrayList<>(chosen);
            longer.add(value);
            with(index.getIndex(), value).forEachAction(pattern, longer, receiver);
        }
    }

    private String action(Action action) {
        return spelling(action.getName(), values(action.getIndices()));
    }

    static String spelling(String name, List<Long> indices) {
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
