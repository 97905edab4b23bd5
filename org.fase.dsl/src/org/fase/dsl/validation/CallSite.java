package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.pafas.Variable;
import org.fase.dsl.syntax.Binders;

/**
 * A place where one process goes on as another: a call, or the start of a 'rec'.
 *
 * @param caller the innermost definition or 'rec' around the place; null in an assertion
 * @param guarded whether a prefix lies between the start of the caller and the place
 * @param conditional whether a condition or range on the way depends on a parameter or an index
 * @param inParallel whether the place is in an operand of a parallel operator
 */
record CallSite(
        Callable caller, Callable callee, Term place, boolean guarded, boolean conditional, boolean inParallel) {
    /** Whether the caller calls itself with the values that it has, so that its conditions come out the same again. */
    boolean repeats() {
        if (callee != caller || !(place instanceof Call call)) {
            return false;
        }
        List<Variable> passed = new ArrayList<>();
        for (Expression argument : call.getArguments()) {
            passed.add(argument instanceof Reference reference ? reference.getTarget() : null);
        }
        return passed.equals(Binders.parametersOf(caller));
    }
}
