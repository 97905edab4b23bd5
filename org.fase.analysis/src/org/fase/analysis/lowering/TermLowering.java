package org.fase.analysis.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.term.ActionSet;
import org.fase.analysis.term.Term;
import org.fase.analysis.term.Terms;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Choice;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Group;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Recursion;

/** Turns a written process and values for its parameters into a term: conditions are decided and ranges spelt out. */
final class TermLowering {
    /** A written process; null stands for a nil that was left out. */
    private record Part(EObject syntax, Bindings bindings) {}

    /** How a term is made from the terms of its parts, which are collected in {@code lowered}. */
    private record Plan(int size, IntFunction<Part> parts, Function<List<Term>, Term> combine, List<Term> lowered) {
        Plan(int size, IntFunction<Part> parts, Function<List<Term>, Term> combine) {
            this(size, parts, combine, new ArrayList<>());
        }
    }

    /** Lowering counts against the limit on terms, as ever longer ranges of nil summands would cost time but no term. */
    private static final int STEPS_PER_TERM = 16;

    private final Terms terms;
    private final Expressions expressions;
    private final ActionLowering actions;
    private final BiFunction<org.fase.dsl.pafas.Definition, long[], Term> calls;
    private final RunContext context;
    private long steps;

    TermLowering(
            Terms terms,
            Expressions expressions,
            BiFunction<org.fase.dsl.pafas.Definition, long[], Term> calls,
            RunContext context) {
        this.terms = terms;
        this.expressions = expressions;
        this.actions = new ActionLowering(expressions, terms);
        this.calls = calls;
        this.context = context;
    }

    Term lower(EObject syntax, Bindings bindings) {
        Deque<Plan> plans = new ArrayDeque<>();
        plans.push(plan(syntax, bindings));
        while (true) {
            if (++steps % STEPS_PER_TERM == 0) {
                terms.countAgainstLimit(1);
            }
            Plan plan = plans.peek();
            if (plan.lowered().size() < plan.size()) {
                Part part = plan.parts().apply(plan.lowered().size());
                plans.push(plan(part.syntax(), part.bindings()));
                continue;
            }
            Term term = plans.pop().combine().apply(plan.lowered());
            if (plans.isEmpty()) {
                return term;
            }
            plans.peek().lowered().add(term);
        }
    }

    private Plan plan(EObject syntax, Bindings bindings) {
        if (syntax instanceof Prefix prefix) {
            return around(prefix.getNext(), bindings, next -> prefixes(prefix, next, bindings));
        }
        if (syntax instanceof Call call) {
            return leaf(call(call, bindings));
        }
        if (syntax instanceof Conditional conditional) {
            return around(branch(conditional, bindings), bindings, UnaryOperator.identity());
        }
        if (syntax instanceof Choice choice) {
            return new Plan(
                    choice.getSummands().size(),
                    index -> new Part(choice.getSummands().get(index), bindings),
                    this::sum);
        }
        if (syntax instanceof Parallel parallel) {
            return parallel(parallel, bindings);
        }
        if (syntax instanceof Postfix postfix) {
            return around(
                    postfix.getOperand(),
                    bindings,
                    operand -> terms.relabelled(operand, actions.function(postfix.getOperators(), bindings)));
        }
        if (syntax instanceof Recursion recursion) {
            return around(
                    recursion.getBody(),
                    bindings,
                    body -> terms.recursion(recursion.getName(), body, new SyntaxOrigin(recursion)));
        }
        if (syntax instanceof Indexed indexed) {
            return indexed(indexed, bindings);
        }
        if (syntax instanceof Group group) {
            return around(group.getBody(), bindings, UnaryOperator.identity());
        }
        if (syntax != null && !(syntax instanceof org.fase.dsl.pafas.NilProcess)) {
            throw ActionLowering.notAnalysed(syntax);
        }
        return leaf(terms.nil());
    }

    private static Plan leaf(Term term) {
        return new Plan(0, null, none -> term);
    }

    private static Plan around(EObject operand, Bindings bindings, UnaryOperator<Term> operator) {
        return new Plan(1, index -> new Part(operand, bindings), lowered -> operator.apply(lowered.get(0)));
    }

    private Term prefixes(Prefix syntax, Term next, Bindings bindings) {
        Term term = next;
        for (int index = syntax.getActions().size() - 1; index >= 0; index--) {
            org.fase.dsl.pafas.Action action = syntax.getActions().get(index);
            if (action.getBound() != null) {
                throw ActionLowering.notAnalysed(action);
            }
            term = terms.prefix(actions.action(action, bindings), action.isUrgent(), term, new SyntaxOrigin(action));
        }
        return term;
    }

    private Term call(Call call, Bindings bindings) {
        if (call.getTarget() instanceof org.fase.dsl.pafas.Definition definition) {
            return calls.apply(definition, expressions.integers(call.getArguments(), bindings));
        }
        return terms.variable(call.getTarget().getName());
    }

    private EObject branch(Conditional conditional, Bindings bindings) {
        for (int index = 0; index < conditional.getConditions().size(); index++) {
            if (expressions.condition(conditional.getConditions().get(index), bindings)) {
                return conditional.getBranches().get(index);
            }
        }
        return conditional.getOtherwise();
    }

    private Term sum(List<Term> summands) {
        Term sum = terms.nil();
        for (Term summand : summands) {
            sum = terms.choice(sum, summand);
        }
        return sum;
    }

    private Plan parallel(Parallel syntax, Bindings bindings) {
        return new Plan(
                syntax.getOperands().size(),
                index -> new Part(syntax.getOperands().get(index), bindings),
                operands -> compose(
                        operands,
                        index -> actions.synchronised(syntax.getOperators().get(index), bindings),
                        syntax.getOperators()::get));
    }

    private Term compose(List<Term> operands, IntFunction<ActionSet> sets, IntFunction<EObject> operators) {
        Term composed = operands.isEmpty() ? terms.nil() : operands.get(0);
        for (int index = 1; index < operands.size(); index++) {
            composed = terms.parallel(
                    composed, sets.apply(index - 1), operands.get(index), new SyntaxOrigin(operators.apply(index - 1)));
        }
        return composed;
    }

    private Plan indexed(Indexed syntax, Bindings bindings) {
        if (syntax.getRanges().size() > 1 || syntax instanceof IndexedParallel par && par.getSharing() != null) {
            throw ActionLowering.notAnalysed(syntax);
        }
        org.fase.dsl.pafas.IndexRange range = syntax.getRanges().get(0);
        long low = expressions.integer(range.getLow(), bindings);
        long high = expressions.integer(range.getHigh(), bindings);
        if (high < low) {
            return leaf(terms.nil());
        }
        if (Long.compareUnsigned(high - low, context.limit(Limit.RANGE)) >= 0) {
            throw new LimitException(
                    Limit.RANGE,
                    context.reached(Limit.RANGE).getMessage() + ": the range at "
                            + new SyntaxOrigin(range.getLow()).range() + " is " + low + ".." + high
                            + Expressions.circumstances(bindings));
        }
        IntFunction<Part> parts = index -> new Part(syntax.getBody(), bindings.with(range.getIndex(), low + index));
        int size = (int) (high - low + 1);
        if (syntax instanceof IndexedParallel parallel) {
            ActionSet set = parallel.getSet() == null ? ActionSet.EMPTY : actions.set(parallel.getSet(), bindings);
            return new Plan(size, parts, operands -> compose(operands, index -> set, index -> syntax));
        }
        return new Plan(size, parts, this::sum);
    }
}
