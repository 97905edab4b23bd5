package org.fase.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.ArithmeticOperator;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.TakesAtMost;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.BuiltIns;

/** Warns of a time bound, or a bound of {@code takes at most}, that is valid, but likely to be misread. */
final class SurprisingBounds {
    private record Fraction(long top, long bottom) {
        String rounded() {
            return top + " / " + bottom + " is rounded down to " + top / bottom + ".";
        }
    }

    private SurprisingBounds() {}

    /** Finds the fraction in {@code a<1 / 2>}, which makes the action urgent. */
    static void check(Expression time, ModelProblems problems) {
        if (time instanceof Arithmetic bound && bound.getOperands().size() == 2) {
            rounding(bound)
                    .ifPresent(fraction -> problems.warning(
                            Codes.SURPRISING_BOUND,
                            fraction.rounded() + " " + Wording.WHOLE_UNITS + " " + Wording.SMALLER_UNIT + ".",
                            Positions.of(bound)));
        }
    }

    static void check(TakesAtMost property, ModelProblems problems) {
        List<Reference> uses = Contents.of(property, Reference.class).stream()
                .filter(reference -> reference.getTarget() == BuiltIns.REQUESTS)
                .toList();
        if (!uses.isEmpty() && ModelFile.of(property).seesConstant(BuiltIns.REQUESTS.getName())) {
            problems.warning(
                    Codes.SURPRISING_BOUND,
                    "Here 'n' is the number of requests, and not the constant of that name. Rename the constant.",
                    Positions.of(uses.get(0)));
        }
        for (Reference use : uses) {
            if (use.eContainer() instanceof Arithmetic product && KnownValues.isAlwaysEvaluated(product)) {
                checkSlope(product, problems);
            }
        }
    }

    /** Finds the fraction in {@code 14 / 3 * n} and {@code n * (14 / 3)}, which is rounded before it meets n. */
    private static void checkSlope(Arithmetic product, ModelProblems problems) {
        if (!product.getOperators().contains(ArithmeticOperator.MULTIPLY)) {
            return;
        }
        for (Arithmetic part : Contents.of(product, Arithmetic.class)) {
            if (part == product || part.eContainer() == product) {
                rounding(part)
                        .ifPresent(slope -> problems.warning(
                                Codes.SURPRISING_BOUND,
                                slope.rounded() + " For the exact slope, write " + slope.top() + " * n / "
                                        + slope.bottom() + ".",
                                Positions.of(part)));
            }
        }
    }

    /** The division of two numbers that an expression starts with, if it leaves a remainder. */
    private static Optional<Fraction> rounding(Arithmetic expression) {
        return expression.getOperators().get(0) == ArithmeticOperator.DIVIDE
                        && expression.getOperands().get(0) instanceof Literal top
                        && expression.getOperands().get(1) instanceof Literal bottom
                        && top.getValue() % bottom.getValue() != 0
                ? Optional.of(new Fraction(top.getValue(), bottom.getValue()))
                : Optional.empty();
    }
}
