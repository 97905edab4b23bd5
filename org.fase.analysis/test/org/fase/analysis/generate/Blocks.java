package org.fase.analysis.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fase.analysis.generate.Algorithms.Channel;
import org.fase.analysis.generate.Scope.Kind;
import org.fase.analysis.generate.Scope.Type;
import org.fase.analysis.generate.Scope.Variable;

/** The statements of generated algorithms, each on lines of its own. */
record Blocks(Choices choices, Expressions expressions, List<Channel> channels) {
    static String braces(String lines) {
        return "{\n" + lines.indent(2) + "}";
    }

    /** Up to so many statements, perhaps with a label among them. */
    String statements(Scope outer, int depth, int most) {
        int count = choices.between(1, most);
        int labelled = choices.oneIn(3) ? choices.below(count + 1) : -1;
        String label = expressions.fresh("at");
        Scope scope = labelled < 0 ? outer : outer.withLabel(label);
        StringBuilder lines = new StringBuilder();
        for (int index = 0; index <= count; index++) {
            if (index == labelled) {
                lines.append(label + ": " + guard(scope));
            }
            if (index < count) {
                lines.append(statement(scope, depth));
            }
        }
        return lines.toString();
    }

    /** A loop's body, which has a step unless it slips. */
    String rounds(Scope scope, int depth, int most) {
        String body = perhapsLeft(scope, depth, most);
        return braces(choices.oneIn(2) ? body + guard(scope) : guard(scope) + body) + "\n";
    }

    /** Shows the values of locals, so that a wrong one changes the graph. */
    String action(Scope scope) {
        Scope local = scope.withoutShared();
        String name = switch (choices.below(8)) {
            case 0 -> "go";
            case 1 -> "done";
            case 2 -> "tau";
            case 3 -> "show(" + expressions.safeValue(Type.SMALL, scope, 2) + ")";
            case 4 ->
                "x(" + expressions.safeValue(Type.BIT, scope, 1) + ", " + expressions.safeValue(Type.BIT, scope, 1)
                        + ")";
            default -> "show(" + expressions.safeValue(Type.SMALL, local, 1) + ")";
        };
        return switch (choices.below(8)) {
            case 3 -> "_" + name + ";\n";
            case 4 -> name + "<*>;\n";
            case 5 -> name + "<" + choices.below(4) + ">;\n";
            case 6 ->
                name + "<"
                        + (expressions.slips()
                                ? expressions.perhapsNegative(local)
                                : expressions.value(Type.SMALL, local, 1))
                        + ">;\n";
            default -> name + ";\n";
        };
    }

    private String perhapsLeft(Scope outer, int depth, int most) {
        Scope scope = outer.insideLoop();
        return statements(scope, depth, most) + (choices.oneIn(2) ? jump(scope) : "");
    }

    private String guard(Scope scope) {
        return expressions.slips() ? assignment(scope, Kind.LOCAL) : action(scope);
    }

    private String statement(Scope scope, int depth) {
        int inner = depth - 1;
        return switch (choices.below(depth > 0 ? 23 : 13)) {
            case 0, 1 -> action(scope);
            case 2, 3 -> assignment(scope, Kind.SHARED);
            case 4, 5 -> assignment(scope, Kind.LOCAL);
            case 6 -> any(scope);
            case 7 -> await(scope);
            case 8 -> atomic(scope);
            case 9, 10 -> channels.isEmpty() ? assignment(scope, Kind.SHARED) : communication(scope);
            case 11, 12 -> jump(scope);
            case 13, 14 -> conditional(scope, branch -> statements(branch, inner, 2));
            case 15 -> "while (" + expressions.condition(scope, 1) + ") " + rounds(scope, inner, 2);
            case 16 -> "loop " + rounds(scope, inner, 2);
            case 17, 19 -> counted(scope, body -> perhapsLeft(body, inner, 2));
            case 18 -> branches("either ", scope, inner);
            default -> branches("select ", scope, inner);
        };
    }

    private String assignment(Scope scope, Kind kind) {
        List<Variable> targets = scope.variables(variable -> variable.kind() == kind);
        if (targets.isEmpty()) {
            return action(scope);
        }
        Variable target = choices.of(targets);
        return expressions.use(target, scope, choices.between(0, 2)) + " := "
                + expressions.value(target.type(), scope, choices.between(1, 2)) + ";\n";
    }

    private String await(Scope scope) {
        return scope.variables(Variable::isShared).isEmpty()
                ? action(scope)
                : "await " + expressions.readingCondition(scope, 1) + ";\n";
    }

