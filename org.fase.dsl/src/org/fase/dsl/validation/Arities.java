package org.fase.dsl.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.pafas.Variable;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Binders;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.ConstantKind;

/** Checks that a name is used with the arguments, or the index, that its declaration asks for. */
final class Arities {
    private Arities() {}

    static void check(Call call, ModelProblems problems) {
        hasArguments(call, call.getTarget(), call.getArguments().size(), problems);
    }

    /** Returns whether the use is right. */
    static boolean check(Reference use, ModelProblems problems) {
        Variable target = use.getTarget();
        if (target instanceof Counter) {
            return hasArguments(use, target, use.getArguments().size(), problems);
        }
        if (target instanceof StoredVariable) {
            return true;
        }
        ConstantKind kind = target instanceof Constant constant ? ConstantKind.of(constant) : ConstantKind.INTEGER;
        int given = use.getArguments().size();
        boolean hasIndex = !use.getIndices().isEmpty();
        String name = target.getName();
        String complaint = switch (kind) {
            case INTEGER, ENUMERATED ->
                given > 0 || hasIndex ? " is an integer, not a " + (hasIndex ? "list." : "function.") : "";
            case LIST -> hasIndex ? "" : " is a list: pick an item, as in " + name + "[0].";
            case FUNCTION ->
                hasIndex ? " is a function: its arguments stand in parentheses, as in " + name + "(0)." : "";
        };
        if (!complaint.isEmpty()) {
            problems.error(Codes.TYPE_MISMATCH, Wording.quote(name) + complaint, Positions.of(use));
            return false;
        }
        boolean takesMany = target == BuiltIns.MIN || target == BuiltIns.MAX;
        return takesMany && given >= 2 || hasArguments(use, target, given, problems);
    }

    private static boolean hasArguments(EObject use, Named target, int given, ModelProblems problems) {
        List<Parameter> parameters = Binders.parametersOf(target);
        if (parameters.size() == given) {
            return true;
        }
        String names = parameters.stream().map(Parameter::getName).collect(Collectors.joining(", ", " (", ")"));
        String message = Wording.quote(target.getName()) + " takes "
                + Wording.count(parameters.size(), "argument", "arguments") + (parameters.isEmpty() ? "" : names)
                + ", but is given " + (given == 0 ? "none" : given) + ".";
        problems.error(Codes.ARGUMENT_COUNT, message, Positions.of(use));
        return false;
    }
}
