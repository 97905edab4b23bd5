package org.fase.analysis.semantics.algorithm.equations;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.ArithmeticOperator;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.SharedVariable;

/**
 * The parts of an expression for which it matters whether evaluation reaches them: a shared variable takes a step, and an index
 * or a divisor can be wrong.
 */
public final class Hazards {
    private Hazards() {}

    public static boolean noneIn(EObject syntax) {
        return Contents.of(syntax, Expression.class).stream().noneMatch(Hazards::isOne);
    }

    /** Whether the expression or range has the same value in every state. */
    public static boolean isConstant(EObject syntax) {
        return Contents.of(syntax, Reference.class).stream().allMatch(use -> use.getTarget() instanceof Constant);
    }

    /** Those that may be 0 in some states only. */
    public static List<Expression> divisors(Arithmetic chain) {
        return IntStream.range(0, chain.getOperators().size())
                .filter(index -> divides(chain.getOperators().get(index)))
                .mapToObj(index -> chain.getOperands().get(index + 1))
                .filter(divisor -> !isConstant(divisor))
                .toList();
    }

    private static boolean divides(ArithmeticOperator operator) {
        return operator == ArithmeticOperator.DIVIDE || operator == ArithmeticOperator.REMAINDER;
    }

    private static boolean isOne(Expression part) {
        if (part instanceof Reference use) {
            return use.getTarget() instanceof SharedVariable
                    || !use.getIndices().isEmpty();
        }
        return part instanceof Arithmetic chain && !divisors(chain).isEmpty();
    }
}
