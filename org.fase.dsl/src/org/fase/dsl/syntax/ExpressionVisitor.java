package org.fase.dsl.syntax;

import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Minus;
import org.fase.dsl.pafas.Not;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Ternary;

/** One method for each form of an expression. See {@link TermVisitor}. */
public interface ExpressionVisitor<R> {
    R literal(Literal literal);

    R reference(Reference reference);

    R minus(Minus minus);

    R arithmetic(Arithmetic arithmetic);

    R comparison(Comparison comparison);

    R not(Not not);

    R conjunction(Conjunction conjunction);

    R disjunction(Disjunction disjunction);

    R ternary(Ternary ternary);

    R quantifier(Quantifier quantifier);

    /** Calls the method for the element's form. */
    default R visit(Expression element) {
        return switch (element.eClass().getClassifierID()) {
            case PafasPackage.LITERAL -> literal((Literal) element);
            case PafasPackage.REFERENCE -> reference((Reference) element);
            case PafasPackage.MINUS -> minus((Minus) element);
            case PafasPackage.ARITHMETIC -> arithmetic((Arithmetic) element);
            case PafasPackage.COMPARISON -> comparison((Comparison) element);
            case PafasPackage.NOT -> not((Not) element);
            case PafasPackage.CONJUNCTION -> conjunction((Conjunction) element);
            case PafasPackage.DISJUNCTION -> disjunction((Disjunction) element);
            case PafasPackage.TERNARY -> ternary((Ternary) element);
            case PafasPackage.QUANTIFIER -> quantifier((Quantifier) element);
            default ->
                throw new IllegalArgumentException("ExpressionVisitor has no method for "
                        + element.eClass().getName());
        };
    }
}
