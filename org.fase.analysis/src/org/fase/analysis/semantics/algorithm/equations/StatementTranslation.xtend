package org.fase.analysis.semantics.algorithm.equations

import java.util.HashMap
import java.util.List
import java.util.Map
import org.eclipse.xtext.EcoreUtil2
import org.fase.analysis.semantics.algorithm.equations.Equation.Kind
import org.fase.dsl.pafas.ActionStatement
import org.fase.dsl.pafas.AlgorithmProcess
import org.fase.dsl.pafas.Assignment
import org.fase.dsl.pafas.Atomic
import org.fase.dsl.pafas.Await
import org.fase.dsl.pafas.Block
import org.fase.dsl.pafas.Break
import org.fase.dsl.pafas.Either
import org.fase.dsl.pafas.For
import org.fase.dsl.pafas.Goto
import org.fase.dsl.pafas.IfStatement
import org.fase.dsl.pafas.IndexRange
import org.fase.dsl.pafas.LocalVariable
import org.fase.dsl.pafas.Loop
import org.fase.dsl.pafas.Receive
import org.fase.dsl.pafas.Reference
import org.fase.dsl.pafas.Select
import org.fase.dsl.pafas.Send
import org.fase.dsl.pafas.SharedVariable
import org.fase.dsl.pafas.Statement
import org.fase.dsl.pafas.StatementLabel
import org.fase.dsl.pafas.While

/**
 * Turns the statements of a process into equations, from the last to the first. Each method gets the number of the equation that
 * follows its statement, and returns that of the one where the statement starts.
 */
package class StatementTranslation {
    val AlgorithmProcess process
    val EquationList equations = new EquationList
    val ExpressionTranslation expressions = new ExpressionTranslation(equations)
    val Map<StatementLabel, Integer> labels = new HashMap

    /** Where a 'break' goes from the statements that are being translated. */
    var int afterLoop

    new(AlgorithmProcess process) {
        this.process = process
    }

    def Equations translate() {
        process.ranges.forEach[IndexRange range|equations.addSlot(range.index)]
        process.body.variables.forEach[LocalVariable variable|equations.addSlot(variable)]
        return equations.finish(process, block(process.body, equations.add(Kind.END, process)))
    }

    private def int block(Block block, int next) {
        var int start = next
        for (Statement statement : block.statements.reverseView) {
            start = statement(statement, start)
        }
        return start
    }

    private def dispatch int statement(ActionStatement it, int next) {
        val int step = equations.add(Kind.ACTION, action, next)
        return expressions.values(action.indices, expressions.value(action.bound, step))
    }

    private def dispatch int statement(Assignment it, int next) {
        if (choices !== null) {
            return expressions.range(choices, equations.add(Kind.ANY, it, assignFromStep(target, next)))
        }
        val Kind kind = if (target.target instanceof SharedVariable) Kind.WRITE else Kind.ASSIGN
        return expressions.values(target.indices, expressions.value(value, equations.add(kind, target, next)))
    }

    private def dispatch int statement(IfStatement it, int next) {
        var int start = if (otherwise === null) next else block(otherwise, next)
        for (int index : conditions.size >.. 0) {
            start = expressions.condition(conditions.get(index), block(branches.get(index), next), start)
        }
        return start
    }

    private def dispatch int statement(While it, int next) {
        val int head = equations.reserve
        return equations.define(head, Kind.JUMP, it, expressions.condition(condition, loopBody(body, head, next), next))
    }

    private def dispatch int statement(Loop it, int next) {
        val int head = equations.reserve
        return equations.define(head, Kind.JUMP, it, loopBody(body, head, next))
    }

    private def dispatch int statement(For it, int next) {
        return expressions.loop(range, next)[int again|loopBody(body, again, next)]
    }

    private def dispatch int statement(Break it, int next) {
        return afterLoop
    }

    private def dispatch int statement(StatementLabel it, int next) {
        return equations.define(numberOf(it), Kind.JUMP, it, next)
    }

    private def dispatch int statement(Goto it, int next) {
        return numberOf(target)
    }

    private def dispatch int statement(Await it, int next) {
        if (EcoreUtil2.getContainerOfType(it, Atomic) !== null) {
            return expressions.condition(condition, next, equations.add(Kind.BLOCK, it))
        }
        val int head = equations.reserve
        return equations.define(head, Kind.JUMP, it, expressions.condition(condition, next, head))
    }

    private def dispatch int statement(Either it, int next) {
        return equations.add(Kind.EITHER, it, blocks(branches, next))
    }

    private def dispatch int statement(Select it, int next) {
        return equations.add(Kind.SELECT, it, blocks(branches, next))
    }

    private def dispatch int statement(Atomic it, int next) {
        return equations.add(Kind.ATOMIC, it, block(body, equations.add(Kind.COMMIT, it, next)))
    }

    private def dispatch int statement(Send it, int next) {
        return expressions.values(channel.indices, expressions.values(fields, equations.add(Kind.SEND, it, next)))
    }

    private def dispatch int statement(Receive it, int next) {
        var int received = next
        for (Reference target : targets.reverseView) {
            received = assignFromStep(target, received)
        }
        return expressions.values(channel.indices, equations.add(Kind.RECEIVE, it, received))
    }

    /** The step leaves its value in a slot of the target, so that a value out of range is an error after that step. */
    private def int assignFromStep(Reference target, int next) {
        equations.addSlot(target)
        return expressions.values(target.indices, equations.add(Kind.ASSIGN, target, next))
    }

    private def int loopBody(Block body, int again, int exit) {
        val int outer = afterLoop
        afterLoop = exit
        val int start = block(body, again)
        afterLoop = outer
        return start
    }

    private def List<Integer> blocks(List<Block> branches, int next) {
        return branches.stream.map[Block branch|Integer.valueOf(block(branch, next))].toList
    }

    private def int numberOf(StatementLabel label) {
        return labels.computeIfAbsent(label)[equations.reserve]
    }
}
