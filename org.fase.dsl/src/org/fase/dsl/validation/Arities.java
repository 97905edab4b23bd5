package org.fase.dsl.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.ChannelReference;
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
import org.fase.dsl.scoping.Namespace;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Binders;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.ConstantKind;
import org.fase.dsl.syntax.Types;

/** Checks that a name is used with the arguments, indices or fields that its declaration asks for. */
final class Arities {
    private Arities() {}

    static void check(Call call, ModelProblems problems) {
        hasArguments(call, call.getTarget(), call.getArguments().size(), problems);
    }

    /** Returns whether the use is right. */
    static boolean check(Reference use, ModelProblems problems) {
        Variable target = use.getTarget();
        if (target instanceof StoredVariable variable) {
            return hasNoArguments(use, variable, problems)
                    && hasIndices(
                            use,
                            variable,
                            variable.getDimensions().size(),
                            use.getIndices().size(),
                            problems);
        }
        if (target instanceof Counter && !use.getIndices().isEmpty()) {
            String message = Wording.quote(target.getName())
                    + " is a counter, not an array: its arguments stand in parentheses.";
            problems.error(Codes.TYPE_MISMATCH, message, Positions.of(use), rebracketed(use));
            return false;
        }
        if (target instanceof Counter) {
            return hasArguments(use, target, use.getArguments().size(), problems);
        }
        ConstantKind kind = target instanceof Constant constant ? ConstantKind.of(constant) : ConstantKind.INTEGER;
        int given = use.getArguments().size();
        boolean hasIndex = !use.getIndices().isEmpty();
        String name = target.getName();
        String complaint = switch (kind) {
            case INTEGER, ENUMERATED ->
                given > 0 || hasIndex
                        ? " is " + (Types.isCondition(target) ? "a condition" : "an integer") + ", not a "
                                + (hasIndex ? "list." : "function.")
                        : "";
            case LIST -> hasIndex ? "" : " is a list: pick an item, as in " + name + "[0].";
            case FUNCTION ->
                hasIndex ? " is a function: its arguments stand in parentheses, as in " + name + "(0)." : "";
        };
        if (!complaint.isEmpty()) {
            problems.error(Codes.TYPE_MISMATCH, Wording.quote(name) + complaint, Positions.of(use));
            return false;
        }
        if (kind == ConstantKind.LIST) {
            return hasIndices(use, target, 1, use.getIndices().size(), problems);
        }
        boolean takesMany = target == BuiltIns.MIN || target == BuiltIns.MAX;
        return takesMany && given >= 2 || hasArguments(use, target, given, problems);
    }

    /** Checks the channel of a 'send' or 'receive' that has so many fields. */
    static void check(ChannelReference use, int fields, ModelProblems problems) {
        Channel channel = use.getTarget();
        int declared = channel.getFields().size();
        if (hasIndices(
                        use,
                        channel,
                        channel.getDimensions().size(),
                        use.getIndices().size(),
                        problems)
                && fields != declared) {
            String message = "The messages of " + Wording.quote(channel.getName()) + " have "
                    + Wording.count(declared, "field", "fields") + ", but this one has "
                    + (fields == 0 ? "none" : fields) + ".";
            problems.error(Codes.ARGUMENT_COUNT, message, Positions.of(use.eContainer()));
        }
    }

    private static boolean hasNoArguments(Reference use, StoredVariable variable, ModelProblems problems) {
        if (use.getArguments().isEmpty()) {
            return true;
        }
        String name = Wording.quote(variable.getName());
        if (variable.getDimensions().isEmpty()) {
            problems.error(Codes.TYPE_MISMATCH, name + " is a variable, not a function.", Positions.of(use));
        } else {
            String message = name + " is an array: its indices stand in square brackets.";
            problems.error(Codes.TYPE_MISMATCH, message, Positions.of(use), rebracketed(use));
        }
        return false;
    }

    /** The use with parentheses for its square brackets, or the other way round. */
    private static String rebracketed(Reference use) {
        boolean isSquare = use.getArguments().isEmpty();
        String text = Positions.oneLineText(use);
        String inside = text.substring(text.indexOf(isSquare ? '[' : '(') + 1, text.length() - 1);
        return Positions.nameText(use) + (isSquare ? "(" + inside + ")" : "[" + inside + "]");
    }

    private static boolean hasIndices(EObject use, Named target, int declared, int given, ModelProblems problems) {
        if (declared != given) {
            String message = "The " + Namespace.nounOf(target) + " " + Wording.quote(target.getName()) + " takes "
                    + Wording.count(declared, "index", "indices") + ", but is given " + (given == 0 ? "none" : given)
                    + ".";
            problems.error(Codes.ARGUMENT_COUNT, message, Positions.of(use));
        }
        return declared == given;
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
