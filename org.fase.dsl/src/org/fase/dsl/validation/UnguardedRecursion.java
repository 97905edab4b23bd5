package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Choice;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Group;
import org.fase.dsl.pafas.IndexedChoice;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.NilProcess;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.pafas.Variable;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Binders;
import org.fase.dsl.syntax.TermVisitor;

/**
 * Finds the recursion that cannot end: a cycle of calls that pass no prefix and do not depend on a parameter, or a
 * process that calls itself with the values it has. A read is no prefix, since the process behind it is active.
 */
final class UnguardedRecursion {
    /** How a term is reached from the start of the process that contains it. */
    private enum Reach {
        ALWAYS,
        SOMETIMES,
        AFTER_PREFIX,
        NEVER;

        /** For a term that is taken if a condition, whose value may be unknown, has the wanted value. */
        Reach given(Optional<Boolean> condition, boolean wanted) {
            if (condition.isPresent()) {
                return condition.get() == wanted ? this : NEVER;
            }
            return this == ALWAYS ? SOMETIMES : this;
        }
    }

    private final Set<Named> doubtful;
    private final KnownValues known;
    private final Dependencies<Callable> calls = new Dependencies<>();

    UnguardedRecursion(Set<Named> doubtful, KnownValues known) {
        this.doubtful = doubtful;
        this.known = known;
    }

    /** The loose terms are those outside definitions, as in assertions; only a 'rec' in them can recur. */
    void check(List<Definition> definitions, List<Term> loose, ModelProblems problems) {
        definitions.forEach(calls::add);
        for (Definition definition : definitions) {
            follow(definition.getBody(), definition, Reach.ALWAYS);
        }
        for (Term term : loose) {
            follow(term, null, Reach.AFTER_PREFIX);
        }
        for (List<Callable> cycle : calls.cycles()) {
            boolean reads = cycle.stream()
                    .anyMatch(process -> !Contents.of(process, Read.class).isEmpty());
            String message = "This recursion is unguarded: " + Cycles.describe(cycle)
                    + " passes no prefix such as 'a.' or 'tau.'."
                    + (reads ? " A read is no prefix, and needs no recursion: {a} |> nil offers a for ever." : "");
            problems.error(Codes.UNGUARDED_RECURSION, message, Positions.ofName(cycle.get(0)));
        }
    }

    private Void follow(Term term, Callable caller, Reach reach) {
        return term == null || reach == Reach.NEVER ? null : new CallFinder(caller, reach).visit(term);
    }

    private final class CallFinder implements TermVisitor<Void> {
        private final Callable caller;
        private final Reach reach;

        CallFinder(Callable caller, Reach reach) {
            this.caller = caller;
            this.reach = reach;
        }

        @Override
        public Void call(Call call) {
            boolean endless = reach == Reach.ALWAYS || reach == Reach.SOMETIMES && repeats(call);
            if (endless && call.getTarget() != null && !doubtful.contains(call.getTarget())) {
                calls.add(caller, call.getTarget());
            }
            return null;
        }

        private boolean repeats(Call call) {
            List<Variable> passed = new ArrayList<>();
            for (Expression argument : call.getArguments()) {
                passed.add(argument instanceof Reference reference ? reference.getTarget() : null);
            }
            return call.getTarget() == caller && passed.equals(Binders.parametersOf(caller));
        }

        @Override
        public Void recursion(Recursion recursion) {
            if (reach == Reach.ALWAYS) {
                calls.add(caller, recursion);
            }
            return follow(recursion.getBody(), recursion, Reach.ALWAYS);
        }

        @Override
        public Void conditional(Conditional conditional) {
            Reach remaining = reach;
            for (int i = 0; i < conditional.getConditions().size(); i++) {
                Optional<Boolean> holds =
                        known.holds(conditional.getConditions().get(i));
                follow(conditional.getBranches().get(i), caller, remaining.given(holds, true));
                remaining = remaining.given(holds, false);
            }
            return follow(conditional.getOtherwise(), caller, remaining);
        }

        @Override
        public Void indexedChoice(IndexedChoice sum) {
            return follow(sum.getBody(), caller, reach.given(known.hasOperands(sum), true));
        }

        @Override
        public Void indexedParallel(IndexedParallel par) {
            return follow(par.getBody(), caller, reach.given(known.hasOperands(par), true));
        }

        @Override
        public Void prefix(Prefix prefix) {
            return follow(prefix.getNext(), caller, Reach.AFTER_PREFIX);
        }

        @Override
        public Void read(Read read) {
            return visit(read.getBody());
        }

        @Override
        public Void choice(Choice choice) {
            choice.getSummands().forEach(this::visit);
            return null;
        }

        @Override
        public Void parallel(Parallel parallel) {
            parallel.getOperands().forEach(this::visit);
            return null;
        }

        @Override
        public Void postfix(Postfix postfix) {
            return visit(postfix.getOperand());
        }

        @Override
        public Void group(Group group) {
            return visit(group.getBody());
        }

        @Override
        public Void nil(NilProcess nil) {
            return null;
        }
    }
}
