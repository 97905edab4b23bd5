package org.fase.dsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.LocalVariable;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.pafas.Variable;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.scoping.Namespace;
import org.fase.dsl.source.Positions;

/** Checks that only variables are assigned, and that no variable or counter stands where its changing value cannot. */
final class VariableUses {
    private VariableUses() {}

    /** Returns whether the use is right. */
    static boolean check(Reference use, ModelProblems problems) {
        Variable target = use.getTarget();
        if (isAssigned(use) && !(target instanceof StoredVariable)) {
            String advice = target instanceof Parameter ? " Copy it to a local variable, and change that." : "";
            problems.error(
                    Codes.NOT_ASSIGNABLE, describe(target) + ", and cannot be assigned." + advice, Positions.of(use));
            return false;
        }
        if (target instanceof StoredVariable || target instanceof Counter) {
            for (EObject part = use; part.eContainer() != null; part = part.eContainer()) {
                String rule = brokenRule(use, part);
                if (!rule.isEmpty()) {
                    problems.error(Codes.MISPLACED_VARIABLE, describe(target) + ", but " + rule, Positions.of(use));
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether it is the target of an assignment or of a 'receive'. */
    static boolean isAssigned(EObject element) {
        return element.eContainingFeature() == PafasPackage.Literals.ASSIGNMENT__TARGET
                || element.eContainingFeature() == PafasPackage.Literals.RECEIVE__TARGETS;
    }

    private static String describe(Variable variable) {
        String kind = Wording.withArticle(Namespace.nounOf(variable));
        if (variable instanceof Parameter) {
            kind = variable.eContainer().eContainer() instanceof For
                    ? "the index of a 'for'"
                    : "an index of the process";
        }
        return Wording.quote(variable.getName()) + " is " + kind;
    }

    /** The rule that the use breaks by standing in that part of an element, or nothing. */
    private static String brokenRule(Reference use, EObject part) {
        EObject whole = part.eContainer();
        if (whole instanceof Reference counted && counted.getTarget() instanceof Counter) {
            return "the arguments of a counter can use only constants and the indices of 'all' and 'some'.";
        }
        if (whole instanceof StoredVariable variable) {
            String what = part == variable.getInitial()
                    ? "an initial value"
                    : part == variable.getType() ? "a type" : "the range of an array";
            return what + " can use only constants"
                    + (variable instanceof LocalVariable
                            ? " and the indices of the process."
                            : part == variable.getInitial() ? " and the indices of the array." : ".");
        }
        if (whole instanceof Channel) {
            return "the declaration of a channel can use only constants.";
        }
        if (whole instanceof AlgorithmProcess && part instanceof IndexRange) {
            return "the range of a process can use only constants.";
        }
        return use.getTarget() instanceof SharedVariable ? brokenRuleOfShared(use, part) : "";
    }

    /** These places belong to a step of their own, so none is left for a read or a write. */
    private static String brokenRuleOfShared(Reference use, EObject part) {
        EObject whole = part.eContainer();
        String copy = " Copy it to a local variable first.";
        if (whole instanceof Action action && part == action.getBound()) {
            return "a time bound cannot read one." + copy;
        }
        boolean chooses = whole instanceof Assignment assignment && assignment.getChoices() != null;
        if (!isAssigned(part) || !chooses && !(whole instanceof Receive)) {
            return "";
        }
        String statement = chooses ? "'any'" : "'receive'";
        return part == use
                ? statement + " assigns only local ones. Use a local variable, and then assign that."
                : "the target of " + statement + " cannot read one." + copy;
    }
}
