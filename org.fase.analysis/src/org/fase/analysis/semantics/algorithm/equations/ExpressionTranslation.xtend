package org.fase.analysis.semantics.algorithm.equations

import java.util.List
import java.util.function.IntUnaryOperator
import org.fase.analysis.semantics.algorithm.equations.Equation.Kind
import org.fase.dsl.graph.Contents
import org.fase.dsl.pafas.Conjunction
import org.fase.dsl.pafas.Disjunction
import org.fase.dsl.pafas.Expression
import org.fase.dsl.pafas.IndexRange
import org.fase.dsl.pafas.Interval
import org.fase.dsl.pafas.Not
import org.fase.dsl.pafas.Quantifier
import org.fase.dsl.pafas.Range
import org.fase.dsl.pafas.Reference
import org.fase.dsl.pafas.SharedVariable
import org.fase.dsl.pafas.StoredVariable
import org.fase.dsl.pafas.Ternary

/**
 * Takes an expression apart into the reads that evaluating it needs, in their order, and the tests that decide which are needed.
 * What has been read is kept in slots. The rest of the expression stays as it is written, and is evaluated with those slots.
 */
package class ExpressionTranslation {
    val EquationList equations

    new(EquationList equations) {
        this.equations = equations
    }

    /** Where to start so that the expression, which may be missing, can be evaluated at the equation that is next. */
    def int value(Expression expression, int next) {
        return if (expression === null || Hazards.noneIn(expression)) next else parts(expression, next)
    }

    def int values(List<Expression> expressions, int next) {
        var int start = next
        for (Expression expression : expressions.reverseView) {
            start = value(expression, start)
        }
        return start
    }

    def int range(Range range, int next) {
        return if (range instanceof Interval) values(#[range.low, range.high], next) else next
    }

    /** Where to start so as to go on at one of two equations, by the truth of the condition. */
    def int condition(Expression condition, int ifTrue, int ifFalse) {
        return if (Hazards.noneIn(condition)) equations.add(Kind.TEST, condition, ifTrue, ifFalse)
            else tests(condition, ifTrue, ifFalse)
    }

    /** Runs a body for each value of a range. The body is given the equation that goes on to the next value. */
    def int loop(IndexRange range, int exit, IntUnaryOperator body) {
        equations.addSlot(range.index)
        val Range values = range.values
        if (values instanceof Interval) {
            if (!Hazards.noneIn(values.high) || Contents.of(values.high, Reference).exists[target instanceof StoredVariable]) {
                equations.addSlot(range)
            }
        }
        val int again = equations.reserve
        val int start = body.applyAsInt(again)
        equations.define(again, Kind.NEXT_VALUE, range, start, exit)
        return range(values, equations.add(Kind.FIRST_VALUE, range, start, exit))
    }

    private def dispatch int parts(Reference it, int next) {
        if (target instanceof SharedVariable) {
            equations.addSlot(it)
            return values(indices, equations.add(Kind.READ, it, next))
        }
        return values(arguments, values(indices, next))
    }

    private def dispatch int parts(Ternary it, int next) {
        equations.addSlot(it)
        return choose(it)[Expression operand|value(operand, equations.add(Kind.HOLD, operand, next))]
    }

    private def dispatch int parts(Expression it, int next) {
        if (it instanceof Conjunction || it instanceof Disjunction || it instanceof Quantifier) {
            equations.addSlot(it)
            return tests(it, equations.add(Kind.HOLD_TRUE, it, next), equations.add(Kind.HOLD_FALSE, it, next))
        }
        return values(eContents.filter(Expression).toList, next)
    }

    private def dispatch int tests(Not it, int ifTrue, int ifFalse) {
        return condition(operand, ifFalse, ifTrue)
    }

    private def dispatch int tests(Conjunction it, int ifTrue, int ifFalse) {
        var int start = ifTrue
        for (Expression operand : operands.reverseView) {
            start = condition(operand, start, ifFalse)
        }
        return start
    }

    private def dispatch int tests(Disjunction it, int ifTrue, int ifFalse) {
        var int start = ifFalse
        for (Expression operand : operands.reverseView) {
            start = condition(operand, ifTrue, start)
        }
        return start
    }

    private def dispatch int tests(Ternary it, int ifTrue, int ifFalse) {
        return choose(it)[Expression operand|condition(operand, ifTrue, ifFalse)]
    }

    private def dispatch int tests(Quantifier it, int ifTrue, int ifFalse) {
        return if (universal) scan(it, 0, ifTrue, ifFalse) else scan(it, 0, ifFalse, ifTrue)
    }

    private def dispatch int tests(Expression it, int ifTrue, int ifFalse) {
        return parts(it, equations.add(Kind.TEST, it, ifTrue, ifFalse))
    }

    /** Tries the indices from that position on, until one value decides the quantifier or none is left. */
    private def int scan(Quantifier it, int position, int exhausted, int decided) {
        if (position == ranges.size) {
            return if (universal) condition(body, exhausted, decided) else condition(body, decided, exhausted)
        }
        return loop(ranges.get(position), exhausted)[int again|scan(it, position + 1, again, decided)]
    }

    private def int choose(Ternary it, (Expression)=>Integer branch) {
        var int start = branch.apply(operands.get(operands.size - 1))
        for (var int index = operands.size - 3; index >= 0; index -= 2) {
            start = condition(operands.get(index), branch.apply(operands.get(index + 1)), start)
        }
        return start
    }
}
