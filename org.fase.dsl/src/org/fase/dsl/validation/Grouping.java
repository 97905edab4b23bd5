package org.fase.dsl.validation;

import java.util.List;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Choice;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Group;
import org.fase.dsl.pafas.IndexedChoice;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.NilProcess;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.TermVisitor;

/** Asks for parentheses where a reader might group a term otherwise than the grammar does. */
final class Grouping {
    private Grouping() {}

    static void check(Choice choice, ModelProblems problems) {
        for (Term summand : choice.getSummands()) {
            if (summand instanceof Parallel) {
                problems.warning(
                        Codes.UNCLEAR_GROUPING,
                        "A parallel operator binds tighter than '+'. Add parentheses to show what you mean:"
                                + " P + (Q || R), as it is read now, or (P + Q) || R.",
                        Positions.of(summand));
            }
        }
        checkRecursions(choice.getSummands(), "+", problems);
    }

    static void check(Parallel parallel, ModelProblems problems) {
        checkRecursions(parallel.getOperands(), "||", problems);
    }

    private static void checkRecursions(List<Term> operands, String operator, ModelProblems problems) {
        for (Term operand : operands.subList(0, operands.size() - 1)) {
            Recursion recursion = openEnd(operand, Recursion.class);
            if (recursion != null) {
                String head = "rec " + recursion.getName() + ". ";
                problems.warning(
                        Codes.UNCLEAR_GROUPING,
                        "This 'rec' ends at the next '" + operator + "'. Add parentheses to show what you mean: ("
                                + head + "P) " + operator + " Q, as it is read now, or " + head + "(P " + operator
                                + " Q).",
                        Positions.of(recursion));
            }
        }
    }

    /** The outermost part of a type that a term ends with and that no bracket closes, or null. */
    static <T extends Term> T openEnd(Term term, Class<T> type) {
        for (Term tail = term; tail != null; tail = new OpenEnd().visit(tail)) {
            if (type.isInstance(tail)) {
                return type.cast(tail);
            }
        }
        return null;
    }

    /** The part that a term ends with if no bracket closes it, or null. */
    private static final class OpenEnd implements TermVisitor<Term> {
        @Override
        public Term conditional(Conditional conditional) {
            List<Term> branches = conditional.getBranches();
            return conditional.getOtherwise() != null ? conditional.getOtherwise() : branches.get(branches.size() - 1);
        }

        @Override
        public Term prefix(Prefix prefix) {
            return prefix.getNext();
        }

        @Override
        public Term read(Read read) {
            return read.getBody();
        }

        @Override
        public Term recursion(Recursion recursion) {
            return recursion.getBody();
        }

        @Override
        public Term indexedChoice(IndexedChoice sum) {
            return sum.getBody();
        }

        @Override
        public Term indexedParallel(IndexedParallel par) {
            return par.getBody();
        }

        @Override
        public Term choice(Choice choice) {
            return null;
        }

        @Override
        public Term parallel(Parallel parallel) {
            return null;
        }

        @Override
        public Term postfix(Postfix postfix) {
            return null;
        }

        @Override
        public Term group(Group group) {
            return null;
        }

        @Override
        public Term call(Call call) {
            return null;
        }

        @Override
        public Term nil(NilProcess nil) {
            return null;
        }
    }
}
