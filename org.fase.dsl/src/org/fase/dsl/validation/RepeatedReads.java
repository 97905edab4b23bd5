package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.Atomic;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Minus;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.Ternary;
import org.fase.dsl.pafas.Variable;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;

/**
 * Warns of {@code await flag[j] != 2 && flag[j] != 3}, which looks like a test of one value, but reads two. Elements of an
 * array are taken to be the same only if their indices are written alike.
 */
final class RepeatedReads {
    /** @param names what the names in the text stand for, since two quantifiers may spell their indices alike */
    private record Read(String text, List<Variable> names) {}

    private Reference repeated;

    private RepeatedReads() {}

    /** The expression is all of a condition or value in a statement. */
    static void check(Expression expression, ModelProblems problems) {
        boolean isCondition =
                !(expression instanceof Arithmetic || expression instanceof Minus || expression instanceof Reference);
        if (!isCondition || EcoreUtil2.getContainerOfType(expression, Atomic.class) != null) {
            return;
        }
        RepeatedReads reads = new RepeatedReads();
        reads.collect(expression, new HashSet<>());
        if (reads.repeated != null) {
            problems.warning(
                    Codes.READ_TWICE,
                    Wording.quote(Positions.text(reads.repeated)) + " is read a second time here, and may have changed"
                            + " since the first. To test one value, copy it to a local variable.",
                    Positions.of(reads.repeated));
        }
    }

    /** Adds the reads of a part to those that may come before it, and returns the new ones. */
    private List<Read> collect(EObject part, Set<Read> before) {
        List<Read> added = new ArrayList<>();
        if (part instanceof Ternary ternary) {
            List<Expression> operands = ternary.getOperands();
            for (int i = 0; i < operands.size(); i++) {
                List<Read> own = collect(operands.get(i), before);
                added.addAll(own);
                // Once a value is evaluated, nothing after it is.
                if (i % 2 != 0) {
                    own.forEach(before::remove);
                }
            }
            before.addAll(added);
            return added;
        }
        part.eContents().forEach(inner -> added.addAll(collect(inner, before)));
        if (part instanceof Reference use && use.getTarget() instanceof SharedVariable && repeated == null) {
            Read read = new Read(
                    Positions.oneLineText(use).replace(" ", ""),
                    Contents.of(use, Reference.class).stream()
                            .map(Reference::getTarget)
                            .toList());
            if (before.add(read)) {
                added.add(read);
            } else {
                repeated = use;
            }
        }
        return added;
    }
}
