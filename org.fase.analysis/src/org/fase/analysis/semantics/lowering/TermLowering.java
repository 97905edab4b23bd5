package org.fase.analysis.semantics.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.semantics.term.ActionCollector;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Choice;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Group;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.IndexedChoice;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.NilProcess;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.syntax.TermVisitor;

/** Turns a written process and values for its parameters into a term: conditions are decided and ranges spelt out. */
final class TermLowering {
    /** How a term is made from the terms of its parts, which are collected in {@code lowered}. */
    private record Plan(int size, IntFunction<Plan> parts, Function<List<Term>, Term> combine, List<Term> lowered) {
        Plan(int size, IntFunction<Plan> parts, Function<List<Term>, Term> combine) {
            this(size, parts, combine, new ArrayList<>());
        }
    }

    /** Lowering counts against the limit on terms, as ever longer ranges of nil summands would cost time but no term. */
    private static final int STEPS_PER_TERM = 16;

    private final Terms terms;
    private final Expressions expressions;
    private final Ranges ranges;
    private final ActionLowering actions;
    private final BiFunction<Callable, long[], Term> calls;
    private final Predicate<Action> madeUrgent;
    private final WrittenBounds writtenBounds;
    private long steps;

    /** All instances of a prefix share its origin, so a long witness looks each position up once. */
    private final Map<EObject, SyntaxOrigin> prefixOrigins = new HashMap<>();

    /** @param madeUrgent the prefixes to take as urgent however they are written */
    TermLowering(
            Ranges ranges,
            ActionLowering actions,
            BiFunction<Callable, long[], Term> calls,
            Predicate<Action> madeUrgent) {
        this.terms = ranges.terms();
        this.expressions = ranges.expressions();
        this.writtenBounds = new WrittenBounds(expressions.evaluator());
        this.ranges = ranges;
        this.actions = actions;
        this.calls = calls;
        this.madeUrgent = madeUrgent;
    }

    /** The plans wait on a stack of their own, as a process can be nested too deeply for Java's. */
    Term lower(org.fase.dsl.pafas.Term syntax, Bindings bindings) {
        Deque<Plan> plans = new ArrayDeque<>();
        plans.push(plan(syntax, bindings));
        while (true) {
            if (++steps % STEPS_PER_TERM == 0) {
                terms.countAgainstLimit(1);
            }
            Plan plan = plans.peek();
            if (plan.lowered().size() < plan.size()) {
                plans.push(plan.parts().apply(plan.lowered().size()));
                continue;
            }
            Term term = plans.pop().combine().apply(plan.lowered());
            if (plans.isEmpty()) {
                return term;
            }
            plans.peek().lowered().add(term);
        }
    }

    /** @param syntax null for a nil that was left out, as after {@code a} or for a missing {@code else} */
    private Plan plan(org.fase.dsl.pafas.Term syntax, Bindings bindings) {
        return syntax == null ? leaf(terms.nil()) : new Planner(bindings).visit(syntax);
    }

    private static Plan leaf(Term term) {
        return new Plan(0, null, none -> term);
    }

    private Term sum(List<Term> summands) {
        Term sum = terms.nil();
        for (Term summand : summands) {
            sum = terms.choice(sum, summand);
        }
        return sum;
    }

    /** Asks for the sets from left to right. Set and operator 0 stand between the first two operands. */
    private Term compose(List<Term> operands, IntFunction<ActionSet> sets, IntFunction<EObject> operators) {
        Term composed = operands.isEmpty() ? terms.nil() : operands.get(0);
        for (int index = 1; index < operands.size(); index++) {
            composed = terms.parallel(
                    composed, sets.apply(index - 1), operands.get(index), new SyntaxOrigin(operators.apply(index - 1)));
        }
        return composed;
    }

    /** Several indices mean one operator inside another; this is the one for the index at that position. */
    private Plan indexed(Indexed syntax, int position, Bindings bindings, Function<List<Term>, Term> combine) {
        if (position == syntax.getRanges().size()) {
            return plan(syntax.getBody(), bindings);
        }
        IndexRange range = syntax.getRanges().get(position);
        Ranges.Values values = ranges.of(range.getValues(), bindings);
        return new Plan(
                values.count(),
                index ->
                        indexed(syntax, position + 1, bindings.with(range.getIndex(), values.first() + index), combine),
                combine);
    }

