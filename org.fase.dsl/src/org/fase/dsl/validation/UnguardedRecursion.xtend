package org.fase.dsl.validation

import java.util.List
import java.util.Optional
import java.util.Set
import org.fase.dsl.graph.Dependencies
import org.fase.dsl.pafas.Call
import org.fase.dsl.pafas.Callable
import org.fase.dsl.pafas.Choice
import org.fase.dsl.pafas.Conditional
import org.fase.dsl.pafas.Definition
import org.fase.dsl.pafas.Expression
import org.fase.dsl.pafas.Group
import org.fase.dsl.pafas.Indexed
import org.fase.dsl.pafas.Named
import org.fase.dsl.pafas.NilProcess
import org.fase.dsl.pafas.Parallel
import org.fase.dsl.pafas.Postfix
import org.fase.dsl.pafas.Prefix
import org.fase.dsl.pafas.Recursion
import org.fase.dsl.pafas.Reference
import org.fase.dsl.pafas.Term
import org.fase.dsl.problem.Codes
import org.fase.dsl.problem.ModelProblems
import org.fase.dsl.source.Positions

/**
 * Finds the recursion that cannot end: a cycle of calls that pass no prefix and do not depend on a parameter, or a
 * process that calls itself with the values it has.
 */
package class UnguardedRecursion {
    /** How a term is reached from the start of the process that contains it. */
    private enum Reach {
        ALWAYS,
        SOMETIMES,
        AFTER_PREFIX,
        NEVER
    }

    val Set<Named> doubtful
    val KnownValues known
    val Dependencies<Callable> calls = new Dependencies

    new(Set<Named> doubtful, KnownValues known) {
        this.doubtful = doubtful
        this.known = known
    }

    def void check(List<Definition> definitions, ModelProblems problems) {
        for (Definition definition : definitions) {
            calls.add(definition)
        }
        for (Definition definition : definitions) {
            follow(definition.body, definition, Reach.ALWAYS)
        }
        for (List<Callable> cycle : calls.cycles) {
            problems.error(Codes.UNGUARDED_RECURSION,
                '''This recursion is unguarded: «Cycles.describe(cycle)» passes no prefix such as 'a.' or 'tau.'.''',
                Positions.ofName(cycle.get(0)))
        }
    }

    private def dispatch void follow(Call call, Callable caller, Reach reach) {
        val boolean endless = reach == Reach.ALWAYS || reach == Reach.SOMETIMES && repeats(call, caller)
        if (endless && call.target !== null && !doubtful.contains(call.target)) {
            calls.add(caller, call.target)
        }
    }

    private def dispatch void follow(Recursion recursion, Callable caller, Reach reach) {
        if (reach == Reach.ALWAYS) {
            calls.add(caller, recursion)
        }
        if (reach != Reach.NEVER) {
            follow(recursion.body, recursion, Reach.ALWAYS)
        }
    }

    private def dispatch void follow(Conditional conditional, Callable caller, Reach reach) {
        var Reach remaining = reach
        for (var int i = 0; i < conditional.conditions.size; i++) {
            val Optional<Boolean> holds = known.holds(conditional.conditions.get(i))
            follow(conditional.branches.get(i), caller, given(remaining, holds, true))
            remaining = given(remaining, holds, false)
        }
        follow(conditional.otherwise, caller, remaining)
    }

    private def dispatch void follow(Indexed indexed, Callable caller, Reach reach) {
        follow(indexed.body, caller, given(reach, known.hasOperands(indexed), true))
    }

    private def dispatch void follow(Prefix prefix, Callable caller, Reach reach) {
        follow(prefix.next, caller, if (reach == Reach.NEVER) reach else Reach.AFTER_PREFIX)
    }

    private def dispatch void follow(Choice choice, Callable caller, Reach reach) {
        for (Term summand : choice.summands) {
            follow(summand, caller, reach)
        }
    }

    private def dispatch void follow(Parallel parallel, Callable caller, Reach reach) {
        for (Term operand : parallel.operands) {
            follow(operand, caller, reach)
        }
    }

    private def dispatch void follow(Postfix postfix, Callable caller, Reach reach) {
        follow(postfix.operand, caller, reach)
    }

    private def dispatch void follow(Group group, Callable caller, Reach reach) {
        follow(group.body, caller, reach)
    }

    private def dispatch void follow(NilProcess nil, Callable caller, Reach reach) {}

    private def dispatch void follow(Void absent, Callable caller, Reach reach) {}

    /** The reach of a term that is taken if a condition, whose value may be unknown, has the wanted value. */
    private static def Reach given(Reach reach, Optional<Boolean> condition, boolean wanted) {
        if (condition.present) {
            return if (condition.get.booleanValue == wanted) reach else Reach.NEVER
        }
        return if (reach == Reach.ALWAYS) Reach.SOMETIMES else reach
    }

    private static def boolean repeats(Call call, Callable caller) {
        if (call.target !== caller) {
            return false
        }
        if (caller instanceof Definition) {
            return call.arguments.map[Expression it|if (it instanceof Reference) target].elementsEqual(caller.parameters)
        }
        return true
    }
}