    private String any(Scope scope) {
        Variable target = choices.of(scope.variables(variable -> variable.kind() == Kind.LOCAL));
        Type type = target.type().equals(Type.WIDE) ? Type.SIGNED : target.type();
        String range = type.text();
        if (!type.equals(Type.BOOL) && choices.oneIn(2)) {
            String high = expressions.slips() ? expressions.perhapsNegative(scope) : "" + type.high();
            range = expressions.safeValue(type, scope, 1) + ".." + high;
        }
        return expressions.use(target, scope.withoutShared(), 1) + " := any(" + range + ");\n";
    }

    private String jump(Scope scope) {
        List<String> jumps = new ArrayList<>();
        scope.labels().forEach(label -> jumps.add("goto " + label + ";\n"));
        if (scope.inLoop()) {
            jumps.add("break;\n");
        }
        if (jumps.isEmpty()) {
            return assignment(scope, Kind.LOCAL);
        }
        String jump = choices.of(jumps);
        return choices.oneIn(4) ? jump : "if (" + expressions.condition(scope, 1) + ") " + braces(jump) + "\n";
    }

    private String conditional(Scope scope, Function<Scope, String> branch) {
        String text = "if (" + expressions.condition(scope, choices.between(0, 2)) + ") " + braces(branch.apply(scope));
        if (choices.oneIn(4)) {
            text += " else if (" + expressions.condition(scope, 1) + ") " + braces(branch.apply(scope));
        }
        return text + (choices.oneIn(2) ? " else " + braces(branch.apply(scope)) : "") + "\n";
    }

    private String counted(Scope scope, Function<Scope, String> body) {
        var binder = expressions.binder(scope, 1);
        return "for (" + binder.text() + ") " + braces(body.apply(binder.inner())) + "\n";
    }

    private String branches(String keyword, Scope scope, int depth) {
        List<String> branches = new ArrayList<>();
        for (int count = choices.oneIn(4) ? 3 : 2; count > 0; count--) {
            branches.add(braces(choices.oneIn(8) ? "" : statements(scope, depth, 2)));
        }
        return keyword + String.join(" or ", branches) + "\n";
    }

    private String communication(Scope scope) {
        Channel channel = choices.of(channels);
        String name = channel.name() + expressions.indices(channel.dimensions(), scope, 1);
        if (!choices.oneIn(3)) {
            String send = channel.fields().stream()
                    .map(field -> expressions.value(field, scope, 1)
                            + (!field.equals(Type.BOOL) && expressions.slips()
                                    ? " + " + expressions.perhapsNegative(scope)
                                    : ""))
                    .collect(Collectors.joining(", ", "send " + name + "(", ");\n"));
            // Few messages would be received if that were left to chance.
            return !choices.oneIn(3) ? send + statement(scope, 0) + receive(channel, name, scope) : send;
        }
        return receive(channel, name, scope);
    }

    private String receive(Channel channel, String name, Scope scope) {
        return channel.fields().stream()
                .map(field -> {
                    Type least = expressions.slips() && !field.equals(Type.BOOL) ? Type.BIT : field;
                    var targets = scope.variables(local -> local.kind() == Kind.LOCAL && least.fitsInto(local.type()));
                    return expressions.use(choices.of(targets), scope.withoutShared(), 1);
                })
                .collect(Collectors.joining(", ", "receive " + name + "(", ");\n"));
    }

    /** It uses one shared variable unless it slips. An element of an array counts as a variable of its own. */
    private String atomic(Scope scope) {
        Scope inner = scope.withoutShared();
        List<Variable> shared = scope.variables(Variable::isShared);
        if (expressions.slips()) {
            inner = scope;
        } else if (!shared.isEmpty() && !choices.oneIn(8)) {
            Variable chosen = choices.of(shared);
            String element = expressions.use(chosen, choices.oneIn(4) ? inner : scope.only(Blocks::isIndex), 1);
            inner = inner.with(new Variable(element, Kind.SHARED, List.of(), chosen.type()));
        }
        return "atomic " + braces(atomicStatements(inner, 1)) + "\n";
    }

    private static boolean isIndex(Variable variable) {
        return variable.kind() == Kind.INDEX;
    }

    private String atomicStatements(Scope scope, int depth) {
        Kind shared = scope.variables(Variable::isShared).isEmpty() ? Kind.LOCAL : Kind.SHARED;
        StringBuilder lines = new StringBuilder();
        for (int count = choices.between(1, depth + 2); count > 0; count--) {
            lines.append(
                    switch (choices.below(depth > 0 ? 7 : 5)) {
                        case 0, 1 -> assignment(scope, shared);
                        case 2, 3 -> assignment(scope, Kind.LOCAL);
                        case 4 -> "await " + expressions.readingCondition(scope, 1) + ";\n";
                        case 5 -> conditional(scope, branch -> atomicStatements(branch, 0));
                        default -> counted(scope, body -> atomicStatements(body, 0));
                    });
        }
        return lines.toString();
    }
}
