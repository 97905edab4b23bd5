package org.fase.dsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.ActionStatement;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Atomic;
import org.fase.dsl.pafas.Await;
import org.fase.dsl.pafas.Block;
import org.fase.dsl.pafas.Booleans;
import org.fase.dsl.pafas.Break;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.IfStatement;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.LocalVariable;
import org.fase.dsl.pafas.Loop;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.pafas.StatementLabel;
import org.fase.dsl.pafas.While;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;

/** Checks the parts of an algorithm that the grammar accepts in more places than they have a meaning in. */
final class StatementPlaces {
    private StatementPlaces() {}

    static void check(LocalVariable variable, ModelProblems problems) {
        if (!(variable.eContainer().eContainer() instanceof AlgorithmProcess)) {
            problems.error(Codes.MISPLACED_STATEMENT, Wording.PLACE_OF_VAR, Positions.of(variable));
        }
    }

    static void check(Booleans type, ModelProblems problems) {
        if (type.eContainer() instanceof IndexRange
                || type.eContainingFeature() == PafasPackage.Literals.CHANNEL__DIMENSIONS) {
            problems.error(Codes.TYPE_MISMATCH, Wording.NUMERIC_INDEX, Positions.of(type), "0..1");
        }
    }

    static void check(Statement statement, ModelProblems problems) {
        EObject outer = statement.eContainer();
        // What an 'atomic' cannot hold gets one error, and its parts none.
        while (outer instanceof Block || outer instanceof IfStatement || outer instanceof For) {
            outer = outer.eContainer();
        }
        if (statement instanceof Break) {
            checkBreak(statement, problems);
        } else if (outer instanceof Atomic && !fitsAtomic(statement)) {
            problems.error(
                    Codes.MISPLACED_STATEMENT,
                    "An 'atomic' is one step, and holds only assignments, 'if', 'for' and 'await'. It cannot hold "
                            + nounFor(statement) + ".",
                    statement instanceof ActionStatement || statement instanceof Assignment
                            ? Positions.of(statement)
                            : Positions.ofFirstWord(statement));
        }
    }

    private static void checkBreak(Statement statement, ModelProblems problems) {
        for (EObject outer = statement; outer != null; outer = outer.eContainer()) {
            if (outer instanceof While || outer instanceof Loop || outer instanceof For) {
                return;
            }
            if (outer instanceof Atomic || outer instanceof AlgorithmProcess) {
                String message = outer instanceof Atomic
                        ? "A 'break' cannot leave an 'atomic'. Set a local variable here, and test it after the 'atomic'."
                        : "This 'break' is in no 'loop', 'while' or 'for'.";
                problems.error(Codes.MISPLACED_STATEMENT, message, Positions.ofFirstWord(statement));
                return;
            }
        }
    }

    private static boolean fitsAtomic(Statement statement) {
        return statement instanceof IfStatement
                || statement instanceof For
                || statement instanceof Await
                || statement instanceof Assignment assignment && assignment.getChoices() == null;
    }

    private static String nounFor(Statement statement) {
        if (statement instanceof ActionStatement) {
            return "an action";
        }
        if (statement instanceof StatementLabel) {
            return "a label";
        }
        if (statement instanceof Atomic) {
            return "another 'atomic'";
        }
        return statement instanceof Assignment ? "'any'" : Wording.quote(Positions.firstWord(statement));
    }
}
