package org.fase.analysis.semantics.algorithm.text

import java.util.List
import org.eclipse.emf.ecore.EObject
import org.fase.analysis.semantics.algorithm.equations.Equation
import org.fase.analysis.semantics.algorithm.equations.Equation.Kind
import org.fase.analysis.semantics.algorithm.equations.Hazards
import org.fase.analysis.semantics.algorithm.equations.StepPlace
import org.fase.analysis.semantics.algorithm.text.BodyContext.Update
import org.fase.analysis.semantics.algorithm.text.Snippet.Binding
import org.fase.dsl.pafas.Action
import org.fase.dsl.pafas.Assignment
import org.fase.dsl.pafas.Expression
import org.fase.dsl.pafas.IndexRange
import org.fase.dsl.pafas.Receive
import org.fase.dsl.pafas.Reference
import org.fase.dsl.pafas.Send
import org.fase.dsl.syntax.Prefixes

import static org.fase.analysis.semantics.algorithm.text.ProcessLayout.choice
import static org.fase.analysis.semantics.algorithm.text.ProcessLayout.conditional
import static org.fase.analysis.semantics.algorithm.text.ProcessLayout.then

/** Writes the right side of an equation, after a test for the ways in which it can fail. */
package class EquationText {
    val ProcessText process
    val AlgorithmText algorithm
    val FreshNames names

    new(ProcessText process, AlgorithmText algorithm, FreshNames names) {
        this.process = process
        this.algorithm = algorithm
        this.names = names
    }

    def String of(Equation equation, BodyContext context) {
        val List<Snippet> failures = FailureConditions.of(equation, context)
        return if (failures.empty) side(equation, context)
            else conditional(Snippet.anyOf(failures), failure(equation, context), side(equation, context))
    }

    /** Inside an atomic, the step tells whether the variable really has the value for which the body fails. */
    def String failure(Equation equation, BodyContext context) {
        val String failed = algorithm.failure(StepPlace.of(equation).range.line)
        return context.update.map[Update open|then(step(update(open, open.before)), failed)].orElse(failed)
    }

    private def String side(Equation it, BodyContext context) {
        val ExpressionText values = context.values
        return switch kind {
            case JUMP,
            case ATOMIC: process.at(first, context)
            case TEST: branch(it, values.of(syntax as Expression), Hazards.isConstant(syntax), context, context)
            case HOLD: setting(it, context, syntax.eContainer, values.of(syntax as Expression))
            case HOLD_TRUE: setting(it, context, syntax, Snippet.ONE)
            case HOLD_FALSE: setting(it, context, syntax, Snippet.ZERO)
            case FIRST_VALUE: firstValue(it, syntax as IndexRange, context)
            case NEXT_VALUE: nextValue(it, syntax as IndexRange, context)
            case ASSIGN: assignment(it, syntax as Reference, context)
            case READ,
            case WRITE: if (isInsideAtomic) atomicAccess(it, context) else access(it, context)
            case ACTION: stepping(it, context, prefix(syntax as Action, values))
            case ANY: choosing(it, syntax as Assignment, context)
            case EITHER: choice(next.map[Integer branch|then("_tau.", process.at(branch, context.afterStep))])
            case SELECT: choice(next.map[Integer branch|process.at(branch, context)])
            case SEND: sending(it, syntax as Send, context)
            case RECEIVE: receiving(it, syntax as Receive, context)
            case COMMIT: stepping(it, context, step(context.update.map[Update open|update(open, open.value)].orElse("tau")))
            case BLOCK,
            case END: "nil"
        }
    }

    private def String branch(Equation it, Snippet condition, boolean isConstant, BodyContext ifTrue, BodyContext ifFalse) {
        if (condition == Snippet.ONE || condition == Snippet.ZERO) {
            return if (condition == Snippet.ONE) process.at(first, ifTrue) else process.at(second, ifFalse)
        }
        return conditional(condition, process.at(first, if (isConstant) ifTrue else ifTrue.afterTest),
            process.at(second, if (isConstant) ifFalse else ifFalse.afterTest))
    }

    private def String firstValue(Equation it, IndexRange range, BodyContext context) {
        val ExpressionText values = context.values
        val Snippet low = values.low(range.values)
        val Snippet high = values.high(range.values)
        val Snippet hasValues = if (EvidentRange.of(range.values).hasValues) Snippet.ONE else Snippet.compare(low, "<=", high)
        val BodyContext inside = context.with(values.with(range.index, low).with(range, high))
        return branch(it, hasValues, Hazards.isConstant(range.values), inside, context)
    }

    private def String nextValue(Equation it, IndexRange range, BodyContext context) {
        val ExpressionText values = context.values
        val Snippet index = values.valuesOf(range.index).head
        val Snippet last = if (process.hasSlot(range)) values.valuesOf(range).head else values.high(range.values)
        return branch(it, Snippet.compare(index, "<", last), false, context.with(values.with(range.index, index.plusOne)), context)
    }

    private def String assignment(Equation it, Reference target, BodyContext context) {
        val ExpressionText values = context.values
        val Snippet value = FailureConditions.assignedBy(it, values)
        if (target.indices.empty) {
            return setting(it, context, variable, value)
        }
        val List<Snippet> old = values.valuesOf(variable) ?: emptyList
        val List<Snippet> changed = (0 ..< old.size).map [ int element |
            Snippet.choose(values.selects(target, element), value, old.get(element))
        ].toList
        return process.at(first, context.with(values.with(variable, changed)))
    }

    private def String access(Equation it, BodyContext context) {
        val CellText cell = algorithm.cell(variable)
        val List<Snippet> indices = context.values.all((syntax as Reference).indices)
        if (kind == Kind.WRITE) {
            return stepping(it, context, step(cell.action("write", indices + #[context.values.of(assigned)])))
        }
        val List<Snippet> bound = process.parametersOf(syntax)
        val List<Snippet> found = cell.valuesAt(bound)
        val BodyContext knowing = context.with(context.values.with(syntax, found))
        return cell.sum(bound) + stepping(it, knowing, step(cell.action("read", indices + found)))
    }

    /** The first access tries every value that the variable might have. */
    private def String atomicAccess(Equation it, BodyContext context) {
        if (!context.update.present) {
            val CellText cell = algorithm.cell(variable)
            val List<Snippet> bound = #[Snippet.number(names.of("found", "found"))]
            val Snippet before = cell.valuesAt(bound).head
            val Update opened = new Update(variable, context.values.all((syntax as Reference).indices), before, before)
            return then(cell.sum(bound), atomicAccess(it, context.with(opened)))
        }
        val Update open = context.update.get
        if (open.variable !== variable) {
            return failure(it, context)
        }
        return if (kind == Kind.READ) setting(it, context, syntax, open.value)
            else process.at(first, context.with(new Update(variable, open.indices, open.before, context.values.of(assigned))))
    }

    private def String choosing(Equation it, Assignment assignment, BodyContext context) {
        val List<Snippet> bound = process.parametersOf(assignment.target)
        val String chosen = stepping(it, context.with(context.values.with(assignment.target, bound)), "_tau.")
        return "sum(" + bound.head + " : " + context.values.range(assignment.choices) + ") " + chosen
    }

    private def String sending(Equation it, Send send, BodyContext context) {
        val Iterable<Snippet> arguments = context.values.all(channel.indices) + context.values.all(send.fields)
        return stepping(it, context, step(algorithm.cell(channel.target).action("send", arguments)))
    }

    private def String receiving(Equation it, Receive receive, BodyContext context) {
        val CellText cell = algorithm.cell(channel.target)
        val List<Snippet> bound = receive.targets.map[Reference target|process.parametersOf(target).head]
        val List<Snippet> message = cell.valuesAt(bound)
        var ExpressionText values = context.values
        for (int field : 0 ..< bound.size) {
            values = values.with(receive.targets.get(field), message.get(field))
        }
        val String prefix = step(cell.action("receive", context.values.all(channel.indices) + message))
        return cell.sum(bound) + stepping(it, context.with(values), prefix)
    }

    private def String setting(Equation it, BodyContext context, EObject slot, Snippet value) {
        return process.at(first, context.with(context.values.with(slot, value)))
    }

    private def String stepping(Equation it, BodyContext context, String prefix) {
        return then(prefix, process.at(first, context.afterStep))
    }

    private def String prefix(Action it, ExpressionText values) {
        val String action = Snippet.call(name, values.all(indices))
        if (Prefixes.isPlain(it)) {
            return step(action)
        }
        return if (urgent) '''_«action».''' else '''«action»<«IF unbounded»*«ELSE»«values.of(bound).within(Binding.SUM)»«ENDIF»>.'''
    }

    private def String step(String action) {
        return action + algorithm.bound + "."
    }

    private def String update(Update open, Snippet after) {
        return algorithm.cell(open.variable).action("update", open.indices + #[open.before, after])
    }
}