    /** Each operand joins those before it on the actions that its set shares with one of theirs. */
    private Plan sharing(IndexedParallel syntax, Bindings outer) {
        List<Bindings> instances = ranges.combinations(syntax.getRanges(), outer);
        ActionSet common = syntax.getSet() == null ? ActionSet.EMPTY : actions.set(syntax.getSet(), outer);
        ActionCollector earlier = new ActionCollector();
        List<ActionSet> joinedOn = new ArrayList<>();
        for (Bindings instance : instances) {
            ActionSet own = actions.set(syntax.getSharing(), instance);
            ActionCollector shared = earlier.sharedWith(own);
            shared.addAll(common);
            joinedOn.add(shared.toSet());
            earlier.addAll(own);
        }
        return new Plan(
                instances.size(),
                index -> plan(syntax.getBody(), instances.get(index)),
                operands -> compose(operands, index -> joinedOn.get(index + 1), index -> syntax));
    }

    /** The plan for each form of the grammar. */
    private final class Planner implements TermVisitor<Plan> {
        private final Bindings bindings;

        Planner(Bindings bindings) {
            this.bindings = bindings;
        }

        @Override
        public Plan nil(NilProcess nil) {
            return leaf(terms.nil());
        }

        @Override
        public Plan prefix(Prefix prefix) {
            return around(prefix.getNext(), next -> {
                Term term = next;
                for (int index = prefix.getActions().size() - 1; index >= 0; index--) {
                    Action action = prefix.getActions().get(index);
                    long bound = madeUrgent.test(action) ? 0 : expressions.bound(action, bindings);
                    SyntaxOrigin origin = prefixOrigins.computeIfAbsent(action, SyntaxOrigin::new);
                    term = terms.prefix(
                            actions.action(action, bindings),
                            bound,
                            term,
                            origin,
                            writtenBounds.of(action, origin, bound, bindings));
                }
                return term;
            });
        }

        @Override
        public Plan read(Read read) {
            return around(
                    read.getBody(),
                    body -> terms.read(
                            actions.listed(read.getSet(), bindings),
                            read.isUrgent(),
                            body,
                            new SyntaxOrigin(read.getSet())));
        }

        @Override
        public Plan choice(Choice choice) {
            return over(choice.getSummands(), TermLowering.this::sum);
        }

        @Override
        public Plan parallel(Parallel parallel) {
            return over(
                    parallel.getOperands(),
                    operands -> compose(
                            operands,
                            index ->
                                    actions.synchronised(parallel.getOperators().get(index), bindings),
                            parallel.getOperators()::get));
        }

        @Override
        public Plan conditional(Conditional conditional) {
            for (int index = 0; index < conditional.getConditions().size(); index++) {
                if (expressions.condition(conditional.getConditions().get(index), bindings)) {
                    return around(conditional.getBranches().get(index), UnaryOperator.identity());
                }
            }
            return around(conditional.getOtherwise(), UnaryOperator.identity());
        }

        @Override
        public Plan recursion(Recursion recursion) {
            return around(
                    recursion.getBody(),
                    body -> terms.recursion(recursion.getName(), body, new SyntaxOrigin(recursion)));
        }

        @Override
        public Plan indexedChoice(IndexedChoice sum) {
            return indexed(sum, 0, bindings, TermLowering.this::sum);
        }

        @Override
        public Plan indexedParallel(IndexedParallel par) {
            if (par.getSharing() != null) {
                return sharing(par, bindings);
            }
            return indexed(par, 0, bindings, operands -> {
                ActionSet set = par.getSet() == null || operands.isEmpty()
                        ? ActionSet.EMPTY
                        : actions.set(par.getSet(), bindings);
                return compose(operands, index -> set, index -> par);
            });
        }

        @Override
        public Plan postfix(Postfix postfix) {
            return around(
                    postfix.getOperand(),
                    operand -> terms.relabelled(operand, actions.function(postfix.getOperators(), bindings)));
        }

        @Override
        public Plan call(Call call) {
            if (call.getTarget() instanceof Recursion recursion) {
                return leaf(terms.variable(recursion.getName()));
            }
            return leaf(calls.apply(call.getTarget(), expressions.integers(call.getArguments(), bindings)));
        }

        @Override
        public Plan group(Group group) {
            return around(group.getBody(), UnaryOperator.identity());
        }

        private Plan around(org.fase.dsl.pafas.Term operand, UnaryOperator<Term> operator) {
            return new Plan(1, index -> plan(operand, bindings), lowered -> operator.apply(lowered.get(0)));
        }

        private Plan over(List<org.fase.dsl.pafas.Term> operands, Function<List<Term>, Term> operator) {
            return new Plan(operands.size(), index -> plan(operands.get(index), bindings), operator);
        }
    }
}
