package org.fase.analysis.generate;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.reference.Specification;
import org.fase.dsl.pafas.ActionStatement;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.pafas.StoredVariable;

/** The forms of an algorithm that its runs reach, named after the rules of the grammar. Dead code tests nothing. */
public final class Forms {
    /** What generated algorithms are meant to reach. */
    public static final List<String> WANTED = List.of("""
            Assignment, any, IfStatement, While, Loop, For, Break, Goto, Await, Either, Select, Atomic, Send, Receive, \
            bound <*>, urgent action, variable in Action.bound, \
            Break in While, Break in For, Goto in Loop, Goto in For, Goto in Select, \
            Await in Atomic, For in Atomic, IfStatement in Atomic, \
            Select in Select, Atomic in Select, Await in Select, Send in Select, Receive in Select, \
            Receive with 0 fields, Receive with 1 fields, Receive with 2 fields, \
            SharedVariable with 0 indices, SharedVariable with 1 indices, SharedVariable with 2 indices, \
            LocalVariable with 0 indices, LocalVariable with 1 indices, LocalVariable with 2 indices, \
            variable of Booleans, variable of EnumerationRange, variable of Interval, \
            read in Assignment.target, read in Assignment.value, read in Assignment.choices, read in Action.indices, \
            read in IfStatement.conditions, read in While.condition, read in Await.condition, read in For.range, \
            read in Send.channel, read in Send.fields, read in Receive.channel, \
            read in Reference.indices, read in Reference.arguments, read in Arithmetic.operands, read in Not.operand, \
            read in Comparison.left, read in Comparison.right, read in Conjunction.operands, \
            read in Disjunction.operands, read in Ternary.operands, read in Quantifier.body, \
            read in Quantifier.ranges""".split(", "));

    private Forms() {}

    public static Set<String> reached(Specification model, String process) {
        Set<String> forms = new TreeSet<>();
        model.reached(process).forEach(part -> {
            if (part instanceof Statement statement) {
                addStatement(statement, forms);
            } else {
                addUse((Reference) part, forms);
            }
        });
        return forms;
    }

    private static void addStatement(Statement statement, Set<String> forms) {
        forms.add(
                statement instanceof Assignment assignment && assignment.getValue() == null ? "any" : rule(statement));
        for (EObject around = statement.eContainer(); around != null; around = around.eContainer()) {
            forms.add(rule(statement) + " in " + rule(around));
        }
        if (statement instanceof ActionStatement step) {
            var action = step.getAction();
            forms.add(action.isUnbounded() ? "bound <*>" : action.isUrgent() ? "urgent action" : "action");
        }
        if (statement instanceof Receive receive) {
            forms.add("Receive with " + receive.getTargets().size() + " fields");
        }
    }

    private static void addUse(Reference use, Set<String> forms) {
        var variable = (StoredVariable) use.getTarget();
        forms.add(rule(variable) + " with " + use.getIndices().size() + " indices");
        forms.add("variable of " + rule(variable.getType()));
        for (EObject part = use; !(part instanceof Statement); part = part.eContainer()) {
            String place =
                    rule(part.eContainer()) + "." + part.eContainingFeature().getName();
            forms.add((variable instanceof SharedVariable ? "read in " : "variable in ") + place);
        }
    }

    private static String rule(EObject part) {
        return part.eClass().getName();
    }
}
