package org.fase.analysis.semantics.algorithm.text

import java.util.ArrayList
import java.util.List
import org.eclipse.emf.ecore.EObject
import org.fase.analysis.semantics.algorithm.equations.Equation
import org.fase.analysis.semantics.algorithm.equations.Equation.Kind
import org.fase.analysis.semantics.algorithm.text.BodyContext.Update
import org.fase.dsl.pafas.Assignment
import org.fase.dsl.pafas.IndexRange
import org.fase.dsl.pafas.Range
import org.fase.dsl.pafas.Receive
import org.fase.dsl.pafas.Reference
import org.fase.dsl.pafas.Send

/** The conditions under which an equation is an error. Plain PAFAS has no types, so the text must test for them. */
package class FailureConditions {
    /** Each may be tested once those before it are false. */
    static def List<Snippet> of(Equation it, BodyContext context) {
        val ExpressionText values = context.values
        val List<Snippet> failures = new ArrayList
        if (kind != Kind.NEXT_VALUE) {
            evaluated.forEach[EObject part|failures.addAll(values.failures(part))]
        }
        if (kind == Kind.ASSIGN || kind == Kind.READ || kind == Kind.WRITE) {
            failures.addAll(ofVariable(it, syntax as Reference, context))
        } else if (kind == Kind.SEND || kind == Kind.RECEIVE) {
            failures.addAll(values.outside(channel.indices, channel.target.dimensions))
            if (kind == Kind.SEND) {
                failures.addAll(values.outside((syntax as Send).fields, channel.target.fields))
            }
        } else if (kind == Kind.ANY) {
            val Range choices = (syntax as Assignment).choices
            if (!EvidentRange.of(choices).hasValues) {
                failures.add(Snippet.compare(values.low(choices), ">", values.high(choices)))
            }
        }
        return failures
    }

    static def Snippet assignedBy(Equation it, ExpressionText values) {
        return if (assigned === null) values.valuesOf(syntax).head else values.of(assigned)
    }

    private static def List<Snippet> ofVariable(Equation it, Reference use, BodyContext context) {
        val ExpressionText values = context.values
        val List<Snippet> failures = new ArrayList
        failures.addAll(values.outside(use.indices, variable.dimensions.map[IndexRange dimension|dimension.values]))
        if (kind != Kind.READ && !evidentOf(it).isEndOf(EvidentRange.of(variable.type))) {
            failures.addAll(values.outside(assignedBy(it, values), evidentOf(it), variable.type))
        }
        val Update open = context.update.orElse(null)
        if (open !== null && open.variable === variable) {
            val List<Snippet> indices = values.all(use.indices)
            for (int position : (0 ..< indices.size).filter[int each|indices.get(each) != open.indices.get(each)]) {
                failures.add(Snippet.compare(indices.get(position), "!=", open.indices.get(position)))
            }
        }
        return failures
    }

    private static def EvidentRange evidentOf(Equation it) {
        return switch statement : syntax.eContainer {
            Receive: EvidentRange.of(statement.channel.target.fields.get(statement.targets.indexOf(syntax)))
            Assignment case statement.choices !== null: EvidentRange.of(statement.choices)
            default: EvidentRange.of(assigned)
        }
    }
}
